package org.thalweg.validation;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Sampler;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinFactory;
import org.thalweg.model.basin.Model;
import org.thalweg.model.water.Store;

/**
 * One scenario of a model over one horizon. Its model is a copy of its own, without scenarios and without what is
 * switched off.
 *
 * @param scenario empty for the model as written
 */
public record Case(Model model, String scenario, Horizon horizon, Sampler sampler, String currency) {
    public Basin basin() {
        return model.getBasin();
    }

    public <T> List<T> all(Class<T> kind) {
        return Parts.ofKind(model, kind);
    }

    /** With a model of its own, which may be changed. */
    public Case copy() {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Model copy = BasinFactory.eINSTANCE.createModel();
        copy.setBasin((Basin) copier.copy(basin()));
        copy.getElements().addAll(copier.copyAll(model.getElements()));
        copier.copyReferences();
        copier.forEach((part, copied) -> Origin.of(part).copyTo(copied));
        return new Case(copy, scenario, horizon, sampler, currency);
    }

    /** Whether a store ends where it began. */
    public boolean isCyclic(Store store) {
        return store.isSetCyclic() ? store.isCyclic() : basin().isCyclic();
    }
}

package org.thalweg.solver.added;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.BadInput;
import org.thalweg.extension.Formulation;
import org.thalweg.extension.registry.Contribution;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Element;
import org.thalweg.solver.core.Build;

/** Calls the formulations of plug-ins. */
public final class AddedKinds {
    private static final List<Contribution> DECLARED = Registry.present(Slot.FORMULATION).stream()
            .filter(one -> !one.get("kind").isEmpty())
            .toList();

    private AddedKinds() {}

    public static void add(Build build) {
        for (Contribution declared : DECLARED) {
            EClass kind = Kinds.elements().get(declared.get("kind"));
            for (Element element : build.study().model().getElements()) {
                if (element.eClass() == kind) {
                    add(declared, element, build);
                }
            }
        }
    }

    private static void add(Contribution declared, Element element, Build build) {
        ElementEquations equations = new ElementEquations(element, build);
        try {
            declared.guard(() -> declared.create(Formulation.class)
                    .formulate(equations.model().block(element), equations));
        } catch (BadInput fault) {
            throw fault.placed(Origin.of(element).place());
        }
        equations.close();
    }
}

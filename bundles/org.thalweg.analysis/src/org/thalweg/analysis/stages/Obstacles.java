package org.thalweg.analysis.stages;

import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.model.Origin;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.validation.Case;

/** Refuses by name what no sequence of steps can stand for. */
final class Obstacles {
    private Obstacles() {}

    static void check(Uncertainty uncertainty) {
        Case study = uncertainty.study();
        for (Store store : study.all(Store.class)) {
            if (store.isEnabled() && study.isCyclic(store)) {
                throw new BadInput(
                        Code.UNSTAGEABLE,
                        Origin.of(store).place(WaterPackage.Literals.STORE__CYCLIC),
                        store.getName() + " is cyclic, so its start depends on an end that an operator cannot foresee",
                        "give it an initial storage and cyclic: false");
            }
        }
    }
}

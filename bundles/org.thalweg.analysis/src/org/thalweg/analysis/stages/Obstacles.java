package org.thalweg.analysis.stages;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.model.Origin;
import org.thalweg.model.rules.LinearRule;
import org.thalweg.model.rules.Span;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.validation.Case;

/** Finds what no sequence of steps can stand for. */
final class Obstacles {
    private Obstacles() {}

    static List<BadInput> of(Uncertainty uncertainty, OpenProgramme whole) {
        List<BadInput> faults = new ArrayList<>(uncertainty.obstacles());
        Case study = uncertainty.study();
        for (LinearRule rule : study.all(LinearRule.class)) {
            if (rule.getOver() == Span.HORIZON
                    && uncertainty.horizon().steps() > study.horizon().steps()) {
                faults.add(new BadInput(
                        Code.UNSTAGEABLE,
                        Origin.of(rule).place(),
                        rule.getName() + " holds over the horizon, and so says nothing of the years beyond it",
                        "let it hold over each year, or plan no years beyond the horizon"));
            }
        }
        for (Store store : study.all(Store.class)) {
            if (store.isEnabled() && study.isCyclic(store)) {
                faults.add(new BadInput(
                        Code.UNSTAGEABLE,
                        Origin.of(store).place(WaterPackage.Literals.STORE__CYCLIC),
                        store.getName() + " is cyclic, so its start depends on an end that an operator cannot foresee",
                        "give it an initial storage and cyclic: false"));
            }
        }
        faults.addAll(whole.nonlinear()
                .notConvex("a policy", "use ensemble, which solves each course of inflows with foresight"));
        return faults;
    }
}

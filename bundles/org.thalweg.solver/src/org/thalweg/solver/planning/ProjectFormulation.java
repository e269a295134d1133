package org.thalweg.solver.planning;

import org.thalweg.data.time.Horizon;
import org.thalweg.model.derived.Service;
import org.thalweg.model.derived.Stage;
import org.thalweg.model.planning.Project;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Ledger;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/**
 * A project pays its capital at its start, and its running cost while it serves. When the horizon ends it gets back the
 * share of the capital whose life is left, so that a late project is not charged for years beyond the horizon.
 */
public final class ProjectFormulation {
    private ProjectFormulation() {}

    /** The costs of a project that is decided. The objective has no constant, so they fall on a fixed column. */
    public static void add(Project project, Build build) {
        Stage.decided(project).ifPresent(stage -> {
            Family family = build.byStep(project, "built", Commodity.DECISION);
            Sum built = family.column(0);
            family.equal(0, built, 1);
            charge(stage, built, build);
        });
    }

    static void charge(Stage stage, Sum times, Build build) {
        Project project = stage.project();
        Horizon horizon = build.horizon();
        Ledger ledger = build.ledger();
        if (stage.startsIn(horizon)) {
            double capital = stage.capital(horizon, build.study().sampler());
            ledger.pay(project, Account.PROJECT_CAPITAL, (int) stage.step(horizon), times, capital);
            ledger.earn(project, Account.PROJECT_SALVAGE, build.steps() - 1, times, capital * stage.lifeLeft(horizon));
        }
        Service service = stage.service(horizon);
        double[] running = build.inputs().totals(project.getRunningCost(), 0);
        for (int y = 0; y < build.years(); y++) {
            ledger.payInSteps(
                    project,
                    Account.PROJECT_RUNNING_COST,
                    y,
                    times,
                    t -> service.in(t) ? stage.size() * running[t] : 0);
        }
    }
}

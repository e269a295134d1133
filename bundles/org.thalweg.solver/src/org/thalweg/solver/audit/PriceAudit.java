package org.thalweg.solver.audit;

import java.util.Optional;
import java.util.OptionalInt;
import org.thalweg.data.units.Unit;
import org.thalweg.lp.KktResiduals;
import org.thalweg.lp.Solution;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Figures;
import org.thalweg.solver.core.Programme;

/**
 * Checks the prices against the decisions, in the user's units: nothing runs at a loss unless a limit forces it, nothing
 * is short while its price is below its value, and a limit that is not reached is worth nothing. Each decision is judged
 * against its own revenues and costs, so the solver's units play no part.
 */
public final class PriceAudit {
    /** As a share of a decision's revenues and costs. */
    private static final double TOLERANCE = 1e-5;

    private PriceAudit() {}

    /** The first contradiction. The optimum is that of the rescaled programme. */
    public static Optional<String> fault(Build build, Programme.Finished finished, Solution.Optimal optimum) {
        KktResiduals residuals = new KktResiduals(finished.rescaled().program(), optimum);
        OptionalInt column = residuals.mispricedColumn(TOLERANCE);
        if (column.isPresent()) {
            int j = column.getAsInt();
            double margin = residuals.columnPrice(j)
                    * finished.rescaled().gainUnit()
                    / finished.rescaled().columnUnit(j);
            return Optional.of(
                    describe(build, build.programme().column(finished.rescaled().originalColumn(j)), margin));
        }
        return residuals.mispricedRow(TOLERANCE).stream()
                .mapToObj(build.programme()::row)
                .map(limit -> name(limit.family()) + " has a price "
                        + limit.family().clock().when(limit.index()) + ", though it does not bind")
                .findFirst();
    }

    private static String describe(Build build, Programme.Meaning decision, double margin) {
        Family family = decision.family();
        Unit unit = family.commodity().priced();
        String what = family.action() == Action.NONE ? name(family) : family.phrase(true);
        String amount =
                Figures.of(Math.abs(margin) * unit.inSi() / family.clock().discount(decision.index())) + " "
                        + build.study().currency() + "/" + unit.symbol() + " "
                        + family.clock().when(decision.index());
        return margin < 0
                ? what + " loses " + amount + ", and no limit forces it"
                : what + " would gain " + amount + ", and no limit holds it back";
    }

    private static String name(Family family) {
        return "the " + family.role() + " of " + family.owner().getName();
    }
}

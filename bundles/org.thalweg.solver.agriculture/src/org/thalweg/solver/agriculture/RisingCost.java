package org.thalweg.solver.agriculture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.derived.Planting;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/**
 * Positive mathematical programming (Howitt 1995): at the area x, one more hectare costs {@code unobservedCost +
 * costRise · (x / observedArea − 1)} on top of its cost. The total is quadratic; the programme has chords of it, which
 * are shortest at the observed area, so that a small change of price moves the area too.
 */
final class RisingCost {
    /** In observed areas. */
    private static final double SHORTEST = 0.0005;

    private static final double FARTHEST = 1000;

    private RisingCost() {}

    static void add(FarmZone zone, Plot plot, Build build) {
        Planting planting = plot.planting();
        double rise = amount(planting, Cultivation::getCostRise);
        if (rise == 0) {
            return;
        }
        double observed = amount(planting, Cultivation::getObservedArea);
        double atObserved = amount(planting, Cultivation::getUnobservedCost);
        double[] land = build.inputs().yearlyMeans(zone.getLand(), Inputs.NO_LIMIT);
        Family total = build.byYear(zone, plot.name() + ".costSteps", Commodity.LAND);
        Map<Integer, Family> steps = new HashMap<>();
        for (int y = 0; y < build.years(); y++) {
            if (!plot.isSown(y)) {
                continue;
            }
            List<Double> ends = ends(Math.min(FARTHEST, Math.min(land[y], plot.maxArea()[y]) / observed));
            Sum rest = plot.area()[y].times(1);
            for (int i = 1; i < ends.size(); i++) {
                Family family = steps.computeIfAbsent(
                        i, step -> build.byYear(zone, plot.name() + ".costStep" + step, Commodity.LAND)
                                .does(Action.SOW, plot.name()));
                Sum step = family.column(y);
                // A project may add land, so the last step has no end.
                if (i < ends.size() - 1) {
                    family.atMost(y, step, (ends.get(i) - ends.get(i - 1)) * observed);
                }
                double middle = (ends.get(i) + ends.get(i - 1)) / 2;
                build.ledger().payInYear(zone, Account.CULTIVATION_COST, y, step, atObserved + rise * (middle - 1));
                rest.add(step, -1);
            }
            total.equal(y, rest, 0);
        }
    }

    private static double amount(Planting planting, Function<Cultivation, @Nullable Quantity> property) {
        return planting.get(property).map(Quantity::inSi).orElse(0.0);
    }

    /** From 0 through 1 to beyond {@code most}, in observed areas. */
    private static List<Double> ends(double most) {
        List<Double> ends = new ArrayList<>();
        for (double x = 1; x > 0; x -= length(x)) {
            ends.add(x);
        }
        ends.add(0.0);
        Collections.reverse(ends);
        for (double x = 1; x < Math.max(most, 1 + SHORTEST); ends.add(x)) {
            x += length(x);
        }
        return ends;
    }

    private static double length(double x) {
        double distance = Math.abs(x - 1);
        return Math.min(SHORTEST + 0.15 * distance, Math.max(0.03, 0.08 * (x - 1)));
    }
}

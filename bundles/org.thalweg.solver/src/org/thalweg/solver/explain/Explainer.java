package org.thalweg.solver.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.thalweg.lp.Control;
import org.thalweg.lp.Margin;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.solver.core.Balance;
import org.thalweg.solver.core.Bound;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Figures;
import org.thalweg.solver.core.OperatingPoint;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Solved;
import org.thalweg.solver.core.Wording;

/** Explains the prices of one optimum on demand. It keeps the programme in memory, and may be called on any thread. */
public final class Explainer {
    private static final String UNTRACED =
            "its chain is lost in rounding; look for values of very different sizes in the model";

    private final Programme programme;
    private final Function<Solved, OperatingPoint> points;
    private final Programme.Finished finished;
    private final Map<String, Balance> prices;
    private final Wording wording;
    private final Solution.Optimal scaled;
    private final Solver solver;

    /** The optimum is that of the rescaled programme. */
    public Explainer(Build build, Programme.Finished finished, Solution.Optimal scaled, Solver solver) {
        programme = build.programme();
        points = build::operatingPoint;
        prices = build.reports().prices();
        wording = new Wording(build.study().currency());
        this.finished = finished;
        this.scaled = scaled;
        this.solver = solver;
    }

    /** Where the optimum leaves the curves and products, for studies that linearise about it. */
    public OperatingPoint operatingPoint() {
        return points.apply(new Solved(finished.original(), finished.rescaled().restore(scaled)));
    }

    /** The names of the results that can be explained: water values, power and crop prices, and land rents. */
    public Set<String> prices() {
        return prices.keySet();
    }

    /**
     * One explanation or, for a power price, one for each load segment. It solves a smaller programme, which on a large
     * model takes a moment; if that is stopped, the list is empty.
     *
     * @throws IllegalArgumentException if the result is none of {@link #prices}
     * @throws org.thalweg.lp.SolverFailure on numerical trouble
     */
    public List<Explanation> explain(String result, int step, Control control) {
        Balance balance = prices.get(result);
        if (balance == null) {
            throw new IllegalArgumentException(result + " is no price");
        }
        Margin margin = new Margin(finished.rescaled().program(), scaled);
        Solved solved = new Solved(finished.original(), finished.rescaled().restore(scaled));

        Family family = balance.family();
        List<Explanation> explanations = new ArrayList<>();
        for (int index : family.clock().at(step).toArray()) {
            int row = balance.row(index);
            Margin.Shift shift = margin.at(row, solver, control).orElse(null);
            if (shift == null) {
                return List.of();
            }
            Trail trail = new Trail(programme, finished, margin::isTight, row, shift.change());
            Story story = new Story(family, index, finished.rescaled().rowUnit(row), trail, wording);
            double value = balance.price(solved, index)
                    * family.commodity().priced().inSi()
                    / family.clock().discount(index);
            boolean traced = story.addsUpTo(value);
            explanations.add(new Explanation(
                    result,
                    step,
                    family.clock().when(index),
                    value,
                    story.unit(),
                    Figures.of(value) + " " + story.unit() + ": " + (traced ? sentence(shift.side(), story) : UNTRACED),
                    traced ? story.chain() : List.of(),
                    Bound.describe(trail.limits(solved))));
        }
        return explanations;
    }

    private static String sentence(Margin.Side side, Story story) {
        return switch (side) {
            case MORE -> story.sentence();
            case LESS -> story.sentence() + "; this holds for the last unit, and one more would earn less";
            case BETWEEN ->
                story.sentence()
                        + "; several limits bind at once, so one more would earn less than this, and one less lose more";
            case NEITHER -> "nothing here can take more or give less";
        };
    }
}

package org.thalweg.analysis.ssdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.stages.Safeguard;
import org.thalweg.analysis.stages.Steering;
import org.thalweg.analysis.stages.Steering.Course;

/**
 * Eq. 4 for one step and one node of the grid: the target release that does best over all scenarios, each of which then
 * gets what is feasible of it (Eq. 4e to 4g). A target is all that leaves a reservoir, less what the reservoirs above
 * pass on to it. What a target earns in the step does not depend on the future, so it is kept for later sweeps.
 */
final class TargetSearch {
    /** In lattice units. */
    private static final int[] STRIDES = {64, 16, 4, 1};

    /** The lattice has so many units in a mean step's inflow, or in a cell of the grid if that is less. */
    private static final int FINENESS = 32;

    private final double[] storages;
    private final double[][] inflows;
    private final StorageGrid after;
    private final List<Safeguard> safeguards;
    private final double[] units;
    private final int[] lowest;
    private final int[] highest;
    private final Map<List<Integer>, Course[]> tried = new LinkedHashMap<>();
    private final Map<Integer, Course> fullest = new HashMap<>();
    private @Nullable List<Integer> chosen;

    /** What a scenario's course is worth, with what it leaves. */
    @FunctionalInterface
    interface Worth {
        double of(int outcome, Course course);
    }

    /**
     * @param storages of the reservoirs that the step hands on, as it begins
     * @param inflows by outcome and reservoir
     */
    TargetSearch(
            double[] storages,
            double[][] inflows,
            double[] usualInflow,
            StorageGrid after,
            List<Safeguard> safeguards) {
        this.storages = storages;
        this.inflows = inflows;
        this.after = after;
        this.safeguards = safeguards;
        units = new double[storages.length];
        Arrays.setAll(
                units, i -> Math.max(after.spacing(i) / 16, Math.min(after.spacing(i), usualInflow[i])) / FINENESS);
        lowest = new int[units.length];
        highest = new int[units.length];
        for (int i = 0; i < units.length; i++) {
            int store = i;
            DoubleSummaryStatistics water = Arrays.stream(inflows)
                    .mapToDouble(inflow -> storages[store] + inflow[store])
                    .summaryStatistics();
            lowest[i] = (int) Math.floor((water.getMin() - after.most()[i]) / units[i]);
            highest[i] = (int) Math.ceil((water.getMax() - after.least()[i]) / units[i]);
        }
    }

    /**
     * The courses of the best target, by outcome. The search goes from the best known one in ever shorter strides.
     *
     * @param inertia the last search's target stays unless another earns so much more in the mean
     */
    Course[] best(Steering steering, double[] incoming, Worth worth, double inertia) {
        Map<List<Integer>, Double> totals = new HashMap<>();
        ToDoubleFunction<List<Integer>> total = target -> totals.computeIfAbsent(target, key -> {
            Course[] courses = tried.computeIfAbsent(target, any -> courses(target, steering, incoming));
            return IntStream.range(0, courses.length)
                    .mapToDouble(k -> worth.of(k, courses[k]))
                    .sum();
        });
        List<Integer> best = tried.isEmpty()
                ? effective(passingOn())
                : Collections.max(List.copyOf(tried.keySet()), Comparator.comparingDouble(total));
        total.applyAsDouble(best);
        for (int stride : STRIDES) {
            for (List<Integer> last = null; !best.equals(last); ) {
                last = best;
                for (List<Integer> other :
                        neighbours(last, stride).stream().map(this::effective).toList()) {
                    double record = total.applyAsDouble(best);
                    if (total.applyAsDouble(other) > record + 1e-11 * Math.abs(record)) {
                        best = other;
                        break;
                    }
                }
            }
        }
        if (chosen == null || total.applyAsDouble(best) - total.applyAsDouble(chosen) > inertia * inflows.length) {
            chosen = best;
        }
        return Objects.requireNonNull(tried.get(chosen));
    }

    /** The target that keeps the storage in the mean. */
    private List<Integer> passingOn() {
        return IntStream.range(0, units.length)
                .mapToObj(i -> units[i] == 0
                        ? 0
                        : (int) Math.round(Arrays.stream(inflows)
                                        .mapToDouble(inflow -> inflow[i])
                                        .average()
                                        .orElse(0)
                                / units[i]))
                .toList();
    }

    /** Past the targets that fill or empty a reservoir in every scenario, all are alike, and the search would stall. */
    private List<Integer> effective(List<Integer> target) {
        return IntStream.range(0, units.length)
                .mapToObj(i -> units[i] == 0 ? 0 : Math.max(lowest[i], Math.min(highest[i], target.get(i))))
                .toList();
    }

    /** Multiples of the stride, which later sweeps meet again. Moving water between reservoirs is a move of its own. */
    private List<List<Integer>> neighbours(List<Integer> target, int stride) {
        List<List<Integer>> neighbours = new ArrayList<>();
        for (int i = 0; i < units.length; i++) {
            for (int sign = -1; sign <= 1 && units[i] > 0; sign += 2) {
                int move = sign * (stride - Math.floorMod(sign * target.get(i), stride));
                List<Integer> moved = new ArrayList<>(target);
                moved.set(i, target.get(i) + move);
                neighbours.add(moved);
                for (int j = 0; j < i; j++) {
                    if (units[j] > 0) {
                        List<Integer> traded = new ArrayList<>(moved);
                        traded.set(j, target.get(j) - (int) Math.round(move * units[i] / units[j]));
                        neighbours.add(traded);
                    }
                }
            }
        }
        return neighbours;
    }

    private Course[] courses(List<Integer> target, Steering steering, double[] incoming) {
        Course[] courses = new Course[inflows.length];
        for (int k = 0; k < courses.length; k++) {
            double[] aim = new double[units.length];
            for (int i = 0; i < aim.length; i++) {
                double left = storages[i] + inflows[k][i] - target.get(i) * units[i];
                aim[i] = Math.max(after.least()[i], Math.min(after.most()[i], left));
            }
            courses[k] = course(k, steering, incoming, aim);
        }
        return courses;
    }

    /** One reservoir that could not be filled to an aim does the same for any higher one. */
    private Course course(int outcome, Steering steering, double[] incoming, double[] aim) {
        Course known = fullest.get(outcome);
        if (known != null && aim[0] >= known.next()[0]) {
            return known;
        }
        Course course = steering.steer(outcome, incoming, aim, safeguards);
        if (aim.length == 1 && course.next()[0] < aim[0] - 1e-3 * units[0]) {
            fullest.put(outcome, course);
        }
        return course;
    }
}

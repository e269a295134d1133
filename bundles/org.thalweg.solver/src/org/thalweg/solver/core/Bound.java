package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Unit;
import org.thalweg.lp.LinearProgram;
import org.thalweg.solver.results.Finding;

/**
 * One period of a limit that the model states, and where it stands in the programme.
 *
 * @param position its row or, if it is a bound on one, its column
 * @param amount in SI units, for the whole period
 */
public record Bound(Family family, int index, boolean onColumn, int position, double amount, Limit limit) {
    public boolean binds(Solved solved) {
        return limit.worth(solved) > 0;
    }

    /** The rows that it acts on. */
    public IntStream rows(LinearProgram program) {
        return onColumn ? program.rowsOf(position) : IntStream.of(position);
    }

    /** False for an amount that is simply given, such as an inflow or a firm demand. */
    public boolean leavesChoice(LinearProgram program) {
        return onColumn
                ? program.lower()[position] < program.upper()[position]
                : program.rowLower()[position] < program.rowUpper()[position];
    }

    /** One finding for each limit, such as {@code Dam's capacity of 50 Mm3 in 2023-01}. */
    public static List<Finding> describe(Collection<Bound> bounds) {
        Map<Stated, List<Bound>> byLimit = new LinkedHashMap<>();
        bounds.forEach(bound -> byLimit.computeIfAbsent(bound.family.stated(), limit -> new ArrayList<>())
                .add(bound));
        return byLimit.values().stream().map(Bound::merge).toList();
    }

    private static Finding merge(List<Bound> alike) {
        Family family = alike.get(0).family;
        Stated stated = family.stated();
        Clock clock = family.clock();
        int[] indices = alike.stream().mapToInt(Bound::index).toArray();
        if (stated.property() == null) {
            return stated.finding(clock.steps(indices), 0, "", stated.subject() + " " + clock.when(indices));
        }
        Dimension dimension = family.commodity().customary().dimension();
        Unit unit = stated.unit()
                .filter(written ->
                        List.of(dimension, dimension.per(Dimension.TIME)).contains(written.dimension()))
                .orElse(family.commodity().customary());
        var values = alike.stream()
                .mapToDouble(bound -> bound.amount
                        / clock.size(unit, bound.index)
                        / (unit.dimension().equals(dimension) ? 1 : clock.seconds(bound.index)))
                .summaryStatistics();
        boolean constant = Figures.of(values.getMin()).equals(Figures.of(values.getMax()));
        return stated.finding(
                clock.steps(indices),
                values.getAverage(),
                unit.symbol(),
                stated.subject() + " of " + Figures.of(values.getAverage()) + " " + unit.symbol()
                        + (constant ? " " : " on average ") + clock.when(indices));
    }
}

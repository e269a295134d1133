package org.thalweg.report.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.data.Numbers;
import org.thalweg.data.units.Unit;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.solver.objectives.Criterion;
import org.thalweg.solver.objectives.Goal;
import org.thalweg.solver.objectives.Payoff;
import org.thalweg.solver.results.Results;

/** A front, or one solution's objectives, ready to be shown. */
public final class ParetoPresenter {
    private static final int MOST_OPEN_ROWS = 40;
    private static final int MOST_FAILURES = 5;

    private ParetoPresenter() {}

    /** With figures that stand still. */
    public static Presentation of(Front front) {
        List<Figure> figures = new ArrayList<>(
                front.objectives().size() > 2 ? List.of(new ParallelAxes(front, Focus.NONE)) : List.of());
        figures.addAll(Scatter.all(front, Focus.NONE));
        Presentation words = words(front);
        return new Presentation(words.title(), words.sentences(), words.tables(), figures, words.premises());
    }

    /** Without figures, for a page or a window that has its own. */
    public static Presentation words(Front front) {
        List<String> sentences = new ArrayList<>(List.of(found(front)));
        if (front.points().size() > 2) {
            int point = front.compromise();
            sentences.add(
                    "Point " + (point + 1) + " comes nearest to the best of all: " + describe(front, point) + ".");
        }
        sentences.addAll(harmonious(front));
        Front.Effort effort = front.effort();
        sentences.add("It took " + Numbers.count(effort.runs(), "run")
                + (effort.infeasible() + effort.skipped() == 0
                        ? "."
                        : ". Of these, " + effort.infeasible() + " proved infeasible, and " + effort.skipped()
                                + " were skipped since their outcome was known."));
        if (!effort.linear()) {
            sentences.add("The model is not linear, so the front may have gaps.");
        }
        if (!effort.failures().isEmpty()) {
            sentences.add(Numbers.count(effort.failures().size(), "run") + " failed: "
                    + effort.failures().stream().limit(MOST_FAILURES).collect(Collectors.joining(" | ")) + ".");
        }
        return new Presentation(
                        "Trade-offs" + (front.scenario().isEmpty() ? "" : " in scenario " + front.scenario()),
                        sentences,
                        List.of(objectives(front), payoff(front.payoff()), points(front)),
                        List.of())
                .local(effort.local());
    }

    private static String found(Front front) {
        int count = front.points().size();
        if (count == 1) {
            return "The objectives do not conflict: one solution has " + describe(front, 0) + ".";
        }
        if (!front.hasCorners()) {
            return "In none of these " + Numbers.count(count, "solution")
                    + " can an objective gain unless another loses.";
        }
        double gap = front.gap().orElseThrow();
        return gap == 0
                ? "The front has exactly " + count + " corners, and runs straight between them."
                : "These are " + count + " of the front's corners. It lies within " + Numbers.significant(100 * gap, 2)
                        + " % of the ranges from the lines between them; more points bring more.";
    }

    /** The objectives that have no conflict. */
    private static List<String> harmonious(Front front) {
        Payoff all = front.payoff()
                .widened(front.points().stream().map(Front.Point::values).toList());
        return front.points().size() < 2
                ? List.of()
                : IntStream.range(0, front.objectives().size())
                        .filter(k -> !all.varies(k))
                        .mapToObj(k -> front.objectives().get(k).name() + " conflicts with no other objective, and is "
                                + amount(front.objectives().get(k), all.best(k)) + " at every point.")
                        .toList();
    }

    /** Such as {@code Flood 12 Mm3, Power 340 GWh}. */
    public static String describe(Front front, int point) {
        return IntStream.range(0, front.objectives().size())
                .mapToObj(k -> front.objectives().get(k).name() + " "
                        + amount(
                                front.objectives().get(k),
                                front.points().get(point).values()[k]))
                .collect(Collectors.joining(", "));
    }

    private static String amount(Criterion objective, double value) {
        return isMoney(objective)
                ? Numbers.money(value, objective.unit())
                : Numbers.readable(value) + " " + objective.unit();
    }

    private static boolean isMoney(Criterion objective) {
        return Unit.isCurrency(objective.unit().replaceAll("/.*", ""));
    }

    private static Stream<Column> columns(List<Criterion> objectives) {
        return objectives.stream()
                .map(objective -> new Column(objective.name(), objective.unit(), isMoney(objective), false));
    }

    private static List<Cell> row(Object first, double[] values) {
        return Stream.concat(Stream.of(first), Arrays.stream(values).boxed())
                .map(Cell::of)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Table objectives(Front front) {
        return new Table(
                "Objectives",
                List.of(Column.of("Objective"), Column.of("Sense"), Column.of("Unit"), Column.of("Counts")),
                front.objectives().stream()
                        .map(objective ->
                                Cell.row(objective.name(), objective.sense(), objective.unit(), objective.meaning()))
                        .toList());
    }

    public static Table payoff(Payoff payoff) {
        return new Table(
                        "Payoff table",
                        Stream.concat(Stream.of(Column.of("First comes")), columns(payoff.objectives()))
                                .toList(),
                        IntStream.range(0, payoff.objectives().size())
                                .mapToObj(k -> row(
                                        payoff.objectives().get(k).name(),
                                        payoff.rows().get(k)))
                                .toList())
                .noted("Each row makes one objective as good as it can be, and then the others in turn.");
    }

    private static Table points(Front front) {
        List<Column> columns = new ArrayList<>(List.of(Column.of("Point")));
        columns(front.objectives()).forEach(columns::add);
        List<List<Cell>> rows = IntStream.range(0, front.points().size())
                .mapToObj(point -> row(point + 1, front.points().get(point).values()))
                .toList();
        String note = "";
        if (front.hasCorners() && rows.size() > 1) {
            Criterion lost = front.objectives().get(0);
            Criterion won = front.objectives().get(1);
            columns.add(Column.of("Rate", lost.unit() + " per " + won.unit()));
            rows.get(0).add(Cell.EMPTY);
            for (int i = 1; i < rows.size(); i++) {
                double[] from = front.points().get(i - 1).values();
                double[] to = front.points().get(i).values();
                rows.get(i).add(Cell.of(Math.abs((to[0] - from[0]) / (to[1] - from[1]))));
            }
            note = "The rate is what " + lost.name() + " loses for each unit that " + won.name()
                    + " gains, from the point before.";
        }
        return new Table("Points", note, columns, rows, rows.size() > MOST_OPEN_ROWS);
    }

    /** The objectives at one solution; with the payoff table, where it was needed. */
    public static Presentation at(List<Goal> goals, Results results, Optional<Payoff> payoff) {
        Table values = new Table(
                "Values",
                List.of(
                        Column.of("Objective"),
                        Column.of("Value"),
                        Column.of("Unit"),
                        Column.of("Sense"),
                        Column.of("Counts")),
                goals.stream()
                        .map(goal -> {
                            Criterion objective = goal.criterion();
                            return Cell.row(
                                    goal.name(),
                                    goal.value(results),
                                    objective.unit(),
                                    objective.sense(),
                                    objective.meaning());
                        })
                        .toList());
        return new Presentation(
                        "Objectives",
                        List.of(),
                        Stream.concat(Stream.of(values), payoff.map(ParetoPresenter::payoff).stream())
                                .toList(),
                        List.of())
                .local(results.isLocal());
    }
}

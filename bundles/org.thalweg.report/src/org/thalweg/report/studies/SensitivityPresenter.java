package org.thalweg.report.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.analysis.sensitivity.Factor;
import org.thalweg.analysis.sensitivity.Plan;
import org.thalweg.analysis.sensitivity.Sensitivity;
import org.thalweg.analysis.sensitivity.Sensitivity.Point;
import org.thalweg.analysis.sensitivity.Sensitivity.Response;
import org.thalweg.analysis.sensitivity.Sensitivity.Sweep;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Period;
import org.thalweg.report.show.Bars;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Curves;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.solver.Outcome;
import org.thalweg.validation.Case;

/** A sensitivity analysis as a table of trials, tornado charts and response curves. */
public final class SensitivityPresenter {
    private static final int MOST_LINES = 12;

    private final Sensitivity found;
    private final Plan plan;
    private final Basis basis;
    private final String measure;

    private SensitivityPresenter(Sensitivity found) {
        this.found = found;
        plan = found.plan();
        basis = plan.indicator().isPresent() ? new Basis(1, found.unit(), "") : Basis.of(found.cases());
        measure = plan.indicator()
                .map(indicator -> indicator.title() + (plan.project().isPresent() ? " due to the project" : ""))
                .orElse(plan.project().isPresent() ? "Value of the project" : "Net benefit");
    }

    public static Presentation of(Sensitivity found) {
        return new SensitivityPresenter(found).present();
    }

    private Presentation present() {
        List<String> sentences = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        for (Sweep sweep : found.sweeps()) {
            sentences.addAll(sentences(sweep));
            if (plan.grid()) {
                figures.addAll(gridCurves(sweep));
            } else if (Double.isFinite(sweep.reference().value())) {
                figures.add(tornado(sweep));
            }
        }
        if (!plan.grid()) {
            IntStream.range(0, plan.factors().size())
                    .filter(i -> plan.factors().get(i).isNumeric())
                    .forEach(i -> figures.add(curves(i)));
        }
        plan.project().ifPresent(project -> sentences.add(definition(project)));
        Case first = found.cases().get(0);
        return new Presentation(
                        first.basin().getName() + ": sensitivity, " + first.horizon(),
                        sentences,
                        List.of(breakEvens(), trials()),
                        figures)
                .local(found.local());
    }

    private String definition(Plan.Project project) {
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < project.without().size(); i++) {
            if (!project.without().get(i).equals(plan.scenarios().get(i))) {
                differences.add(Comparison.nameOf(plan.scenarios().get(i)) + " against "
                        + Comparison.nameOf(project.without().get(i)));
            }
        }
        if (!project.elements().isEmpty()) {
            differences.add(String.join(" and ", project.elements()) + " on against off");
        }
        return "The project is " + String.join(", ", differences)
                + project.cost()
                        .map(cost -> ", less a cost of " + cost)
                        .orElse(plan.indicator().isEmpty() ? ", at no cost beyond those in the model" : "")
                + ".";
    }

    private String text(double value) {
        return plan.indicator().isPresent() ? Numbers.readable(value) + " " + found.unit() : basis.text(value);
    }

    private static String name(Sweep sweep) {
        return Comparison.nameOf(sweep.scenario());
    }

    private static DoubleSummaryStatistics range(List<Point> points) {
        return points.stream()
                .mapToDouble(Point::value)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private static double swing(Response response) {
        DoubleSummaryStatistics range = range(response.points());
        return range.getCount() == 0 ? 0 : Comparison.difference(range.getMax(), range.getMin(), noise(response));
    }

    /** That of a difference between two of its points. */
    private static double noise(Response response) {
        return 2 * response.points().stream().mapToDouble(Point::noise).max().orElse(0);
    }

    private static List<Response> widestFirst(Sweep sweep) {
        return sweep.responses().stream()
                .sorted(Comparator.comparingDouble(SensitivityPresenter::swing).reversed())
                .toList();
    }

    private List<String> sentences(Sweep sweep) {
        List<String> sentences = new ArrayList<>();
        Point reference = sweep.reference();
        String widest = widestFirst(sweep).stream()
                .filter(response -> swing(response) > 0)
                .findFirst()
                .map(response -> " " + response.factor().paths() + " moves it"
                        + (sweep.responses().size() > 1 ? " most," : "") + " by " + text(swing(response)) + ".")
                .orElse("");
        sentences.add(measure + " in " + name(sweep) + ": "
                + (Double.isFinite(reference.value())
                        ? text(reference.value())
                                + (plan.project().isPresent() && reference.isNoise()
                                        ? ", which lies within the noise of " + text(reference.noise())
                                        : "")
                        : "none, " + reference.status())
                + "."
                + widest);
        DoubleSummaryStatistics range = range(sweep.points());
        if (plan.grid() && range.getCount() > 1) {
            sentences.add("On the grid it runs from " + text(range.getMin()) + " to " + text(range.getMax()) + ".");
        }
        sweep.responses().stream()
                .filter(response -> range(response.points()).getCount() > 1 && swing(response) == 0)
                .forEach(response -> sentences.add("In " + name(sweep) + " "
                        + response.factor().paths() + " makes no difference"
                        + (noise(response) > 0 ? " beyond the noise of the local optima, " + text(noise(response)) : "")
                        + "; it may not bind, or elements may have their own value."));
        long failed = sweep.points().stream()
                .filter(point -> point.status() != Outcome.Status.OPTIMAL)
                .count();
        if (failed > 0) {
            sentences.add("In " + name(sweep) + " there is no optimum at " + failed + " of "
                    + Numbers.count(sweep.points().size(), "point") + ".");
        }
        if (plan.project().filter(Plan.Project::breakEven).isPresent()) {
            sweep.responses()
                    .forEach(response ->
                            sentences.add("In " + name(sweep) + " the project " + verdict(sweep, response) + "."));
        }
        return sentences;
    }

    private static String verdict(Sweep sweep, Response response) {
        Factor factor = response.factor();
        List<String> crossings = sweep.breakEvens().stream()
                .filter(crossing -> crossing.factor().equals(factor))
                .map(crossing -> (crossing.paysAbove() ? "below " : "above ")
                        + factor.describe(Numbers.significant(crossing.level(), 4))
                        + (crossing.noise() > 0
                                ? " (give or take " + Numbers.significant(crossing.noise(), 2)
                                        + " for the noise of the local optima)"
                                : ""))
                .toList();
        if (!crossings.isEmpty()) {
            return "stops paying when " + factor.paths() + " is " + String.join(" or ", crossings);
        }
        long unsure = response.points().stream().filter(Point::isNoise).count();
        if (unsure > 0) {
            return "may or may not pay at " + Numbers.count(unsure, "level") + " of " + factor.paths()
                    + ", where its value lies within the noise";
        }
        DoubleSummaryStatistics range = range(response.points());
        if (range.getCount() == 0 || range.getMin() <= 0 && range.getMax() > 0) {
            return "has no break-even that could be found along " + factor.paths() + "; see the trials";
        }
        return (range.getMin() > 0 ? "pays at every" : "pays at no") + " level of " + factor.paths()
                + " that was solved";
    }

    private Table breakEvens() {
        return new Table(
                        "Break-even",
                        List.of(
                                Column.of("Scenario"),
                                Column.of("Varied"),
                                Column.of("Pays"),
                                Column.of("Level"),
                                Column.of("Unit")),
                        found.sweeps().stream()
                                .flatMap(sweep -> sweep.breakEvens().stream()
                                        .map(at -> Cell.row(
                                                name(sweep),
                                                at.factor().paths(),
                                                at.paysAbove() ? "above" : "below",
                                                at.level(),
                                                unit(at.factor()))))
                                .toList())
                .asDetail();
    }

    private static String unit(Factor factor) {
        return factor.scales() ? "factor" : factor.unit();
    }

    private static Object level(Sensitivity.Setting setting) {
        return setting.factor().isNumeric()
                ? Factor.position(setting.level())
                : Period.read(setting.level()).<Object>map(date -> date).orElse(setting.level());
    }

    private Table trials() {
        List<Column> columns = new ArrayList<>(List.of(Column.of("Scenario")));
        columns.addAll(
                plan.grid()
                        ? plan.factors().stream()
                                .map(factor -> Column.of(factor.paths(), unit(factor)))
                                .toList()
                        : List.of(Column.of("Varied"), Column.of("Level"), Column.of("Unit")));
        boolean money = plan.indicator().isEmpty();
        columns.addAll(List.of(
                new Column(measure, basis.unit(), money, false),
                new Column("Change", basis.unit(), money, true),
                Column.of("Status")));
        if (found.local()) {
            columns.add(new Column("Noise", basis.unit(), money, false));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (Sweep sweep : found.sweeps()) {
            for (Point point : plan.grid()
                    ? sweep.points()
                    : sweep.responses().stream()
                            .flatMap(response -> response.points().stream())
                            .toList()) {
                List<Object> row = new ArrayList<>(List.of(name(sweep)));
                Sensitivity.Setting first = point.settings().get(0);
                row.addAll(
                        plan.grid()
                                ? point.settings().stream()
                                        .map(SensitivityPresenter::level)
                                        .toList()
                                : List.of(first.factor().paths(), level(first), unit(first.factor())));
                row.addAll(List.of(
                        point.value() / basis.years(),
                        Comparison.difference(point.value(), sweep.reference().value()) / basis.years(),
                        point.status()));
                if (found.local()) {
                    row.add(point.noise() / basis.years());
                }
                rows.add(Cell.row(row.toArray()));
            }
        }
        return new Table("Trials", columns, rows)
                .noted("A change is from the scenario as it stands."
                        + (found.local()
                                ? " A value or change within the noise may come only from where the searches ended."
                                : ""));
    }

    /** Each bar ends at the value of a factor's first or last level that has an optimum. */
    private Figure tornado(Sweep sweep) {
        List<String> names = new ArrayList<>();
        List<List<Point>> ends = new ArrayList<>();
        for (Response response : widestFirst(sweep)) {
            List<Point> solved = response.points().stream()
                    .filter(point -> Double.isFinite(point.value()))
                    .toList();
            if (!solved.isEmpty()) {
                List<Point> pair = List.of(solved.get(0), solved.get(solved.size() - 1));
                ends.add(pair);
                String span = pair.stream()
                        .map(point -> point.settings().get(0).level())
                        .distinct()
                        .collect(Collectors.joining(" to "));
                names.add(response.factor().paths() + " " + response.factor().describe(span));
            }
        }
        IntFunction<double[]> side = end -> ends.stream()
                .mapToDouble(pair -> pair.get(end).value() / basis.years())
                .toArray();
        return new Bars(
                "Tornado chart for " + name(sweep),
                basis.axis(measure),
                names,
                List.of(new Bars.Group("lowest level", side.apply(0)), new Bars.Group("highest level", side.apply(1))),
                sweep.reference().value() / basis.years(),
                true);
    }

    private Curves.Line line(String name, List<Point> points, int setting) {
        ToDoubleFunction<Point> position =
                point -> Factor.position(point.settings().get(setting).level());
        List<Point> rising =
                points.stream().sorted(Comparator.comparingDouble(position)).toList();
        return new Curves.Line(
                name,
                rising.stream().mapToDouble(position).toArray(),
                rising.stream()
                        .mapToDouble(point -> point.value() / basis.years())
                        .toArray());
    }

    private Figure curves(String title, Factor factor, List<Curves.Line> lines) {
        return new Curves(title, Column.of(factor.paths(), unit(factor)).label(), basis.axis(measure), lines);
    }

    /** So that the curve crosses zero where the text says. */
    private static List<Point> withBreakEvens(Sweep sweep, Response response) {
        Stream<Point> crossings = sweep.breakEvens().stream()
                .filter(crossing -> crossing.factor().equals(response.factor()))
                .map(crossing -> new Sensitivity.Setting(crossing.factor(), Numbers.exact(crossing.level())))
                .map(setting -> new Point(List.of(setting), Outcome.Status.OPTIMAL, 0, 0));
        return Stream.concat(response.points().stream(), crossings).toList();
    }

    private Figure curves(int index) {
        Factor factor = plan.factors().get(index);
        return curves(
                "Response to " + factor.paths(),
                factor,
                found.sweeps().stream()
                        .map(sweep -> line(
                                name(sweep),
                                withBreakEvens(sweep, sweep.responses().get(index)),
                                0))
                        .toList());
    }

    /** Along the first factor that is a number, with a line for each combination of the others. */
    private List<Figure> gridCurves(Sweep sweep) {
        Optional<Factor> along =
                plan.factors().stream().filter(Factor::isNumeric).findFirst();
        if (along.isEmpty()) {
            return List.of();
        }
        Factor factor = along.get();
        List<Curves.Line> lines = new ArrayList<>();
        sweep.points().stream()
                .collect(Collectors.groupingBy(
                        point -> point.settings().stream()
                                .filter(setting -> !setting.factor().equals(factor))
                                .map(Object::toString)
                                .collect(Collectors.joining(", ")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((others, points) ->
                        lines.add(line(others, points, plan.factors().indexOf(factor))));
        return IntStream.iterate(0, from -> from < lines.size(), from -> from + MOST_LINES)
                .mapToObj(from -> curves(
                        "Response to " + factor.paths() + " in " + name(sweep),
                        factor,
                        lines.subList(from, Math.min(lines.size(), from + MOST_LINES))))
                .toList();
    }
}

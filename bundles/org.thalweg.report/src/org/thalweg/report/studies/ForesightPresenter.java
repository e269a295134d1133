package org.thalweg.report.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.analysis.foresight.Ending;
import org.thalweg.analysis.foresight.Forecast;
import org.thalweg.analysis.foresight.Foresight;
import org.thalweg.analysis.pieces.Miss;
import org.thalweg.data.Numbers;
import org.thalweg.report.Summary;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Curves;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.LinearisationNotes;
import org.thalweg.report.show.Premises;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.solver.core.LinearisationError;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Sector;
import org.thalweg.validation.Case;

/** What perfect foresight overstates, in words, tables and charts. */
public final class ForesightPresenter {
    private final Foresight foresight;
    private final Case study;
    private final Basis basis;
    private final Courses courses;

    private ForesightPresenter(Foresight foresight) {
        this.foresight = foresight;
        study = foresight.perfect().study();
        basis = Basis.of(List.of(study));
        List<Courses.Course> all =
                new ArrayList<>(List.of(new Courses.Course("Perfect foresight", foresight.perfect(), List.of())));
        foresight
                .operations()
                .forEach(one -> all.add(new Courses.Course("Window of " + one.window(), one.results(), one.misses())));
        courses = new Courses(all);
    }

    public static Presentation of(Foresight foresight) {
        Map<String, LinearisationError> errors = new LinkedHashMap<>();
        foresight.operations().forEach(one -> errors.put("Window of " + one.window(), one.error()));
        Results perfect = foresight.perfect();
        return LinearisationNotes.add(
                new ForesightPresenter(foresight).present(),
                errors,
                perfect.objective(),
                perfect.study().currency());
    }

    private Presentation present() {
        List<String> sentences = new ArrayList<>();
        for (Foresight.Operation one : foresight.operations()) {
            sentences.add(finding(one));
            sentences.addAll(LinearisationNotes.doubt(
                    "That loss",
                    foresight.overstated(one),
                    one.error().money(),
                    foresight.perfect().objective()));
        }
        sentences.add("The forecast is " + forecast() + ". A plan that ends before the horizon "
                + (foresight.request().policy().isPresent()
                        ? "values what it leaves as the saved policy does."
                        : foresight.request().ending() == Ending.FINAL
                                ? "leaves the final storage in each store."
                                : "may leave the stores empty."));
        sentences.addAll(courses.warning());
        sentences.addAll(foresight.caveats());
        List<Figure> figures = new ArrayList<>(courses.storage());
        if (foresight.operations().size() > 1) {
            figures.add(0, byWindow());
        }
        return new Presentation(
                        "Limited foresight: " + Summary.title(study),
                        sentences,
                        List.of(benefits(), bySector(), courses.totals(), courses.misses()),
                        figures)
                .assuming(new Premises(
                        "Each plan is the optimum of the whole basin over its window, on the forecast. Only the case of perfect foresight knows the whole horizon.",
                        false));
    }

    private String finding(Foresight.Operation operation) {
        double gap = foresight.overstated(operation);
        return "Against a window of "
                + Numbers.count(operation.window(), study.basin().getStep().getLiteral())
                + ", perfect foresight overstates "
                + (gap == 0 ? "nothing." : "the net benefit by " + basis.text(gap) + courses.share(gap) + ".");
    }

    private String forecast() {
        Forecast forecast = foresight.request().forecast();
        if (forecast instanceof Forecast.Given given) {
            return "the series of " + Comparison.nameOf(given.source().scenario());
        }
        return forecast instanceof Forecast.Perfect ? "perfect over the window" : "climatology";
    }

    private Table benefits() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Courses.Course course : courses.all()) {
            double gap = rows.isEmpty()
                    ? Double.NaN
                    : foresight.overstated(foresight.operations().get(rows.size() - 1));
            rows.add(Cell.row(
                    course.name(),
                    course.results().objective() / basis.years(),
                    Miss.charges(course.misses()) / basis.years(),
                    gap / basis.years()));
        }
        return new Table(
                "Net benefit",
                List.of(
                        Column.of("Case"),
                        Column.money("Net benefit", basis.unit()),
                        Column.money("Charges", basis.unit()),
                        Column.money("Overstated", basis.unit())),
                rows);
    }

    private Table bySector() {
        List<Map<Sector, Double>> sums = courses.all().stream()
                .map(course -> Summary.bySector(course.results()))
                .toList();
        List<Column> columns =
                new ArrayList<>(List.of(Column.of("Sector"), Column.money("Perfect foresight", basis.unit())));
        courses.all().stream()
                .skip(1)
                .forEach(course ->
                        columns.add(Column.money(course.name(), basis.unit()).asChange()));
        List<List<Cell>> rows = new ArrayList<>();
        sums.get(0)
                .forEach((sector, perfect) -> rows.add(Cell.row(Stream.concat(
                                Stream.of(sector, perfect / basis.years()),
                                sums.stream().skip(1).map(other -> change(perfect, other.getOrDefault(sector, 0.0))))
                        .toArray())));
        return new Table("By sector", columns, rows)
                .noted("Each window shows its change from perfect foresight, before charges.");
    }

    private double change(double from, double to) {
        return Math.abs(to - from) < 1e-11 * Math.abs(from) ? 0 : (to - from) / basis.years();
    }

    private Figure byWindow() {
        List<Foresight.Operation> sorted = foresight.operations().stream()
                .sorted(Comparator.comparingInt(Foresight.Operation::window))
                .toList();
        Curves.Line line = new Curves.Line(
                "Overstated",
                sorted.stream().mapToDouble(Foresight.Operation::window).toArray(),
                sorted.stream()
                        .mapToDouble(one -> foresight.overstated(one) / basis.years())
                        .toArray());
        return new Curves(
                "What perfect foresight overstates", "Window (steps)", basis.axis("Overstated"), List.of(line));
    }
}

package org.thalweg.report.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.pieces.Miss;
import org.thalweg.data.Numbers;
import org.thalweg.data.units.Unit;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Scheme;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Energies;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.water.Outlet;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.User;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Curves;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.Table;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/** Several ways to run one case, side by side: what each produces, stores and misses. The first is the optimum. */
record Courses(List<Course> all) {
    record Course(String name, Results results, List<Miss> misses) {}

    /** A result, summed over the elements of a kind and over the horizon. */
    private record Total(String title, Predicate<Element> counts, String quantity, String unit) {
        Total(String title, Class<? extends Element> kind, String quantity, String unit) {
            this(title, kind::isInstance, quantity, unit);
        }

        Stream<ResultSeries> series(Results results) {
            return results.all()
                    .filter(one -> counts.test(one.element())
                            && Energies.isElectric(one.element())
                            && one.info().name().equals(quantity));
        }

        double of(Results results) {
            return series(results)
                            .mapToDouble(one -> one.info().resolution() == Resolution.YEAR
                                    ? Arrays.stream(one.values()).sum()
                                            * one.info().unit().inSi()
                                    : results.integral(one))
                            .sum()
                    / Unit.of(unit).inSi();
        }
    }

    private static final List<Total> TOTALS = List.of(
            new Total("Hydropower", Hydropower.class, "output", "GWh"),
            new Total("Other power", one -> one instanceof Generator && !(one instanceof Hydropower), "output", "GWh"),
            new Total("Power shortage", PowerMarket.class, "unserved", "GWh"),
            new Total("Area sown", FarmZone.class, "area", "ha"),
            new Total("Harvest", FarmZone.class, "harvest", "kt"),
            new Total("Taken for irrigation", FarmZone.class, "withdrawal", "Mm3"),
            new Total("Taken by irrigation schemes", Scheme.class, "withdrawal", "Mm3"),
            new Total("Water shortage", User.class, "shortage", "Mm3"),
            new Total("Outflow from the basin", Outlet.class, "outflow", "Mm3"));

    private Case study() {
        return all.get(0).results().study();
    }

    Table totals() {
        double span = study().horizon().span();
        double years = span > 1.01 ? span : 1;
        List<Column> columns = new ArrayList<>(List.of(Column.of("Quantity"), Column.of("Unit")));
        all.forEach(course -> columns.add(Column.of(course.name())));
        List<List<Cell>> rows = TOTALS.stream()
                .filter(total -> all.stream().anyMatch(course -> total.of(course.results()) != 0))
                .map(total -> Cell.row(Stream.concat(
                                Stream.of(total.title(), total.unit() + (years > 1 ? "/year" : "")),
                                all.stream().map(course -> total.of(course.results()) / years))
                        .toArray()))
                .toList();
        return new Table("Production and shortages", columns, rows);
    }

    /** Empty if every hard requirement is kept. */
    List<String> warning() {
        return all.stream().allMatch(course -> course.misses().isEmpty())
                ? List.of()
                : List.of("Some hard requirements are missed. Each is charged at its shadow price in the optimum, which"
                        + " may be zero; give it a penalty to value it yourself.");
    }

    Table misses() {
        return new Table(
                "Requirements that are missed",
                List.of(Column.of("Case"), Column.of("What"), Column.money("Charge in all", study().currency())),
                all.stream()
                        .flatMap(course -> course.misses().stream()
                                .map(miss ->
                                        Cell.row(course.name(), miss.finding().sentence(), miss.charge())))
                        .toList());
    }

    /** Empty if there is no reservoir. */
    List<Figure> storage() {
        Total stored = new Total("Storage", Reservoir.class, "storage", "Mm3");
        double[] steps = IntStream.rangeClosed(1, study().horizon().steps())
                .asDoubleStream()
                .toArray();
        List<Curves.Line> lines = new ArrayList<>();
        for (Course course : all) {
            double[] sums = new double[steps.length];
            stored.series(course.results()).forEach(one -> Arrays.setAll(sums, t -> sums[t] + one.values()[t]));
            lines.add(new Curves.Line(course.name(), steps, sums));
        }
        return study().all(Reservoir.class).isEmpty()
                ? List.of()
                : List.of(new Curves(
                        "Water in all reservoirs",
                        "Step from " + study().horizon().period(0),
                        "Storage (Mm3)",
                        lines));
    }

    /** Such as {@code , or 2.5 % of the optimum}; empty if that is no positive sum. */
    String share(double amount) {
        double whole = all.get(0).results().objective();
        return whole > 0 ? ", or " + Numbers.readable(100 * amount / whole) + " % of the optimum" : "";
    }
}

package org.thalweg.report.policy;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.irrigation.Cooptimisation;
import org.thalweg.analysis.irrigation.Cooptimisation.Party;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.ssdp.FutureValues;
import org.thalweg.analysis.ssdp.Ssdp;
import org.thalweg.data.Numbers;
import org.thalweg.model.water.Reservoir;
import org.thalweg.report.Summary;
import org.thalweg.report.show.Bands;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Curves;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.LinearisationNotes;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.report.studies.CalibrationPresenter;
import org.thalweg.solver.core.LinearisationError;
import org.thalweg.validation.Case;

/** Co-optimised against mandatory irrigation, in the form of Gonzalez et al. (2020), Table 2 and Fig. 3 to 7. */
public final class CooptimisationPresenter {
    public static final List<Integer> PERCENTILES = List.of(10, 50, 90);

    private final Cooptimisation found;
    private final Case study;
    private final Map<String, Ssdp> rules = new LinkedHashMap<>();

    private CooptimisationPresenter(Cooptimisation found) {
        this.found = found;
        study = found.irrigators().study();
        rules.put("Co-optimised", found.cooptimised());
        rules.put("Mandatory", found.mandatory());
    }

    public static Presentation of(Cooptimisation found) {
        CooptimisationPresenter presenter = new CooptimisationPresenter(found);
        Presentation findings = new Presentation(
                        "Co-optimised and mandatory irrigation: " + Summary.title(presenter.study),
                        presenter.sentences(),
                        List.of(presenter.gains(), presenter.means(), presenter.prices(), presenter.byScenario()),
                        presenter.figures())
                .assuming(PolicyPresenter.premises(found.cooptimised().operation()));
        Map<String, LinearisationError> errors = new LinkedHashMap<>();
        presenter.rules.forEach(
                (name, rule) -> errors.put(name, rule.operation().simulation().error()));
        return LinearisationNotes.add(
                findings,
                errors,
                found.cooptimised().operation().simulation().benefit().mean(),
                presenter.study.currency());
    }

    private List<String> sentences() {
        double[] gains = found.gains(Party.TOTAL);
        List<String> sentences = new ArrayList<>(List.of(
                "Against mandatory irrigation, co-optimising changes the benefit by " + change(Party.TOTAL)
                        + " on average: " + change(Party.IRRIGATION) + " for irrigation and " + change(Party.HYDROPOWER)
                        + " for hydropower. It earns more in "
                        + Arrays.stream(gains).filter(gain -> gain > 1e-9).count()
                        + " of " + Numbers.count(gains.length, "scenario")
                        + ", each of which begins with another year of the record.",
                "The two rules leave " + Numbers.readable(Cooptimisation.left(found.cooptimised()) / 1e6) + " and "
                        + Numbers.readable(Cooptimisation.left(found.mandatory()) / 1e6)
                        + " Mm3 in store on average. The gains do not count that water; with it, the total changes by "
                        + change(found.meanGainWithStorage()) + ".",
                "Power is sold at the monthly mean prices of the grid's SDDP, which sees no irrigation"
                        + (found.grid().training().stop().isLimit()
                                ? " and has not converged in "
                                : " and converged in ")
                        + Numbers.count(found.grid().training().course().size(), "iteration") + "."));
        sentences.addAll(found.irrigators().notes(OptionalDouble.of(found.penalty())));
        sentences.add("The comparison values both rules' water by the same demand curves, and counts no such penalty.");
        rules.forEach((name, rule) -> {
            FutureValues values = rule.values();
            sentences.add(name + ": "
                    + (values.isStationary() ? SsdpPresenter.convergence(values) : String.join(" ", values.notes())));
            rule.operation()
                    .simulation()
                    .misses()
                    .forEach((subject, count) -> sentences.add(
                            name + ": it misses " + subject + " in " + Numbers.count(count, "scenario") + "."));
        });
        return sentences;
    }

    private String change(Party party) {
        return change(found.meanGain(party));
    }

    private static String change(double gain) {
        return !Double.isFinite(gain) ? "no figure" : String.format(Locale.ROOT, "%+.1f %%", 100 * gain);
    }

    private static String title(Party party) {
        return party.name().charAt(0) + party.toString().substring(1);
    }

    private static List<Cell> row(Object name, ToDoubleFunction<Party> value, Object... more) {
        return Cell.row(Stream.of(Stream.of(name), Stream.of(Party.values()).map(value::applyAsDouble), Stream.of(more))
                .flatMap(cells -> cells)
                .toArray());
    }

    private static List<Column> columns(String first, Function<String, Column> column, Column... more) {
        return Stream.of(
                        Stream.of(Column.of(first)),
                        Stream.of(Party.values()).map(party -> column.apply(title(party))),
                        Stream.of(more))
                .flatMap(columns -> columns)
                .toList();
    }

    /** To a hundredth of a per cent. */
    private static double percent(double share) {
        return Math.rint(1e4 * share) / 100;
    }

    private Table gains() {
        List<List<Cell>> rows = new ArrayList<>();
        PERCENTILES.forEach(share -> rows.add(row(share + " %", party -> percent(found.gainExceeded(party, share)))));
        rows.add(row("Average", party -> percent(found.meanGain(party))));
        return new Table(
                        "Gain of co-optimised over mandatory irrigation",
                        columns("Percentile", name -> Column.of(name, "%").asChange()),
                        rows)
                .noted("A percentile's gain is exceeded in that share of the scenarios.");
    }

    private Table means() {
        List<List<Cell>> rows = new ArrayList<>();
        rules.forEach((name, rule) -> rows.add(row(
                name,
                party -> Arrays.stream(found.benefits(rule, party)).average().orElseThrow(),
                100 * met(rule).average().orElse(Double.NaN),
                100 * met(rule).min().orElse(Double.NaN),
                Cooptimisation.left(rule) / 1e6)));
        return new Table(
                "Means over the horizon",
                columns(
                        "Irrigation is",
                        name -> Column.money(name, study.currency()),
                        Column.of("Demand met", "%"),
                        Column.of("In the worst month", "%"),
                        Column.of("Left in store", "Mm3")),
                rows);
    }

    private DoubleStream met(Ssdp rule) {
        return rule.operation().simulation().results().stream()
                .flatMapToDouble(results -> Arrays.stream(found.irrigators().met(results)))
                .filter(Double::isFinite);
    }

    private Table prices() {
        List<Column> columns = new ArrayList<>(List.of(Column.of("Market")));
        Stream.of(Month.values())
                .forEach(month -> columns.add(Column.of(month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))));
        List<List<Cell>> rows = new ArrayList<>();
        found.prices()
                .forEach((market, prices) -> rows.add(Cell.row(
                        Stream.concat(Stream.of(market), Arrays.stream(prices).boxed())
                                .toArray())));
        return new Table("Power prices (" + study.currency() + "/MWh)", columns, rows);
    }

    private Table byScenario() {
        List<Column> columns = new ArrayList<>(List.of(Column.of("First year")));
        List<double[]> benefits = new ArrayList<>();
        rules.forEach((name, rule) -> Stream.of(Party.values()).forEach(party -> {
            columns.add(Column.money(name + ": " + party, study.currency()));
            benefits.add(found.benefits(rule, party));
        }));
        return new Table(
                        "Benefit by scenario",
                        columns,
                        IntStream.range(0, benefits.get(0).length)
                                .mapToObj(i -> Cell.row(Stream.concat(
                                                Stream.of(String.valueOf(found.cooptimised()
                                                        .operation()
                                                        .label(i))),
                                                benefits.stream().map(values -> values[i]))
                                        .toArray()))
                                .toList())
                .asDetail();
    }

    private List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        for (Party party : Party.values()) {
            figures.add(frequencies(
                    title(party) + " benefit over the scenarios",
                    "Benefit (" + study.currency() + ")",
                    "Scenarios that earn no more (%)",
                    rule -> Arrays.stream(found.benefits(rule, party))));
        }
        figures.add(frequencies(
                "How much of the irrigation demand is met",
                "Demand met (%)",
                "Months that get no more (%)",
                rule -> met(rule).map(share -> 100 * share)));
        found.irrigators().demands().forEach(demand -> figures.add(CalibrationPresenter.monthly(demand, study)));
        found.prices().keySet().stream().limit(4).forEach(market -> fan(
                        found.grid().operation(), "The grid's SDDP", market + ".price")
                .ifPresent(figures::add));
        study.all(Reservoir.class)
                .forEach(reservoir ->
                        rules.forEach((name, rule) -> fan(rule.operation(), name, reservoir.getName() + ".storage")
                                .ifPresent(figures::add)));
        return figures;
    }

    private Optional<Figure> fan(Operation operation, String name, String result) {
        return operation
                .simulation()
                .spread()
                .find(result)
                .map(band -> Bands.of(band, study.horizon(), "scenario"))
                .map(bands -> new Bands(
                        name + ": " + result + " over the scenarios", bands.up(), bands.dates(), bands.percentiles()));
    }

    private Figure frequencies(String title, String across, String up, Function<Ssdp, DoubleStream> values) {
        List<Curves.Line> lines = new ArrayList<>();
        rules.forEach((name, rule) -> {
            double[] sorted = values.apply(rule).sorted().toArray();
            lines.add(new Curves.Line(
                    name,
                    sorted,
                    IntStream.rangeClosed(1, sorted.length)
                            .mapToDouble(i -> 100.0 * i / sorted.length)
                            .toArray()));
        });
        return new Curves(title, across, up, lines);
    }
}

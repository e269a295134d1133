package org.thalweg.report.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.compare.Indicator;
import org.thalweg.analysis.ensemble.Ensemble;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.planning.Uncertain;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Table;

/** An ensemble's tables. */
record EnsembleTables(Ensemble ensemble) {
    private static final int MOST_FAILURES = 10;

    /** A workbook has no use for more. */
    private static final int MOST_ROWS = 200_000;

    private static List<Column> statistics(String unit, Column... first) {
        List<Column> columns = new ArrayList<>(List.of(first));
        columns.add(Column.of("Mean", unit));
        Spread.PERCENTILES.forEach(p -> columns.add(Column.of(p == 50 ? "Median" : p + " %", unit)));
        return columns;
    }

    private static List<Cell> row(Stream<?> first, Stream<?> rest) {
        return Cell.row(Stream.concat(first, rest).toArray());
    }

    private Basis basis() {
        return Basis.of(List.of(ensemble.study()));
    }

    /** Those that are not zero throughout. */
    private List<Indicator> indicators() {
        return Ensemble.INDICATORS.stream()
                .filter(indicator ->
                        Arrays.stream(ensemble.sorted(indicator)).anyMatch(value -> Math.abs(value) > 1e-6))
                .toList();
    }

    Table figures() {
        List<List<Cell>> rows = new ArrayList<>();
        double[] objectives = ensemble.spread().objectives();
        if (objectives.length > 0) {
            boolean millions = Arrays.stream(objectives).anyMatch(sum -> Math.abs(sum) / basis().years() >= 1e6);
            double size = basis().years() * (millions ? 1e6 : 1);
            rows.add(figure(
                    "Net benefit",
                    (millions ? "M" : "") + basis().unit(),
                    Arrays.stream(objectives).map(sum -> sum / size).toArray()));
        }
        indicators().forEach(one -> rows.add(figure(one.title(), one.unit().symbol(), ensemble.sorted(one))));
        return new Table("Spread over the members", statistics("", Column.of("Figure"), Column.of("Unit")), rows);
    }

    private static List<Cell> figure(String name, String unit, double[] sorted) {
        return row(
                Stream.of(name, unit, Arrays.stream(sorted).average().orElseThrow()),
                Spread.PERCENTILES.stream().map(p -> Spread.percentile(sorted, p)));
    }

    Table risks() {
        long safe = ensemble.spread().risks().stream()
                .filter(risk -> risk.ever() == 0)
                .count();
        return new Table(
                        "Chance of shortage",
                        List.of(
                                Column.of("Demand"),
                                Column.of("For"),
                                Column.of("At some time", "%"),
                                Column.of("In a year", "%"),
                                Column.of("In a step", "%"),
                                Column.of("Not met", "%")),
                        ensemble.spread().risks().stream()
                                .filter(risk -> risk.ever() > 0)
                                .sorted(Comparator.comparingDouble(risk -> -risk.inAYear()))
                                .map(risk -> Cell.row(
                                        risk.demand().name(),
                                        risk.demand().commodity(),
                                        100 * risk.ever(),
                                        100 * risk.inAYear(),
                                        risk.demand().yearly() ? Cell.EMPTY : 100 * risk.inAPeriod(),
                                        100 * risk.share()))
                                .toList())
                .noted("A shortage may be a choice: a demand is met only as far as that pays."
                        + (safe == 0 ? "" : " Never short: " + Numbers.count(safe, "other demand") + "."));
    }

    /** Empty if all members have the same inflow. */
    Table ranked() {
        double[] inflows = ensemble.sorted(Indicator.INFLOW);
        List<Indicator> shown = indicators().stream().limit(4).toList();
        List<Column> columns = new ArrayList<>(
                List.of(Column.of("Rank"), Column.of("Member"), Column.money("Net benefit", basis().unit())));
        shown.forEach(one -> columns.add(Column.of(one.title(), one.unit().symbol())));
        boolean differ = inflows.length > 0 && inflows[inflows.length - 1] > inflows[0] * (1 + 1e-9);
        List<List<Cell>> rows = Stream.of(5, 50, 95)
                .filter(percentile -> differ)
                .flatMap(percentile -> ensemble.byInflow(percentile).stream()
                        .map(member -> row(
                                Stream.of(percentile + " %", member.number(), member.objective() / basis().years()),
                                shown.stream().map(member::figure))))
                .toList();
        return new Table("A dry, a middling and a wet member, by mean inflow", columns, rows);
    }

    Table failures() {
        List<Ensemble.Member> failed = ensemble.members().stream()
                .filter(member -> !member.isOptimal())
                .toList();
        return new Table(
                        "Members without an optimum",
                        List.of(Column.of("Member"), Column.of("Status"), Column.of("Cause")),
                        failed.stream()
                                .limit(MOST_FAILURES)
                                .map(member -> Cell.row(member.number(), member.status(), member.message()))
                                .toList())
                .noted(
                        failed.size() > MOST_FAILURES
                                ? "The first " + MOST_FAILURES + "; the workbook and the JSON have all."
                                : "");
    }

    Table band(Spread.Band band) {
        return new Table(
                band.subject().name(),
                statistics(band.subject().unit(), Column.of(band.subject().yearly() ? "Year" : "Date")),
                IntStream.range(0, band.mean().length)
                        .mapToObj(i -> row(Stream.of(), values(band, i)))
                        .toList());
    }

    private Stream<?> values(Spread.Band band, int period) {
        return Stream.concat(
                Stream.of(date(band.subject().yearly(), period), band.mean()[period]),
                Arrays.stream(band.percentiles()).map(values -> values[period]));
    }

    private Object date(boolean yearly, int period) {
        Horizon horizon = ensemble.study().horizon();
        return yearly ? horizon.yearLabel(period) : horizon.period(period);
    }

    /** For the workbook: every member, band, exceedance curve and chance. */
    List<Table> data() {
        Spread spread = ensemble.spread();
        Column result = Column.of("Result");
        Column unit = Column.of("Unit");
        List<Spread.Band> varying =
                spread.bands().stream().filter(band -> band.levels().length > 1).toList();
        Stream<List<Cell>> bands = varying.stream().flatMap(band -> IntStream.range(0, band.mean().length)
                .mapToObj(
                        i -> row(Stream.of(band.subject().name(), band.subject().unit()), values(band, i))));
        Stream<List<Cell>> curves = varying.stream().flatMap(band -> IntStream.range(0, band.levels().length)
                .mapToObj(i -> Cell.row(
                        band.subject().name(), band.subject().unit(), band.levels()[i], 100 * band.exceedance()[i])));
        Stream<List<Cell>> chances = spread.risks().stream().flatMap(risk -> IntStream.range(0, risk.byPeriod().length)
                .mapToObj(i ->
                        Cell.row(risk.demand().name(), date(risk.demand().yearly(), i), 100 * risk.byPeriod()[i])));
        return Stream.of(
                        members(),
                        capped("Bands", statistics("", result, unit, Column.of("Date")), bands),
                        capped(
                                "Exceedance",
                                List.of(result, unit, Column.of("Level"), Column.of("Reached", "%")),
                                curves),
                        capped(
                                "Shortage by step",
                                List.of(Column.of("Demand"), Column.of("Date"), Column.of("Chance", "%")),
                                chances))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static Table capped(String title, List<Column> columns, Stream<List<Cell>> all) {
        List<List<Cell>> rows = all.limit(MOST_ROWS).toList();
        String note = rows.size() < MOST_ROWS ? "" : "Only the first rows fit; --show gives any result in full.";
        return new Table(title, note, columns, rows, true);
    }

    private Table members() {
        List<Indicator> shown = indicators();
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("Member"),
                Column.of("Status"),
                Column.of("Net benefit", ensemble.study().currency())));
        shown.forEach(one -> columns.add(Column.of(one.title(), one.unit().symbol())));
        ensemble.study().all(Uncertain.class).forEach(one -> columns.add(Column.of(one.getName(), "%")));
        columns.addAll(List.of(Column.of("Hydrology"), Column.of("Cause")));
        return capped("Members", columns, ensemble.members().stream().map(member -> {
            List<Object> cells = new ArrayList<>(List.of(member.number(), member.status(), member.objective()));
            shown.forEach(one -> cells.add(member.figure(one)));
            ensemble.factors(member).values().forEach(factor -> cells.add(100 * factor));
            cells.add(member.series()
                    + ensemble.years(member).stream().map(String::valueOf).collect(Collectors.joining(" ")));
            cells.add(member.message());
            return Cell.row(cells.toArray());
        }));
    }
}

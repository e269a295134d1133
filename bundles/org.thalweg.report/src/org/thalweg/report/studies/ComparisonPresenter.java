package org.thalweg.report.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.analysis.compare.Digest;
import org.thalweg.analysis.compare.Indicators;
import org.thalweg.analysis.compare.Performance;
import org.thalweg.analysis.compare.Welfare;
import org.thalweg.data.Numbers;
import org.thalweg.report.projects.CashConvention;
import org.thalweg.report.show.Bars;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.validation.Case;

/** A comparison as the base's figures, and beside them each scenario's change. */
public final class ComparisonPresenter {
    private static final int MOST_DEMANDS_OF_A_KIND = 3;

    private static final String NOISE = "noise";

    private final Comparison comparison;
    private final List<Comparison.Entry> solved;
    private final List<Digest> digests;
    private final Basis basis;
    private final String currency;

    /** The base's figure, or a scenario's change of it. */
    private record Change(double amount, boolean isNoise) {
        Object shown() {
            return isNoise ? NOISE : (Object) amount;
        }
    }

    private ComparisonPresenter(Comparison comparison) {
        this.comparison = comparison;
        solved = comparison.entries().stream()
                .filter(entry -> entry.digest().isPresent())
                .toList();
        digests = solved.stream().flatMap(entry -> entry.digest().stream()).toList();
        basis = Basis.of(
                comparison.entries().stream().map(Comparison.Entry::study).toList());
        currency = comparison.base().study().currency();
    }

    public static Presentation of(Comparison comparison) {
        return new ComparisonPresenter(comparison).present().local(comparison.isLocal());
    }

    private Presentation present() {
        Case base = comparison.base().study();
        String title = base.basin().getName() + ": "
                + others(comparison.entries()).map(Comparison.Entry::name).collect(Collectors.joining(", "))
                + " against " + comparison.base().name() + ", " + base.horizon();
        List<Table> tables = new ArrayList<>(List.of(benefits()));
        List<Figure> figures = new ArrayList<>();
        if (comparison.base().digest().isPresent()) {
            Function<Welfare.Share, List<String>> role =
                    share -> List.of(share.sector().toString(), share.kind().toString());
            Function<Welfare.Share, List<String>> region = share -> List.of(Basis.region(share.region()));
            Comparator<Welfare.Share> byRole =
                    Comparator.comparing(Welfare.Share::sector).thenComparing(Welfare.Share::kind);
            Comparator<Welfare.Share> byRegion = Comparator.comparing(Welfare.Share::region);
            Map<List<String>, Change[]> roles = welfare(role, byRole);
            Map<List<String>, Change[]> regions = welfare(region, byRegion);
            tables.add(welfareTable("Welfare by sector", roles, "Sector", "Share"));
            figures.add(bars("Change in welfare by sector", roles));
            if (regions.size() > 1) {
                tables.add(welfareTable("Welfare by region", regions, "Region"));
                figures.add(bars("Change in welfare by region", regions));
                Map<List<String>, Change[]> both = welfare(
                        share -> Stream.of(region, role)
                                .flatMap(key -> key.apply(share).stream())
                                .toList(),
                        byRegion.thenComparing(byRole));
                tables.add(welfareTable("Welfare by region and sector", both, "Region", "Sector", "Share")
                        .asDetail());
            }
            tables.add(indicators("Indicators", Indicators.Level.BASIN));
            tables.add(
                    indicators("Indicators by region", Indicators.Level.REGION).asDetail());
            tables.add(indicators("Indicators by element", Indicators.Level.ELEMENT)
                    .asDetail());
            tables.addAll(demands());
            tables.add(new Table(
                    RunPresenter.DOUBTS,
                    List.of(Column.of("Scenario"), Column.of("Finding")),
                    IntStream.range(0, solved.size())
                            .boxed()
                            .flatMap(i -> digests.get(i).doubts().stream()
                                    .map(doubt -> Cell.row(solved.get(i).name(), doubt.sentence())))
                            .toList()));
        }
        return new Presentation(title, sentences(), tables, digests.size() > 1 ? figures : List.of());
    }

    private static <T> Stream<T> others(List<T> all) {
        return all.stream().skip(1);
    }

    private List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        Comparison.Entry base = comparison.base();
        for (Comparison.Entry entry : comparison.entries()) {
            double delta = comparison.delta(entry);
            if (entry.digest().isEmpty()) {
                sentences.add(entry.name() + " has no optimum (" + entry.status() + "): " + entry.message() + ".");
            } else if (isNoise(entry)) {
                sentences.add(entry.name() + " differs from " + base.name()
                        + " by less than the noise of their local optima, " + basis.text(comparison.noise(entry))
                        + ", so there is no telling which is better.");
            } else if (entry != base && Double.isFinite(delta)) {
                sentences.add(entry.name()
                        + (delta == 0
                                ? " leaves the net benefit as it is"
                                : (delta > 0 ? " gains " : " loses ") + basis.text(Math.abs(delta)))
                        + regionsMostChanged(entry) + ".");
            }
            if (!entry.study()
                            .horizon()
                            .toString()
                            .equals(base.study().horizon().toString())
                    || entry.study().basin().getDiscountRate().inSi()
                            != base.study().basin().getDiscountRate().inSi()) {
                sentences.add(entry.name() + " has another horizon or discount rate than " + base.name()
                        + ", which is a part of the difference.");
            } else if (base.study().basin().getDiscountRate().inSi() > 0
                    && !CashConvention.isSame(entry.study(), base.study())) {
                sentences.add(entry.name() + " times its cash flows otherwise than " + base.name()
                        + ", which is a part of the difference.");
            }
            entry.digest()
                    .flatMap(digest -> RunPresenter.unassigned(digest, currency))
                    .ifPresent(gap -> sentences.add(entry.name() + ": " + gap));
        }
        return sentences;
    }

    private String regionsMostChanged(Comparison.Entry entry) {
        Digest digest = entry.digest().orElseThrow();
        Map<String, Double> changes = new TreeMap<>();
        digest.welfare().shares().forEach(share -> changes.merge(share.region(), share.amount(), Double::sum));
        digests.get(0).welfare().shares().forEach(share -> changes.merge(share.region(), -share.amount(), Double::sum));
        changes.remove("");
        changes.replaceAll((region, change) -> Math.abs(change)
                        <= comparison.noise(entry)
                                + comparison.noise(entry, one -> one.welfare()
                                        .sum(share -> share.region().equals(region)))
                ? 0
                : change);
        if (changes.size() < 2) {
            return "";
        }
        Map.Entry<String, Double> best = Collections.max(changes.entrySet(), Map.Entry.comparingByValue());
        Map.Entry<String, Double> worst = Collections.min(changes.entrySet(), Map.Entry.comparingByValue());
        Function<Double, String> amount =
                sum -> " (" + Numbers.money(Math.abs(sum) / basis.years(), basis.unit()) + ")";
        return (best.getValue() > dust() ? "; " + best.getKey() + " gains most" + amount.apply(best.getValue()) : "")
                + (worst.getValue() < -dust()
                        ? "; " + worst.getKey() + " loses most" + amount.apply(worst.getValue())
                        : "");
    }

    /** Where a dam has water to spare, nothing is at stake in its head, and equal benefits are simply equal. */
    private boolean isNoise(Comparison.Entry entry) {
        return comparison.delta(entry) == 0 && comparison.noise(entry) > 100 * dust();
    }

    private double dust() {
        return 1e-10 * Math.abs(digests.get(0).objective());
    }

    private Table benefits() {
        List<Column> columns = List.of(
                Column.of("Scenario"),
                Column.of("Status"),
                Column.money("Net benefit", basis.unit()),
                Column.money("Change", basis.unit()).asChange(),
                Column.money("Noise", basis.unit()));
        int shown = columns.size() - (comparison.isLocal() ? 0 : 1);
        Table table = new Table(
                "Net benefit",
                columns.subList(0, shown),
                comparison.entries().stream()
                        .map(entry -> Cell.row(
                                        entry.name(),
                                        comparison.isLocal(entry) ? LocalOptimum.TERM : entry.status(),
                                        entry.objective() / basis.years(),
                                        entry == comparison.base()
                                                ? Cell.EMPTY
                                                : new Change(comparison.delta(entry) / basis.years(), isNoise(entry))
                                                        .shown(),
                                        entry == comparison.base()
                                                        || entry.digest().isEmpty()
                                                ? Cell.EMPTY
                                                : comparison.noise(entry) / basis.years())
                                .subList(0, shown))
                        .toList());
        return comparison.isLocal()
                ? table.noted("In every table, \"" + NOISE
                        + "\" is a change that may come only from where the searches for the optima ended.")
                : table;
    }

    /** For each key, the base's amount and then each scenario's change. */
    private Map<List<String>, Change[]> welfare(
            Function<Welfare.Share, List<String>> key, Comparator<Welfare.Share> order) {
        Map<List<String>, Change[]> rows = new LinkedHashMap<>();
        digests.stream()
                .flatMap(digest -> digest.welfare().shares().stream())
                .sorted(order)
                .map(key)
                .distinct()
                .forEach(name -> rows.put(name, moneyChanges(digest -> digest.welfare()
                        .sum(share -> key.apply(share).equals(name)))));
        return rows;
    }

    private Change[] moneyChanges(ToDoubleFunction<Digest> value) {
        return changes(value, comparison::noise, dust(), basis.years());
    }

    /** A change within the noise, or within the figure's own spread if that is greater, gets no verdict. */
    private Change[] changes(
            ToDoubleFunction<Digest> value, ToDoubleFunction<Comparison.Entry> noise, double dust, double divisor) {
        double[] values = digests.stream().mapToDouble(value).toArray();
        Change[] changes = new Change[values.length];
        for (int i = 0; i < values.length; i++) {
            double amount = i == 0 ? values[0] : Comparison.difference(values[i], values[0]);
            double unsure = Math.max(noise.applyAsDouble(solved.get(i)), comparison.noise(solved.get(i), value));
            changes[i] = Math.abs(amount) <= dust
                    ? new Change(0, false)
                    : new Change(amount / divisor, i > 0 && Math.abs(amount) <= unsure);
        }
        return changes;
    }

    private Table sideBySide(
            String title, List<String> headings, Function<String, Column> column, Map<List<String>, Change[]> rows) {
        List<Column> columns = new ArrayList<>(headings.stream().map(Column::of).toList());
        columns.add(column.apply(solved.get(0).name()));
        others(solved)
                .forEach(entry -> columns.add(column.apply("Δ " + entry.name()).asChange()));
        return new Table(
                title,
                columns,
                rows.entrySet().stream()
                        .map(row -> Stream.concat(
                                        row.getKey().stream(),
                                        Arrays.stream(row.getValue()).map(Change::shown))
                                .map(Cell::of)
                                .toList())
                        .toList());
    }

    private Table welfareTable(String title, Map<List<String>, Change[]> rows, String... headings) {
        Map<List<String>, Change[]> all = new LinkedHashMap<>(rows);
        List<String> total = new ArrayList<>(Collections.nCopies(headings.length, ""));
        total.set(0, "all together");
        all.put(total, moneyChanges(digest -> digest.welfare().total()));
        return sideBySide(title, List.of(headings), name -> Column.money(name, basis.unit()), all);
    }

    private Figure bars(String title, Map<List<String>, Change[]> rows) {
        return new Bars(
                title,
                basis.axis("Change from " + solved.get(0).name()),
                rows.keySet().stream().map(key -> String.join(", ", key)).toList(),
                IntStream.range(1, solved.size())
                        .mapToObj(i -> new Bars.Group(
                                solved.get(i).name(),
                                rows.values().stream()
                                        .mapToDouble(row -> row[i].isNoise() ? 0 : row[i].amount())
                                        .toArray()))
                        .toList());
    }

    /** A row of zeros is left out. */
    private Table indicators(String title, Indicators.Level level) {
        boolean basin = level == Indicators.Level.BASIN;
        Map<List<String>, Change[]> rows = new LinkedHashMap<>();
        digests.stream()
                .flatMap(digest -> digest.indicators().values().keySet().stream())
                .filter(key -> key.level() == level)
                .distinct()
                .sorted()
                .forEach(key -> {
                    Change[] row = changes(
                            digest -> digest.indicators().get(key),
                            entry -> 0,
                            1e-6 * Math.abs(digests.get(0).indicators().get(key)),
                            1);
                    String unit = key.indicator().unit().symbolIn(currency);
                    if (Arrays.stream(row).anyMatch(change -> Math.abs(change.amount()) > 0)) {
                        rows.put(
                                basin
                                        ? List.of(key.indicator().title(), unit)
                                        : List.of(key.indicator().title(), key.subject(), unit),
                                row);
                    }
                });
        List<String> headings = basin
                ? List.of("Indicator", "Unit")
                : List.of("Indicator", level == Indicators.Level.REGION ? "Region" : "Element", "Unit");
        return sideBySide(title, headings, Column::of, rows);
    }

    private List<Table> demands() {
        Map<String, List<Map.Entry<String, Performance>>> byDemand = new LinkedHashMap<>();
        for (int i = 0; i < solved.size(); i++) {
            for (Performance met : digests.get(i).demands()) {
                byDemand.computeIfAbsent(met.demand(), name -> new ArrayList<>())
                        .add(Map.entry(solved.get(i).name(), met));
            }
        }
        ToDoubleFunction<List<Map.Entry<String, Performance>>> spread = rows -> {
            DoubleSummaryStatistics supplied =
                    rows.stream().mapToDouble(row -> row.getValue().supplied()).summaryStatistics();
            return supplied.getMax() - supplied.getMin();
        };
        Map<String, Integer> listed = new HashMap<>();
        return List.of(
                Demands.table(
                        "Demands whose supply changes most",
                        byDemand.values().stream()
                                .filter(rows -> spread.applyAsDouble(rows) > 1e-6)
                                .sorted(Comparator.comparingDouble(spread).reversed())
                                .filter(rows ->
                                        listed.merge(rows.get(0).getValue().commodity(), 1, Integer::sum)
                                                <= MOST_DEMANDS_OF_A_KIND)
                                .flatMap(List::stream)
                                .toList()),
                Demands.table(
                                "All demands",
                                byDemand.values().stream().flatMap(List::stream).toList())
                        .asDetail());
    }
}

package org.thalweg.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.units.Unit;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.basin.Element;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.User;
import org.thalweg.solver.results.Bottleneck;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Sector;
import org.thalweg.validation.Case;

/** A run in a screenful: the benefit, who goes short, where water is dear and what holds the basin back. */
public final class Summary {
    private static final int MOST_LINES = 5;
    private static final int MOST_OF_ONE_UNIT = 2;

    private final Results results;
    private final Horizon horizon;
    private final String currency;
    private final StringBuilder text = new StringBuilder();

    private record Entry(String name, String text, double weight) {}

    private Summary(Results results) {
        this.results = results;
        horizon = results.study().horizon();
        currency = results.study().currency();
    }

    public static String of(Results results) {
        return new Summary(results).write();
    }

    /** Such as {@code Zambezi, scenario Dry, 1960-01 to 1999-12}. */
    public static String title(Case study) {
        return study.basin().getName() + (study.scenario().isEmpty() ? "" : ", scenario " + study.scenario()) + ", "
                + study.horizon();
    }

    public static Map<Sector, Double> bySector(Results results) {
        Map<Sector, Double> sums = new EnumMap<>(Sector.class);
        results.benefits().forEach(benefit -> sums.merge(benefit.account().sector(), benefit.total(), Double::sum));
        return sums;
    }

    private String write() {
        boolean discounted = results.study().basin().getDiscountRate().inSi() > 0;
        text.append("Net benefit: ")
                .append(Numbers.readable(results.objective()))
                .append(' ')
                .append(currency);
        if (discounted) {
            text.append(", discounted at ").append(results.study().basin().getDiscountRate());
        } else if (horizon.span() > 1.01) {
            text.append(", or ")
                    .append(Numbers.money(results.objective() / horizon.span(), currency))
                    .append(" a year");
        }
        text.append('\n');
        section(
                "Benefit by sector",
                bySector(results).entrySet().stream()
                        .map(sum -> new Entry(sum.getKey().toString(), Numbers.money(sum.getValue(), currency), 0))
                        .toList());
        section("Shortages", shortages());
        if (!results.study().all(RiverNode.class).isEmpty()) {
            section("Dearest water", dearestWater());
        }
        section("Tightest bottlenecks, and the gain over the horizon from easing each", bottlenecks());
        return text.toString();
    }

    private void section(String title, List<Entry> entries) {
        text.append('\n').append(title).append('\n');
        int width =
                entries.stream().mapToInt(entry -> entry.name().length()).max().orElse(0);
        for (Entry entry : entries) {
            text.append("  ")
                    .append(entry.name())
                    .append(" ".repeat(width - entry.name().length() + 2))
                    .append(entry.text())
                    .append('\n');
        }
        text.append(entries.isEmpty() ? "  none\n" : "");
    }

    /** The worst of each commodity first, so that many small crop markets do not hide a blackout. */
    private List<Entry> shortages() {
        List<Entry> entries = new ArrayList<>();
        entries.addAll(shortages(User.class, "shortage", "delivery", Unit.of("Mm3")));
        entries.addAll(shortages(PowerMarket.class, "unserved", "supplied", Unit.of("GWh")));
        entries.addAll(shortages(CropMarket.class, "shortage", "consumption", Unit.of("t")));
        return entries;
    }

    private List<Entry> shortages(Class<? extends Element> kind, String missing, String met, Unit unit) {
        List<Entry> entries = new ArrayList<>();
        for (ResultSeries lack : results.all()
                .filter(s -> kind.isInstance(s.element()) && s.info().name().equals(missing))
                .toList()) {
            boolean yearly = lack.info().resolution() == ResultInfo.Resolution.YEAR;
            ToDoubleFunction<ResultSeries> total = series -> yearly
                    ? Arrays.stream(series.values()).sum()
                            * series.info().unit().inSi()
                    : results.integral(series);
            double amount = total.applyAsDouble(lack);
            double share = amount
                    / (amount
                            + total.applyAsDouble(results.find(lack.element(), lack.item(), met)
                                    .orElseThrow()));
            double[] values = results.inTime(lack);
            if (share > 1e-9) {
                entries.add(new Entry(
                        lack.element().getName() + (lack.item().isEmpty() ? "" : "." + lack.item()),
                        Numbers.readable(amount / unit.inSi()) + " " + unit.symbol() + ", "
                                + Numbers.readable(100 * share) + " % of demand, in "
                                + Arrays.stream(values)
                                        .filter(value -> value > 0)
                                        .count() + " of " + Numbers.count(values.length, yearly ? "year" : "step"),
                        amount));
            }
        }
        return greatest(entries, MOST_LINES - 2);
    }

    private List<Entry> dearestWater() {
        List<Entry> entries = new ArrayList<>();
        results.all()
                .filter(series -> "waterValue".equals(series.info().name()))
                .forEach(series -> {
                    double[] values = series.values();
                    int peak = IntStream.range(0, values.length)
                            .reduce((a, b) -> values[b] > values[a] * (1 + 1e-9) ? b : a)
                            .orElseThrow();
                    if (values[peak] > 0) {
                        entries.add(new Entry(
                                series.element().getName(),
                                Numbers.readable(results.mean(series)) + " "
                                        + series.info().unit().symbolIn(currency) + " on average, "
                                        + Numbers.readable(values[peak]) + " in " + horizon.period(peak),
                                results.mean(series)));
                    }
                });
        return greatest(entries, MOST_LINES);
    }

    private static List<Entry> greatest(List<Entry> entries, int most) {
        List<Entry> kept = entries.stream()
                .sorted(Comparator.comparingDouble(Entry::weight).reversed())
                .limit(most)
                .collect(Collectors.toCollection(ArrayList::new));
        if (entries.size() > most) {
            kept.add(new Entry("...", "and " + (entries.size() - most) + " more", 0));
        }
        return kept;
    }

    /** Only limits in one unit can be ranked by their worth, so each unit shows its best. */
    private List<Entry> bottlenecks() {
        Map<Unit, List<Bottleneck>> byUnit = results.bottlenecks().stream()
                .collect(Collectors.groupingBy(Bottleneck::unit, LinkedHashMap::new, Collectors.toList()));
        return byUnit.values().stream()
                .flatMap(alike -> alike.stream()
                        .sorted(Comparator.comparingDouble(Bottleneck::worth).reversed())
                        .limit(MOST_OF_ONE_UNIT))
                .map(limit -> new Entry(
                        limit.name(),
                        Numbers.money(limit.worth(), currency) + " per "
                                + limit.unit().symbol() + "; binds in " + limit.binding() + " of "
                                + Numbers.count(limit.periods(), limit.yearly() ? "year" : "step"),
                        0))
                .toList();
    }
}

package org.thalweg.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.data.Numbers;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.edition.PreferredUnits;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.units.Unit;
import org.thalweg.lp.curved.Convergence;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Stage;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.planning.Project;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.User;
import org.thalweg.report.projects.CashConvention;
import org.thalweg.solver.audit.Waste;
import org.thalweg.solver.results.Bottleneck;
import org.thalweg.solver.results.Finding;
import org.thalweg.solver.results.LineUse;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Sector;
import org.thalweg.validation.Case;

/** A run in a screenful: the benefit, who goes short, where water is dear and what holds the basin back. */
public final class Summary {
    private static final int MOST_LINES = 5;
    private static final int MOST_SHORTAGES = 3;
    private static final int MOST_OF_ONE_UNIT = 2;
    private static final double NOISE = 1e-9;

    private final Results results;
    private final Horizon horizon;
    private final String currency;
    private final StringBuilder text = new StringBuilder();

    private record Entry(String name, String text, double weight) {}

    /** One demand: what it lacks and what it wants in each period, in SI units. */
    private record Lack(ResultSeries series, double[] lacking, double[] wanted) {
        String name() {
            return series.element().getName() + (series.item().isEmpty() ? "" : "." + series.item());
        }

        double amount() {
            return Arrays.stream(lacking).sum();
        }

        double demand() {
            return Arrays.stream(wanted).sum();
        }

        long periods() {
            return IntStream.range(0, wanted.length)
                    .filter(i -> lacking[i] > NOISE * wanted[i])
                    .count();
        }

        double leastShare() {
            return IntStream.range(0, wanted.length)
                    .filter(i -> wanted[i] > 0)
                    .mapToDouble(i -> lacking[i] / wanted[i])
                    .min()
                    .orElse(0);
        }

        /** What even the best period lacks costs more than its value. The rest is the work of bad years. */
        Lack beyondBestPeriod() {
            double always = leastShare();
            double[] beyond = new double[wanted.length];
            Arrays.setAll(beyond, i -> Math.max(0, lacking[i] - always * wanted[i]));
            return new Lack(series, beyond, wanted);
        }
    }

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

    /** What a reader should know of a result that took more than one linear programme. */
    public static String of(Convergence reached) {
        return (reached.local() ? "A local optimum of a non-linear model" : "The optimum of a model with curves")
                + ", converged in " + Numbers.count(reached.iterations(), "iteration");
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
        if (discounted) {
            text.append(CashConvention.of(results.study())).append('\n');
        }
        results.convergence().ifPresent(reached -> text.append(of(reached)).append(".\n"));
        section(
                "Benefit by sector",
                bySector(results).entrySet().stream()
                        .map(sum -> new Entry(sum.getKey().toString(), Numbers.money(sum.getValue(), currency), 0))
                        .toList());
        section("Shortages", shortages());
        findings("Soft requirements that are missed", results.breaches());
        if (!results.study().all(RiverNode.class).isEmpty()) {
            section("Dearest water", dearestWater());
        }
        section("Tightest bottlenecks, and the gain over the horizon from easing each", bottlenecks());
        if (!results.study().all(Line.class).isEmpty()) {
            section("Lines at their limit, and their congestion rent", congestion());
        }
        findings("Warnings", Waste.of(results));
        long candidates = results.study().all(Project.class).stream()
                .filter(project -> Stage.decided(project).isEmpty())
                .count();
        if (candidates > 0) {
            text.append("\nNot built: " + Numbers.count(candidates, "project")
                    + " with no start; invest chooses among such.\n");
        }
        return text.toString();
    }

    private void findings(String title, List<Finding> findings) {
        if (!findings.isEmpty()) {
            text.append('\n').append(title).append('\n').append(Reasons.list(findings, MOST_LINES));
        }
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

    /** The worst of each commodity, so that many small crop markets do not hide a blackout. */
    private List<Entry> shortages() {
        List<Entry> entries = new ArrayList<>();
        entries.addAll(worst(lacks(User.class, "shortage", "used", "delivery"), "Mm3"));
        entries.addAll(worst(lacks(User.class, "powerShortage", "powerSupplied"), "GWh"));
        entries.addAll(worst(lacks(PowerMarket.class, "unserved", "supplied"), "GWh"));
        List<Lack> crops = lacks(CropMarket.class, "shortage", "consumption").stream()
                .filter(lack -> !hasOutsideSupply(lack.series()))
                .toList();
        entries.addAll(worst(crops.stream().map(Lack::beyondBestPeriod).toList(), "kt"));
        double pricedOut = crops.stream()
                .mapToDouble(lack -> lack.leastShare() * lack.demand())
                .sum();
        double share = pricedOut / crops.stream().mapToDouble(Lack::demand).sum();
        if (share > NOISE) {
            entries.add(new Entry("priced out", percent(share) + " of the demand for crops, even in its best year", 0));
        }
        return entries;
    }

    /** Where any amount can be bought, as in a world market, going without is a choice. */
    private static boolean hasOutsideSupply(ResultSeries shortage) {
        return ((CropMarket) shortage.element())
                .getTrades().stream()
                        .anyMatch(trade -> trade.getName().equals(shortage.item())
                                && (trade.getSupplyCost() != null || trade.getPrice() != null));
    }

    /** What is met is the first of those results that the element has. */
    private List<Lack> lacks(Class<? extends Element> kind, String missing, String... met) {
        return results.all()
                .filter(s -> kind.isInstance(s.element()) && s.info().name().equals(missing))
                .map(series -> {
                    double[] lacking = amounts(series);
                    double[] wanted = amounts(Arrays.stream(met)
                            .flatMap(name -> results.find(series.element(), series.item(), name).stream())
                            .findFirst()
                            .orElseThrow());
                    Arrays.setAll(wanted, i -> wanted[i] + lacking[i]);
                    return new Lack(series, lacking, wanted);
                })
                .toList();
    }

    /** SI amounts by period. A result by step is a rate, and one by year already an amount. */
    private double[] amounts(ResultSeries series) {
        double[] values = results.inTime(series);
        Arrays.setAll(
                values, i -> values[i] * series.info().unit().inSi() * (isYearly(series) ? 1 : horizon.seconds(i)));
        return values;
    }

    private static boolean isYearly(ResultSeries series) {
        return series.info().resolution() == ResultInfo.Resolution.YEAR;
    }

    private static List<Entry> worst(List<Lack> lacks, String unit) {
        PreferredUnits.Conversion shown = Edition.current().units().from(unit);
        List<Entry> all = lacks.stream()
                .filter(lack -> lack.periods() > 0)
                .map(lack -> new Entry(
                        lack.name(),
                        Numbers.readable(lack.amount() / Unit.of(unit).inSi() * shown.factor()) + " " + shown.symbol()
                                + ", "
                                + percent(lack.amount() / lack.demand()) + " of demand, in " + lack.periods() + " of "
                                + Numbers.count(lack.lacking().length, isYearly(lack.series()) ? "year" : "step"),
                        lack.amount()))
                .toList();
        List<Entry> kept = new ArrayList<>(greatest(all, MOST_SHORTAGES));
        if (all.size() > kept.size()) {
            kept.add(new Entry("...", "and " + (all.size() - kept.size()) + " more", 0));
        }
        return kept;
    }

    private static String percent(double share) {
        return Numbers.readable(100 * share) + " %";
    }

    /** Points along one reach often have the same value, and then share a line. */
    private List<Entry> dearestWater() {
        Map<String, List<ResultSeries>> alike = results.all()
                .filter(series -> "waterValue".equals(series.info().name()))
                .filter(series -> Arrays.stream(series.values()).anyMatch(value -> value > 0))
                .collect(Collectors.groupingBy(this::meanAndPeak, LinkedHashMap::new, Collectors.toList()));
        List<Entry> entries = new ArrayList<>();
        alike.forEach((values, points) -> entries.add(new Entry(
                points.get(0).element().getName() + (points.size() > 1 ? " and " + (points.size() - 1) + " more" : ""),
                values,
                results.mean(points.get(0)))));
        return greatest(entries, MOST_LINES);
    }

    private String meanAndPeak(ResultSeries series) {
        double[] values = series.values();
        int peak = IntStream.range(0, values.length)
                .reduce((a, b) -> values[b] > values[a] * (1 + NOISE) ? b : a)
                .orElseThrow();
        PreferredUnits.Conversion shown =
                Edition.current().units().from(series.info().unit().symbolIn(currency));
        return Numbers.readable(results.mean(series) * shown.factor()) + " "
                + shown.symbol() + " on average, " + Numbers.readable(values[peak] * shown.factor()) + " in "
                + horizon.period(peak);
    }

    private static List<Entry> greatest(List<Entry> entries, int most) {
        return entries.stream()
                .sorted(Comparator.comparingDouble(Entry::weight).reversed())
                .limit(most)
                .toList();
    }

    private List<Entry> congestion() {
        List<LineUse> full =
                LineUse.of(results).stream().filter(use -> use.atLimit() > 0).toList();
        List<Entry> entries = new ArrayList<>();
        full.stream()
                .limit(MOST_SHORTAGES)
                .forEach(use -> entries.add(new Entry(
                        use.line().getName(),
                        percent(use.atLimit()) + " of the time, " + Numbers.money(use.rent(), currency),
                        0)));
        if (full.size() > entries.size()) {
            entries.add(new Entry("...", "and " + (full.size() - entries.size()) + " more", 0));
        }
        return entries;
    }

    /** By rent, which compares limits of different units. No one unit may fill the list, or land would hide the rest. */
    private List<Entry> bottlenecks() {
        Map<Unit, Integer> listed = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (Bottleneck limit : results.bottlenecks()) {
            if (entries.size() < MOST_LINES && listed.merge(limit.unit(), 1, Integer::sum) <= MOST_OF_ONE_UNIT) {
                entries.add(new Entry(
                        limit.name(),
                        Numbers.money(limit.worth(), currency) + " per "
                                + limit.unit().symbol() + "; binds in " + limit.binding() + " of "
                                + Numbers.count(limit.periods(), limit.yearly() ? "year" : "step"),
                        0));
            }
        }
        return entries;
    }
}

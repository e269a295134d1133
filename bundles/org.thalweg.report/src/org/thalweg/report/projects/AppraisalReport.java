package org.thalweg.report.projects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.projects.Appraisal;
import org.thalweg.analysis.projects.CashFlow;
import org.thalweg.analysis.projects.Payments;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.report.Summary;
import org.thalweg.report.show.Bars;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Curves;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;

/** An appraisal in words, tables and charts. */
public final class AppraisalReport {
    private final Appraisal appraisal;
    private final Horizon horizon;
    private final String currency;

    private AppraisalReport(Appraisal appraisal) {
        this.appraisal = appraisal;
        horizon = appraisal.study().horizon();
        currency = appraisal.study().currency();
    }

    public static Presentation of(Appraisal appraisal) {
        return new AppraisalReport(appraisal).present().local(appraisal.local());
    }

    private Presentation present() {
        List<String> sentences = new ArrayList<>();
        Map<Appraisal.Verdict, CashFlow> solved = new LinkedHashMap<>();
        for (Appraisal.Verdict verdict : appraisal.verdicts()) {
            sentences.add(sentence(verdict));
            verdict.cash().ifPresent(cash -> solved.put(verdict, cash));
        }
        appraisal.skipped().forEach(reason -> sentences.add("Not appraised: " + reason + "."));
        sentences.add(CashConvention.withRate(appraisal.study()));
        List<Table> tables = new ArrayList<>(List.of(worth(solved), sectors(solved)));
        solved.forEach((verdict, cash) -> tables.add(years(verdict.project(), cash)));
        return new Presentation(
                "Appraisal of " + Summary.title(appraisal.study()),
                sentences,
                tables,
                solved.isEmpty() ? List.of() : List.of(bars(solved), payback(solved)));
    }

    private String sentence(Appraisal.Verdict verdict) {
        String name = verdict.project();
        String finding = verdict.cash()
                .map(cash -> verdict(cash.npv(), verdict.noise()) + ": its NPV is "
                        + Numbers.money(cash.npv(), currency) + ", and its IRR is " + irr(cash))
                .orElse(" cannot be valued, since " + verdict.message());
        return name + finding + "."
                + aside("It requires ", verdict.assumed(), ", taken as built and paid for either way.")
                + aside("It cannot stand beside ", verdict.displaced(), ", left out either way.")
                + aside(
                        "Its benefit includes the net benefit of ",
                        verdict.dependants(),
                        ", which cannot do without it.");
    }

    private String verdict(double npv, double noise) {
        if (Math.abs(npv) < noise) {
            return " may or may not pay, as the noise of the local optima is " + Numbers.money(noise, currency);
        }
        return npv > 0 ? " pays" : " does not pay";
    }

    private static String aside(String before, List<String> names, String after) {
        return names.isEmpty() ? "" : " " + before + String.join(", ", names) + after;
    }

    /** The internal rate of return, or why there is not just one. */
    public static String irr(CashFlow cash) {
        List<String> rates =
                cash.returnRates().stream().map(AppraisalReport::percent).toList();
        if (rates.size() > 1) {
            return "not unique, since the NPV is zero at " + String.join(" and at ", rates);
        }
        if (rates.size() == 1) {
            return rates.get(0) + (cash.gainsFirst() ? ", but its gains come first, so a higher rate favours it" : "");
        }
        if (Arrays.stream(cash.net().byYear()).allMatch(net -> net == 0)) {
            return "undefined, since it changes nothing";
        }
        return "undefined, since the NPV is " + (cash.npv() > 0 ? "positive" : "negative") + " at every rate";
    }

    private static String percent(double share) {
        return Numbers.readable(100 * share) + " %";
    }

    private Table worth(Map<Appraisal.Verdict, CashFlow> solved) {
        List<List<Cell>> rows = new ArrayList<>();
        solved.forEach((verdict, cash) -> rows.add(Cell.row(
                verdict.project(),
                horizon.period((int) verdict.stage().step(horizon)),
                horizon.period((int) verdict.stage().service(horizon).first()),
                cash.benefit().presentValue(),
                cash.capital().presentValue(),
                cash.running().presentValue(),
                cash.salvage().presentValue(),
                cash.npv(),
                cash.irr().isPresent()
                        ? (Object) (100 * cash.irr().getAsDouble())
                        : cash.returnRates().isEmpty() ? "undefined" : "not unique",
                cash.benefitCostRatio().orElse(Double.NaN))));
        List<Column> columns = new ArrayList<>(List.of(Column.of("Project"), Column.of("Start"), Column.of("Ready")));
        columns.addAll(money("NPV"));
        columns.addAll(List.of(Column.of("IRR", "%"), Column.of("Benefit/cost")));
        return new Table("Present values", columns, rows)
                .noted("Salvage is the share of the capital whose life outlasts the horizon.");
    }

    private List<Column> money(String balance) {
        return Stream.of("Benefit", "Capital", "Running", "Salvage", balance)
                .map(heading -> Column.money(heading, currency))
                .toList();
    }

    private Table sectors(Map<Appraisal.Verdict, CashFlow> solved) {
        List<List<Cell>> rows = new ArrayList<>();
        solved.forEach((verdict, cash) ->
                cash.bySector().forEach((sector, rise) -> rows.add(Cell.row(verdict.project(), sector, rise))));
        return new Table(
                "Benefit by sector",
                List.of(
                        Column.of("Project"),
                        Column.of("Sector"),
                        Column.money("Present value", currency).asChange()),
                rows);
    }

    private Table years(String project, CashFlow cash) {
        List<double[]> lines = Stream.of(cash.benefit(), cash.capital(), cash.running(), cash.salvage(), cash.net())
                .map(Payments::byYear)
                .toList();
        List<Column> columns = new ArrayList<>(List.of(Column.of("Year")));
        columns.addAll(money("Net"));
        List<List<Cell>> rows = IntStream.range(0, horizon.years())
                .mapToObj(y -> Cell.row(
                        Integer.toString(horizon.yearLabel(y)),
                        lines.get(0)[y],
                        lines.get(1)[y],
                        lines.get(2)[y],
                        lines.get(3)[y],
                        lines.get(4)[y]))
                .toList();
        return new Table("Cash flow of " + project, "In the money of each year.", columns, rows, true);
    }

    private Figure bars(Map<Appraisal.Verdict, CashFlow> solved) {
        Function<ToDoubleFunction<CashFlow>, double[]> millions = figure -> solved.values().stream()
                .mapToDouble(figure)
                .map(amount -> amount / 1e6)
                .toArray();
        return new Bars(
                "Benefits and costs",
                "Present value (M" + currency + ")",
                solved.keySet().stream().map(Appraisal.Verdict::project).toList(),
                List.of(
                        new Bars.Group(
                                "Benefit", millions.apply(cash -> cash.benefit().presentValue())),
                        new Bars.Group("Cost", millions.apply(CashFlow::cost))));
    }

    private Figure payback(Map<Appraisal.Verdict, CashFlow> solved) {
        double[] years = IntStream.range(0, horizon.years())
                .mapToDouble(horizon::yearLabel)
                .toArray();
        List<Curves.Line> lines = new ArrayList<>();
        solved.forEach((verdict, cash) -> {
            double[] sums = cash.net().presentValues();
            Arrays.setAll(sums, y -> sums[y] / 1e6);
            Arrays.parallelPrefix(sums, Double::sum);
            lines.add(new Curves.Line(verdict.project(), years, sums));
        });
        return new Curves("How each project pays back", "Year", "Present value so far (M" + currency + ")", lines);
    }
}

package org.thalweg.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.thalweg.analysis.ensemble.Sample;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.data.Numbers;
import org.thalweg.report.Summary;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.validation.Case;

/**
 * The spread of many optima as runs that the diagram can show. Each also holds the chance of each shortage, which the
 * diagram paints in place of the shortage itself.
 *
 * @param fingerprint as in {@link Run}
 * @param sample what each optimum is called, such as {@code path}
 */
public record SpreadRuns(Case study, Spread spread, String fingerprint, String sample) {
    public static final String MEMBER = "member";

    /** Of an ensemble. */
    public SpreadRuns(Case study, Spread spread, String fingerprint) {
        this(study, spread, fingerprint, MEMBER);
    }

    /** The mean, and then each of {@link Spread#PERCENTILES}. */
    public List<Run> all() {
        List<Run> runs = new ArrayList<>(List.of(mean()));
        Spread.PERCENTILES.forEach(percentile -> runs.add(percentile(percentile)));
        return runs;
    }

    public Run mean() {
        return run("mean", Arrays.stream(spread.objectives()).average().orElse(Double.NaN), Spread.Band::mean, "");
    }

    /** One of {@link Spread#PERCENTILES}. */
    public Run percentile(int percentile) {
        return run(
                name(percentile),
                Spread.percentile(spread.objectives(), percentile),
                band -> band.at(percentile),
                " Each result and step has its own percentile, so the flows need not balance.");
    }

    public static String name(int percentile) {
        return percentile == 50 ? "median" : percentile + "th percentile";
    }

    private Run run(String statistic, double objective, Function<Spread.Band, double[]> values, String caveat) {
        Map<String, List<Trace>> traces = new LinkedHashMap<>();
        Function<String, List<Trace>> of = element -> traces.computeIfAbsent(element, name -> new ArrayList<>());
        for (Spread.Band band : spread.bands()) {
            of.apply(band.subject().element()).add(Trace.of(band.subject(), values.apply(band)));
        }
        for (Spread.Risk risk : spread.risks()) {
            Sample.Demand demand = risk.demand();
            of.apply(demand.element())
                    .add(new Trace(
                            Run.SHORTAGE_CHANCE,
                            demand.item(),
                            "%",
                            "The share of the " + sample + "s in which it goes short.",
                            demand.yearly(),
                            Arrays.stream(risk.byPeriod())
                                    .map(chance -> 100 * chance)
                                    .toArray()));
        }
        String what = statistic + " of " + Numbers.count(spread.objectives().length, sample);
        return new Run(
                Summary.title(study) + ", " + what,
                study.scenario(),
                study.currency(),
                fingerprint,
                objective,
                "The " + what + ", with a net benefit of " + Numbers.money(objective, study.currency()) + "." + caveat
                        + (spread.local() ? " " + LocalOptimum.SENTENCE : ""),
                Timeline.of(study.horizon()),
                traces,
                List.of(),
                spread.local() ? "A " + LocalOptimum.TERM + " for each " + sample : "");
    }
}

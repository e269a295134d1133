package org.thalweg.report.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.thalweg.analysis.ensemble.Sample;
import org.thalweg.report.Summary;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.solver.results.Bottleneck;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/**
 * An optimum, with elements by name. Load segments are averaged into their steps.
 *
 * @param fingerprint tells the text and data that were solved
 * @param convergence how the succession of a non-linear model ended, in words; empty for a linear one
 * @param limits the limits that bind, the greatest rent first
 */
public record Run(
        String title,
        String scenario,
        String currency,
        String fingerprint,
        double objective,
        String summary,
        Timeline timeline,
        Map<String, List<Trace>> traces,
        List<Limit> limits,
        String convergence) {
    /** The quantity that holds an element's terms of the objective. */
    public static final String BENEFIT = Sample.BENEFIT;

    /** A quantity that only the runs of an ensemble have. */
    public static final String SHORTAGE_CHANCE = "shortageChance";

    /** A {@link Bottleneck} by name. */
    public record Limit(
            String element,
            String name,
            String unit,
            double worth,
            double rent,
            int binding,
            int periods,
            boolean yearly) {}

    public Run {
        convergence = Objects.requireNonNullElse(convergence, "");
    }

    public Run(
            String title,
            String scenario,
            String currency,
            String fingerprint,
            double objective,
            String summary,
            Timeline timeline,
            Map<String, List<Trace>> traces,
            List<Limit> limits) {
        this(title, scenario, currency, fingerprint, objective, summary, timeline, traces, limits, "");
    }

    public static Run of(Results results, String fingerprint) {
        Case study = results.study();
        Map<String, List<Trace>> traces = new LinkedHashMap<>();
        for (Sample.Course course : Sample.courses(results)) {
            traces.computeIfAbsent(course.subject().element(), name -> new ArrayList<>())
                    .add(Trace.of(course.subject(), course.values()));
        }
        List<Limit> limits = results.bottlenecks().stream()
                .map(limit -> new Limit(
                        limit.element().getName(),
                        limit.name(),
                        limit.unit().symbol(),
                        limit.worth(),
                        limit.rent(),
                        limit.binding(),
                        limit.periods(),
                        limit.yearly()))
                .toList();
        return new Run(
                Summary.title(study),
                study.scenario(),
                study.currency(),
                fingerprint,
                results.objective(),
                Summary.of(results),
                Timeline.of(study.horizon()),
                traces,
                limits,
                results.convergence().map(Summary::of).orElse(""));
    }

    public List<Trace> tracesOf(String element) {
        return traces.getOrDefault(element, List.of());
    }

    /** Whether a better optimum may lie elsewhere. Saved runs of format 1 hold this fact in words alone. */
    public boolean isLocal() {
        return convergence.contains(LocalOptimum.TERM);
    }

    /** Whether it tells the chances of shortages. */
    public boolean isOfEnsemble() {
        return traces.values().stream()
                .flatMap(List::stream)
                .anyMatch(trace -> SHORTAGE_CHANCE.equals(trace.quantity()));
    }

    /** The crops that have a price. */
    public List<String> crops() {
        return traces.values().stream()
                .flatMap(List::stream)
                .filter(trace -> "price".equals(trace.quantity()))
                .map(Trace::item)
                .filter(item -> !item.isEmpty())
                .distinct()
                .toList();
    }

    /** Whether the two can be subtracted, step by step. */
    public boolean isComparable(Run other) {
        return timeline.dates().equals(other.timeline.dates())
                && timeline.years().equals(other.timeline.years())
                && currency.equals(other.currency)
                && traces.keySet().stream().allMatch(element -> sameUnits(tracesOf(element), other.tracesOf(element)));
    }

    /** Another edition may have saved its run in other units. */
    private static boolean sameUnits(List<Trace> some, List<Trace> others) {
        return some.stream().allMatch(one -> others.stream()
                .filter(other -> other.quantity().equals(one.quantity())
                        && other.description().equals(one.description()))
                .allMatch(other -> other.unit().equals(one.unit())));
    }
}

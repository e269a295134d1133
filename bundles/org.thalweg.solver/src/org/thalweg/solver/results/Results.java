package org.thalweg.solver.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.data.time.Horizon;
import org.thalweg.lp.curved.Convergence;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.validation.Case;

/** An optimum. Prices are in the money of their own time, not discounted; benefits are discounted. */
public final class Results {
    private final Case study;
    private final Segments segments;
    private final double objective;
    private final List<Benefit> benefits;
    private final List<Bottleneck> bottlenecks;
    private final List<Finding> breaches;
    private Optional<Convergence> convergence = Optional.empty();
    private final Map<Element, List<ResultSeries>> series = new LinkedHashMap<>();

    public Results(
            Case study,
            double objective,
            List<ResultSeries> all,
            List<Benefit> benefits,
            List<Bottleneck> bottlenecks,
            List<Finding> breaches) {
        this.study = study;
        this.breaches = List.copyOf(breaches);
        this.objective = objective;
        this.benefits = List.copyOf(benefits);
        this.bottlenecks = bottlenecks.stream()
                .sorted(Comparator.comparingDouble(Bottleneck::rent).reversed())
                .toList();
        segments = new Segments(study);
        study.model().getElements().forEach(element -> series.put(element, new ArrayList<>()));
        all.forEach(one -> series.computeIfAbsent(one.element(), element -> new ArrayList<>())
                .add(one));
    }

    /** The same, as the end of a non-linear solve. */
    public Results after(Optional<Convergence> solves) {
        Results results = new Results(study, objective, all().toList(), benefits, bottlenecks, breaches);
        results.convergence = solves;
        return results;
    }

    /** Empty if one linear programme was exact. */
    public Optional<Convergence> convergence() {
        return convergence;
    }

    /** Whether a better optimum may lie elsewhere. */
    public boolean isLocal() {
        return convergence.filter(Convergence::local).isPresent();
    }

    /** For a solution whose duals are no prices. */
    public Results withoutPrices() {
        return new Results(
                        study,
                        objective,
                        all().filter(one -> one.info().unit().dimension().money() == 0)
                                .toList(),
                        benefits,
                        List.of(),
                        breaches)
                .after(convergence);
    }

    public Case study() {
        return study;
    }

    public Segments segments() {
        return segments;
    }

    /** The net benefit over the horizon. */
    public double objective() {
        return objective;
    }

    public List<Benefit> benefits() {
        return benefits;
    }

    /** The greatest rent first. */
    public List<Bottleneck> bottlenecks() {
        return bottlenecks;
    }

    /** One for each soft requirement that is missed. */
    public List<Finding> breaches() {
        return breaches;
    }

    public Stream<ResultSeries> all() {
        return series.values().stream().flatMap(List::stream);
    }

    public List<ResultSeries> of(Element element) {
        return Collections.unmodifiableList(series.getOrDefault(element, List.of()));
    }

    public Optional<ResultSeries> find(Element element, String item, String quantity) {
        return of(element).stream()
                .filter(one -> one.info().name().equals(quantity) && one.item().equals(item))
                .findFirst();
    }

    /** A result that the element always has. */
    public ResultSeries get(Element element, String quantity) {
        return find(element, "", quantity)
                .orElseThrow(
                        () -> new IllegalArgumentException("No result " + ResultSeries.name(element, "", quantity)));
    }

    public Optional<ResultSeries> find(String name) {
        return all().filter(one -> one.name().equals(name)).findFirst();
    }

    /** The value in a step: for load segments their mean by hours, and for a yearly result that of the step's year. */
    public double atStep(ResultSeries one, int step) {
        return switch (one.info().resolution()) {
            case STEP -> one.values()[step];
            case SEGMENT -> segments.sumOver(step, slot -> segments.share(slot) * one.values()[slot]);
            case YEAR -> one.values()[study.horizon().yearOf(step)];
        };
    }

    /** One value for each step or, for a yearly result, for each year. */
    public double[] inTime(ResultSeries one) {
        return one.info().resolution() == ResultInfo.Resolution.SEGMENT
                ? IntStream.range(0, study.horizon().steps())
                        .mapToDouble(t -> atStep(one, t))
                        .toArray()
                : one.values().clone();
    }

    /** The steps or years of the values {@link #inTime}. */
    public List<String> dates(ResultSeries one) {
        Horizon horizon = study.horizon();
        return one.info().resolution() == ResultInfo.Resolution.YEAR
                ? IntStream.range(0, horizon.years())
                        .mapToObj(y -> Integer.toString(horizon.yearLabel(y)))
                        .toList()
                : IntStream.range(0, horizon.steps())
                        .mapToObj(t -> horizon.period(t).toString())
                        .toList();
    }

    /** The mean over the horizon, by time. */
    public double mean(ResultSeries one) {
        Horizon horizon = study.horizon();
        return integral(one)
                / one.info().unit().inSi()
                / IntStream.range(0, horizon.steps())
                        .mapToDouble(horizon::seconds)
                        .sum();
    }

    /** A rate summed over the horizon, in SI units: m³ of a flow, J of a power. */
    public double integral(ResultSeries one) {
        Horizon horizon = study.horizon();
        return one.info().unit().inSi()
                * IntStream.range(0, horizon.steps())
                        .mapToDouble(t -> atStep(one, t) * horizon.seconds(t))
                        .sum();
    }
}

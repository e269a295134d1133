package org.thalweg.analysis.ensemble;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.Variation;
import org.thalweg.analysis.compare.Indicator;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.model.planning.Uncertain;
import org.thalweg.solver.Outcome;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/**
 * A model solved for many hydrologies and draws, each with perfect foresight.
 *
 * @param study the scenario as it is written
 * @param spread of the members that have an optimum
 */
public record Ensemble(
        Design design, Case study, Sources sources, List<Member> members, Spread spread, List<String> solvers) {
    /** What is kept of each member besides its objective. */
    public static final List<Indicator> INDICATORS = List.of(
            Indicator.INFLOW,
            Indicator.HYDROPOWER,
            Indicator.FIRM_HYDROPOWER,
            Indicator.IRRIGATION_CONSUMPTION,
            Indicator.HARVEST,
            Indicator.OUTFLOW,
            Indicator.CO2,
            Indicator.WATER_SHORTAGE,
            Indicator.POWER_SHORTAGE,
            Indicator.CROP_SHORTAGE,
            Indicator.ENVIRONMENTAL_DEFICIT);

    /**
     * One member. One that could not be set up or solved has the status of a limit.
     *
     * @param number from 1
     * @param objective NaN without an optimum
     * @param message otherwise, what went wrong
     * @param series the name of the user's series, or empty
     * @param local whether a better optimum may lie elsewhere
     */
    public record Member(
            int number,
            Outcome.Status status,
            double objective,
            String message,
            String series,
            double[] figures,
            boolean local) {
        public boolean isOptimal() {
            return status == Outcome.Status.OPTIMAL;
        }

        /** One of {@link #INDICATORS}; NaN without an optimum. */
        public double figure(Indicator indicator) {
            return isOptimal() ? figures[INDICATORS.indexOf(indicator)] : Double.NaN;
        }
    }

    /**
     * What differs between the members. Series go by names such as {@code Hill.inflow}.
     *
     * @param record the years that are drawn from, if any are
     * @param supplied the number of hydrologies that the user gave
     * @param replaced the series that come from the record or from the user
     * @param kept the hydrology that differs from year to year, and is the same in all members
     * @param outcomes the series that list their outcomes
     */
    public record Sources(
            List<Integer> record, int supplied, List<String> replaced, List<String> kept, List<String> outcomes) {}

    /**
     * Checks the design, and then solves the members. One without an optimum does not stop the others.
     *
     * @throws BadInput if the scenario, the design or a supplied file is faulty
     * @throws java.util.concurrent.CancellationException if the batch is cancelled
     */
    public static Ensemble of(Study study, Design design, Batch batch) {
        Case written = new Variation(study, design.scenario(), design.window()).unchanged();
        List<Supplied> supplied =
                design.water() instanceof Design.Files files ? Supplied.all(files.paths(), written) : List.of();
        Sources sources = sources(design, written, supplied);
        int count = design.members().orElse(supplied.isEmpty() ? Design.USUAL_MEMBERS : supplied.size());
        if (count < 1 || count > Design.MOST_MEMBERS) {
            throw new BadInput(
                    Code.OUT_OF_RANGE,
                    "an ensemble cannot have " + Numbers.count(count, "member"),
                    "ask for 1 to " + Numbers.count(Design.MOST_MEMBERS, "member"));
        }
        List<Members.Order> orders = IntStream.range(0, count)
                .mapToObj(i -> new Members.Order(
                        i + 1, supplied.isEmpty() ? Optional.empty() : Optional.of(supplied.get(i % supplied.size()))))
                .toList();
        List<Member> members = new ArrayList<>();
        Set<String> solvers = new TreeSet<>();
        try (Gatherer gatherer = new Gatherer(written.horizon())) {
            batch.run(
                    study,
                    new Members(design.scenario(), design.window(), design.seed(), block(design)),
                    orders,
                    (order, answer) -> {
                        answer.value().ifPresent(verdict -> solvers.add(verdict.solver()));
                        Members.Verdict verdict = answer.value()
                                .orElseGet(() -> new Members.Verdict(
                                        Outcome.Status.LIMIT,
                                        "",
                                        answer.failure(),
                                        Optional.empty(),
                                        new double[0],
                                        false));
                        verdict.sample().ifPresent(gatherer::add);
                        members.add(new Member(
                                order.number(),
                                verdict.status(),
                                verdict.sample().map(Sample::objective).orElse(Double.NaN),
                                verdict.message(),
                                order.supplied().map(Supplied::name).orElse(""),
                                verdict.figures(),
                                verdict.local()));
                    });
            return new Ensemble(design, written, sources, members, gatherer.spread(), List.copyOf(solvers));
        }
    }

    private static Optional<Integer> block(Design design) {
        return design.water() instanceof Design.Years years ? Optional.of(years.block()) : Optional.empty();
    }

    private static Sources sources(Design design, Case study, List<Supplied> supplied) {
        List<Site> sites = Site.all(study);
        List<Site> recorded = sites.stream().filter(Site::isRecorded).toList();
        List<Integer> record = List.of();
        if (design.water() instanceof Design.Years years) {
            record = Bootstrap.of(study, years.block())
                    .map(found -> found.record().years())
                    .orElse(List.of());
            if (years.block() < 1 || years.block() > Math.max(1, record.size())) {
                throw new BadInput(
                        Code.OUT_OF_RANGE,
                        "blocks of " + Numbers.count(years.block(), "year") + " do not fit a record of "
                                + Numbers.count(record.size(), "whole year"),
                        "take blocks of at least one year, and no longer than the record");
            }
        }
        List<String> names = recorded.stream().map(Site::name).toList();
        List<String> replaced = !supplied.isEmpty()
                ? List.copyOf(supplied.get(0).series().keySet())
                : record.isEmpty() ? List.of() : names;
        return new Sources(
                record,
                supplied.size(),
                replaced,
                names.stream().filter(name -> !replaced.contains(name)).toList(),
                sites.stream()
                        .filter(Site::hasOutcomes)
                        .map(Site::name)
                        .filter(name -> !replaced.contains(name))
                        .toList());
    }

    /** For each planning year, the year of the record that it takes; none if no years are drawn. */
    public List<Integer> years(Member member) {
        List<Integer> record = sources.record();
        Dice dice = new Dice(design.seed(), member.number());
        return IntStream.range(0, record.isEmpty() ? 0 : study.horizon().years())
                .mapToObj(year ->
                        record.get(Bootstrap.pick(dice, year, block(design).orElseThrow(), record.size())))
                .toList();
    }

    /** The factor that each {@code uncertain} has in the member. */
    public Map<String, Double> factors(Member member) {
        Map<String, Double> factors = new LinkedHashMap<>();
        Dice dice = new Dice(design.seed(), member.number());
        study.all(Uncertain.class)
                .forEach(uncertain -> factors.put(uncertain.getName(), Factors.draw(uncertain, dice)));
        return factors;
    }

    /** Of the members with an optimum, in rising order. */
    public double[] sorted(Indicator indicator) {
        return members.stream()
                .filter(Member::isOptimal)
                .mapToDouble(member -> member.figure(indicator))
                .sorted()
                .toArray();
    }

    /** The member whose mean inflow ranks at the percentile, as Satti et al. (2015) pick their dry and wet runs. */
    public Optional<Member> byInflow(int percentile) {
        List<Member> ranked = members.stream()
                .filter(Member::isOptimal)
                .sorted(Comparator.comparingDouble(member -> member.figure(Indicator.INFLOW)))
                .toList();
        return ranked.stream()
                .skip(Math.max(0, Math.round((ranked.size() - 1) * percentile / 100.0)))
                .findFirst();
    }

    /** Whether anything is drawn at all. */
    public boolean varies() {
        return sources.record().size() > 1
                || sources.supplied() > 1
                || !sources.outcomes().isEmpty()
                || !study.all(Uncertain.class).isEmpty();
    }
}

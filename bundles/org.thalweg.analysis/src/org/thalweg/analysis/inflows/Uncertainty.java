package org.thalweg.analysis.inflows;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Place;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.InflowModel;
import org.thalweg.model.basin.Part;
import org.thalweg.model.water.Store;
import org.thalweg.validation.Case;

/**
 * A case whose every step draws one of some equally likely outcomes, whatever the steps before it drew. A step's
 * outcome is known before its decisions. A <em>path</em> holds an outcome for each step.
 */
public final class Uncertainty {
    private final Case study;
    private final Backdrop backdrop;
    private final List<Draw> draws;
    private final Outcomes outcomes;
    private final List<Integer> years;
    private final List<String> notes;
    private final boolean openEnd;

    /**
     * A series whose last value is a state. By outcome and step it is {@code fresh + carried ·} that value, in SI units.
     *
     * @param size a usual value
     */
    public record Memory(String name, Place place, double[][] fresh, double[][] carried, double size) {}

    private Uncertainty(Case study, InflowModel inflows, Horizon horizon) {
        this.study = study;
        Draws found = new Draws(study, inflows, horizon);
        draws = found.all();
        backdrop = new Backdrop(
                study, horizon, draws.stream().anyMatch(draw -> draw.property().isHydrology()));
        outcomes = new Outcomes(draws);
        years = found.years();
        notes = Stream.of(found.notes(), outcomes.notes(), backdrop.notes())
                .flatMap(List::stream)
                .toList();
        openEnd = false;
    }

    private Uncertainty(Uncertainty other, List<Draw> draws, boolean openEnd) {
        study = other.study;
        backdrop = other.backdrop;
        this.draws = draws;
        outcomes = new Outcomes(draws);
        years = other.years;
        notes = other.notes;
        this.openEnd = openEnd;
    }

    /** With the model's own {@code inflowModel}. */
    public static Uncertainty of(Case study) {
        return of(study, study.basin().getInflowModel());
    }

    /** @throws BadInput if a record is needed and there is none */
    public static Uncertainty of(Case study, InflowModel inflows) {
        return new Uncertainty(study, inflows, study.horizon());
    }

    /** The same for further years, in which series that do not repeat by themselves repeat their last year. */
    public static Uncertainty of(Case study, InflowModel inflows, int yearsBeyond) {
        Horizon own = study.horizon();
        LocalDateTime end = own.startOf(own.steps()).plusYears(yearsBeyond);
        return new Uncertainty(
                study, inflows, own.window(own.period(0), new Period(end.minusHours(1), ChronoUnit.HOURS)));
    }

    /** Without final storages, for a policy that puts a value on what is left. */
    public Uncertainty withOpenEnd() {
        return openEnd ? this : new Uncertainty(this, draws, true);
    }

    /** With the last value of each of these inflows as a state; other names are passed over. */
    public Uncertainty remembering(Collection<String> names) {
        List<Draw> more = new ArrayList<>(draws);
        Case fixed = backdrop.fresh();
        for (Property property : Property.in(fixed.model())) {
            if (property.isHydrology()
                    && names.contains(property.name())
                    && draws.stream().noneMatch(draw -> draw.property().name().equals(property.name()))) {
                double[] means = fixed.sampler().means(property.in(Parts.all(fixed.model())));
                more.add(Draw.independent(property, "certain", new double[][] {means}, List.of("")));
            }
        }
        more.replaceAll(
                draw -> !draw.remembered() && names.contains(draw.property().name()) ? draw.remembering() : draw);
        return more.equals(draws) ? this : new Uncertainty(this, more, openEnd);
    }

    /** As it is written. */
    public Case study() {
        return study;
    }

    public Horizon horizon() {
        return backdrop.horizon();
    }

    /** How many each step has. With a record alone, outcome {@code k} is its year {@code k}. */
    public int outcomes() {
        return outcomes.count();
    }

    /** The record's planning years; empty if the inflows are taken as written. */
    public List<Integer> years() {
        return years;
    }

    /** What is drawn and how, in sentences. */
    public List<String> notes() {
        return notes;
    }

    /** The requirements that would need foresight. */
    public List<BadInput> obstacles() {
        return backdrop.obstacles();
    }

    /** What an outcome draws, such as {@code Dam.inflow draws 2 m3/s}; empty if nothing is uncertain. */
    public String describe(int outcome) {
        return draws.stream()
                .filter(draw -> draw.options() > 1)
                .map(draw -> draw.labels().get(outcomes.option(draw, outcome)))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    /** The path that has this outcome in every step. */
    public int[] steady(int outcome) {
        int[] path = new int[horizon().steps()];
        Arrays.fill(path, outcome);
        return path;
    }

    /** Paths drawn at random. The first ones stay the same if more are asked for. */
    public List<int[]> sample(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(
                        () -> random.ints(horizon().steps(), 0, outcomes()).toArray())
                .limit(count)
                .toList();
    }

    /** One path from each year of the record, with the years in their order; after the last comes the first. */
    public List<int[]> sequences() {
        int count = years.size();
        List<int[]> paths = sample(count, 0);
        for (int first = 0; first < count; first++) {
            int[] path = paths.get(first);
            for (int t = 0; t < path.length; t++) {
                path[t] += (first + horizon().yearOf(t)) % count - path[t] % count;
            }
        }
        return paths;
    }

    /** The case in which the draws fall so. It has a model of its own. */
    public Case along(int[] path) {
        return with(draw -> values(draw, path, true));
    }

    /** The same without what a {@link Memory} carries from one step to the next, and with one of them a size higher. */
    public Case fresh(int[] path, Optional<Memory> raised) {
        return with(draw -> {
            double rise = raised.filter(
                            memory -> memory.name().equals(draw.property().name()))
                    .map(Memory::size)
                    .orElse(0.0);
            return Arrays.stream(values(draw, path, false))
                    .map(value -> value + rise)
                    .toArray();
        });
    }

    private double[] values(Draw draw, int[] path, boolean carrying) {
        double[] values = new double[path.length];
        for (int t = 0; t < values.length; t++) {
            int option = outcomes.option(draw, path[t]);
            values[t] = draw.fresh()[option][t] + (carrying && t > 0 ? draw.carried()[option][t] * values[t - 1] : 0);
        }
        return values;
    }

    private Case with(Function<Draw, double[]> values) {
        Case drawn = backdrop.fresh();
        List<Part> parts = Parts.all(drawn.model());
        for (Draw draw : draws) {
            draw.property()
                    .set(parts, Tracks.of(values.apply(draw), draw.property().in(parts)));
        }
        if (openEnd) {
            drawn.all(Store.class).forEach(store -> store.setFinal(new Quantity(0, Unit.of("Mm3"))));
        }
        return drawn;
    }

    public List<Memory> memories() {
        return draws.stream().filter(Draw::remembered).map(this::memory).toList();
    }

    private Memory memory(Draw draw) {
        Function<double[][], double[][]> byOutcome = table -> IntStream.range(0, outcomes())
                .mapToObj(k -> table[outcomes.option(draw, k)])
                .toArray(double[][]::new);
        double size = Arrays.stream(values(draw, steady(0), true))
                .map(Math::abs)
                .average()
                .orElse(0);
        return new Memory(
                draw.property().name(),
                draw.property().place(),
                byOutcome.apply(draw.fresh()),
                byOutcome.apply(draw.carried()),
                size > 0 ? size : 1);
    }
}

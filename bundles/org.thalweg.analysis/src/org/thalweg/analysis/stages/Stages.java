package org.thalweg.analysis.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.stages.Differences.Spot;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Horizon;
import org.thalweg.lp.LinearProgram;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Clock;
import org.thalweg.solver.core.LinearisationError;
import org.thalweg.solver.core.Nonlinear;
import org.thalweg.solver.core.OperatingPoint;
import org.thalweg.solver.explain.Explainer;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/**
 * An uncertain case as one {@link Stage} for each step. The formulation is built whole for each outcome and then cut,
 * so the steps have no physics of their own.
 */
public final class Stages {
    private final Uncertainty uncertainty;
    private final Agenda.Keys keys = new Agenda.Keys();
    private final Layout before = new Layout();
    private final List<Layout> layouts;
    private final OperatingPoint point;
    private final OpenProgramme first;
    private final List<Stage> stages = new ArrayList<>();

    private Stages(Uncertainty uncertainty, List<BadInput> refusals, Batch batch) {
        this.uncertainty = uncertainty;
        Horizon horizon = uncertainty.horizon();
        layouts = Stream.generate(Layout::new).limit(horizon.steps()).toList();
        Case steadily = uncertainty.along(uncertainty.steady(0));
        OpenProgramme usual = OpenProgramme.withStarts(steadily, OperatingPoint.USUAL);
        BadInput.throwAll(Stream.concat(refusals.stream(), Obstacles.of(uncertainty, usual).stream())
                .toList());
        point = usual.isLinearised() ? plainRun(uncertainty, batch) : OperatingPoint.USUAL;
        first = usual.isLinearised() ? OpenProgramme.withStarts(steadily, point) : usual;
        Memories memories = new Memories(
                uncertainty.memories(),
                raised -> cut(agenda(uncertainty.fresh(uncertainty.steady(0), raised)), (sheet, t) -> {}),
                layouts);
        List<LinearProgram> base = new ArrayList<>();
        List<List<Map<Spot, Double>>> outcomes = Stream.<List<Map<Spot, Double>>>generate(ArrayList::new)
                .limit(horizon.steps())
                .toList();
        List<int[]> steady = IntStream.range(0, uncertainty.outcomes())
                .mapToObj(uncertainty::steady)
                .toList();
        cutEach(steady, memories, batch, (path, programs) -> {
            batch.listener().accept(new Batch.Progress(path[0], steady.size(), List.of("the steps of each outcome")));
            if (base.isEmpty()) {
                base.addAll(programs);
            }
            for (int t = 0; t < horizon.steps(); t++) {
                outcomes.get(t).add(Differences.of(base.get(t), programs.get(t)));
            }
        });
        List<BadInput> faults = new ArrayList<>();
        cutEach(mixtures(), memories, batch, (path, programs) -> {
            for (int t = 0; t < horizon.steps(); t++) {
                faults.addAll(notOwn(
                        layouts.get(t),
                        base.get(t),
                        programs.get(t),
                        outcomes.get(t).get(path[t])));
            }
        });
        BadInput.throwAll(faults);
        Clock clock = Clock.of(Resolution.STEP, first.study());
        for (int t = 0; t < horizon.steps(); t++) {
            stages.add(new Stage(
                    t == 0 ? before : layouts.get(t - 1),
                    layouts.get(t),
                    base.get(t),
                    outcomes.get(t),
                    horizon.period(t),
                    clock.discount(t),
                    first.gainUnit(),
                    uncertainty::describe));
        }
    }

    /** @throws BadInput naming what cannot be decided step by step */
    public static Stages of(Uncertainty uncertainty, Batch batch) {
        return of(uncertainty, List.of(), batch);
    }

    /** The same for a method that has {@code refusals} of its own, so that all are named together. */
    public static Stages of(Uncertainty uncertainty, List<BadInput> refusals, Batch batch) {
        return new Stages(uncertainty, refusals, batch);
    }

    /** Where any year of a record may follow any other, a head belongs to its month and not to its year. */
    private static OperatingPoint plainRun(Uncertainty uncertainty, Batch batch) {
        batch.listener().accept(new Batch.Progress(0, 1, List.of("the plain run")));
        return batch.solve(uncertainty.study())
                .explainer()
                .map(Explainer::operatingPoint)
                .map(run -> uncertainty.years().isEmpty() ? run : run.byMonth())
                .orElse(OperatingPoint.USUAL);
    }

    /** Builds side by side, but cuts in order: a row's or a column's place depends on when it is first met. */
    private void cutEach(
            List<int[]> paths, Memories memories, Batch batch, BiConsumer<int[], List<LinearProgram>> use) {
        for (int done = 0; done < paths.size(); done += batch.workers()) {
            List<int[]> some = paths.subList(done, Math.min(paths.size(), done + batch.workers()));
            List<Agenda> built = batch.heardBy(progress -> {})
                    .map(some, path -> "", (path, one) -> agenda(uncertainty.fresh(path, Optional.empty())));
            for (int k = 0; k < some.size(); k++) {
                int[] path = some.get(k);
                use.accept(path, cut(built.get(k), (sheet, t) -> memories.add(sheet, t, path[t])));
            }
        }
    }

    private Agenda agenda(Case study) {
        return new Agenda(OpenProgramme.withStarts(study, point), keys);
    }

    private List<LinearProgram> cut(Agenda agenda, ObjIntConsumer<Sheet> more) {
        List<Sheet> sheets = layouts.stream()
                .map(layout -> new Sheet(layout, first.gainUnit()))
                .toList();
        new Cutter(agenda, first::unit, before, sheets).cut();
        IntStream.range(0, sheets.size()).forEach(t -> more.accept(sheets.get(t), t));
        return sheets.stream().map(Sheet::finish).toList();
    }

    /** Paths on which neighbouring steps differ. */
    private List<int[]> mixtures() {
        int count = uncertainty.outcomes();
        if (count == 1) {
            return List.of();
        }
        List<int[]> paths = new ArrayList<>(uncertainty.sample(2, 0));
        paths.add(
                IntStream.range(0, layouts.size()).map(t -> t % 2 * (count - 1)).toArray());
        return paths;
    }

    /** A step's programme must follow from its own draw alone. */
    private static List<BadInput> notOwn(
            Layout layout, LinearProgram base, LinearProgram mixed, Map<Spot, Double> own) {
        return Stream.concat(own.keySet().stream(), Differences.of(base, mixed).keySet().stream())
                .filter(spot -> Math.abs(spot.in(mixed) - own.getOrDefault(spot, spot.in(base))) > 1e-9)
                .filter(spot -> Differences.differ(spot.in(mixed), own.getOrDefault(spot, spot.in(base))))
                .map(spot -> label(layout, spot))
                .map(
                        label -> new BadInput(
                                Code.UNSTAGEABLE,
                                label.place(),
                                label.owner()
                                        + " has a figure for a season or a year that depends on the draws of several steps",
                                "take oneOf off its yearly prices, limits and weather, and keep it for what counts step by step"))
                .toList();
    }

    static Layout.Label label(Layout layout, Spot spot) {
        return spot.column() < 0
                ? layout.rows().get(spot.row())
                : layout.columns().get(spot.column());
    }

    public Uncertainty uncertainty() {
        return uncertainty;
    }

    /** Where the steps stand only roughly for the model, in sentences. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (first.isLinearised() && point == OperatingPoint.USUAL) {
            notes.add("The plain run has no optimum to linearise about, so each dam's head and area are those of a"
                    + " half-full pool, each lift is the initial one, and no efficiency is gained.");
        }
        first.nonlinear().uses().stream()
                .filter(use -> use.kind() == Nonlinear.Kind.CHORDS)
                .map(use -> use.element().getName())
                .distinct()
                .reduce((one, other) -> one + ", " + other)
                .map(names -> "The curves of " + names
                        + " are taken as chords when deciding, and in any bound. The simulation counts"
                        + " the true curves, which earn a little more.")
                .ifPresent(notes::add);
        return notes;
    }

    public int count() {
        return stages.size();
    }

    public Stage get(int step) {
        return stages.get(step);
    }

    /** The columns of all steps together. */
    public int columns() {
        return first.program().columns();
    }

    /** The states that the first step begins with. */
    public double[] initial() {
        return get(0).incoming().stream().mapToDouble(State::least).toArray();
    }

    /** A path's results, and the error of the linearisation at its decisions. */
    public record PathResults(Results results, LinearisationError error) {}

    /**
     * What one decision for each step comes to, checked against the whole programme of that path. Its prices are those
     * of the steps' own programmes.
     *
     * @throws SolverFailure if the decisions break a row or a balance
     */
    public PathResults results(int[] path, List<Decision> decisions, Batch batch) {
        Agenda agenda = agenda(uncertainty.along(path));
        LinearProgram program = agenda.whole().program();
        double[] values = new double[program.columns()];
        Arrays.setAll(values, j -> {
            int t = agenda.decided(j);
            int column = t < 0 ? -1 : layouts.get(t).findColumn(agenda.columnKey(j));
            return column < 0
                    ? Math.max(0, program.lower()[j])
                    : decisions.get(t).value(column);
        });
        double[] duals = new double[program.rows()];
        Arrays.setAll(duals, i -> {
            int row = layouts.get(agenda.due(i)).findRow(agenda.rowKey(i));
            return row < 0 ? 0 : decisions.get(agenda.due(i)).dual(row);
        });
        return new PathResults(
                agenda.whole().results(values, duals), agenda.whole().error(values, batch.solver(), batch.control()));
    }
}

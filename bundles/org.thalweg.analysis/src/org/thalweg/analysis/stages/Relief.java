package org.thalweg.analysis.stages;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.data.units.Unit;
import org.thalweg.lp.HeldProgram;
import org.thalweg.lp.HeldProgram.Vertex;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Solution;
import org.thalweg.lp.SolverFailure;
import org.thalweg.solver.Outcome;

/**
 * A step that has no optimum as it stands. A first programme finds the least that must be missed, and how that depends
 * on the incoming states. A second finds the best decision that misses no more.
 */
final class Relief {
    /** In the solver's units; a smaller miss lies within its tolerances. */
    private static final double LEAST = 1e-6;

    /** Beginning from other states weighs more than any miss. */
    private static final double MOVING = 1e4;

    /** The greatest slope of a cut from here, in multiples of the step's greatest gain. */
    private static final double STEEPEST = 1e3;

    private static final double FREE = Double.POSITIVE_INFINITY;

    private final Stage stage;
    private final HeldProgram held;
    private final LinearProgram program;
    private final int[] incoming;
    private final List<Escape> escapes;

    /** For each row of a safeguard, what lets it be missed. */
    private final Map<Integer, Escape> later = new LinkedHashMap<>();

    /** By the column of such an escape. */
    private final Map<Integer, Safeguard> guarded = new HashMap<>();

    private final ToDoubleFunction<Safeguard> rowUnit;
    private final int outcome;

    private final LinearProgram missing;

    /** @param rowUnit by how much a safeguard's plane falls as its row is missed by one */
    Relief(Stage stage, int outcome, HeldProgram held, List<Object> loaded, ToDoubleFunction<Safeguard> rowUnit) {
        this.outcome = outcome;
        this.rowUnit = rowUnit;
        this.stage = stage;
        this.held = held;
        program = held.program();
        incoming = stage.incomingColumns();
        escapes = stage.layout().escapes();
        ProgramBuilder builder = withMovableStates();
        for (int k = 0; k < loaded.size(); k++) {
            if (loaded.get(k) instanceof Safeguard safeguard) {
                int row = stage.template().rows() + k;
                int column = builder.addColumn(0, FREE);
                builder.addTerm(row, column, -1);
                later.put(row, new Escape(column, Escape.LATER, "", safeguard.cause(), safeguard.remedy(), Unit.ONE));
                guarded.put(column, safeguard);
            }
        }
        missing = builder.build();
        Arrays.setAll(missing.gain(), j -> j < program.columns() ? 0 : -MOVING);
        freeStates(missing);
        all().forEach(escape -> {
            missing.upper()[escape.column()] = FREE;
            missing.gain()[escape.column()] = -escape.gravity();
        });
    }

    /** After the step's own rows and columns, each incoming state has a row, and a column to move it either way. */
    private ProgramBuilder withMovableStates() {
        ProgramBuilder builder = held.builder();
        for (int column : incoming) {
            int row = builder.addRow(program.lower()[column], program.lower()[column]);
            builder.addTerm(row, column, 1);
            builder.addTerm(row, builder.addColumn(0, FREE), 1);
            builder.addTerm(row, builder.addColumn(0, FREE), -1);
        }
        return builder;
    }

    private void freeStates(LinearProgram movable) {
        for (int column : incoming) {
            movable.lower()[column] = -FREE;
            movable.upper()[column] = FREE;
        }
    }

    private Stream<Escape> all() {
        return Stream.concat(escapes.stream(), later.values().stream());
    }

    Decision decide(double offset) {
        if (!(held.solveApart(missing) instanceof Solution.Optimal least)) {
            throw halt(
                    Outcome.Status.INFEASIBLE,
                    "the limits of " + stage.period() + " contradict each other under some draws");
        }
        for (double margin : new double[] {0, LEAST / 10, 10 * LEAST, 1000 * LEAST}) {
            LinearProgram eased = eased(least.values(), margin);
            Solution best = attempt(eased);
            if (best == Solution.None.UNBOUNDED) {
                throw halt(
                        Outcome.Status.UNBOUNDED,
                        "the benefit of " + stage.period()
                                + " has no limit under some draws; give a capacity to what trades or expands without one");
            }
            Optional<Vertex> vertex = HeldProgram.vertex(eased, best);
            if (vertex.isPresent()) {
                return new Decision(stage, vertex.get(), offset, shortfall(least), regularised(vertex.get(), offset));
            }
        }
        throw new SolverFailure("the solver cannot tell whether the step is feasible");
    }

    /**
     * On the edge of feasibility the tangent can be almost vertical, and the cuts would grow from step to step until no
     * solver could bear them. Lipschitz regularisation lets the states move at a price, which bounds the slopes and is
     * still a relaxation. Empty if the tangent is not that steep.
     */
    private Optional<Plane> regularised(Vertex vertex, double offset) {
        double steepest =
                STEEPEST * Arrays.stream(program.gain()).map(Math::abs).reduce(1, Math::max);
        if (Arrays.stream(incoming).allMatch(column -> Math.abs(vertex.reducedGains()[column]) <= steepest)) {
            return Optional.empty();
        }
        LinearProgram movable = withMovableStates().build();
        freeStates(movable);
        Arrays.fill(movable.gain(), program.columns(), movable.columns(), -steepest);
        if (!(attempt(movable) instanceof Solution.Optimal optimum)) {
            return Optional.empty();
        }
        double[] states = new double[incoming.length];
        double[] slopes = new double[incoming.length];
        Arrays.setAll(states, i -> program.lower()[incoming[i]] * stage.unit(incoming[i]));
        Arrays.setAll(slopes, i -> optimum.duals()[program.rows() + i] * stage.gainUnit() / stage.unit(incoming[i]));
        return Optional.of(
                Plane.through(states, (movable.objective(optimum.values()) + offset) * stage.gainUnit(), slopes));
    }

    /** Numerical trouble counts as too little room. */
    private Solution attempt(LinearProgram eased) {
        try {
            return held.solveApart(eased);
        } catch (SolverFailure failure) {
            return Solution.None.INFEASIBLE;
        }
    }

    /**
     * A relaxation of the step, so its tangent lies above the step's own value too. Only the safeguards get more room
     * than rounding, since they are no part of the model.
     */
    private LinearProgram eased(double[] least, double room) {
        double margin = Math.min(room, LEAST / 2);
        LinearProgram eased = held.program();
        for (int column : incoming) {
            eased.lower()[column] = least[column] - margin;
            eased.upper()[column] = least[column] + margin;
        }
        escapes.forEach(escape -> eased.upper()[escape.column()] = Math.max(0, least[escape.column()]) + margin);
        later.forEach((row, escape) -> eased.rowUpper()[row] += Math.max(0, least[escape.column()]) + room);
        return eased;
    }

    private Optional<Decision.Shortfall> shortfall(Solution.Optimal least) {
        double[] values = least.values();
        OptionalInt moved = IntStream.range(0, incoming.length)
                .filter(i -> Math.abs(values[incoming[i]] - program.lower()[incoming[i]]) > LEAST)
                .findFirst();
        List<Escape> used =
                all().filter(escape -> values[escape.column()] > LEAST).toList();
        if (used.isEmpty() && moved.isEmpty()) {
            return Optional.empty();
        }
        double[] states = new double[incoming.length];
        double[] slopes = new double[incoming.length];
        for (int i = 0; i < incoming.length; i++) {
            double dual = least.duals()[program.rows() + i];
            states[i] = program.lower()[incoming[i]] * stage.unit(incoming[i]);
            slopes[i] = Math.abs(dual) < 1e-10 ? 0 : dual / stage.unit(incoming[i]);
        }
        double depth = -missing.objective(values);
        Plane plane = Plane.through(states, -depth, slopes);
        Safeguard safeguard = used.stream()
                .max(Comparator.comparingDouble(escape -> escape.gravity() * values[escape.column()]))
                .map(escape -> new Safeguard(
                        plane, escape.cause(), escape.remedy(), draws(escape, values[escape.column()], depth)))
                .orElseGet(() -> new Safeguard(
                        plane,
                        "the limits on "
                                + stage.incoming().get(moved.orElseThrow()).name() + " in " + stage.period(),
                        "ease them"));
        List<String> missed = used.stream()
                .map(Escape::subject)
                .filter(subject -> !subject.isEmpty())
                .distinct()
                .toList();
        return Optional.of(new Decision.Shortfall(safeguard, depth, missed, moved.isEmpty()));
    }

    /** This step's draw, and then those under which a later step misses the requirement. */
    private Optional<FailingDraws> draws(Escape escape, double missed, double depth) {
        Safeguard ahead = guarded.get(escape.column());
        if (ahead != null) {
            return ahead.draws()
                    .map(next -> next.after(
                            stage.drawn(outcome), next.amountAt(missed * rowUnit.applyAsDouble(ahead)), depth));
        }
        double amount = missed * stage.unit(escape.column()) / escape.unit().inSi();
        return Optional.of(new FailingDraws(
                List.of(stage.drawn(outcome)), amount, escape.unit().symbol(), depth));
    }

    static Halt halt(Outcome.Status status, String message) {
        return new Halt(status, "", message);
    }
}

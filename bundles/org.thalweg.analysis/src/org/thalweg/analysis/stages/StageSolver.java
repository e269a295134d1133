package org.thalweg.analysis.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.lp.EditableProgram;
import org.thalweg.lp.EditableProgram.Extra;
import org.thalweg.lp.HeldProgram;
import org.thalweg.lp.HeldProgram.Vertex;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.solver.Outcome;

/**
 * Solves one stage again and again, each time from the last basis; for one thread at a time. The future value is the
 * programme's last column, which a row for each plane holds down.
 */
public final class StageSolver implements AutoCloseable {
    private final Stage stage;
    private final HeldProgram held;
    private final int future;

    /** The planes and safeguards, in the order of their rows. */
    private final List<Object> loaded = new ArrayList<>();

    private FutureValue expected = Planes.NONE;

    /** Taken off the future value, whose size would otherwise swamp the solver's tolerances. */
    private double offset;

    private long solves;

    public StageSolver(Stage stage, Solver solver) {
        this.stage = stage;
        ProgramBuilder builder = new EditableProgram(stage.template()).builder();
        future = builder.addColumn(0, 0);
        builder.addGain(future, 1);
        held = solver.hold(builder.build());
    }

    /**
     * Takes another future value. Planes that it shares with the last one keep their rows.
     *
     * @throws BadInput if it values a state that the stage does not have
     */
    public void expect(FutureValue value) {
        if (value == expected) {
            return;
        }
        int[] columns = columns(value);
        List<Plane> planes = value.planes();
        Set<Object> fresh = Collections.newSetFromMap(new IdentityHashMap<>());
        fresh.addAll(planes);
        fresh.addAll(value.safeguards());
        int own = stage.template().rows();
        int[] stale = IntStream.range(0, loaded.size())
                .filter(i -> !fresh.contains(loaded.get(i)))
                .map(i -> own + i)
                .toArray();
        held.remove(stale);
        loaded.removeIf(row -> !fresh.remove(row));
        if (loaded.stream().noneMatch(Plane.class::isInstance)) {
            offset = planes.isEmpty() ? 0 : planes.get(0).intercept() * money();
            double most = planes.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
            held.bound(new int[] {future}, new double[] {-most}, new double[] {most});
        }
        List<Extra> rows = new ArrayList<>();
        for (Plane plane : planes) {
            if (fresh.remove(plane)) {
                loaded.add(plane);
                rows.add(row(plane, columns));
            }
        }
        for (Safeguard safeguard : value.safeguards()) {
            if (fresh.remove(safeguard)) {
                loaded.add(safeguard);
                rows.add(row(safeguard, columns));
            }
        }
        held.append(rows);
        expected = value;
    }

    private int column(String state) {
        return stage.column(state)
                .orElseThrow(() -> new BadInput(
                        Code.POLICY_MISFIT,
                        "the policy values " + state + ", which the model does not have in " + stage.period(),
                        "use it on the model that it was made for, or make a new one"));
    }

    /** The solver's units in one unit of the step's own money. */
    private double money() {
        return stage.discount() / stage.gainUnit();
    }

    private Extra row(Plane plane, int[] columns) {
        int[] all = Arrays.copyOf(columns, columns.length + 1);
        all[columns.length] = future;
        double[] coefficients = new double[all.length];
        Arrays.setAll(
                coefficients, i -> i == columns.length ? 1 : -plane.slopes()[i] * stage.unit(columns[i]) * money());
        return new Extra(all, coefficients, plane.intercept() * money() - offset);
    }

    private Extra row(Safeguard safeguard, int[] columns) {
        double greatest = rowUnit(safeguard, columns);
        double[] coefficients = new double[columns.length];
        Arrays.setAll(coefficients, i -> -safeguard.plane().slopes()[i] * stage.unit(columns[i]) / greatest);
        return new Extra(columns, coefficients, safeguard.plane().intercept() / greatest);
    }

    private double rowUnit(Safeguard safeguard, int[] columns) {
        return IntStream.range(0, columns.length)
                .mapToDouble(i -> Math.abs(safeguard.plane().slopes()[i] * stage.unit(columns[i])))
                .filter(size -> size > 0)
                .max()
                .orElse(1);
    }

    private int[] columns(FutureValue value) {
        return value.states().stream().mapToInt(this::column).toArray();
    }

    /**
     * The best decision. It misses a hard requirement only if it must, and by the least.
     *
     * @throws Halt if the step is unbounded or can never be feasible, or after numerical trouble
     */
    public Decision solve(int outcome, double[] states) {
        solves++;
        stage.pose(held, outcome, states);
        try {
            Optional<Vertex> vertex = held.solve();
            return vertex.isPresent()
                    ? new Decision(stage, vertex.get(), offset, Optional.empty())
                    : new Relief(stage, outcome, held, loaded, safeguard -> rowUnit(safeguard, columns(expected)))
                            .decide(offset);
        } catch (SolverFailure failure) {
            throw Relief.halt(
                    Outcome.Status.LIMIT,
                    "in " + stage.period() + ", " + failure.getMessage()
                            + "; try the other solver, and look for values of very different sizes");
        }
    }

    public long solves() {
        return solves;
    }

    public double solverSeconds() {
        return held.solverSeconds();
    }

    @Override
    public void close() {
        held.close();
    }
}

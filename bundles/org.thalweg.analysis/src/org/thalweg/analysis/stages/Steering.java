package org.thalweg.analysis.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.thalweg.lp.EditableProgram;
import org.thalweg.lp.HeldProgram;
import org.thalweg.lp.HeldProgram.Vertex;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;

/**
 * Solves one stage for outgoing states that are given: it comes as near to them as its limits allow, and then makes the
 * most of the rest. For one thread at a time.
 */
public final class Steering implements AutoCloseable {
    /** A unit away from the aim costs so many times the greatest gain of the step. */
    private static final double PULL = 1e3;

    private static final double FREE = Double.POSITIVE_INFINITY;

    private final Stage stage;
    private final Solver solver;
    private final double pull;
    private final int[] aims;
    private final HeldProgram held;
    private final KnownBenefits known;
    private @Nullable StageSolver careful;

    /**
     * @param benefit the step's own, discounted
     * @param charge what the pull would cost for as much as it misses of hard requirements
     */
    public record Course(double benefit, double[] next, double charge) {}

    public Steering(Stage stage, Solver solver) {
        this.stage = stage;
        this.solver = solver;
        pull = PULL
                * Math.max(
                        1,
                        Arrays.stream(stage.template().gain())
                                .map(Math::abs)
                                .max()
                                .orElse(1));
        ProgramBuilder builder = new EditableProgram(stage.template()).builder();
        aims = new int[stage.outgoing().size()];
        for (int i = 0; i < aims.length; i++) {
            int row = builder.addRow(0, 0);
            aims[i] = builder.addColumn(0, 0);
            builder.addTerm(row, stage.outgoingColumns()[i], 1);
            builder.addTerm(row, aims[i], -1);
            for (int side = -1; side <= 1; side += 2) {
                int away = builder.addColumn(0, FREE);
                builder.addTerm(row, away, side);
                builder.addGain(away, -pull);
            }
        }
        held = solver.hold(builder.build());
        known = new KnownBenefits(stage);
    }

    /** @throws Halt if the step is unbounded or can never be feasible, or after numerical trouble */
    public Course steer(int outcome, double[] states, double[] aim, List<Safeguard> safeguards) {
        int[] columns = stage.outgoingColumns();
        double[] scaled = new double[aim.length];
        Arrays.setAll(scaled, i -> aim[i] / stage.unit(columns[i]));
        Optional<KnownBenefits.Question> question = known.question(outcome, states, scaled);
        OptionalDouble answer = question.map(known::answer).orElse(OptionalDouble.empty());
        if (answer.isPresent() && isSafe(aim, safeguards)) {
            return new Course(answer.getAsDouble() * stage.gainUnit(), aim, 0);
        }
        stage.pose(held, outcome, states);
        held.bound(aims, scaled, scaled);
        Optional<Vertex> vertex = quickly();
        if (vertex.isPresent()) {
            double[] values = vertex.get().values();
            double[] next = new double[aim.length];
            Arrays.setAll(next, i -> values[columns[i]] * stage.unit(columns[i]));
            if (isSafe(next, safeguards)) {
                double away = 0;
                for (int column : aims) {
                    away += values[column + 1] + values[column + 2];
                }
                if (away == 0) {
                    question.ifPresent(asked -> known.learn(asked, vertex.get()));
                }
                return new Course((vertex.get().objective() + pull * away) * stage.gainUnit(), next, 0);
            }
        }
        return carefully(outcome, states, aim, safeguards);
    }

    private static boolean isSafe(double[] next, List<Safeguard> safeguards) {
        return safeguards.isEmpty()
                || safeguards.stream().allMatch(safeguard -> safeguard.plane().at(next) > -1e-7);
    }

    private Optional<Vertex> quickly() {
        try {
            return held.solve();
        } catch (SolverFailure trouble) {
            // The careful way tries again, and reports it if it lasts.
            return Optional.empty();
        }
    }

    /** The same pull as a future value, with a plane for each side of the aim, so that a miss is the least. */
    private Course carefully(int outcome, double[] states, double[] aim, List<Safeguard> safeguards) {
        List<Plane> planes = new ArrayList<>();
        for (int sides = 0; sides < 1 << aim.length; sides++) {
            double[] slopes = new double[aim.length];
            for (int i = 0; i < aim.length; i++) {
                slopes[i] = ((sides >> i & 1) == 0 ? pull : -pull)
                        * stage.gainUnit()
                        / stage.discount()
                        / stage.unit(stage.outgoingColumns()[i]);
            }
            planes.add(Plane.through(aim, 0, slopes));
        }
        if (careful == null) {
            careful = new StageSolver(stage, solver);
        }
        careful.expect(new Planes(stage.outgoing().stream().map(State::name).toList(), planes, safeguards));
        Decision decision = careful.solve(outcome, states);
        double missed = decision.shortfall().map(Decision.Shortfall::depth).orElse(0.0);
        return new Course(decision.benefit(), decision.next(), pull * missed * stage.gainUnit());
    }

    @Override
    public void close() {
        held.close();
        if (careful != null) {
            careful.close();
        }
    }
}

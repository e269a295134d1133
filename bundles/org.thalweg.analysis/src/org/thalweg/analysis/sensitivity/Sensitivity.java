package org.thalweg.analysis.sensitivity;

import java.util.List;
import java.util.function.Consumer;
import org.thalweg.analysis.Batch;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/**
 * What varying the inputs showed. A value is the net benefit or the plan's indicator; with a project it is the
 * difference that the project makes, less its cost.
 *
 * @param unit of the values
 * @param cases each scenario before it is varied, and then those without the project
 * @param solvers the names of those that ran
 * @param local whether a trial ended in a local optimum
 */
public record Sensitivity(
        Plan plan, String unit, List<Sweep> sweeps, List<Case> cases, List<String> solvers, int solves, boolean local) {
    /** The level of one factor. */
    public record Setting(Factor factor, String level) {
        @Override
        public String toString() {
            return factor.paths() + (factor.scales() ? " " : " = ") + factor.describe(level);
        }
    }

    /**
     * One trial. Factors that it does not set are as the scenario has them.
     *
     * @param value NaN without an optimum
     * @param noise by how much it may be off because an optimum is local
     */
    public record Point(List<Setting> settings, Outcome.Status status, double value, double noise) {
        /** Whether even the sign of its value is unsure. */
        public boolean isNoise() {
            return Math.abs(value) < noise;
        }
    }

    /** The points along one factor, in rising order if they are numbers, with the scenario's own where that is one. */
    public record Response(Factor factor, List<Point> points) {
        public double[] positions() {
            return points.stream()
                    .mapToDouble(
                            point -> Factor.position(point.settings().get(0).level()))
                    .toArray();
        }
    }

    /**
     * A level at which the project's value crosses zero.
     *
     * @param noise by how much the level may be off because the optima are local
     */
    public record BreakEven(Factor factor, double level, boolean paysAbove, double noise) {}

    /**
     * One scenario's trials.
     *
     * @param reference the scenario as it stands
     * @param responses one for each factor; none on a grid
     */
    public record Sweep(
            String scenario,
            Point reference,
            List<Point> points,
            List<Response> responses,
            List<BreakEven> breakEvens) {}

    /**
     * Checks every trial, and then solves them.
     *
     * @param observer sees, on any thread, the optimum of each of the plan's scenarios before it is varied
     * @throws BadInput if the plan or one of its trials is faulty
     * @throws CancellationException if the batch is cancelled
     */
    public static Sensitivity of(Study study, Plan plan, Batch batch, Consumer<Results> observer) {
        return new Sweeper(study, plan, observer).run(batch);
    }
}

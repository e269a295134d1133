package org.thalweg.analysis.sddp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.thalweg.analysis.stages.Decision;
import org.thalweg.analysis.stages.Plane;
import org.thalweg.analysis.stages.Safeguard;
import org.thalweg.analysis.stages.Stage;
import org.thalweg.analysis.stages.StageSolver;

/** A step's decisions from one point under each of its outcomes. */
record Fan(double[] point, double[] chances, List<Decision> decisions) {
    static Fan of(Stage stage, StageSolver solver, double[] point) {
        return new Fan(
                point,
                stage.branches().stream().mapToDouble(Stage.Branch::chance).toArray(),
                stage.branches().stream()
                        .map(branch -> solver.solve(branch.outcome(), point))
                        .toList());
    }

    /** What the step before learns from it. */
    record Lesson(double[] point, Plane cut, Optional<Safeguard> safeguard) {}

    /** The cut is the weighted mean of the tangents, in discounted money; the safeguard is that of the worst miss. */
    Lesson lesson(Aversion aversion) {
        double[] weights = aversion.weights(
                chances, decisions.stream().mapToDouble(Decision::total).toArray());
        double intercept = 0;
        double[] slopes = new double[point.length];
        for (int k = 0; k < weights.length; k++) {
            Plane tangent = decisions.get(k).tangent();
            intercept += weights[k] * tangent.intercept();
            for (int i = 0; i < slopes.length; i++) {
                slopes[i] += weights[k] * tangent.slopes()[i];
            }
        }
        return new Lesson(
                point,
                new Plane(intercept, slopes),
                decisions.stream()
                        .flatMap(decision -> decision.shortfall().stream())
                        .max(Comparator.comparingDouble(Decision.Shortfall::depth))
                        .map(Decision.Shortfall::safeguard));
    }
}

package org.thalweg.analysis.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.solver.GoalProgramme;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.objectives.Aim;
import org.thalweg.solver.objectives.Criterion;

/**
 * What solves with limits have shown. Limits that are all as tight as infeasible ones are infeasible too; and where the
 * optimum under looser limits keeps them, it is their optimum as well.
 */
final class Knowledge {
    private final List<Criterion> objectives;
    private final List<Lesson> lessons = new ArrayList<>();

    private record Lesson(Aim aim, GoalProgramme.Reached reached) {}

    Knowledge(List<Criterion> objectives) {
        this.objectives = objectives;
    }

    void learn(Aim aim, GoalProgramme.Reached reached) {
        if (reached.isOptimal() || reached.status() == Outcome.Status.INFEASIBLE) {
            lessons.add(new Lesson(aim, reached));
        }
    }

    /** How the aim will end, if that follows without a solve. */
    Optional<GoalProgramme.Reached> of(Aim aim) {
        return lessons.stream()
                .filter(lesson -> keeps(aim.limits(), lesson.aim.limits()))
                .filter(lesson -> !lesson.reached.isOptimal()
                        || keeps(lesson.reached.values(), aim.limits())
                                && Arrays.deepEquals(
                                        aim.stages().toArray(),
                                        lesson.aim.stages().toArray()))
                .map(Lesson::reached)
                .findFirst();
    }

    /** A value that is NaN keeps only a limit that is NaN too. */
    private boolean keeps(double[] values, double[] limits) {
        return IntStream.range(0, limits.length)
                .allMatch(k -> Double.isNaN(limits[k]) || objectives.get(k).sign() * (values[k] - limits[k]) >= 0);
    }
}

package org.thalweg.tests.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;
import org.thalweg.lp.curved.Relation;
import org.thalweg.model.derived.Regions;
import org.thalweg.model.planning.Project;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.SectorFormulation;
import org.thalweg.solver.core.Solved;
import org.thalweg.solver.objectives.Goal;
import org.thalweg.solver.objectives.Goals;
import org.thalweg.solver.planning.Portfolio;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Plan;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * Numbers that stand for what is built from a model, without solving it.
 *
 * @param programme the gains, bounds, matrix and non-linear relations, of a run and of the choice among projects
 * @param readings the results, regions and objectives, read at one arbitrary point
 */
record Fingerprint(double[] programme, double[] readings) {
    private static final List<SectorFormulation> SECTORS = Registry.present(Slot.FORMULATION).stream()
            .filter(one -> one.get("kind").isEmpty() && !one.get("feature").isEmpty())
            .map(one -> one.create(SectorFormulation.class))
            .toList();

    static Fingerprint of(Study study, Case run) {
        DoubleStream.Builder programme = DoubleStream.builder();
        DoubleStream.Builder readings = DoubleStream.builder();
        Build build = fill(new Build(run, false));
        Solved point = add(build, programme);
        Results results = build.results(point);
        results.all().forEach(series -> Arrays.stream(series.values()).forEach(readings));
        run.model()
                .getElements()
                .forEach(element -> readings.add(Regions.of(element).hashCode()));
        IntStream.range(0, run.horizon().steps()).map(run.horizon()::yearOf).forEach(readings::add);
        for (Goal goal : Goals.declared(run)) {
            readings.add(point.value(goal.sum(build))
                    / goal.size()
                    * goal.criterion().sign());
        }
        for (Project project : run.all(Project.class)) {
            // An appraisal builds a candidate at its size.
            readings.add(study.applied("").orElseThrow().getElements().stream()
                    .filter(written -> written.getName().equals(project.getName()))
                    .mapToDouble(written -> ((Project) written).getSize().inSi())
                    .sum());
        }
        if (!run.all(Project.class).isEmpty()) {
            Build choice =
                    new Build(study.check("", Window.WHOLE, Plan.OPEN).ready().orElseThrow(), false);
            Portfolio portfolio = new Portfolio(choice);
            add(fill(choice), programme);
            programme.add(portfolio.whole().size());
        }
        return new Fingerprint(programme.build().toArray(), readings.build().toArray());
    }

    private static Build fill(Build build) {
        for (SectorFormulation.Turn turn : SectorFormulation.Turn.values()) {
            SECTORS.forEach(sector -> sector.add(turn, build));
        }
        return build;
    }

    private static Solved add(Build build, DoubleStream.Builder numbers) {
        Programme.Finished finished = build.programme().finish();
        LinearProgram program = finished.original();
        Stream.of(
                        program.gain(),
                        program.lower(),
                        program.upper(),
                        program.rowLower(),
                        program.rowUpper(),
                        program.entries())
                .flatMapToDouble(Arrays::stream)
                .forEach(numbers);
        Stream.of(program.starts(), program.entryRows())
                .flatMapToInt(Arrays::stream)
                .forEach(numbers::add);
        double[] values = new Random(1).doubles(program.columns(), 1e6, 1e8).toArray();
        for (Relation relation : finished.curvature().relations()) {
            numbers.add(relation.truth(values));
        }
        numbers.add(finished.curvature().mostIterations());
        return new Solved(program, new Solution.Optimal(values, new double[program.rows()]));
    }

    boolean hasProgrammeOf(Fingerprint other) {
        return agree(programme, other.programme);
    }

    boolean isLike(Fingerprint other) {
        return hasProgrammeOf(other) && agree(readings, other.readings);
    }

    private static boolean agree(double[] one, double[] other) {
        return one.length == other.length
                && IntStream.range(0, one.length)
                        .allMatch(i -> Double.compare(one[i], other[i]) == 0
                                || Double.isFinite(one[i]) && Math.abs(one[i] - other[i]) <= 1e-10 * Math.abs(one[i]));
    }
}

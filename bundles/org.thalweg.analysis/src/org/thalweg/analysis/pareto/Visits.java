package org.thalweg.analysis.pareto;

import java.util.List;
import org.thalweg.analysis.runner.Bench;
import org.thalweg.analysis.runner.Job;
import org.thalweg.analysis.runner.Snapshot;
import org.thalweg.lp.SolverFailure;
import org.thalweg.solver.GoalProgramme;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.objectives.Aim;
import org.thalweg.validation.Study;

/** Solves for all the results at points of a front. */
record Visits(Search search) implements Job<Visits.Stop, Snapshot> {
    record Stop(int index, Front.Point point) {}

    /** The values alone say where a point is; but a succession finds it again only in the way that it found it first. */
    static Outcome at(Front.Point point, GoalProgramme programme) {
        return programme.results(programme.isLinear() ? new Aim(List.of(), point.values()) : point.aim());
    }

    @Override
    public Worker<Stop, Snapshot> open(Study study, Bench bench) {
        GoalProgramme programme = search.programme(study, bench);
        return new Worker<>() {
            @Override
            public Snapshot solve(Stop stop) {
                Outcome outcome = at(stop.point(), programme);
                return Snapshot.of(outcome.results().orElseThrow(() -> new SolverFailure(outcome.message())));
            }

            @Override
            public void close() {
                programme.close();
            }
        };
    }

    @Override
    public String label(Stop stop) {
        return "point " + (stop.index() + 1);
    }

    @Override
    public int chain(int members) {
        return Search.chainOf(members);
    }
}

package org.thalweg.analysis.pareto;

import java.util.List;
import java.util.Optional;
import org.thalweg.analysis.runner.Bench;
import org.thalweg.analysis.runner.Job;
import org.thalweg.lp.Basis;
import org.thalweg.solver.GoalProgramme;
import org.thalweg.solver.objectives.Aim;
import org.thalweg.solver.objectives.Goals;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * Solves aims, each from the basis of the one before.
 *
 * @param objectives by name
 * @param start where each chain begins
 * @param keepsBasis whether the answers carry the basis that they ended with
 * @param apart whether each run is a chain of its own
 */
record Search(
        String scenario,
        Window window,
        List<String> objectives,
        Optional<Basis> start,
        boolean keepsBasis,
        boolean apart)
        implements Job<Search.Run, Search.Found> {
    private static final int LONGEST_CHAIN = 200;

    /** One member of a batch. */
    record Run(String label, Aim aim) {}

    /** @param skipped whether the outcome was known without a solve */
    record Found(
            GoalProgramme.Reached reached,
            boolean skipped,
            boolean linear,
            boolean local,
            String solver,
            Optional<Basis> basis) {}

    Search from(Optional<Basis> basis) {
        return new Search(scenario, window, objectives, basis, false, false);
    }

    Search keepingBasis() {
        return new Search(scenario, window, objectives, start, true, false);
    }

    Search eachApart() {
        return new Search(scenario, window, objectives, start, false, true);
    }

    GoalProgramme programme(Study study, Bench bench) {
        Case ready = study.check(scenario, window).ready().orElseThrow();
        GoalProgramme programme = new GoalProgramme(
                ready, Goals.named(ready, objectives), bench.solver(), bench.control(), bench.notices());
        start.ifPresent(programme.solver()::startFrom);
        return programme;
    }

    @Override
    public Worker<Run, Found> open(Study study, Bench bench) {
        GoalProgramme programme = programme(study, bench);
        Knowledge known = new Knowledge(programme.criteria());
        return new Worker<>() {
            @Override
            public Found solve(Run run) {
                Optional<GoalProgramme.Reached> foregone =
                        programme.isLinear() ? known.of(run.aim()) : Optional.empty();
                GoalProgramme.Reached reached = foregone.orElseGet(() -> programme.reach(run.aim()));
                known.learn(run.aim(), reached);
                return new Found(
                        reached,
                        foregone.isPresent(),
                        programme.isLinear(),
                        programme.isLocal(),
                        programme.solver().name(),
                        keepsBasis ? programme.solver().basis() : Optional.empty());
            }

            @Override
            public void close() {
                programme.close();
            }
        };
    }

    @Override
    public String label(Run run) {
        return run.label();
    }

    /** Each chain builds the programme anew, which a few members should share. */
    @Override
    public int chain(int members) {
        return apart ? 1 : chainOf(members);
    }

    static int chainOf(int members) {
        return (int) Math.min(LONGEST_CHAIN, Math.ceil(Math.min(members / 4.0, 7 * Math.sqrt(members))));
    }
}

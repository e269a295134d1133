package org.thalweg.analysis.pareto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.analysis.Batch;
import org.thalweg.data.time.Horizon;
import org.thalweg.solver.GoalProgramme;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.objectives.Aim;
import org.thalweg.solver.objectives.Criterion;
import org.thalweg.solver.objectives.Goal;
import org.thalweg.solver.objectives.Payoff;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** The runs of one front. It sends them to the runner in rounds, and counts what becomes of them. */
final class Runs {
    private final Study study;
    private final Case ready;
    private final Batch batch;
    private final List<Criterion> objectives;
    private final Knowledge known;
    private final List<String> failures = new ArrayList<>();
    private Search search;
    private boolean linear;
    private boolean local;
    private String solver = "";
    private int count;
    private int infeasible;
    private int skipped;

    Runs(Study study, Case ready, List<Goal> goals, Batch batch) {
        this.study = study;
        this.ready = ready;
        this.batch = batch;
        objectives = goals.stream().map(Goal::criterion).toList();
        known = new Knowledge(objectives);
        search = search(ready, objectives);
    }

    static Search search(Case ready, List<Criterion> objectives) {
        Horizon horizon = ready.horizon();
        Window window = new Window(Optional.of(horizon.period(0)), Optional.of(horizon.period(horizon.steps() - 1)));
        return new Search(
                ready.scenario(),
                window,
                objectives.stream().map(Criterion::name).toList(),
                Optional.empty(),
                false,
                false);
    }

    /** @throws Unsolved if a row has no optimum */
    Payoff payoff() {
        List<Search.Run> rows = IntStream.range(0, objectives.size())
                .mapToObj(k ->
                        new Search.Run("the best " + objectives.get(k).name(), Aim.favouring(k, objectives.size())))
                .toList();
        List<GoalProgramme.Reached> reached = send(search, rows);
        reached.stream().filter(row -> !row.isOptimal()).findFirst().ifPresent(row -> {
            throw new Unsolved(explain(row));
        });
        return new Payoff(
                objectives, reached.stream().map(GoalProgramme.Reached::values).toList());
    }

    private Outcome explain(GoalProgramme.Reached row) {
        if (row.status() == Outcome.Status.INFEASIBLE) {
            Outcome plain = batch.solve(ready);
            if (plain.status() == Outcome.Status.INFEASIBLE) {
                return plain;
            }
        }
        String message = row.status() == Outcome.Status.UNBOUNDED ? unbounded() : row.message();
        return new Outcome(row.status(), solver, 0, Optional.empty(), message);
    }

    private String unbounded() {
        List<GoalProgramme.Reached> alone = send(
                search,
                IntStream.range(0, objectives.size())
                        .mapToObj(k -> new Search.Run(objectives.get(k).name(), Aim.ranked(objectives.size(), k)))
                        .toList());
        return IntStream.range(0, alone.size())
                .filter(k -> alone.get(k).status() == Outcome.Status.UNBOUNDED)
                .mapToObj(k -> objectives.get(k).name())
                .collect(Collectors.joining(
                        " and ", "", " can get better without end; give a capacity to what that takes"));
    }

    /** Solves one aim, whose basis all later chains start from. */
    Optional<Front.Point> startAt(Aim aim) {
        return point(
                aim,
                send(search.keepingBasis(), List.of(new Search.Run("run " + (count + 1), aim)))
                        .get(0));
    }

    /** Under limits each step of the simplex is dear, and a long way from a basis takes longer than presolve. */
    void startCold() {
        search = search.from(Optional.empty());
    }

    /** Solves aims that lie too far apart for one to start from another. */
    List<GoalProgramme.Reached> scout(List<Aim> aims) {
        return send(
                search.eachApart(),
                IntStream.range(0, aims.size())
                        .mapToObj(i -> new Search.Run("run " + (count + i + 1), aims.get(i)))
                        .toList());
    }

    /**
     * For each aim, its optimum if it has one.
     *
     * @param places aims whose places are near have optima that are near
     */
    List<Optional<Front.Point>> solve(List<Aim> aims, List<double[]> places) {
        Map<Integer, GoalProgramme.Reached> reached = new TreeMap<>();
        List<Integer> open = new ArrayList<>();
        for (int i = 0; i < aims.size(); i++) {
            int index = i;
            known.of(aims.get(i))
                    .filter(foregone -> linear)
                    .ifPresentOrElse(foregone -> reached.put(index, foregone), () -> open.add(index));
        }
        skipped += reached.size();
        count += reached.size();
        int[] tour = Hypercube.tour(open.stream().map(places::get).toList());
        List<GoalProgramme.Reached> answers = send(
                search,
                IntStream.range(0, tour.length)
                        .mapToObj(i -> new Search.Run("run " + (count + i + 1), aims.get(open.get(tour[i]))))
                        .toList());
        IntStream.range(0, tour.length).forEach(i -> reached.put(open.get(tour[i]), answers.get(i)));
        return reached.entrySet().stream()
                .map(entry -> point(aims.get(entry.getKey()), entry.getValue()))
                .toList();
    }

    static Optional<Front.Point> point(Aim aim, GoalProgramme.Reached reached) {
        return Optional.of(new Front.Point(reached.values(), aim)).filter(point -> reached.isOptimal());
    }

    private List<GoalProgramme.Reached> send(Search job, List<Search.Run> runs) {
        List<GoalProgramme.Reached> all = new ArrayList<>();
        batch.run(study, job, runs, (run, answer) -> {
            GoalProgramme.Reached reached = answer.value()
                    .map(found -> note(run, found))
                    .orElseGet(() -> GoalProgramme.Reached.none(Outcome.Status.LIMIT, answer.failure()));
            if (!reached.isOptimal() && reached.status() != Outcome.Status.INFEASIBLE) {
                failures.add(run.label() + ": " + reached.message());
            }
            all.add(reached);
        });
        count += runs.size();
        return all;
    }

    private GoalProgramme.Reached note(Search.Run run, Search.Found found) {
        linear = found.linear();
        local = found.local();
        solver = found.solver();
        if (found.basis().isPresent()) {
            search = search.from(found.basis());
        }
        if (found.skipped()) {
            skipped++;
        } else {
            known.learn(run.aim(), found.reached());
            infeasible += found.reached().status() == Outcome.Status.INFEASIBLE ? 1 : 0;
        }
        return found.reached();
    }

    /** Known once the payoff table is. */
    boolean isLinear() {
        return linear;
    }

    int count() {
        return count;
    }

    Front.Effort effort() {
        return new Front.Effort(count, infeasible, skipped, List.copyOf(failures), solver, linear, local);
    }
}

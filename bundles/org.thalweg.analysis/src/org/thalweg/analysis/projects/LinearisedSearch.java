package org.thalweg.analysis.projects;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.thalweg.analysis.Batch;
import org.thalweg.data.BadInput;
import org.thalweg.lp.Control;
import org.thalweg.lp.Solution;
import org.thalweg.model.derived.Openings;
import org.thalweg.model.planning.Budget;
import org.thalweg.model.planning.Project;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.Selection;
import org.thalweg.solver.core.LinearisationError;
import org.thalweg.solver.core.OperatingPoint;
import org.thalweg.solver.explain.Explainer;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Plan;

/**
 * The choice of projects in a non-linear model, by local search. Linearised programmes only propose plans; each plan is
 * judged by a true run. It stops when the best plan is beaten neither by the proposal of its own linearisation, nor by a
 * proposal that has one more candidate, nor by leaving one of its projects out.
 */
final class LinearisedSearch {
    /** The sizes of divisible projects may creep on for ever. */
    private static final int MOST_ROUNDS = 12;

    private final Setting setting;
    private final Case study;
    private final double gap;
    private final Batch batch;
    private final Batch patient;
    private final List<Project> candidates;
    private final Map<Plan, Run> runs = new HashMap<>();
    private final Plan nothing;
    private final Run everything;
    private Optional<Run> best = Optional.empty();
    private LinearisationError error = LinearisationError.NONE;
    private double seconds;
    private boolean timedOut;

    /** A true run, without its programme. */
    record Run(Plan plan, Optional<Results> results, OperatingPoint point, String message) {
        double objective() {
            return results.map(Results::objective).orElse(Double.NEGATIVE_INFINITY);
        }
    }

    /**
     * @param first what the first linearised programme gave
     * @param best empty if no plan has an optimum
     * @param failure why the first proposal has none
     * @param error of the last proposal that no candidate was forced into
     * @param settled false if the time or the rounds ran out
     */
    record Found(
            Selection.Choice first,
            Optional<Run> best,
            String failure,
            OptionalDouble baseline,
            LinearisationError error,
            boolean settled) {}

    /** The {@code batch} has the time limit of all searches together; the {@code patient} one makes the runs. */
    LinearisedSearch(Setting setting, Case study, double gap, Batch batch, Batch patient) {
        this.setting = setting;
        this.study = study;
        this.gap = gap;
        this.batch = batch;
        this.patient = patient;
        candidates = study.all(Project.class).stream()
                .filter(project -> project.getStart() == null)
                .toList();
        nothing = plan(project -> List.of());
        everything = withEverything();
    }

    private Plan plan(Function<Project, List<Plan.Start>> starts) {
        return new Plan(candidates.stream().collect(Collectors.toMap(Project::getName, starts)));
    }

    /** It gives a head to the dams and turbines that a plan lacks. It need not keep the budgets, so it is never chosen. */
    private Run withEverything() {
        Plan all = plan(project -> Openings.of(project, study.all(Budget.class), study.horizon()).stream()
                .limit(1)
                .map(step -> new Plan.Start(
                        study.horizon().period(step), project.getMaxSize().inSi()))
                .toList());
        try {
            return run(all);
        } catch (BadInput impossibleTogether) {
            return new Run(all, Optional.empty(), OperatingPoint.USUAL, "");
        }
    }

    Found find() {
        Run baseline = run(nothing);
        if (candidates.stream().noneMatch(this::isAllotted)) {
            offer(baseline);
        }
        Selection.Choice first = propose(baseline, Set.of());
        if (everything.results().isPresent()) {
            propose(everything, Set.of());
        }
        Set<Plan> tried = new HashSet<>();
        while (best.isPresent()
                && tried.size() < MOST_ROUNDS
                && tried.add(best.get().plan())) {
            improve(best.get());
        }
        prune();
        return new Found(
                first,
                best,
                first.plan().map(plan -> run(plan).message()).orElse(""),
                baseline.results().stream().mapToDouble(Results::objective).findFirst(),
                error,
                !timedOut && best.filter(run -> tried.contains(run.plan())).isPresent());
    }

    private void improve(Run from) {
        if (!timedOut) {
            propose(from, Set.of());
        }
        prune();
        for (Project project : candidates) {
            // A whole project moves the heads too far for a tangent to judge it.
            if (!timedOut && isBest(from) && !project.isDivisible() && !builds(from.plan(), project)) {
                propose(from, Set.of(project.getName()));
            }
        }
    }

    private boolean isBest(Run run) {
        return best.filter(one -> one.plan().equals(run.plan())).isPresent();
    }

    private static boolean builds(Plan plan, Project project) {
        return !plan.stages(project).isEmpty();
    }

    /** Whether the model says that some of it starts under a budget. */
    private boolean isAllotted(Project project) {
        return project.getUnder().stream().anyMatch(fixed -> {
            long step = Openings.step(fixed.getBudget(), study.horizon());
            return fixed.getSize().inSi() > 0
                    && step >= 0
                    && step < study.horizon().steps();
        });
    }

    /** Leaves out projects, each with those that require it, for as long as that loses nothing. */
    private void prune() {
        for (boolean changed = best.isPresent(); changed; ) {
            Run from = best.orElseThrow();
            for (Project project : candidates) {
                Set<Project> gone = withDependants(project);
                if (builds(from.plan(), project) && gone.stream().noneMatch(this::isAllotted)) {
                    Run without = run(plan(one -> gone.contains(one)
                            ? List.of()
                            : from.plan().starts().getOrDefault(one.getName(), List.of())));
                    if (without.objective() >= best.orElseThrow().objective()) {
                        best = Optional.of(without);
                    }
                }
            }
            changed = !isBest(from);
        }
    }

    private Set<Project> withDependants(Project project) {
        Set<Project> all = new HashSet<>(Set.of(project));
        for (int known = 0; known < all.size(); ) {
            known = all.size();
            all.addAll(candidates.stream()
                    .filter(one -> one.getRequires().stream().anyMatch(all::contains))
                    .toList());
        }
        return all;
    }

    private Selection.Choice propose(Run about, Set<String> forced) {
        long start = System.nanoTime();
        batch.listener().accept(new Batch.Progress(runs.size(), runs.size() + 1, List.of("the choice of projects")));
        Control control = batch.control().after(seconds);
        Selection.Choice choice = new Selection(study, about.point().orElse(everything.point()), forced)
                .solve(batch.solver(), gap, control, batch.notices());
        seconds += (System.nanoTime() - start) / 1e9;
        if (choice.stop().equals(Optional.of(Solution.None.CANCELLED))) {
            throw new CancellationException("the search was cancelled");
        }
        timedOut |= choice.stop().equals(Optional.of(Solution.None.TIME_LIMIT));
        choice.plan().map(this::run).ifPresent(run -> {
            if (forced.isEmpty()) {
                double money = run.results().isPresent() ? run.objective() - choice.estimate() : Double.NaN;
                error = new LinearisationError(money, choice.deviations());
            }
            offer(run);
        });
        return choice;
    }

    private void offer(Run run) {
        if (run.objective() > best.map(Run::objective).orElse(Double.NEGATIVE_INFINITY)) {
            best = Optional.of(run);
        }
    }

    private Run run(Plan plan) {
        return runs.computeIfAbsent(plan, any -> {
            Outcome outcome = patient.solve(setting.with(plan));
            return new Run(
                    plan,
                    outcome.results(),
                    outcome.explainer().map(Explainer::operatingPoint).orElse(OperatingPoint.USUAL),
                    outcome.message());
        });
    }
}

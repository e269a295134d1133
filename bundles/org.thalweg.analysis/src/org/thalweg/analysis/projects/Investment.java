package org.thalweg.analysis.projects;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.thalweg.analysis.Batch;
import org.thalweg.lp.Control;
import org.thalweg.lp.Solution;
import org.thalweg.lp.SolverFailure;
import org.thalweg.model.derived.Stage;
import org.thalweg.model.planning.Project;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.Selection;
import org.thalweg.solver.core.LinearisationError;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Plan;

/**
 * Which projects to build, and when.
 *
 * @param study the case with its candidates open, for its name, horizon and money
 * @param status {@code LIMIT} if the time ran out, with or without a plan
 * @param message why it is not {@code OPTIMAL}
 * @param decisions what the plan starts, in order of time, with what the model had decided already
 * @param results the run with the decisions fixed, which has the plan's net benefit and its prices
 * @param bound no plan has a greater net benefit; infinite if that is not known
 * @param baseline the net benefit with no candidate built, if that has an optimum
 * @param error in a non-linear model, that of the last linearised search; the results are those of a true run
 */
public record Investment(
        Case study,
        Outcome.Status status,
        String solver,
        String message,
        List<Decision> decisions,
        Optional<Results> results,
        double bound,
        OptionalDouble baseline,
        LinearisationError error) {

    public static final double DEFAULT_GAP = Selection.DEFAULT_GAP;

    private static final String NO_RUN = "the plan that was found has no optimum when it is run: ";

    /**
     * One start of a project.
     *
     * @param capital what it pays within the horizon, not discounted
     * @param given whether the model had decided it
     */
    public record Decision(Stage stage, double capital, boolean given) {
        public String project() {
            return stage.project().getName();
        }
    }

    /**
     * Searches until no plan can beat the best by more than the share {@code gap} of its net benefit. The batch's time
     * limit holds for the search alone.
     *
     * @throws BadInput if the model has an error, no project, or one that cannot be decided on
     * @throws CancellationException if the batch is cancelled
     */
    public static Investment of(Setting setting, double gap, Batch batch) {
        Case study = setting.open();
        Control control = batch.control();
        Batch patient = new Batch(
                batch.solver(),
                batch.workers(),
                new Control(Double.POSITIVE_INFINITY, control.cancelled(), control.listener()),
                batch.listener(),
                batch.notices());
        Selection selection = new Selection(study);
        try {
            if (selection.isLinearised()) {
                return local(study, new LinearisedSearch(setting, study, gap, batch, patient).find());
            }
            Selection.Choice choice = batch.map(
                            List.of(selection), one -> "the choice of projects", (one, own) -> search(one, gap, own))
                    .get(0);
            return choice.plan().isEmpty() ? unsolved(study, choice) : proven(setting, study, choice, patient);
        } catch (SolverFailure failure) {
            return failed(
                    study,
                    Outcome.Status.LIMIT,
                    batch.solver().toString(),
                    failure.getMessage() + "; try the other solver");
        }
    }

    /** A linearised programme's bound is none on the true net benefit, so there is no bound. */
    private static Investment local(Case study, LinearisedSearch.Found found) {
        String solver = found.first().solver();
        if (found.best().isEmpty()) {
            return found.first().plan().isEmpty()
                    ? unsolved(study, found.first())
                    : failed(study, Outcome.Status.LIMIT, solver, NO_RUN + found.failure());
        }
        return new Investment(
                study,
                found.settled() ? Outcome.Status.OPTIMAL : Outcome.Status.LIMIT,
                solver,
                found.settled() ? "" : "a limit came before the plan had settled; allow more time, or a wider gap",
                decisions(study, found.best().get().plan()),
                found.best().get().results(),
                Double.POSITIVE_INFINITY,
                found.baseline(),
                found.error());
    }

    private static Investment proven(Setting setting, Case study, Selection.Choice choice, Batch patient) {
        Plan plan = choice.plan().orElseThrow();
        boolean builds = plan.starts().values().stream().anyMatch(starts -> !starts.isEmpty());
        List<Outcome> runs = patient.map(
                builds ? List.of(plan, Plan.AS_WRITTEN) : List.of(plan),
                one -> one == plan ? "the plan" : "without candidates",
                (one, own) -> own.solve(setting.with(one)));
        Optional<Results> results = runs.get(0).results();
        if (results.isEmpty()) {
            return failed(
                    study,
                    Outcome.Status.LIMIT,
                    choice.solver(),
                    NO_RUN + runs.get(0).message());
        }
        boolean proven = choice.stop().isEmpty();
        return new Investment(
                study,
                proven ? Outcome.Status.OPTIMAL : Outcome.Status.LIMIT,
                choice.solver(),
                proven ? "" : "the time limit came before this plan was proven best; allow more time, or a wider gap",
                decisions(study, plan),
                results,
                Math.max(choice.bound(), results.get().objective()),
                runs.get(runs.size() - 1).results().stream()
                        .mapToDouble(Results::objective)
                        .findFirst(),
                LinearisationError.NONE);
    }

    private static Selection.Choice search(Selection selection, double gap, Batch batch) {
        Selection.Choice choice = selection.solve(batch.solver(), gap, batch.control(), batch.notices());
        if (choice.stop().equals(Optional.of(Solution.None.CANCELLED))) {
            throw new CancellationException("the search was cancelled");
        }
        return choice;
    }

    private static Investment unsolved(Case study, Selection.Choice choice) {
        return switch (choice.stop().orElseThrow()) {
            case INFEASIBLE ->
                failed(
                        study,
                        Outcome.Status.INFEASIBLE,
                        choice.solver(),
                        "no plan within the budgets and conditions meets every requirement; ease those, or use run to"
                                + " see what is missed without the candidates");
            case UNBOUNDED ->
                failed(
                        study,
                        Outcome.Status.UNBOUNDED,
                        choice.solver(),
                        "the benefit has no limit; use run to see what earns without one");
            case TIME_LIMIT, CANCELLED ->
                failed(
                        study,
                        Outcome.Status.LIMIT,
                        choice.solver(),
                        "the time limit came before any plan was found; allow more time, or fewer dates to start at");
        };
    }

    private static Investment failed(Case study, Outcome.Status status, String solver, String message) {
        return new Investment(
                study,
                status,
                solver,
                message,
                List.of(),
                Optional.empty(),
                Double.POSITIVE_INFINITY,
                OptionalDouble.empty(),
                LinearisationError.NONE);
    }

    private static List<Decision> decisions(Case study, Plan plan) {
        return study.all(Project.class).stream()
                .flatMap(project -> plan.stages(project).stream())
                .sorted(Comparator.comparing(stage -> stage.start().start()))
                .map(stage -> new Decision(
                        stage,
                        stage.capital(study.horizon(), study.sampler()),
                        stage.project().getStart() != null))
                .toList();
    }

    /** The candidates that the plan leaves out. */
    public List<String> rejected() {
        return study.all(Project.class).stream()
                .map(Project::getName)
                .filter(name -> results.isPresent()
                        && decisions.stream()
                                .noneMatch(decision -> decision.project().equals(name)))
                .toList();
    }

    /** By how much another plan might beat this one, as a share of the greater of the two; empty if not known. */
    public OptionalDouble gap() {
        if (results.isEmpty() || Double.isInfinite(bound)) {
            return OptionalDouble.empty();
        }
        double objective = results.get().objective();
        double share = (bound - objective) / Math.max(1, Math.max(Math.abs(bound), Math.abs(objective)));
        return OptionalDouble.of(share < 1e-11 ? 0 : share);
    }
}

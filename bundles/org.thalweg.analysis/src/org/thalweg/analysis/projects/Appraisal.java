package org.thalweg.analysis.projects;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.analysis.Attempts;
import org.thalweg.analysis.Attempts.Attempt;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.CrossRestart;
import org.thalweg.analysis.CrossRestart.Pair;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;
import org.thalweg.model.derived.Stage;
import org.thalweg.model.planning.Project;
import org.thalweg.solver.Outcome;
import org.thalweg.validation.Case;
import org.thalweg.validation.Plan;

/**
 * What each project is worth: the optimum with it, less the optimum without it.
 *
 * @param study the case as it is written, for its name, horizon and money
 * @param skipped why some projects cannot be appraised over this horizon, if none was asked for by name
 * @param local whether a run ended in a local optimum
 */
public record Appraisal(Case study, List<Verdict> verdicts, List<String> skipped, List<String> solvers, boolean local) {
    /**
     * One project's worth.
     *
     * @param assumed the candidates that it requires, which are built with and without it
     * @param displaced the decided projects that exclude it, which are left out with and without it
     * @param dependants the decided projects that require it, whose net benefit counts as its own
     * @param cash present if both runs have an optimum
     * @param noise up to this, the NPV may come only from where the searches for two local optima ended
     * @param message without cash, which run has no optimum and why
     */
    public record Verdict(
            Stage stage,
            List<String> assumed,
            List<String> displaced,
            List<String> dependants,
            Outcome.Status status,
            Optional<CashFlow> cash,
            double noise,
            String message) {
        public String project() {
            return stage.project().getName();
        }
    }

    /**
     * Appraises each named project on its own, or every one for an empty list.
     *
     * @throws BadInput if the model has an error, or a project is unknown or lies outside the horizon
     * @throws CancellationException if the batch is cancelled
     */
    public static Appraisal of(Setting setting, List<String> names, Batch batch) {
        Case study = setting.open();
        List<Trial> trials = new ArrayList<>();
        List<BadInput> faults = new ArrayList<>();
        for (Project project : named(study, names)) {
            try {
                trials.add(Trial.of(project, study));
            } catch (BadInput fault) {
                faults.add(fault);
            }
        }
        if (!faults.isEmpty() && (trials.isEmpty() || !names.isEmpty())) {
            throw faults.get(0);
        }
        Map<Plan, String> labels = new LinkedHashMap<>();
        for (Trial trial : trials) {
            labels.putIfAbsent(
                    trial.without(), "without " + trial.stage().project().getName());
            labels.putIfAbsent(trial.with(), "with " + trial.stage().project().getName());
        }
        Map<Plan, Attempts<Books>> found = CrossRestart.solve(
                List.copyOf(labels.keySet()),
                trials.stream()
                        .map(trial -> new Pair<>(trial.with(), trial.without()))
                        .toList(),
                starts ->
                        batch.map(starts, start -> start.label(labels.getOrDefault(start.key(), "")), (start, own) -> {
                            Outcome outcome = own.solve(setting.with(start.key()), start.point());
                            return new Attempt<>(Books.of(outcome), outcome.local());
                        }));
        List<Books> books = found.values().stream().map(Attempts::best).toList();
        return new Appraisal(
                study,
                trials.stream()
                        .map(trial -> judge(
                                trial,
                                CrossRestart.of(found, trial.with()),
                                CrossRestart.of(found, trial.without()),
                                study))
                        .toList(),
                faults.stream().map(fault -> String.valueOf(fault.getMessage())).toList(),
                books.stream().map(Books::solver).distinct().toList(),
                books.stream().anyMatch(Books::local));
    }

    private static List<Project> named(Case study, List<String> names) {
        List<Project> all = study.all(Project.class);
        List<String> known = all.stream().map(Project::getName).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new BadInput(
                        Code.UNKNOWN_ELEMENT,
                        "there is no project " + name + ", or it is switched off",
                        Spelling.remedy(name, known, "name one of the model's projects"));
            }
        }
        return all.stream()
                .filter(project -> names.isEmpty() || names.contains(project.getName()))
                .toList();
    }

    private static Verdict judge(Trial trial, Attempts<Books> built, Attempts<Books> unbuilt, Case study) {
        Books with = built.best();
        Books without = unbuilt.best();
        String name = trial.stage().project().getName();
        Books failed = with.status() == Outcome.Status.OPTIMAL ? without : with;
        boolean solved = failed.status() == Outcome.Status.OPTIMAL;
        return new Verdict(
                trial.stage(),
                trial.assumed(),
                trial.displaced(),
                trial.dependants(),
                failed.status(),
                solved ? Optional.of(with.against(without, name, study)) : Optional.empty(),
                built.noise() + unbuilt.noise(),
                solved
                        ? ""
                        : "the run " + (failed == with ? "with" : "without") + " it has no optimum (" + failed.status()
                                + "): " + failed.message());
    }
}

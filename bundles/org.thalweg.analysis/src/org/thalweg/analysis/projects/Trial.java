package org.thalweg.analysis.projects;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.model.Origin;
import org.thalweg.model.derived.Openings;
import org.thalweg.model.derived.Stage;
import org.thalweg.model.planning.Budget;
import org.thalweg.model.planning.Project;
import org.thalweg.validation.Case;
import org.thalweg.validation.Plan;

/**
 * The two plans between which a project's worth lies.
 *
 * @param assumed the candidates that it requires, which both plans build
 * @param displaced the decided projects that cannot stand beside it, which neither builds
 * @param dependants the decided projects that require it, which go with it
 */
record Trial(
        Stage stage, Plan with, Plan without, List<String> assumed, List<String> displaced, List<String> dependants) {

    static Trial of(Project project, Case study) {
        Set<Project> needed = needs(project);
        Period start = project.getStart() != null
                ? project.getStart()
                : needed.stream()
                        .map(one -> firstDate(one, study))
                        .max(Comparator.comparing(Period::start))
                        .orElseThrow();
        Stage stage = new Stage(project, start, project.getSize().inSi());
        refuseIfUnseen(stage, study.horizon());
        List<Project> decided = study.all(Project.class).stream()
                .filter(other -> other.getStart() != null && !needed.contains(other))
                .toList();
        List<Project> displaced = decided.stream()
                .filter(other -> needs(other).stream().anyMatch(rival -> needed.stream()
                        .anyMatch(one -> one.getExcludes().contains(rival)
                                || rival.getExcludes().contains(one))))
                .toList();
        List<Project> dependants =
                decided.stream().filter(other -> needs(other).contains(project)).toList();
        List<Project> assumed = needed.stream()
                .filter(other -> other != project && other.getStart() == null)
                .toList();
        Map<String, List<Plan.Start>> both = new HashMap<>();
        displaced.forEach(other -> both.put(other.getName(), List.of()));
        assumed.forEach(other -> both.put(other.getName(), startOf(other, start)));
        // Only what differs from the model is named, so that equal plans are equal and are solved once.
        Map<String, List<Plan.Start>> with = new HashMap<>(both);
        Map<String, List<Plan.Start>> without = new HashMap<>(both);
        if (project.getStart() == null) {
            with.put(project.getName(), startOf(project, start));
        } else {
            without.put(project.getName(), List.of());
            dependants.forEach(other -> without.put(other.getName(), List.of()));
        }
        return new Trial(stage, new Plan(with), new Plan(without), names(assumed), names(displaced), names(dependants));
    }

    private static List<Plan.Start> startOf(Project project, Period date) {
        return List.of(new Plan.Start(date, project.getSize().inSi()));
    }

    private static List<String> names(List<Project> projects) {
        return projects.stream().map(Project::getName).toList();
    }

    /** The project, and all that it requires at any remove. */
    private static Set<Project> needs(Project project) {
        Set<Project> needed = new LinkedHashSet<>(List.of(project));
        boolean grew = true;
        while (grew) {
            grew = needed.addAll(
                    needed.stream().flatMap(one -> one.getRequires().stream()).toList());
        }
        return needed;
    }

    private static Period firstDate(Project project, Case study) {
        if (project.getStart() != null) {
            return project.getStart();
        }
        return Openings.of(project, study.all(Budget.class), study.horizon()).stream()
                .findFirst()
                .map(study.horizon()::period)
                .orElseThrow(() -> fault(
                        project,
                        "has no date to start at from " + study.horizon(),
                        "change its earliest or latest date, or the budgets' dates"));
    }

    private static void refuseIfUnseen(Stage stage, Horizon horizon) {
        if (stage.step(horizon) < 0) {
            throw fault(
                    stage.project(),
                    "starts in " + stage.start() + ", so its capital is spent before the horizon",
                    "begin the horizon earlier, or appraise only the other projects");
        }
        if (stage.service(horizon).first() >= horizon.steps()) {
            throw fault(
                    stage.project(),
                    "is not ready before the horizon ends",
                    "lengthen the horizon, or appraise only the other projects");
        }
    }

    private static BadInput fault(Project project, String cause, String remedy) {
        return new BadInput(Code.UNDECIDABLE, Origin.of(project).place(), project.getName() + " " + cause, remedy);
    }
}

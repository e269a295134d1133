package org.thalweg.validation;

import java.util.List;
import java.util.Map;
import org.thalweg.data.time.Period;
import org.thalweg.model.derived.Stage;
import org.thalweg.model.planning.Project;

/**
 * Which projects are built, and when, in place of what the model says.
 *
 * @param starts by the project's name; an empty list leaves it unbuilt, and a project that is not named stays as written
 * @param open whether the elements of candidates stay as written, for a search to decide on; no run can use such a case
 */
public record Plan(Map<String, List<Start>> starts, boolean open) {
    public static final Plan AS_WRITTEN = new Plan(Map.of());
    public static final Plan OPEN = new Plan(Map.of(), true);

    /** So much of a project, started at a date; the size of the whole is 1. */
    public record Start(Period date, double size) {}

    public Plan {
        starts = Map.copyOf(starts);
    }

    public Plan(Map<String, List<Start>> starts) {
        this(starts, false);
    }

    /** What is built of the project. */
    public List<Stage> stages(Project project) {
        List<Start> given = starts.get(project.getName());
        return given == null
                ? Stage.decided(project).stream().toList()
                : given.stream()
                        .map(start -> new Stage(project, start.date, start.size))
                        .toList();
    }
}

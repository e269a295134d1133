package org.thalweg.solver.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.derived.Openings;
import org.thalweg.model.derived.Service;
import org.thalweg.model.derived.Stage;
import org.thalweg.model.planning.Allotment;
import org.thalweg.model.planning.Budget;
import org.thalweg.model.planning.Project;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;

/** One project in a search: a column for the size that starts at each of its dates, or a constant if it is decided. */
public final class Candidate {
    private final Project project;
    private final Build build;
    private final Family family;
    private final List<Option> options = new ArrayList<>();
    private final List<Sum> whole = new ArrayList<>();
    private final Map<List<Option>, Sum> standing = new HashMap<>();
    private @Nullable Sum chosen;

    /** A whole project at one date, and how many times that is built. */
    public record Option(Stage stage, Sum size) {}

    Candidate(Project project, Build build) {
        this.project = project;
        this.build = build;
        family = build.byStep(project, "start", Commodity.DECISION);
        if (!isOpen()) {
            options.add(new Option(
                    new Stage(project, project.getStart(), 1),
                    Sum.constant(project.getSize().inSi())));
            return;
        }
        Openings.of(project, build.study().all(Budget.class), build.horizon()).forEach(this::offer);
        family.atMost(0, startedBy(Long.MAX_VALUE), project.getMaxSize().inSi());
    }

    private void offer(int step) {
        Sum size = family.column(step);
        family.atMost(step, size, project.getMaxSize().inSi());
        if (project.getMaxStage() != null) {
            family.atMost(step, size, project.getMaxStage().inSi());
        }
        for (Allotment fixed : project.getUnder()) {
            if (Openings.step(fixed.getBudget(), build.horizon()) == step) {
                family.equal(step, size, fixed.getSize().inSi());
            }
        }
        if (!project.isDivisible()) {
            whole.add(size);
        }
        Stage stage = new Stage(project, build.horizon().period(step), 1);
        options.add(new Option(stage, size));
        ProjectFormulation.charge(stage, size, build);
    }

    public Project project() {
        return project;
    }

    public boolean isOpen() {
        return project.getStart() == null;
    }

    public List<Option> options() {
        return List.copyOf(options);
    }

    /** Its columns that must be 0 or 1. */
    List<Sum> whole() {
        return whole;
    }

    Family family() {
        return family;
    }

    Sum startedBy(long step) {
        Sum size = new Sum();
        options.stream()
                .filter(option -> option.stage.step(build.horizon()) <= step)
                .forEach(option -> size.add(option.size, 1));
        return size;
    }

    /** 1 if any of it is built. */
    Sum chosen() {
        if (!isOpen() || !project.isDivisible()) {
            return isOpen() ? startedBy(Long.MAX_VALUE) : Sum.constant(1);
        }
        if (chosen == null) {
            chosen = build.byStep(project, "chosen", Commodity.DECISION).column(0);
            family.atMost(0, chosen, 1);
            family.atMost(
                    0,
                    startedBy(Long.MAX_VALUE).add(chosen, -project.getMaxSize().inSi()),
                    0);
            whole.add(chosen);
        }
        return chosen;
    }

    /** By step, how much of it serves the asset. One column stands for each set of starts, to keep the rows short. */
    Sum[] standing(Asset asset) {
        List<Service> services = options.stream()
                .map(option -> option.stage.serviceTo(asset, build.horizon()))
                .toList();
        Sum[] sizes = new Sum[build.steps()];
        Arrays.setAll(
                sizes,
                t -> standing.computeIfAbsent(
                        IntStream.range(0, options.size())
                                .filter(i -> services.get(i).in(t))
                                .mapToObj(options::get)
                                .toList(),
                        serving -> total(serving, t)));
        return sizes;
    }

    private Sum total(List<Option> serving, int step) {
        Sum sum = new Sum();
        serving.forEach(option -> sum.add(option.size, 1));
        if (sum.size() < 2) {
            return sum;
        }
        Sum total = build.byStep(project, "standing", Commodity.DECISION).column(step);
        family.equal(step, sum.add(total, -1), 0);
        return total;
    }
}

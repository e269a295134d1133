package org.thalweg.solver.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.lp.Linkage;
import org.thalweg.solver.core.Bound;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Slack;
import org.thalweg.solver.core.Solved;
import org.thalweg.solver.results.Finding;

/**
 * Reads the least relaxation. Its duals are a proof of infeasibility: the limits that have one cannot all hold. Rows
 * that no movable column ties together belong to separate conflicts.
 */
final class Conflicts {
    private final Solved solved;
    private final Linkage linkage;
    private final Map<Integer, List<Bound>> byGroup = new HashMap<>();

    Conflicts(Programme programme, Solved solved) {
        this.solved = solved;
        linkage =
                new Linkage(solved.program(), row -> solved.dual(row) != 0, column -> solved.reducedGain(column) == 0);
        programme.bounds().stream()
                .filter(bound -> bound.binds(solved))
                // What a planner could change comes before what nature gives.
                .sorted(Comparator.comparing(
                                (Bound bound) -> bound.family().stated().property() == null)
                        .thenComparing(bound -> !bound.leavesChoice(solved.program()))
                        .thenComparing(bound -> bound.amount() == 0))
                .forEach(bound -> bound.rows(solved.program())
                        .map(linkage::ofRow)
                        .distinct()
                        .forEach(group -> byGroup.computeIfAbsent(group, key -> new ArrayList<>())
                                .add(bound)));
    }

    List<Diagnosis.Cause> of(List<Slack> slacks) {
        return Slack.used(slacks, solved).stream().map(this::cause).toList();
    }

    private Diagnosis.Cause cause(List<Slack> alike) {
        Map<Integer, List<Finding>> described = new HashMap<>();
        List<Diagnosis.Episode> episodes = alike.stream()
                .map(slack -> new Diagnosis.Episode(
                        Slack.describe(List.of(slack), solved),
                        described.computeIfAbsent(groupOf(slack), group -> against(slack, group))))
                .toList();
        return new Diagnosis.Cause(
                Slack.describe(alike, solved), alike.get(0).requirement().remedy(), episodes);
    }

    private int groupOf(Slack slack) {
        return solved.program()
                .rowsOf(slack.column())
                .filter(row -> solved.dual(row) != 0)
                .map(linkage::ofRow)
                .findFirst()
                .orElse(linkage.ofColumn(slack.column()));
    }

    private List<Finding> against(Slack slack, int group) {
        return Bound.describe(byGroup.getOrDefault(group, List.of()).stream()
                .filter(bound ->
                        !bound.family().stated().isSameProperty(slack.family().stated()))
                .toList());
    }
}

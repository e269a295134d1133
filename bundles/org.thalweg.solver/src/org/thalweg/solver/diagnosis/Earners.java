package org.thalweg.solver.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Linkage;
import org.thalweg.lp.Ray;
import org.thalweg.lp.Solver;
import org.thalweg.model.basin.Element;
import org.thalweg.solver.core.Change;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Stated;
import org.thalweg.solver.core.Wording;
import org.thalweg.solver.results.Finding;

/** Finds the elements that earn without limit. */
public final class Earners {
    private Earners() {}

    /** The diagnosis is empty if the search was stopped. */
    public static Diagnosis of(
            Programme programme, Programme.Finished finished, String currency, Solver solver, Control control) {
        LinearProgram program = finished.rescaled().program();
        double[] ray = Ray.of(program, solver, control).orElse(new double[program.columns()]);
        Linkage linkage = new Linkage(program, row -> true, column -> ray[column] != 0);
        Map<Integer, List<Change>> ventures = new LinkedHashMap<>();
        IntStream.range(0, ray.length).filter(j -> ray[j] != 0).forEach(j -> ventures.computeIfAbsent(
                        linkage.ofColumn(j), group -> new ArrayList<>())
                .add(Change.of(programme, finished, j, ray[j])));
        Map<List<Element>, List<List<Change>>> alike = new LinkedHashMap<>();
        for (List<Change> venture : ventures.values()) {
            if (venture.stream().mapToDouble(Change::gain).sum() > 0) {
                // What is paid for comes first, and what earns last.
                List<Change> told = venture.stream()
                        .filter(Change::isTold)
                        .sorted(Comparator.comparingDouble(change -> Math.signum(change.gain())))
                        .toList();
                alike.computeIfAbsent(owners(told), key -> new ArrayList<>()).add(told);
            }
        }
        return new Diagnosis(alike.values().stream()
                .map(all -> cause(all, new Wording(currency)))
                .toList());
    }

    private static List<Element> owners(List<Change> changes) {
        return changes.stream()
                .map(change -> change.family().owner())
                .distinct()
                .toList();
    }

    private static Diagnosis.Cause cause(List<List<Change>> ventures, Wording wording) {
        return new Diagnosis.Cause(
                earning(ventures.stream().flatMap(List::stream).toList()),
                "mend a price, or limit what can be bought, sent or made",
                ventures.stream()
                        .map(venture -> new Diagnosis.Episode(
                                earning(venture),
                                Change.merged(venture).stream()
                                        .map(changes -> wording.finding(changes, 1, wording.phrase(changes)))
                                        .toList()))
                        .sorted(Comparator.comparingInt(
                                episode -> episode.finding().step()))
                        .toList());
    }

    /** It stands at the element that takes in the most. */
    private static Finding earning(List<Change> changes) {
        Change best =
                changes.stream().max(Comparator.comparingDouble(Change::gain)).orElseThrow();
        int[] indices = Change.indices(changes.stream()
                .filter(change -> change.family().clock() == best.family().clock())
                .toList());
        List<String> names = owners(changes).stream().map(Element::getName).toList();
        String last = names.get(names.size() - 1);
        String who = names.size() == 1
                ? last + " earns"
                : names.stream().limit(names.size() - 1L).collect(Collectors.joining(", ")) + " and " + last + " earn";
        return Stated.whole(best.family().owner())
                .finding(
                        best.family().clock().steps(indices),
                        0,
                        "",
                        who + " without limit " + best.family().clock().when(indices));
    }
}

package org.thalweg.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.data.Numbers;
import org.thalweg.solver.diagnosis.Diagnosis;
import org.thalweg.solver.explain.Explanation;
import org.thalweg.solver.results.Finding;
import org.thalweg.ui.open.Worker;

/** A reason as it is shown: a few sentences, and what they rest on. */
record Reason(String text, List<Line> lines, Set<String> elements) {
    /** One finding, with its figure if it has one. */
    record Line(Finding finding, String figure) {}

    static Reason hint(String text) {
        return new Reason(text, List.of(), Set.of());
    }

    static Reason of(Diagnosis.Cause cause, Diagnosis.Episode episode) {
        List<Line> lines = episode.involved().stream()
                .map(finding -> new Line(finding, ""))
                .toList();
        return new Reason(
                episode.finding().sentence() + ". " + Worker.sentence(cause.remedy()),
                lines,
                elements(Stream.concat(Stream.of(episode.finding()), episode.involved().stream())));
    }

    /** There is one explanation for each load segment. */
    static Reason of(List<Explanation> explanations) {
        List<Line> lines = new ArrayList<>();
        for (Explanation one : explanations) {
            one.chain()
                    .forEach(link -> lines.add(new Line(
                            link.finding(),
                            link.worth() == 0 ? "" : Numbers.significant(link.worth(), 3) + " " + one.unit())));
            one.limits().forEach(limit -> lines.add(new Line(limit, "binds")));
        }
        String text = explanations.stream()
                .map(one -> Worker.sentence(one.when() + ", " + one.sentence()))
                .collect(Collectors.joining("\n"));
        return new Reason(text, lines, elements(lines.stream().map(Line::finding)));
    }

    private static Set<String> elements(Stream<Finding> findings) {
        return findings.map(Finding::element).collect(Collectors.toSet());
    }
}

package org.thalweg.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.report.drawing.Scene;
import org.thalweg.report.network.Notation;
import org.thalweg.ui.open.Analysis;
import org.thalweg.ui.open.Worker;

/** What the diagram says of the symbol or link under the mouse. */
final class Tips {
    private static final int MOST_PROBLEMS = 4;

    private Tips() {}

    static String of(String id, Diagram diagram) {
        Scene scene = diagram.scene();
        Analysis analysis = diagram.model().good();
        List<String> lines = new ArrayList<>();
        analysis.element(id)
                .ifPresent(element -> lines.add(
                        Notation.title(element.eClass()) + " " + id + (element.isEnabled() ? "" : ", switched off")));
        scene.network().edge(id).ifPresent(edge -> {
            lines.add(edge.from() + " → " + edge.to());
            scene.flow(edge)
                    .ifPresent(flow -> lines.add(
                            scene.overlay().orElseThrow().flowText(flow) + (flow < 0 ? ", the other way" : "")));
        });
        if (!scene.figure(id).isEmpty()) {
            lines.add(scene.overlay().orElseThrow().title() + ": " + scene.figure(id));
        }
        if (analysis.badges().containsKey(id)) {
            analysis.problemsOf(id).stream()
                    .limit(MOST_PROBLEMS)
                    .forEach(problem -> lines.add(Worker.sentence(problem.message())));
        }
        return String.join("\n", lines);
    }
}

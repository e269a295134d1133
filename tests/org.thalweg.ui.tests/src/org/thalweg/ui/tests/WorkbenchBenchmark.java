package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedThread;
import jdk.jfr.consumer.RecordingFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.layout.Spot;
import org.thalweg.ui.diagram.canvas.Diagram;
import org.thalweg.ui.diagram.canvas.DiagramCanvas;
import org.thalweg.ui.open.Edit;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.Views;

/** Measures the workbench on a synthetic model of 1,000 elements. It is no part of the tests: see benchmark workbench. */
@ExtendWith(CleanDesk.class)
class WorkbenchBenchmark {
    private static final int ROUNDS = 21;

    @TempDir
    Path folder;

    private final List<String> report = new ArrayList<>();
    private boolean missed;

    /** A branching river of 240 stretches with four elements each, 39 markets and an outlet. */
    private Path generate() throws IOException {
        Files.writeString(
                folder.resolve("flow.csv"),
                IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> "2025-%02d,%d\n".formatted(month, month))
                        .collect(Collectors.joining("", "month,Flow\n", "")));
        StringBuilder text =
                new StringBuilder("format 1\nbasin Large { start: 2025-01  end: 2025-12  step: month }\noutlet Dam0\n");
        for (int n = 1; n <= 240; n++) {
            text.append("""
                    node Node%1$d { inflow: csv("flow.csv", "Flow") m3/s  to: Dam%1$d }
                    reservoir Dam%1$d { capacity: 50 Mm3  initial: 10 Mm3  to: Dam%2$d }
                    user Town%1$d { at: Dam%1$d  demand: 2 m3/s  value: 0.3 $/m3 }
                    hydropower Mill%1$d { at: Dam%1$d  market: Grid%3$d  capacity: 10 MW  yield: 0.2 kWh/m3 }
                    """.formatted(n, n / 3, n % 39));
        }
        IntStream.range(0, 39)
                .forEach(n -> text.append("powerMarket Grid%d { demand: 50 MW  value: 90 $/MWh }\n".formatted(n)));
        return Files.writeString(folder.resolve("large.basin"), text);
    }

    /** From an action to the end of the first painting of the diagram in which the condition holds. */
    private static double millis(Runnable action, Predicate<Picture> shown) {
        CompletableFuture<Long> painted = new CompletableFuture<>();
        Listener watch = event -> {
            if (event.widget instanceof DiagramCanvas canvas && shown.test(canvas.picture())) {
                event.display.asyncExec(() -> painted.complete(System.nanoTime()));
            }
        };
        Ui.pause(400);
        long start = Ui.get(() -> {
            Ui.display().addFilter(SWT.Paint, watch);
            long now = System.nanoTime();
            action.run();
            return now;
        });
        long end = painted.orTimeout(2, TimeUnit.MINUTES).join();
        Ui.run(() -> Ui.display().removeFilter(SWT.Paint, watch));
        return (end - start) / 1e6;
    }

    private void show(String name, double value, double goal) {
        missed |= value > goal;
        report.add(String.format(
                Locale.ROOT, "%-44s %8.0f  goal %-6.0f %s", name, value, goal, value > goal ? "MISSED" : "met"));
    }

    private void median(String name, IntToDoubleFunction round) {
        show(
                name + ", ms",
                IntStream.range(0, ROUNDS)
                        .mapToDouble(round)
                        .sorted()
                        .skip(ROUNDS / 2)
                        .findFirst()
                        .orElseThrow(),
                100);
    }

    @Test
    void measure(@TempDir Path other) throws IOException {
        Path file = generate();
        // Start-up is not what is measured, so another model is opened first.
        Desk.open(Desk.example("first-basin", other));
        show(
                "open, with no layout file, ms",
                millis(() -> Models.open(file), picture -> picture.glyphs().size() > 900),
                2000);
        OpenModel model = Desk.model();
        assertEquals(
                1000,
                Ui.get(() -> model.good().model().orElseThrow().getElements().size()));
        Diagram diagram = Desk.canvas().diagram();
        median(
                "move a symbol",
                n -> millis(
                        () -> diagram.arrange(diagram.sheet().placing(Map.of("Dam1", new Spot(n + 1, 0)))),
                        picture -> picture.scene().sheet().place("Dam1").equals(new Spot(n + 1, 0))));
        median(
                "rename an element",
                n -> millis(
                        () -> Edit.make(model, edit -> edit.rename("Town" + (n + 1), "City" + n)),
                        picture -> picture.glyphs().containsKey("City" + n)));
        median(
                "set a value, until its badge shows",
                n -> millis(
                        () -> Edit.make(model, edit -> edit.set(List.of("Dam" + (n + 1)), "capacity", "5 MW")),
                        picture -> picture.scene().badges().containsKey("Dam" + (n + 1))));
        Ui.run(() -> Views.page().orElseThrow().closeAllEditors(false));
        watchThreads(file, other.resolve("recording.jfr"));
        Files.write(Desk.ROOT.resolve(".build/workbench-benchmark.txt"), report);
        assertFalse(missed, String.join("\n", report));
    }

    /** Records every read of a file and samples every thread, through opening, an edit and a run. */
    private void watchThreads(Path file, Path dump) throws IOException {
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileRead").withThreshold(Duration.ZERO);
            recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(10));
            recording.enable("jdk.NativeMethodSample").withPeriod(Duration.ofMillis(10));
            recording.start();
            Desk.open(file);
            Ui.run(() -> Desk.model().focus().select(List.of("Node1")));
            Desk.set("loss", "1");
            Desk.run();
            recording.dump(dump);
        }
        List<RecordedEvent> events = RecordingFile.readAllEvents(dump);
        count(
                "reads of the model's files",
                events.stream()
                        .filter(event -> event.hasField("path")
                                && String.valueOf(event.getString("path")).startsWith(folder.toString()))
                        .map(RecordedEvent::getThread)
                        .toList());
        count(
                "samples in the solver",
                events.stream()
                        .filter(event -> event.hasField("sampledThread")
                                && event.getStackTrace().getFrames().stream().anyMatch(frame -> frame.getMethod()
                                        .getType()
                                        .getName()
                                        .matches("org\\.thalweg\\.(solver|lp)\\..*")))
                        .map(event -> event.getThread("sampledThread"))
                        .toList());
    }

    private void count(String what, List<RecordedThread> threads) {
        assertFalse(threads.isEmpty(), "the recording holds no " + what);
        show(
                "on the UI thread, of " + threads.size() + " " + what,
                threads.stream()
                        .filter(thread -> thread.getJavaThreadId()
                                == Ui.display().getThread().getId())
                        .count(),
                0);
    }
}

package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.model.basin.Element;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.network.View;
import org.thalweg.report.run.Grain;
import org.thalweg.report.run.Shading;
import org.thalweg.ui.diagram.DiagramCommands;
import org.thalweg.ui.parts.Views;
import org.thalweg.ui.parts.Widgets;

/** The expected figures are worked out in examples/first-basin/README.md. */
@ExtendWith(CleanDesk.class)
class ReadingTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void open() throws IOException {
        file = Desk.example("first-basin", folder);
        Desk.open(file);
    }

    @Test
    void theOptimumIsReadOffTheDiagram() {
        assertEquals(125.6e6, Desk.run(), 1);
        Desk.choose("Step");
        assertEquals("0 $/m3", Desk.figure("Dam"));
        Hands.click(Desk.at("Dam"));
        Scale slider = Ui.find(Scale.class, any -> true);
        Ui.run(slider::setFocus);
        Hands.keys("Right", "Right", "Right", "Right", "Right", "Right");
        // In July a cubic metre makes 0.5 kWh, in place of gas at 80 $/MWh; 10 Mm3 in 31 days are 3.73 m3/s.
        assertEquals("0.04 $/m3", Desk.figure("Dam"));
        assertEquals("3.73 m3/s", Desk.figure("Headwater\nto"));
        assertNotEquals(
                Desk.picture().glyphs().get("Sea").fill(),
                Desk.picture().glyphs().get("Dam").fill());
        Hands.keys("ctrl+2");
        assertEquals("80 $/MWh", Desk.figure("Grid"));
    }

    @Test
    void aWaterValueIsExplained() {
        Desk.run();
        Hands.click(Desk.at("Dam"));
        Ui.run(() -> Desk.model().focus().look(6, Grain.STEP));
        Hands.keys("F6");
        Ui.find(StyledText.class, reason -> reason.getText()
                .matches("(?s).*2025-07.*0.04 \\$/m3.*Turbines at 0.5 kWh/m3.*Gas at 80.*"));
        assertTrue(Ui.get(Desk.model().focus()::spotlight).contains("Turbines"));
    }

    @Test
    void theDifferenceFromAnotherScenarioIsPainted() {
        Desk.choose("Dry");
        Desk.run();
        Desk.choose("vs base model");
        Ui.awaitSaying("4.9 M$ less");
        Desk.choose("Step");
        assertEquals(List.of("+0.02 $/m3", "0 $/m3"), List.of(Desk.figure("Dam"), Desk.figure("Sea")));
    }

    @Test
    void aPlantIsSelectedInBothNetworksAndItsResultsCopyAsATable() {
        Desk.run();
        Hands.click(Desk.at("Turbines"));
        Hands.keys("ctrl+2");
        assertEquals(List.of("Turbines"), Desk.selection());
        Hands.click(Desk.at("Grid"));
        Desk.show(Views.CHARTS);
        Hands.keys("ctrl+c");
        List<String> copied = Ui.get(Widgets::fromClipboard).lines().toList();
        assertEquals(List.of(13, "Date\t$/MWh", "2025-07\t80"), List.of(copied.size(), copied.get(0), copied.get(7)));
    }

    @Test
    void resultsGoStaleAndSolveAsIEditRenewsThem() {
        Desk.run();
        Hands.click(Desk.at("Town"));
        Desk.set("value", "1");
        Ui.awaitSaying("stale");
        Hands.click(Ui.find(Button.class, box -> "Solve as I edit".equals(box.getText())));
        // The town's 120 Mm3 earn 0.5 $/m3 more.
        Ui.awaitSaying("186 M$");
        Desk.set("value", "2");
        Ui.awaitSaying("306 M$");
    }

    @Test
    void aRunIsStillThereWhenTheModelIsOpenedAgain() {
        Desk.run();
        Hands.keys("ctrl+w");
        Desk.open(file);
        Ui.awaitSaying("126 M$");
    }

    @Test
    void anInfeasibleModelLightsUpItsConflictAndLeavesTheWorkbenchUsable() {
        Hands.click(Desk.at("Fish"));
        Desk.set("flow", "1000 Mm3/month");
        Hands.keys("F5");
        Ui.awaitSaying("Infeasible");
        Ui.await(
                "the conflict to light up",
                () -> Desk.model().focus().spotlight().containsAll(Set.of("Fish", "Headwater")));
        Ui.find(StyledText.class, reason -> reason.getText().matches("(?s)Fish.* short in 2025-.*"));
        Hands.keys("ctrl+z");
        assertEquals(125.6e6, Desk.run(), 1);
    }

    @Test
    void aTourOfEveryViewLeavesTheLogEmpty(@TempDir Path other) throws IOException {
        Desk.open(Desk.example("zambezi", other));
        Desk.run();
        for (View view : View.values()) {
            Desk.perform(view.toString());
            Shading.in(view).forEach(shading -> Desk.choose(shading.title()));
            Stream.of("Year", "Step", "Mean").forEach(Desk::choose);
            Desk.choose(Shading.in(view).get(0).title());
            List<Picture.Caption> labels = Desk.picture().captions();
            assertTrue(labels.size() > 5
                    && labels.stream().allMatch(one -> labels.stream()
                            .noneMatch(next -> one != next && one.box().intersects(next.box()))));
        }
        Stream.of(
                        Views.OUTLINE,
                        Views.OVERVIEW,
                        Views.TEXT,
                        Views.PROPERTIES,
                        Views.PROBLEMS,
                        Views.SUMMARY,
                        Views.REASONS,
                        Views.BOTTLENECKS)
                .forEach(Desk::show);
        assertFalse(Desk.rows("Limit", 1).isEmpty());
        Desk.show(Views.CHARTS);
        Ui.get(() -> Desk.model().good().model().orElseThrow().getElements().stream()
                        .collect(Collectors.toMap(Element::eClass, Element::getName, (one, next) -> one)))
                .values()
                .forEach(name -> {
                    Ui.run(() -> Desk.model().focus().reveal(List.of(name), Optional.empty()));
                    Ui.find(Text.class, field -> field.getText().equals(name));
                });
        Ui.run(() -> Desk.model().focus().select(List.of("Kariba")));
        Stream.of("Seasonal pattern", "Duration curve", "Over time").forEach(Desk::choose);
        Stream.of("arrangeAll", "zoomIn", "zoomOut", "fit", "format", "check").forEach(Desk::perform);
        Ui.awaitSaying("Checked the model");
        Ui.run(() -> DiagramCommands.export(Desk.canvas().diagram(), other.resolve("out.png")));
        Ui.settle();
        assertTrue(Files.size(other.resolve("out.png")) > 10_000);
        Map.of("about", "About Thalweg", "addScenario", "New Scenario").forEach((verb, title) -> {
            Desk.perform(verb);
            Ui.dialog(title);
            Hands.keys("Escape");
            Ui.backInWindow();
        });
    }
}

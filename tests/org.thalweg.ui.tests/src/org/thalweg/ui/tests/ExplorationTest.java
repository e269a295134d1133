package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The studies whose results go onto the diagram or into the model. Each figure is worked out by hand. */
@ExtendWith(CleanDesk.class)
class ExplorationTest {
    /**
     * Water is worth three times as much in February, so all is kept for then. With 10 or 20 Mm3 in store and 0 or 10 to
     * come, the town gets 10, 20, 20 or 20 Mm3, which are worth 52.5 M$ in the mean.
     */
    private static final String DAM = """
            reservoir Dam { inflow: oneOf [0, 10] Mm3/month  capacity: 20 Mm3  initial: 10 Mm3  final: 0 Mm3  to: Sea }
            outlet Sea
            user Town { at: Dam  demand: 20 Mm3/month  value: [1, 3] $/m3 }
            """;

    private static double number(String figure) {
        return Double.parseDouble(figure.split(" ")[0]);
    }

    /** Of 30 Mm3, the town can take 20, and each is worth 1 M$. */
    @Test
    void aBrushLeavesOnePointOfAFrontAndAClickPutsItOnTheDiagram(@TempDir Path folder) throws IOException {
        Desk.open(folder, """
                node Spring { inflow: 15 Mm3/month  to: Sea }
                outlet Sea
                user Town { at: Spring  demand: 10 Mm3/month  value: 1 $/m3 }
                objective Spared { sum: Sea.outflow  sense: max }
                """);
        assertEquals(20e6, Desk.run(), 1);
        Shell window = Desk.study("pareto", "Pareto Front", Map.of());
        Canvas axes = Ui.find(window, Canvas.class, canvas -> "axes".equals(canvas.getData()));
        Point size = Ui.get(axes::getSize);
        int first = 16 + (size.x - 16) / 4;
        Hands.drag(Ui.get(() -> axes.toDisplay(first, size.y / 2)), Ui.get(() -> axes.toDisplay(first, 20)));
        assertTrue(Ui.get(() -> Ui.texts(window)).contains("1 of 2 solutions"));

        // The two lines cross half way between the axes.
        Hands.click(Ui.get(() -> axes.toDisplay(8 + size.x / 2, (50 + size.y - 18) / 2)));
        Ui.awaitSaying("Point 1 of the Pareto front: Spared 30 Mm3");
        Ui.settle();
        assertEquals(0, Desk.shownBenefit(), 1);
        Desk.choose("Shortage");
        assertEquals("100 %", Desk.figure("Town"));

        Hands.keys("Escape", "Right");
        Ui.awaitSaying("Point 2 of the Pareto front: Spared 10 Mm3");
        assertEquals(20e6, Desk.shownBenefit(), 1);
        Hands.press(window, "Close");
        Ui.backInWindow();
        Hands.click(Ui.find(Link.class, link -> link.getText().contains("Back to the model")));
        Ui.awaitSaying("Optimal");
    }

    @Test
    void anEnsemblePutsChancesAndPercentilesOnTheDiagram(@TempDir Path folder) throws IOException {
        Desk.open(folder, """
                node Spring { inflow: oneOf [0, 20, 20, 20] Mm3/month  to: Sea }
                outlet Sea
                user Town { at: Spring  demand: 10 Mm3/month  value: 1 $/m3 }
                """);
        Shell window = Desk.study("ensemble", "Ensemble", Map.of("Members", "300"));
        Desk.assertFinds(window, "Town", "goes short");
        Desk.leaf(window);
        Hands.press(window, "Show on Diagram");
        Ui.awaitSaying("The mean of 300 members");
        Desk.choose("Shortage");
        // One month in four is dry; 600 draws have a standard error of 1.8 %.
        assertEquals(25, number(Desk.figure("Town")), 6);

        Desk.choose("Flow");
        Desk.choose(window, "5th percentile");
        assertEquals(0, number(Desk.figure("Town")));
        Desk.choose(window, "median");
        // 20 Mm3 in 59 days.
        assertEquals(3.92, number(Desk.figure("Town")));

        Ui.run(() -> Desk.model().type(Desk.model().file(), Desk.text().replace("1 $", "2 $")));
        Ui.awaitSaying("The model has changed since");
    }

    @Test
    void aPolicyIsFoundSavedAndSimulatedAgain(@TempDir Path folder) throws IOException {
        Desk.open(folder, DAM);
        Shell window = Desk.study("policy", "Find a Policy", Map.of("Paths", "40"));
        Desk.assertFinds(window, "above 52.500 M$");
        Desk.leaf(window);
        Hands.press(window, "Save Policy…");
        Hands.accept("Save Policy");
        Ui.await("the file", () -> Ui.texts(window).contains("Wrote"));
        Hands.press(window, "Close");
        Ui.backInWindow();

        Shell again = Desk.study("simulate", "Simulate a Saved Policy", Map.of("Policy", "m.policy"));
        Desk.assertFinds(again, "On 200 paths");
        Hands.press(again, "Show on Diagram");
        Desk.choose(again, "5th percentile");
        Ui.awaitSaying("A policy");
        assertEquals(30e6, Desk.shownBenefit(), 1);
        Desk.choose(again, "95th percentile");
        assertEquals(60e6, Desk.shownBenefit(), 1);
    }

    @Test
    void ssdpKeepsTheWaterForFebruaryToo(@TempDir Path folder) throws IOException {
        Desk.open(folder, DAM);
        Shell window = Desk.study("policy", "Find a Policy", Map.of(), "SSDP, for up to 2 reservoirs");
        Desk.assertFinds(window, "SSDP");
        Desk.leaf(window);
        Hands.press(window, "Show on Diagram");
        Desk.choose(window, "95th percentile");
        assertEquals(60e6, Desk.shownBenefit(), 60e3);
    }

    /** Wheat earns 900 $/ha and oats 200, so land is worth 200 $/ha, and wheat has an unobserved cost of 700. */
    @Test
    void aCalibrationIsOneUndoableEdit(@TempDir Path folder) throws IOException {
        Desk.open(Files.writeString(folder.resolve("m.basin"), """
                format 1
                basin M { start: 2025-01  end: 2025-12 }
                node River { inflow: 100 m3/s  to: Sea }
                outlet Sea
                crop Grain
                culture Wheat { crop: Grain  kc: 1  phase All { share: 1  ky: 1 } }
                culture Oats { crop: Grain  kc: 1  phase All { share: 1  ky: 1 } }
                farmZone Farms {
                  at: River  land: 1000 ha  evaporation: 50 mm/month
                  grows Wheat { observedArea: 600 ha  yield: 5 t/ha  cost: 600 $/ha  price: 300 $/t }
                  grows Oats { observedArea: 400 ha  yield: 4 t/ha  cost: 600 $/ha  price: 200 $/t }
                }
                """));
        String before = Desk.text();
        Shell window = Desk.study("calibrate", "Calibrate Farms", Map.of());
        Desk.assertFinds(window, "returns them");
        Desk.leaf(window);
        Hands.press(window, "Apply to the Model");
        assertTrue(Desk.text().contains("unobservedCost: 700 $/ha"), Desk.text());
        Hands.press(window, "Close");
        Ui.backInWindow();
        Desk.run();
        assertEquals(
                600,
                Ui.get(() -> Desk.model().runs().shown().orElseThrow().tracesOf("Farms").stream()
                        .filter(trace -> "area".equals(trace.quantity()) && "Wheat".equals(trace.item()))
                        .findFirst()
                        .orElseThrow()
                        .values()[0]),
                0.6);
        Desk.perform("undo");
        assertEquals(before, Desk.text());
    }
}

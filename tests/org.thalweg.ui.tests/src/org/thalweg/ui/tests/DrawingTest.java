package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.report.layout.Layout;
import org.thalweg.report.layout.LayoutFile;
import org.thalweg.ui.parts.Widgets;

@ExtendWith(CleanDesk.class)
class DrawingTest {
    /** The steps of the tutorial, whose optimum examples/first-basin/README.md works out by hand. */
    @Test
    void drawsTheFirstBasinRunsItAndUndoesAndRedoesItAll(@TempDir Path folder) throws IOException {
        Hands.keys("ctrl+n");
        Ui.dialog("New Basin");
        Hands.type("Drawn\t2025-01\t2025-12\t" + folder + "\n");
        Desk.awaitOpen("Drawn.basin");
        String empty = Desk.text();
        drawRiver();
        drawGrid();
        assertEquals(125.6e6, Desk.run(), 1);
        String drawn = Desk.text();
        Layout layout = Ui.get(Desk.model()::layout);

        Hands.click(Desk.share(0.05, 0.05));
        int steps = 0;
        for (; Ui.get(Desk.model().history()::canUndo); steps++) {
            Hands.keys("ctrl+z");
        }
        assertEquals(empty, Desk.text());
        assertEquals(Map.of(), Desk.picture().glyphs());
        for (; steps > 0; steps--) {
            Hands.keys("ctrl+y");
        }
        assertEquals(drawn, Desk.text());
        assertEquals(layout, Ui.get(Desk.model()::layout));
        Ui.awaitSaying("Optimal");

        Hands.keys("ctrl+s");
        assertEquals(drawn, Files.readString(Desk.model().file()));
        assertEquals(layout, LayoutFile.read(LayoutFile.beside(Desk.model().file())));
    }

    private static void drawRiver() {
        Desk.add("Node", Desk.share(0.12, 0.5), "Headwater");
        Desk.add("Outlet", Desk.share(0.88, 0.5), "Sea");
        Desk.connect("Headwater", "Sea");
        Desk.add("Reservoir", Desk.share(0.37, 0.5), "Dam");
        Desk.set("capacity", "120");
        Desk.set("initial", "0");
        Desk.add("Node", Desk.share(0.63, 0.5), "Bridge");
        Desk.add("User", Desk.at("Bridge"), "Town");
        Desk.set("demand", "10 Mm3/month");
        Desk.set("value", "0.5");
        Desk.add("Minimum flow", Desk.at("Bridge"), "Fish");
        Desk.set("flow", "10 Mm3/month");
        Hands.click(Desk.at("Headwater"));
        Ui.run(() -> Widgets.toClipboard("100\n140\n160\n120\n40\n20\n10\n10\n10\n10\n30\n50\n"));
        Hands.click(Desk.field("inflow"));
        Hands.keys("ctrl+v");
        Shell series = Ui.dialog("Series");
        Hands.click(Ui.find(series, Text.class, unit -> "m3/s".equals(unit.getText())));
        Hands.enter("Mm3/month");
        Ui.backInWindow();
        Desk.add("Hydropower", Desk.at("Dam"), "Turbines");
        Desk.set("capacity", "50");
        Desk.set("yield", "0.5");
    }

    private static void drawGrid() {
        Desk.pick("Power market");
        Desk.add("Power market", Desk.share(0.8, 0.5), "Grid");
        Desk.set("demand", "30 GWh/month");
        Desk.set("value", "200");
        Desk.connect("Turbines", "Grid");
        Desk.add("Plant", Desk.at("Grid"), "Gas");
        Desk.set("capacity", "50");
        Desk.set("cost", "monthly [40, 40, 40, 40, 80, 80, 80, 80, 80, 80, 40, 40]");
    }
}

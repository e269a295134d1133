package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Groundwater, industry, rules and non-linear models are drawn and read like the rest. */
@ExtendWith(CleanDesk.class)
class NexusTest {
    /** The town may pump 6 of the 10 Mm3 in store, at 2 $/m3. */
    @Test
    void drawsAnAquiferItsUserAndARule(@TempDir Path folder) throws IOException {
        Desk.open(folder, "");
        Desk.add("Aquifer", Desk.share(0.3, 0.5), "Ground");
        Desk.set("initial", "10");
        Desk.set("final", "0");
        Desk.add("User", Desk.at("Ground"), "Town");
        Desk.set("demand", "8 Mm3/month");
        Desk.set("value", "2");
        Desk.add("Rule", Desk.share(0.7, 0.3), "Licence");
        Desk.set("sum", "Town.delivery");
        Desk.set("atMost", "3 Mm3");
        assertEquals(12e6, Desk.run(), 1);
        Desk.choose("Shortage");
        assertEquals("62.5 %", Desk.figure("Town"));
    }

    @Test
    void sitesAreLinkedWhereTheyAreDroppedAndAnObjectiveIsMadeToo(@TempDir Path folder) throws IOException {
        Desk.open(folder, "node Spring { inflow: 5 m3/s  to: Sea }\noutlet Sea\n");
        for (String kind : List.of("Ecosystem", "Scheme", "Industry")) {
            Desk.add(kind, Desk.at("Spring"), "New" + kind);
            assertTrue(
                    Desk.text().contains(kind.toLowerCase(Locale.ROOT) + " New" + kind + " {\n  at: Spring"),
                    Desk.text());
        }
        Desk.pick("Objective");
        Hands.click(Desk.share(0.05, 0.05));
        Desk.set("measure", "co2");
        assertTrue(Desk.text().contains("measure: co2"), Desk.text());
    }

    @Test
    void aNonLinearRunTellsWhetherItConverged(@TempDir Path folder) throws IOException {
        Desk.open(folder, """
                reservoir Dam { inflow: 50 m3/s  capacity: 400 Mm3  initial: 200 Mm3  to: Sea }
                outlet Sea
                hydropower Turbines { at: Dam  market: Grid  capacity: 100 MW  efficiency: 90 %  tailwater: 0 m }
                powerMarket Grid { price: [55, 50] $/MWh }
                """);
        Hands.click(Desk.at("Dam"));
        Hands.click(Desk.field("level"));
        Hands.keys("F4");
        Shell curve = Ui.dialog("Curve");
        Desk.choose(curve, "A polynomial, with its coefficients from the constant upwards");
        Hands.click(Ui.find(curve, Text.class, first -> true));
        Hands.type("0, 400\t\t10, 0.3, -0.0003\n");
        Ui.backInWindow();
        assertTrue(Desk.text().contains("level: polynomial [10, 0.3, -0.0003] Mm3 -> m"), Desk.text());
        Hands.keys("F5");
        Ui.awaitSaying("A local optimum of a non-linear model, converged in");
        Ui.run(() -> Desk.model()
                .type(Desk.model().file(), Desk.text().replace("end: 2025-02", "end: 2025-02  maxIterations: 1")));
        Hands.keys("F5");
        Ui.awaitSaying("raise maxIterations");
    }
}

package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.report.run.Grain;

/** The expected figures follow from examples/first-basin/README.md. */
@ExtendWith(CleanDesk.class)
class WhatIfTest {
    private static void turn(String element, String number) {
        Hands.click(Desk.at(element));
        Hands.keys("F8");
        Desk.choose(element + "." + number);
    }

    private static void type(String value) {
        Hands.click(Ui.find(Text.class, field -> "whatIf".equals(field.getData())));
        Hands.enter(value);
    }

    private static void press(String button) {
        Hands.press(Ui.get(Ui::window), button);
    }

    @Test
    void theDiagramFollowsTheSliderAndTheValueIsKeptAsOneEdit(@TempDir Path folder) throws IOException {
        Desk.open(Desk.example("first-basin", folder));
        String before = Desk.text();
        turn("Dam", "capacity");
        Ui.run(Ui.find(Scale.class, slider -> slider.getMaximum() == 240)::setFocus);
        Hands.keys("End", "Home", "End");
        Ui.awaitSaying("What if Dam.capacity = 240 Mm3");
        type("180");
        Ui.awaitSaying("What if Dam.capacity = 180 Mm3: a net benefit of 128 M$, 2.4 M$ more than now.");
        Desk.choose("Storage");
        // The dam is full at the end of April.
        Ui.run(() -> Desk.model().focus().look(3, Grain.STEP));
        Ui.settle();
        assertEquals("180 Mm3", Desk.figure("Dam"));
        assertEquals(before, Desk.text());

        press("Keep");
        Ui.awaitSaying("Optimal: a net benefit of 128 M$");
        assertEquals(before.replace("capacity: 120", "capacity: 180"), Desk.text());
        Desk.perform("undo");
        assertEquals(before, Desk.text());
    }

    @Test
    void aFactorOnASeriesIsDroppedOrKeptInTheScenario(@TempDir Path folder) throws IOException {
        Desk.open(Desk.example("first-basin", folder));
        String before = Desk.text();
        turn("Headwater", "inflow");
        type("0.5");
        Ui.awaitSaying("4.9 M$ less than now");
        // The fish alone need 120 Mm3.
        type("0.1");
        Ui.awaitSaying("there is no optimum with Headwater.inflow × 0.1");
        press("Drop");
        Ui.awaitSaying("Optimal: a net benefit of 126 M$");
        assertEquals(before, Desk.text());

        Desk.choose("Dry");
        type("2");
        Ui.awaitSaying("4.9 M$ more than now");
        press("Keep");
        Ui.awaitSaying("Optimal: a net benefit of 126 M$");
        assertEquals(before.replace("inflow by 0.5", "inflow by 1"), Desk.text());
    }
}

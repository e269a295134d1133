package org.thalweg.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The expected figures follow from examples/first-basin/README.md. */
@ExtendWith(CleanDesk.class)
class StudyTest {
    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Path file = Desk.example("first-basin", folder);
        Files.writeString(
                file,
                Files.readString(file)
                                .replace("node Headwater {", "node Headwater {\n  region: Hills")
                                .replace("reservoir Dam {", "reservoir Dam {\n  region: Hills")
                                .replace("node Bridge {", "node Bridge { region: Plain")
                                .replace("outlet Sea", "outlet Sea { region: Plain }")
                                .replace("powerMarket Grid {", "powerMarket Grid {\n  region: Hills")
                        + """
                region Hills
                region Plain
                project Crest { adds Dam { storage: 60 Mm3 }  capitalCost: 1 M$  life: 1 year }
                """);
        Desk.open(file);
    }

    /** Fills in one field, runs the study, and turns through all its pages. */
    private static void assertFinds(String verb, String title, Map<String, String> fields, String... words) {
        Shell window = Desk.study(verb, title, fields);
        Desk.assertFinds(window, words);
        Desk.leaf(window);
        Hands.press(window, "Close");
        Ui.backInWindow();
    }

    @Test
    void comparesScenarios() {
        assertFinds("compare", "Compare Scenarios", Map.of(), "4.9 M$", "2.4 M$");
    }

    @Test
    void variesAnInput() {
        // A fifth of the town's 60 M$ either way.
        assertFinds("sensitivity", "Sensitivity", Map.of("Scale", "Town.value=0.8,1.2"), "by 24 M$");
    }

    @Test
    void appraisesAndChoosesAProject() {
        // The higher dam earns 2.4 M$ and costs 1 M$.
        assertFinds("appraise", "Appraise Projects", Map.of(), "Crest", "1.4 M$");
        assertFinds("invest", "Choose Investments", Map.of(), "127 M$", "1.4 M$");
    }

    @Test
    void aWindowAsLongAsTheHorizonLosesNothing() {
        assertFinds("foresight", "Limited Foresight", Map.of("Steps in sight", "12"), "overstates nothing");
    }

    @Test
    void regionsWhoseInterestsAgreeGainNothingFromCooperation() {
        // The turbines release more than the town and the fish need.
        assertFinds("cooperation", "Without Cooperation", Map.of(), "gains the basin nothing", "Hills, Plain");
    }

    @Test
    void reportsOnARun() {
        assertFinds("report", "Report", Map.of(), "126 M$");
    }
}

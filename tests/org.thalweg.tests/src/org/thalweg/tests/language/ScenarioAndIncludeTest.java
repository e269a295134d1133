package org.thalweg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.Near.assertNear;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

class ScenarioAndIncludeTest {
    private static final String MONTH = "start: 2023-01  end: 2023-01";

    /** As written, the town takes 6 Mm3 at 1 $/m3 and the mine 2 at 0.5: 7 M$. */
    private static final String RIVER = """
            node River { inflow: 8 Mm3/month  to: Sea }
            outlet Sea
            user "Old town" { at: River  demand: 6 Mm3/month  value: 1 $/m3 }
            user Mine { at: River  demand: 20 Mm3/month  value: 0.5 $/m3 }
            minimumFlow Delta { at: River  flow: 1 Mm3/month  enabled: false }
            variant Dry { scale River.inflow by 50 % }
            variant Dear extends Dry { set "Old town".value = 2 $/m3 }
            variant Cheap extends Dry { set "Old town".value = 0.75 $/m3 }
            """;

    @TempDir
    Path folder;

    private static double benefit(Study study, String scenario) {
        return Models.solve(Models.ready(study, scenario), SolverChoice.OJALGO).objective();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            extends Dry                                  | 4
            extends Dry { scale River.inflow by 0.5 }    | 2
            extends Cheap, Dear                          | 8
            extends Dear, Cheap                          | 3
            { disable "Old town" }                       | 4
            { enable Delta }                             | 6.5
            { set Mine.at = Sea  enable Delta }          | 7
            { reset "Old town".value }                   | 1
            { set basin.end = 2023-03 }                  | 21
            """)
    void aScenarioChangesACopyAfterItsParentsInOrder(String scenario, double millions) {
        Study study = Models.open(Models.text(MONTH, RIVER + "scenario S " + scenario));
        assertEquals(List.of("S"), study.scenarios());
        assertNear(millions * 1e6, benefit(study, "S"), "scenario");
        assertNear(7e6, benefit(study, ""), "as written");
    }

    @Test
    void switchingOffTakesAlongWhatDependsOnIt() {
        Study study = Models.open(Models.text(MONTH, """
                fuel Coal
                powerMarket Grid { price: 10 $/MWh }
                plant Steam { market: Grid  capacity: 5 MW  fuel: Coal }
                plant Wind { market: Grid  capacity: 1 MW }
                scenario Clean { disable Coal }
                """));
        assertNear(744 * 10, benefit(study, "Clean"), "wind alone");
    }

    @Test
    void namesAndPropertiesAreNoReservedWords() {
        Study study = Models.open(Models.text(MONTH, """
                outlet scale { inflow: 1_000 m3/month }  /* a comment */
                user demand { at: scale  demand: 2e3 m3/month  value: .5 $/m3  note: "say \\"hi\\" // here" }
                """));
        assertNear(500, benefit(study, ""), "benefit");
    }

    @Test
    void pathsCountFromTheFileThatNamesThemAndAFileIsReadOnce() {
        Models.write(folder, "parts/flow.csv", "date,q\n2023-01,3\n");
        Models.write(folder, "parts/river.basin", "outlet Sea { inflow: csv(\"flow.csv\", \"q\") Mm3 }");
        Models.write(
                folder,
                "parts/town.basin",
                "include \"river.basin\"\nuser Town { at: Sea  demand: 9 m3/s  value: 1 $/m3 }");
        Path model = Models.write(
                folder,
                "model.basin",
                Models.text(MONTH, "include \"parts/river.basin\"\ninclude \"parts\\town.basin\""));
        assertNear(3e6, benefit(Study.open(model), ""), "benefit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            include "model.basin"   | INCLUDE_CYCLE
            include "missing.basin" | FILE_UNREADABLE
            node A { to: Nowhere }  | UNKNOWN_ELEMENT
            node A { to: }          | SYNTAX
            """)
    void aFaultIsPlacedInTheIncludedFile(String text, String code) {
        Path part = Models.write(folder, "part.basin", "\n" + text);
        Path model = Models.write(folder, "model.basin", Models.text(MONTH, "include \"part.basin\""));
        assertEquals(
                List.of(List.of(code, part, 2)),
                Study.open(model).checkAll(Window.WHOLE).stream()
                        .map(found -> List.<Object>of(
                                found.code(),
                                found.place().file(),
                                found.place().line()))
                        .toList());
    }
}

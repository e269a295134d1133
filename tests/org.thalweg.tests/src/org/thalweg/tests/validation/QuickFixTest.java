package org.thalweg.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.dsl.ModelReader;
import org.thalweg.validation.Review;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;
import org.thalweg.validation.fix.QuickFix;
import org.thalweg.validation.fix.QuickFixes;

class QuickFixTest {
    private static List<QuickFix> fixes(String text) {
        return QuickFixes.of(Valley.only(text), Valley.study(text).reading());
    }

    private static String text(QuickFix fix) {
        return Optional.ofNullable(fix.texts().get(Valley.FILE)).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Change to node       | «nod¦node» A { inflow: 1 m3/s  to: Sea } // a creek
            Change to inflow     | node A { «inflw¦inflow»: 1 m3/s  to: Sea }
            Change to Sea        | node A { inflow: 1 m3/s  to: «See¦Sea» }
            Change to Old Sea    | outlet "Old Sea"  transfer T { from: Dam  to: «OldSea¦"Old Sea"» }
            Change to Summer     | field F { cultures: [«Sumer¦Summer»] }
            Change to Maize      | route R { from: Bazaar  to: B  carries «Maise¦Maize» }  cropMarket B
            Change to Mm3        | node A { inflow: [1,1,1,1,1,1,1,1,1,1,1,1] «MM3¦Mm3»/month  to: Sea }
            Change to Dam        | scenario S { set «Damm¦Dam».final = 1 Mm3 }
            Change to final      | scenario S { set Dam.«finl¦final» = 1 Mm3 }
            Change to Dry        | scenario Dry  scenario S extends «Dyr¦Dry»
            Change to day        | scenario S { set basin.step = «days¦day» }
            Change to ORPHAN     | outlet A { waive «Orphan¦ORPHAN» { reason: "Planned" } }
            Add the colon        | node A { inflow: 1 m3/s  to«¦:» Sea }
            Make the unit m3/s   | node A { inflow: 5«¦ m3/s»  to: Sea }
            Make the unit Mm3/month | node A { inflow: 5 Mm3«¦/month»  to: Sea }
            Make the unit %      | node A { inflow: 5 m3/s  loss: 20«¦ %»  to: Sea }
            Make the unit $/MWh  | scenario S { set Turbine.cost = 6 $/«kWh¦MWh» }
            Make the unit km2    | lake L { initial: 1 Mm3  drainage: 1 %/day  to: Sea  weather: Hills  area: curve [0, 9] Mm3 -> [1, 900] «Mha¦km2» }
            Remove this one      | node A { inflow: 1 m3/s  to: Sea«  to: Dam¦» }
            Rename this one to Dam1 | node «Dam¦Dam1» { inflow: 1 m3/s  to: Sea }
            Lead it to Sea       | node A { inflow: 1 m3/s«¦  to: Sea» }
            Let it end where it began | reservoir R { inflow: 1 m3/s  capacity: 5 Mm3  to: Sea«¦  cyclic: true» }
            Lower it to the capacity of 5 Mm3 | reservoir R { capacity: 5 Mm3  initial: «6¦5» Mm3  to: Sea }
            Remove Coal          | «fuel Coal ¦»// burnt no more
            Remove the line      | scenario S { «scale Hills.inflow by 1  ¦»disable Farm  disable Bazaar }
            Remove the waiver    | outlet A { inflow: 1 m3/s«  waive ORPHAN { reason: "Old" }¦» }
            """)
    void theFirstFixIsTheSmallestMend(String title, String line) {
        QuickFix first = fixes(Valley.faulty(line)).get(0);
        assertEquals(title, first.title());
        assertEquals(Valley.sound(line), text(first));
        assertEquals(List.of(), Valley.problems(text(first)));
    }

    @ParameterizedTest
    @MethodSource("org.thalweg.tests.validation.RuleTest#cases")
    void everyFixRemovesItsProblemAndEveryWarningCanBeWaived(Code code, String words, String line) {
        String faulty = Valley.faulty(line);
        Problem problem = Valley.only(faulty);
        for (QuickFix fix : fixes(faulty)) {
            List<Problem> after = Valley.problems(text(fix));
            assertTrue(after.stream().noneMatch(left -> left.isError() || left.equals(problem)), fix + " " + after);
        }
        Optional<QuickFix> waiver =
                QuickFixes.waive(problem, Valley.study(faulty).reading(), "As \"measured\"");
        assertEquals(problem.isError(), waiver.isEmpty());
        waiver.ifPresent(fix -> {
            Review review = Valley.study(text(fix)).reviewAll(Window.WHOLE);
            assertEquals(List.of(), review.problems());
            assertEquals("As \"measured\"", review.waived().get(0).reason());
        });
    }

    @Test
    void aMisspeltOptionOfADataFileIsRespelt() {
        String line = "node A { inflow: csv(\"a.csv\", 2, «gap¦gaps»: 0) m3/s  to: Sea }";
        assertEquals(Valley.sound(line), text(fixes(Valley.faulty(line)).get(0)));
    }

    @Test
    void aMissingFormatLineIsAdded() {
        String bare = Valley.TEXT.replace("format 1\n", "");
        assertEquals("format 1\n\n" + bare, text(fixes(bare).get(0)));
        assertEquals(List.of(), fixes("format 2\n" + bare));
    }

    @Test
    void aFixChangesOnlyTheFileThatHoldsTheFault() {
        Path part = Path.of("part.basin");
        String creek = "node A {\r\n  inflow: 1 m3/s\r\n  to: See\r\n}\r\n";
        ModelReader.Reading reading = ModelReader.read(
                Valley.FILE, file -> file.equals(part) ? creek : Valley.TEXT + "include \"part.basin\"");
        Problem problem = new Study(reading).checkAll(Window.WHOLE).get(0);
        assertEquals(
                List.of(new QuickFix("Change to Sea", Map.of(part, creek.replace("See", "Sea")))),
                QuickFixes.of(problem, reading));
    }
}

package org.thalweg.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.data.files.TextFile;
import org.thalweg.data.time.Period;
import org.thalweg.tests.Checkout;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Each case of {@code data/rules.txt} gives one message in its faulty form, and none in its sound one. */
class RuleTest {
    private static String read(String file) {
        return TextFile.read(Checkout.root().resolve(file)).text();
    }

    static Stream<Arguments> cases() {
        return Stream.of(read("tests/org.thalweg.tests/data/rules.txt").split("\\R\\R"))
                .filter(paragraph -> !paragraph.startsWith("#"))
                .map(paragraph -> {
                    String[] head = paragraph.lines().findFirst().orElseThrow().split(": ", 2);
                    String line = String.join("  ", paragraph.lines().skip(1).toList());
                    return Arguments.of(Code.valueOf(head[0]), head[1], line);
                });
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theFaultGivesOneMessage(Code code, String words, String line) {
        Problem problem = Valley.only(Valley.faulty(line));
        assertEquals(code.name(), problem.code(), problem::toString);
        assertEquals(Valley.ADDED_LINE, problem.place().line(), problem::toString);
        assertTrue(problem.message().contains(words), problem::toString);
        assertFalse(problem.remedy().isBlank());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theMendedModelPasses(Code code, String words, String line) {
        assertEquals(List.of(), Valley.problems(Valley.sound(line)));
    }

    @Test
    void theManualHasALineForEachRule() {
        String page = read("docs/validation.md");
        cases().forEach(row -> assertTrue(page.contains("| `" + row.get()[0] + "` |"), row.get()[0].toString()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "powerMarket Isle { demand: 1 MW }  plant Diesel { market: Isle  capacity: 2 MW }",
                "fuel Gas  plant New { market: Grid  capacity: 5 MW  fuel: Gas  enabled: false }",
                "node Creek { to: Sea }  scenario Wet { set Creek.inflow = 1 m3/s }",
                "scenario Drought { scale Hills.inflow by 0  set Dam.initial = 0 Mm3 }",
                "variant Spare { scale Hills.inflow by 2 }",
                "scenario S { set Hills.inflow = 50 m3/s  scale Hills.inflow by 0.5 }",
                "scenario A { set Dam.capacity = 900 Mm3 }  scenario B extends A { set Dam.capacity = 500 Mm3 }",
                "lake L { inflow: 1 m3/s  drainage: 9 %/month  initial: 1 Mm3  to: Sea }"
                        + "  scenario S { set basin.cyclic = true  set Dam.cyclic = false }",
                "fuel Gas { price: 9 $/MWh }  plant New { market: Grid  capacity: 5 MW  fuel: Gas  enabled: false }",
                "user U { at: Dam  demand: 1 m3/s  returnFlow: 50 %  returnTo: Sea }  scenario S { scale U.returnFlow by 0 }",
                "powerMarket Abroad { price: 40 $/MWh }  line L { from: Abroad  to: Grid  capacity: 5 MW }"
                        + "  scenario S { disable Abroad }",
                "plant P { market: Grid  capacity: 5 MW  commissioned: 2024-01 }"
                        + "  scenario S { set basin.end = 2024-12 }",
                "plant P { market: Grid  capacity: 5 MW  enabled: false }  scenario A { set P.capacity = 9 MW }"
                        + "  scenario B extends A { enable P }",
                "aquifer Empty { cyclic: true }  user Town { at: Dam  aquifer: Empty  demand: 1 m3/s }",
                "powerMarket B  line Old { from: Grid  to: B  retired: 2023-06 }"
                        + "  line New { from: Grid  to: B  commissioned: 2023-06 }"
            })
    void whatIsUnusualButMeantDrawsNoWarning(String line) {
        assertEquals(List.of(), Valley.problems(Valley.sound(line)));
    }

    @Test
    void pricesAreNotJudgedInACurrencyOfAnotherSize() {
        String dear = Valley.TEXT.replace("240 $/MWh", "240 $/kWh");
        assertEquals("ODD_MAGNITUDE", Valley.only(dear).code());
        assertEquals(List.of(), Valley.problems(dear.replace("$", "IDR")));
    }

    @Test
    void aStormInAShortRunIsPlausible() {
        assertEquals(List.of(), Valley.problems("""
                format 1
                basin Storm { start: 2023-06-01  end: 2023-06-01  step: hour }
                catchment Town { area: 5 km2  runoff: 40 mm/h  to: Sea }
                outlet Sea
                """));
    }

    @Test
    void theOddCurrencyIsBlamedEvenIfItComesFirst() {
        Problem first = Valley.only(Valley.faulty("user U { at: Dam  demand: 1 m3/s  value: 1 $/m3 }")
                .replace("240 $/MWh", "240 €/MWh"));
        assertEquals("Grid.value is in €, and the model in $", first.cause());
        Problem declared = Valley.only(Valley.TEXT.replace("end: 2023-12", "end: 2023-12  currency: \"€\""));
        assertEquals(2, declared.place().line());
    }

    @Test
    void aSeasonCutAtBothEndsIsOneFault() {
        Problem problem = Valley.only(Valley.TEXT.replace("2023-01  end: 2023-12", "2023-05  end: 2024-04"));
        assertEquals("Summer is not sown in 2023 and 2024, because the horizon cuts its season", problem.cause());
    }

    @Test
    void anEditedStudySeesTheNewText() {
        Study first = Valley.study(Valley.faulty("node A { inflow: yearly [1] m3/s  to: Sea }"));
        assertEquals(List.of(), first.checkAll(Window.WHOLE));
        String longer = first.reading().files().get(0).text().replace("2023-12", "2024-12");
        List<Problem> problems = first.edited(Valley.study(longer).reading()).checkAll(Window.WHOLE);
        assertEquals(
                List.of("SERIES_LENGTH"), problems.stream().map(Problem::code).toList());
    }

    @Test
    void aLongRiverWithAReturnFlowToItsHeadNeedsNoDeepStack() {
        StringBuilder river = new StringBuilder("node N0 { inflow: 1 m3/s  to: N1 }\n");
        for (int i = 1; i < 5_000; i++) {
            river.append("node N" + i + " { to: N" + (i + 1) + " }\n");
        }
        Problem problem = Valley.only(Valley.TEXT + river
                + "node N5000 { to: Sea }  user U { at: N5000  demand: 1 m3/s  returnFlow: 50 %  returnTo: N0 }");
        assertTrue(problem.cause().startsWith("U leads water for free from N5000 to N0"), problem::toString);
    }

    @Test
    void whatAWindowLeavesOutIsNoFault() {
        Study study = Valley.study(Valley.sound("plant P { market: Grid  capacity: 5 MW  commissioned: 2023-11 }"));
        assertEquals(List.of(), study.checkAll(new Window(Optional.empty(), Period.read("2023-09"))));
    }

    @Test
    void aLongChainOfScenariosNeedsNoDeepStack() {
        StringBuilder chain = new StringBuilder("scenario Last extends V1\n");
        for (int i = 1; i < 20_000; i++) {
            chain.append("variant V" + i + " extends V" + (i + 1) + "\n");
        }
        Problem problem = Valley.only(Valley.TEXT + chain + "variant V20000 { set Dam.initial = 501 Mm3 }");
        assertTrue(problem.cause().startsWith("in scenario Last, Dam.initial is 501 Mm3"), problem::toString);
    }
}

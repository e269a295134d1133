package org.thalweg.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.dsl.assist.Completion;
import org.thalweg.dsl.assist.Completions;
import org.thalweg.dsl.assist.Formatter;
import org.thalweg.dsl.edit.Rewriter;

/** Sums of results follow the elements that they name, and are completed as they are typed. */
class SumEditTest {
    private static final String ELEMENTS = """
            format 1
            basin B { start: 2023-01  end: 2023-12 }
            node Intake { to: Sea }
            outlet Sea
            crop Maize
            farmZone Farms
            """;

    private static String edited(String sum, UnaryOperator<Rewriter> edit) {
        String text = ELEMENTS + "rule R { sum: " + sum + "  atMost: 0 }\n";
        String changed = Objects.requireNonNull(
                edit.apply(new Rewriter(Texts.read(text))).changed().get(Texts.ROOT));
        return changed.substring(changed.indexOf("rule R")).strip();
    }

    @Test
    void renamingRewritesElementsAndItemsButNoResult() {
        assertEquals(
                "rule R { sum: 2 * \"Salt Sea\".outflow - Intake.outflow+\"Salt Sea\".localInflow  atMost: 0 }",
                edited(
                        "2 * Sea.outflow - Intake.outflow+Sea.localInflow",
                        text -> text.rename(List.of("Sea"), "Salt Sea")));
        assertEquals(
                "rule R { sum: Farms.Corn.harvest  atMost: 0 }",
                edited("Farms.Maize.harvest", text -> text.rename(List.of("Maize"), "Corn")));
    }

    @Test
    void renamingReachesASumThatAScenarioSets() {
        Rewriter text = new Rewriter(Texts.read(
                ELEMENTS + "rule R { sum: Sea.outflow  atMost: 0 }\nscenario S { set R.sum = Intake.outflow }"));
        assertEquals(
                "Weir.outflow",
                text.rename(List.of("Intake"), "Weir")
                        .overriding("S", List.of("R"), "sum")
                        .orElseThrow()
                        .text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Intake.outflow + 2 * Sea.outflow                    | rule R { sum: 2 * Sea.outflow  atMost: 0 }
            Intake.outflow - Sea.outflow                        | rule R { sum: - Sea.outflow  atMost: 0 }
            Sea.outflow - 5 % * Intake.outflow + Sea.localInflow | rule R { sum: Sea.outflow + Sea.localInflow  atMost: 0 }
            Intake.outflow - Intake.localInflow                 | rule R { atMost: 0 }
            """)
    void deletingAnElementTakesItsTermsAlong(String sum, String left) {
        assertEquals(left, edited(sum, text -> text.delete(List.of(List.of("Intake")))));
    }

    @Test
    void thePropertySheetSetsASumAsOneValue() {
        assertEquals(
                "rule R { sum: -0.5 * Intake.outflow + Sea.outflow  atMost: 0 }",
                edited("Sea.outflow", text -> text.set(List.of("R"), "sum", "-0.5 * Intake.outflow + Sea.outflow")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rule R { sum: I^ }                            | Intake
            rule R { sum: Intake.o^ }                     | outflow
            rule R { sum: Intake.w^ }                     | ''
            rule R { sum: Intake.outflow - 28 % * S^ }    | Sea
            rule R { sum: Farms.Ma^ }                     | Maize
            rule R { sum: Farms.Maize.h^ }                | harvest
            rule R { sum: Sea.outflow  atM^ }             | atMost
            rule R scenario S { set R.sum = Sea.out^ }    | outflow
            scenario S { smo^ }                           | smooth
            scenario S { smooth Intake.inf^ }             | inflow
            """)
    void completes(String marked, String labels) {
        String text = ELEMENTS + marked;
        assertEquals(
                labels,
                Completions.at(text.replace("^", ""), text.indexOf('^'), Optional.empty()).stream()
                        .map(Completion::label)
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aSumOverSeveralLinesIsIndented() {
        assertEquals(
                "rule R {\n  sum: A.x + B.y\n    - 28 % * C.z\n  over: year\n}\n",
                Formatter.format("rule R {\nsum:  A.x+B.y\n- 28 %  *  C.z\nover: year\n}"));
    }
}

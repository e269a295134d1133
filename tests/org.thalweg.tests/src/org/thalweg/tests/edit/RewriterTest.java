package org.thalweg.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.data.BadInput;
import org.thalweg.dsl.ModelReader.Reading;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.dsl.edit.Rewriter.Overriding;

class RewriterTest {
    private static final String HEAD = "format 1\nbasin B { start: 2023-01  end: 2023-12 }\n";
    private static final List<String> A = List.of("A");
    private static final String FARM = """
            crop Maize
            culture Early { crop: Maize  note: Maize  phase Maize }
            cropMarket Town {
              trades Maize { demand: 5 t/year }
            }
            scenario Maize {
              scale Town.Maize.demand by 2
              set Early.Maize.ky = 1
              set Early.crop = Maize
              disable Maize
            }
            """;

    private static Rewriter on(String body) {
        return new Rewriter(Texts.read(HEAD + body));
    }

    private static void check(String before, Consumer<Rewriter> edit, String after) {
        for (String lineEnd : List.of("\n", "\r\n")) {
            Rewriter rewriter = new Rewriter(Texts.read((HEAD + before).replace("\n", lineEnd)));
            edit.accept(rewriter);
            assertEquals(Map.of(Texts.ROOT, (HEAD + after).replace("\n", lineEnd)), rewriter.changed());
            assertEquals(List.of(), Texts.read(rewriter.changed()).problems());
        }
    }

    @Test
    void aNewPropertyFollowsTheStyleOfItsBlock() {
        Consumer<Rewriter> set = text -> text.set(A, "inflow", " 5 m3/s ");
        check("node A { note: x }", set, "node A { note: x  inflow: 5 m3/s }");
        check("node A {}", set, "node A { inflow: 5 m3/s }");
        check("node A {\n\tnote: x // why\n}", set, "node A {\n\tnote: x // why\n\tinflow: 5 m3/s\n}");
        check("node A // top\n", set, "node A { // top\n  inflow: 5 m3/s\n}\n");
        check("node A { inflow:  1 cfs /* old */ }", set, "node A { inflow:  5 m3/s /* old */ }");
    }

    @Test
    void aRemovedPropertyLeavesItsComment() {
        Consumer<Rewriter> reset = text -> text.reset(A, "note");
        check("node A {\n  note: x\n  latitude: 1\n}", reset, "node A {\n  latitude: 1\n}");
        check("node A {\n  note: x // why\n}", reset, "node A {\n  // why\n}");
        check("node A { note: x  latitude: 1 }", reset, "node A { latitude: 1 }");
        check("node A { latitude: 1  note: x }", reset, "node A { latitude: 1 }");
    }

    @Test
    void neighboursAreNotSwallowed() {
        check("culture A { note: x  phase P }", r -> r.set(A, "kc", "1"), "culture A { note: x  kc: 1  phase P {} }");
        check("culture A { kc: 1 note: x phase P }", r -> r.reset(A, "note"), "culture A { kc: 1 phase P {} }");
        check("culture A { kc: 1 }", r -> r.addEntry(A, "phase", "P"), "culture A { kc: 1  phase P {} }");
        check("node\"A\"{note:\"a\"latitude:1}", r -> r.rename(A, "C"), "node C{note:\"a\"latitude:1}");
    }

    @Test
    void aNewElementGoesBeforeTheScenariosAndTheirComment() {
        check(
                "outlet Sea // salt\n\n// Worse.\nscenario Dry\n",
                text -> text.create("node", "set", Map.of("to", "Sea")),
                "outlet Sea // salt\n\nnode \"set\" {\n  to: Sea\n}\n\n// Worse.\nscenario Dry\n");
        assertEquals(
                Map.of(),
                on("").create("node", "A", Map.of()).delete(List.of(A)).changed());
    }

    @Test
    void renamingSparesWordsThatAreOnlySpeltAlike() {
        check(FARM, text -> text.rename(List.of("Maize"), "Sweet corn"), """
                crop "Sweet corn"
                culture Early { crop: "Sweet corn"  note: Maize  phase Maize }
                cropMarket Town {
                  trades "Sweet corn" { demand: 5 t/year }
                }
                scenario Maize {
                  scale Town."Sweet corn".demand by 2
                  set Early.Maize.ky = 1
                  set Early.crop = "Sweet corn"
                  disable "Sweet corn"
                }
                """);
    }

    @Test
    void deletingTakesWhatRefersToTheElement() {
        assertEquals(List.of("Early.crop", "Town.Maize", "scenario Maize"), on(FARM).referrers(List.of("Maize")));
        assertEquals(List.of("Town.Maize", "scenario Maize"), on(FARM).referrers(List.of("Maize", "Early")));
        check(FARM, text -> text.delete(List.of(List.of("Maize"))), """
                culture Early { note: Maize  phase Maize }
                cropMarket Town {
                }
                scenario Maize {
                  set Early.Maize.ky = 1
                }
                """);
    }

    @Test
    void aListLosesOnlyItsItem() {
        Consumer<Rewriter> delete = text -> text.delete(List.of(A));
        String rest = "culture C\nfield F { cultures: ";
        check("culture A\n" + rest + "[A, C] }", delete, rest + "[C] }");
        check("culture A\n" + rest + "[C, A] }", delete, rest + "[C] }");
        check("culture A\n" + rest + "[\n C, // first\n A\n] }", delete, rest + "[\n C, // first\n] }");
        check("culture A\n" + rest + "[A] }", delete, "culture C\nfield F { }");
    }

    @Test
    void aScenarioKeepsOneLineForAProperty() {
        check(
                "node A\nscenario S {\n  set A.inflow = 1 cfs\n  disable A\n  scale A.inflow by 2 // wet\n}",
                text -> text.setIn("S", A, "inflow", "3 cfs")
                        .setIn("S", A, "enabled", "true")
                        .setIn("S", List.of(), "cyclic", "true"),
                "node A\nscenario S {\n  enable A\n  set A.inflow = 3 cfs // wet\n  set basin.cyclic = true\n}");
    }

    @Test
    void theLastChangeAmongTheAncestorsOverrides() {
        Rewriter text = on("""
                node A { inflow: 2  m3/s }
                scenario Top { set A.inflow = 1 cfs }
                scenario Left extends Top { scale A.inflow by 0.5 }
                scenario Right extends Top
                scenario Both extends Left, Right
                """);
        assertEquals(Optional.of("2  m3/s"), text.written(A, "inflow"));
        assertEquals(Optional.of(new Overriding("Left", "scale by 0.5")), text.overriding("Both", A, "inflow"));
        assertEquals(Optional.of(new Overriding("Top", "1 cfs")), text.overriding("Right", A, "inflow"));
        assertEquals(Optional.empty(), text.overriding("Both", A, "to"));
    }

    @Test
    void scenariosFollowTheBasinsName() {
        Rewriter text = on("scenario S { set B.cyclic = true }");
        assertThrows(BadInput.class, () -> text.create("node", "B", Map.of()));
        assertEquals(
                Map.of(Texts.ROOT, HEAD.replace(" B ", " C ") + "scenario S { set C.cyclic = true }"),
                text.rename(List.of(), "C").changed());
    }

    @Test
    void pastedElementsReferToOneAnother() {
        String river = "node R1 { to: R2 }\nnode R2 { to: Sea }\noutlet Sea\n";
        check(
                river,
                text -> assertEquals(Map.of("R1", "R3", "R2", "R4"), text.paste(text.copy(List.of("R2", "R1")))),
                river + "\nnode R3 { to: R4 }\n\nnode R4 { to: Sea }\n");
        assertEquals("Sea1", on(river).freeName("Sea"));
        assertEquals("Lake", on(river).freeName("Lake"));
    }

    @Test
    void aCopyFromAnotherFolderStillFindsItsData() {
        Reading reading = Texts.read(Map.of(
                Texts.ROOT,
                HEAD + "include \"parts/more.basin\"",
                Texts.PART,
                "node A { inflow: csv(\"q.csv\", 2) cfs }"));
        assertEquals("node A { inflow: csv(\"parts/q.csv\", 2) cfs }\n", new Rewriter(reading).copy(A));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "5 Mm3 to: A", "5 } node X {", "[1, 2", "5 // x", "\"open", "1,5 Mm3", "a b", "5 /*"})
    void whatIsNotOneValueIsRefused(String value) {
        Rewriter text = on("node A\nscenario S");
        assertThrows(BadInput.class, () -> text.set(A, "inflow", value));
        assertThrows(BadInput.class, () -> text.setIn("S", A, "inflow", value));
        assertThrows(BadInput.class, () -> text.create("node", "C", Map.of("inflow", value)));
        assertThrows(BadInput.class, () -> text.paste(value));
        assertEquals(Map.of(), text.changed());
    }

    @Test
    void aRefusalNamesItsCauseAndChangesNothing() {
        Rewriter text = on(FARM);
        List<String> town = List.of("Town");
        Map<String, Runnable> refused = Map.of(
                "the name Maize is taken", () -> text.rename(town, "Maize"),
                "the name is empty", () -> text.rename(town, " "),
                "the name holds a line break", () -> text.addScenario("a\nb", ""),
                "there is no scenario Wet", () -> text.addScenario("Wetter", "Wet"),
                "there is no element Twon", () -> text.delete(List.of(town, List.of("Twon"))),
                "a cropMarket has no property to", () -> text.set(town, "to", "Maize"),
                "Early is a culture", () -> text.addEntry(town, "trades", "Early"),
                "'Dear' in the pasted text is no kind", () -> text.paste("Dear colleague"),
                "a model needs its basin", () -> text.delete(List.of(List.of())));
        refused.forEach((cause, edit) -> {
            String message =
                    String.valueOf(assertThrows(BadInput.class, edit::run).getMessage());
            assertTrue(message.startsWith(cause), message);
        });
        assertEquals(Map.of(), text.changed());
    }

    @Test
    void theTemplateIsAModel() {
        Reading reading = Texts.read(Rewriter.template("New basin", "2025-01", "2025-12"));
        assertEquals(List.of(), reading.problems());
        assertEquals("New basin", reading.model().orElseThrow().getBasin().getName());
        assertThrows(BadInput.class, () -> Rewriter.template("New", "January", "2025-12"));
    }

    @Test
    void aChainOfEditsToAThousandElementsIsQuick() {
        StringBuilder river = new StringBuilder(HEAD + "outlet N1000\n");
        for (int i = 0; i < 1000; i++) {
            river.append("reservoir N" + i + " {\n  capacity: 5 Mm3\n  inflow: 2 m3/s\n  to: N" + (i + 1) + "\n}\n");
        }
        Reading reading = Texts.read(river.toString());
        long best = Long.MAX_VALUE;
        for (int round = 0; round < 40; round++) {
            long start = System.nanoTime();
            new Rewriter(reading)
                    .create("node", "Weir", Map.of("to", "N501"))
                    .set(List.of("N500"), "to", "Weir")
                    .rename(List.of("N500"), "Dam")
                    .changed();
            best = Math.min(best, System.nanoTime() - start);
        }
        assertTrue(best < 30_000_000, best / 1e6 + " ms");
    }
}

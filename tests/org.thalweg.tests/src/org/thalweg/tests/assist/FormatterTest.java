package org.thalweg.tests.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.dsl.assist.Formatter;
import org.thalweg.dsl.syntax.Lexeme;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;

class FormatterTest {
    private static final String UNTIDY = """


            format   1
               lake   A{// deep\s\s

            \tto :B inflow:monthly[1,2 , 3 ]m3/s



                  area: curve [0,1]Mm3->[1,2]km2
             rainfall: csv ( "a , b.csv",2,gaps :0 )mm/month// gauged

            }
            scenario S extends T,U{set A . initial=5Mm3 disable A}""";
    private static final String TIDY = """
            format 1
            lake A { // deep
              to: B  inflow: monthly [1, 2, 3] m3/s

              area: curve [0, 1] Mm3 -> [1, 2] km2
              rainfall: csv("a , b.csv", 2, gaps: 0) mm/month // gauged
            }
            scenario S extends T, U { set A.initial = 5 Mm3  disable A }
            """;

    @Test
    void tidiesSpacesAndKeepsComments() {
        assertEquals(TIDY, Formatter.format(UNTIDY));
    }

    @Test
    void keepsLineEnds() {
        assertEquals(TIDY.replace("\n", "\r\n"), Formatter.format(UNTIDY.replace("\n", "\r\n")));
    }

    @Test
    void keepsTheColumnsOfALongList() {
        String text = "node A {\n  inflow: [  1, 20,\n           300,  4] m3/s\n}\n";
        assertEquals(text, Formatter.format(text));
    }

    @Test
    void leavesTextThatDoesNotParse() {
        assertEquals("node   A { to:", Formatter.format("node   A { to:"));
    }

    @Test
    void theExamplesAreFormatted() throws IOException {
        assertFormatted(Checkout.root().resolve("examples"));
    }

    @Test
    void anImportedModelIsFormatted(@TempDir Path folder) throws IOException {
        Cli.run("import", "whatif", Checkout.shared("data/whatif/example"), "--out", folder)
                .exits(0);
        assertFormatted(folder);
    }

    @Test
    void randomSpacingKeepsItsMeaningAndSettlesAtOnce() throws IOException {
        Random random = new Random(5);
        List<String> gaps = List.of(" ", "   ", "\t", "\n", "\r\n\n\n ", " /* a\n b */", " // c \n");
        int parsed = 0;
        for (Path file : models(Checkout.root().resolve("examples"))) {
            for (int round = 0; round < 8; round++) {
                StringBuilder text = new StringBuilder(Files.readString(file));
                List<Lexeme> lexemes = Lexeme.of(text.toString());
                for (int i = lexemes.size() - 1; i >= 0; i -= 1 + random.nextInt(12)) {
                    text.insert(lexemes.get(i).offset(), gaps.get(random.nextInt(gaps.size())));
                }
                ParsedFile before = new ParsedFile(file, text.toString());
                String once = Formatter.format(before.text());
                assertEquals(once, Formatter.format(once));
                assertEquals(before.text().replaceAll("\\s", ""), once.replaceAll("\\s", ""));
                if (before.problems().isEmpty()) {
                    assertTrue(EcoreUtil.equals(words(before), words(new ParsedFile(file, once))), once);
                    parsed++;
                }
            }
        }
        assertTrue(parsed > 20, "only " + parsed + " texts parsed");
    }

    /** The syntax tree, without the white space that a unit's text may hold. */
    private static EObject words(ParsedFile file) {
        file.document().eAllContents().forEachRemaining(node -> {
            var unit = node.eClass().getEStructuralFeature("unit");
            if (unit != null && node.eGet(unit) instanceof String symbol) {
                node.eSet(unit, symbol.replaceAll("\\s", ""));
            }
        });
        return file.document();
    }

    private static void assertFormatted(Path folder) throws IOException {
        for (Path file : models(folder)) {
            String text = Files.readString(file);
            assertEquals(text, Formatter.format(text), file.toString());
        }
    }

    private static List<Path> models(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> models = files.filter(file -> file.toString().endsWith(".basin"))
                    .sorted()
                    .toList();
            assertTrue(!models.isEmpty(), "no model in " + folder);
            return models;
        }
    }
}

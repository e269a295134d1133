package org.thalweg.tests.editions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.report.manual.Chapter;
import org.thalweg.report.manual.Markdown;
import org.thalweg.report.manual.Passage;
import org.thalweg.report.manual.Passage.Phrase;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Models;

/** The manual, as Help reads it. */
class HelpTest {
    @Test
    void chaptersFollowTheContentsPage(@TempDir Path folder) {
        Models.write(folder, "README.md", """
                # Manual
                Begin with [B](b.md).
                ## Start
                [First](c.md), [Second](b.md) and [again](c.md)
                ## Examples
                [Left out](../examples/gone/README.md)
                """);
        Stream.of("a", "b", "c").forEach(name -> Models.write(folder, name + ".md", "# Page " + name));
        assertEquals(
                List.of("[Contents]", "Start[First, Second]", "More[Page a]"),
                Chapter.allIn(folder).stream()
                        .map(chapter -> chapter.title()
                                + chapter.entries().stream()
                                        .map(Chapter.Entry::label)
                                        .toList())
                        .toList());
    }

    @Test
    void codeAndEscapedBarsStayText() {
        Passage.Rows table = (Passage.Rows) Markdown.read("| a | b |\n|---|---|\n| `x*y*z\\|w` | [**go**](p.md#q) |")
                .get(0);
        assertEquals(
                List.of(
                        List.of(new Phrase("x*y*z|w", true, false, false, "")),
                        List.of(new Phrase("go", false, true, false, "p.md#q"))),
                table.cells().get(1));
    }

    @Test
    void noPageOfTheManualUsesMarkupThatHelpLeavesRaw() {
        List<Chapter.Entry> entries = Chapter.allIn(Checkout.root().resolve("docs")).stream()
                .flatMap(chapter -> chapter.entries().stream())
                .toList();
        assertTrue(entries.size() > 20);
        for (Chapter.Entry entry : entries) {
            entry.page().passages().stream()
                    .flatMap(HelpTest::phrases)
                    .filter(phrase -> !phrase.code())
                    .forEach(phrase -> assertFalse(
                            phrase.text().matches(".*(`|\\*\\*|]\\(|</?(br|su[bp]|details)>).*"),
                            entry.page().file() + ": " + phrase.text()));
        }
    }

    private static Stream<Phrase> phrases(Passage passage) {
        if (passage instanceof Passage.Rows rows) {
            return rows.cells().stream().flatMap(List::stream).flatMap(List::stream);
        }
        return passage instanceof Passage.Paragraph paragraph ? paragraph.phrases().stream() : Stream.empty();
    }
}

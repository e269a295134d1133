package org.thalweg.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.thalweg.dsl.ModelReader.Reading;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.tests.edit.Moves.Move;

class RandomEditsTest {
    @Property(tries = 60, seed = "20230101", shrinking = ShrinkingMode.OFF)
    void theTextFollowsTheOracleAndKeepsItsOtherLines(@ForAll long seed) {
        Random random = new Random(seed);
        Moves moves = new Moves(random);
        Map<Path, String> texts = moves.files();
        Map<Path, String> saved = Map.copyOf(texts);
        Rewriter rewriter = new Rewriter(Texts.read(saved));
        for (int step = 0; step < 20; step++) {
            Map<Path, String> before = Map.copyOf(texts);
            Move move = moves.next();
            move.call().accept(rewriter);
            texts.putAll(saved);
            texts.putAll(rewriter.changed());
            Reading reading = Texts.read(texts);
            assertEquals(List.of(), reading.problems(), texts::toString);
            assertEquals(
                    Texts.meaning(Texts.read(moves.sketch.plainText()).model().orElseThrow()),
                    Texts.meaning(reading.model().orElseThrow()));
            reading.files().forEach(file -> assertKept(before.getOrDefault(file.file(), ""), file.text(), move));
            if (random.nextInt(4) == 0) {
                rewriter = new Rewriter(reading);
                saved = Map.copyOf(texts);
            }
        }
    }

    private static void assertKept(String before, String after, Move move) {
        boolean windows = before.contains("\r\n");
        assertFalse(windows ? after.replace("\r\n", "").contains("\n") : after.contains("\r"), "mixed line ends");
        List<String> left = after.lines().toList();
        for (String line : untouched(before, move)) {
            int at = left.indexOf(line);
            assertTrue(at >= 0, () -> "lost '" + line + "' by " + move.words() + " in\n" + before + "\n=>\n" + after);
            left = left.subList(at + 1, left.size());
        }
        if (move.deleted().isEmpty()) {
            assertTrue(comments(after) >= comments(before), "a comment is lost");
        }
    }

    private static List<String> untouched(String text, Move move) {
        List<String> lines = new ArrayList<>();
        int depth = 0;
        int deletedAt = Integer.MAX_VALUE;
        for (String line : text.lines().toList()) {
            String code = line.replaceAll("^\\s*//.*|// see.*|/\\*.*?\\*/", "");
            if (move.deleted().stream().anyMatch(name -> code.contains(name + " {"))) {
                deletedAt = Math.min(deletedAt, depth);
            }
            if (!line.isBlank() && depth < deletedAt && move.words().stream().noneMatch(code::contains)) {
                lines.add(line);
            }
            depth += code.replace("}", "").length() - code.replace("{", "").length();
            deletedAt = depth <= deletedAt ? Integer.MAX_VALUE : deletedAt;
        }
        return lines;
    }

    private static int comments(String text) {
        return text.split("//|/\\*", -1).length;
    }
}

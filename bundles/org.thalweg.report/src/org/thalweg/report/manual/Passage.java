package org.thalweg.report.manual;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** One block of a page. */
public sealed interface Passage {
    /** Words that look alike. {@code link} is empty if they lead nowhere. */
    record Phrase(String text, boolean code, boolean bold, boolean italic, String link) {
        public static String plain(List<Phrase> phrases) {
            return phrases.stream().map(Phrase::text).collect(Collectors.joining());
        }
    }

    record Heading(int level, List<Phrase> phrases) implements Passage {
        /** What a link to it ends with, after {@code #}. */
        public String anchor() {
            return Phrase.plain(phrases)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
        }
    }

    /** {@code bullet} is empty unless this is an item of a list. */
    record Paragraph(String bullet, List<Phrase> phrases) implements Passage {}

    record Listing(List<String> lines) implements Passage {}

    /** The first row holds the headings. */
    record Rows(List<List<List<Phrase>>> cells) implements Passage {}

    record Illustration(String file, String description) implements Passage {}
}

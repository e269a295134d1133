package org.thalweg.report.manual;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.thalweg.data.files.TextFile;
import org.thalweg.report.manual.Passage.Phrase;

/** A page of the manual. */
public record ManualPage(Path file, String text, List<Passage> passages) {
    /** A file that is no Markdown, such as a model that a page links to, is one listing. */
    public static ManualPage read(Path file) {
        String text = TextFile.read(file).text();
        return new ManualPage(
                file.toAbsolutePath().normalize(),
                text,
                file.toString().endsWith(".md")
                        ? Markdown.read(text)
                        : List.of(new Passage.Listing(text.lines().toList())));
    }

    /** Whatever their case, and wherever a line breaks. */
    public boolean mentions(String words) {
        return text.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ").contains(words.toLowerCase(Locale.ROOT));
    }

    public String title() {
        return !passages.isEmpty() && passages.get(0) instanceof Passage.Heading heading
                ? Phrase.plain(heading.phrases())
                : String.valueOf(file.getFileName());
    }
}

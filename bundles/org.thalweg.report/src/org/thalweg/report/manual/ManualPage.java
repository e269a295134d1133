package org.thalweg.report.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.data.files.FileFaults;
import org.thalweg.data.files.TextFile;
import org.thalweg.report.manual.Passage.Phrase;

/** A page of the manual. */
public record ManualPage(Path file, String text, List<Passage> passages) {
    private static final Pattern LINK = Pattern.compile("]\\(([\\w-]+\\.md)[#)]");
    private static final String CONTENTS = "README.md";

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

    /** The folder's contents page, then the pages in the order in which it names them, and then the rest. */
    public static List<ManualPage> allIn(Path folder) {
        Set<Path> files = new LinkedHashSet<>(List.of(folder.resolve(CONTENTS)));
        if (Files.exists(folder.resolve(CONTENTS))) {
            LINK.matcher(read(folder.resolve(CONTENTS)).text)
                    .results()
                    .forEach(link -> files.add(folder.resolve(link.group(1))));
        }
        try (Stream<Path> all = Files.list(folder)) {
            all.filter(file -> file.toString().endsWith(".md")).sorted().forEach(files::add);
        } catch (IOException e) {
            throw FileFaults.reading(folder, e);
        }
        return files.stream().filter(Files::isRegularFile).map(ManualPage::read).toList();
    }

    public String title() {
        return !passages.isEmpty() && passages.get(0) instanceof Passage.Heading heading
                ? Phrase.plain(heading.phrases())
                : String.valueOf(file.getFileName());
    }
}

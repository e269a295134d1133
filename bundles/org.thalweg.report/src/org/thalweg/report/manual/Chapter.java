package org.thalweg.report.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.data.files.FileFaults;

/** Pages of the manual, as its contents page groups and names them. The first chapter is that page, and has no title. */
public record Chapter(String title, List<Entry> entries) {
    private static final Pattern LINK = Pattern.compile("\\[([^\\[\\]]+)]\\(([\\w./-]+\\.md)\\)");

    /** A page, under the words that link to it. */
    public record Entry(String label, ManualPage page) {}

    /** Pages that an edition does without are left out, and those that the contents forget come last. */
    public static List<Chapter> allIn(Path folder) {
        Set<Path> seen = new HashSet<>();
        List<Chapter> chapters = new ArrayList<>();
        Path file = folder.resolve("README.md");
        if (isNew(file, seen)) {
            ManualPage contents = ManualPage.read(file);
            chapters.add(new Chapter("", List.of(new Entry("Contents", contents))));
            Stream.of(contents.text().split("(?m)^## ")).skip(1).forEach(part -> chapters.add(of(part, folder, seen)));
        }
        try (Stream<Path> all = Files.list(folder)) {
            chapters.add(new Chapter(
                    "More",
                    all.sorted()
                            .filter(other -> other.toString().endsWith(".md") && isNew(other, seen))
                            .map(ManualPage::read)
                            .map(page -> new Entry(page.title(), page))
                            .toList()));
        } catch (IOException e) {
            throw FileFaults.reading(folder, e);
        }
        return chapters.stream().filter(chapter -> !chapter.entries.isEmpty()).toList();
    }

    private static Chapter of(String part, Path folder, Set<Path> seen) {
        return new Chapter(
                part.lines().findFirst().orElse("").strip(),
                LINK.matcher(part)
                        .results()
                        .filter(link -> isNew(folder.resolve(link.group(2)), seen))
                        .map(link -> new Entry(link.group(1), ManualPage.read(folder.resolve(link.group(2)))))
                        .toList());
    }

    private static boolean isNew(Path file, Set<Path> seen) {
        return Files.isRegularFile(file) && seen.add(file.normalize());
    }
}

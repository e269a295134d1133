package org.thalweg.ui.open;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.thalweg.data.BadInput;
import org.thalweg.data.files.TextFile;

/** The text files of an open model as they were first read and as they now stand on disk. Safe on any thread. */
final class Disk {
    private final Map<Path, String> first = new ConcurrentHashMap<>();
    private final Map<Path, TextFile> current = new ConcurrentHashMap<>();
    private final Map<Path, Stamp> stamps = new HashMap<>();

    /** Reads the file if that has not been done. */
    String load(Path file) {
        return known(file).orElseGet(() -> {
            String text = reread(file).text();
            first.put(file, text);
            return text;
        });
    }

    Optional<String> known(Path file) {
        return Optional.ofNullable(first.get(file));
    }

    Set<Path> files() {
        return Set.copyOf(first.keySet());
    }

    boolean holds(Path file, String text) {
        TextFile stored = current.get(file);
        return stored != null && stored.text().equals(text);
    }

    private synchronized TextFile reread(Path file) {
        stamps.put(file, Stamp.of(file));
        TextFile content = TextFile.read(file);
        current.put(file, content);
        return content;
    }

    /** A file that another program has changed. */
    record Outside(Path file, String before, String after) {}

    /** What has changed since the last look. A file that is gone just counts as unsaved. */
    synchronized List<Outside> changes() {
        List<Outside> changes = new ArrayList<>();
        for (Path file : files()) {
            if (!Stamp.of(file).equals(stamps.get(file))) {
                TextFile before = current.get(file);
                try {
                    changes.add(new Outside(
                            file,
                            before == null ? "" : before.text(),
                            reread(file).text()));
                } catch (BadInput gone) {
                    current.remove(file);
                    changes.add(new Outside(file, "", ""));
                }
            }
        }
        return changes;
    }

    synchronized void write(Path file, String text) {
        TextFile before = current.getOrDefault(file, new TextFile("", StandardCharsets.UTF_8, false));
        before.rewrite(file, text);
        current.put(file, new TextFile(text, before.charset(), before.byteOrderMark()));
        stamps.put(file, Stamp.of(file));
    }
}

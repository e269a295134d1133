package org.thalweg.tests.promises;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Statements about a release, by subject. In a file each subject has a line, and its facts are indented below it. */
final class Facts {
    private final Map<String, Set<String>> bySubject = new LinkedHashMap<>();

    static Facts read(Path file) {
        try {
            return parse(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Facts parse(String text) {
        Facts facts = new Facts();
        Set<String> current = new TreeSet<>();
        for (String line : text.lines().filter(one -> !one.isBlank()).toList()) {
            if (line.startsWith(" ")) {
                current.add(line.strip());
            } else {
                current = facts.about(line);
            }
        }
        return facts;
    }

    /** To be added to. */
    Set<String> about(String subject) {
        return bySubject.computeIfAbsent(subject, any -> new TreeSet<>());
    }

    Set<String> subjects() {
        return bySubject.keySet();
    }

    /** Those of these facts that no longer hold. What has been added does not count. */
    List<String> brokenBy(Facts now) {
        List<String> broken = new ArrayList<>();
        bySubject.forEach((subject, facts) -> {
            Set<String> holding = now.bySubject.get(subject);
            if (holding == null) {
                broken.add(subject);
            } else {
                facts.stream()
                        .filter(fact -> !holding.contains(fact))
                        .forEach(fact -> broken.add(subject + ": " + fact));
            }
        });
        return broken;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        bySubject.forEach((subject, facts) -> {
            text.append(subject).append('\n');
            facts.forEach(fact -> text.append("  ").append(fact).append('\n'));
        });
        return text.toString();
    }
}

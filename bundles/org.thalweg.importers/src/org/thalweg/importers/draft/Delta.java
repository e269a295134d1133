package org.thalweg.importers.draft;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thalweg.dsl.Names;

/** One line of a scenario. Without a value it restores the default. */
public record Delta(List<String> path, String property, Optional<String> value) {
    /** A scenario or a variant as text. */
    public static String block(String kind, String name, List<String> parents, List<Delta> changes) {
        String head = kind + " " + Names.write(name)
                + (parents.isEmpty()
                        ? ""
                        : parents.stream().map(Names::write).collect(Collectors.joining(", ", " extends ", "")));
        return changes.isEmpty()
                ? head + "\n"
                : changes.stream()
                        .map(change -> "  " + change + "\n")
                        .collect(Collectors.joining("", head + " {\n", "}\n"));
    }

    @Override
    public String toString() {
        String target = path.stream().map(Names::write).collect(Collectors.joining("."));
        if (Stanza.ENABLED.equals(property)) {
            return (value.isPresent() ? "disable " : "enable ") + target;
        }
        return value.map(text -> "set " + target + "." + property + " = " + text)
                .orElse("reset " + target + "." + property);
    }
}

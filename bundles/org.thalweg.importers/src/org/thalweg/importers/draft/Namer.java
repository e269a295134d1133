package org.thalweg.importers.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives each thing a name that no other has, where the source has a namespace for each kind. */
public final class Namer {
    private final Map<List<String>, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>(Set.of("basin"));
    private final List<String> renamed = new ArrayList<>();

    /** The first to ask for a label keeps it. */
    public String of(String kind, String label) {
        return names.computeIfAbsent(List.of(kind, label), key -> {
            String wanted = label.replaceAll("\\R", " ");
            String name = wanted;
            for (int attempt = 1; !taken.add(name); attempt++) {
                name = wanted + "_" + kind + (attempt > 1 ? attempt : "");
            }
            if (!name.equals(label)) {
                renamed.add("The " + kind + " `" + label + "` is called `" + name + "`, because its name is taken.");
            }
            return name;
        });
    }

    /** The name of a thing, if it has been given one. */
    public Optional<String> find(String kind, String label) {
        return Optional.ofNullable(names.get(List.of(kind, label)));
    }

    public List<String> renamed() {
        return renamed;
    }
}

package org.thalweg.importers.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A whole model, with each block assigned to a file. */
public final class Draft {
    private static final String BASIN = "basin";

    private final Map<String, Stanza> stanzas = new LinkedHashMap<>();
    private final Map<String, String> fileOf = new HashMap<>();

    public Stanza add(String file, String kind, String name) {
        String key = BASIN.equals(kind) ? BASIN : name;
        fileOf.put(key, file);
        return stanzas.computeIfAbsent(key, k -> new Stanza(kind, name));
    }

    public Optional<Stanza> find(String name) {
        return Optional.ofNullable(stanzas.get(name));
    }

    public List<Stanza> ofKind(String kind) {
        return stanzas.values().stream()
                .filter(stanza -> stanza.kind().equals(kind))
                .toList();
    }

    public Draft copy() {
        Draft copy = new Draft();
        stanzas.forEach((key, stanza) -> copy.stanzas.put(key, stanza.copy()));
        copy.fileOf.putAll(fileOf);
        return copy;
    }

    /** Makes room for all that the other has: its elements, switched off, and its inner blocks, empty. */
    public void widenFor(Draft other) {
        other.stanzas.forEach((key, theirs) -> {
            Stanza ours = stanzas.computeIfAbsent(key, k -> theirs.copy().switchOff());
            fileOf.putIfAbsent(key, other.fileOf.getOrDefault(key, ""));
            if (!ours.isOn()) {
                theirs.properties().forEach(ours.properties()::putIfAbsent);
            }
            theirs.entries().values().forEach(entry -> ours.entry(entry.kind(), entry.name()));
        });
    }

    /** The changes that turn this draft, which must have room for the goal, into one that means the same as the goal. */
    public List<Delta> changesTo(Draft goal) {
        List<Delta> changes = new ArrayList<>();
        stanzas.forEach((key, ours) -> {
            Stanza theirs = goal.stanzas.getOrDefault(key, new Stanza(ours.kind(), ours.name()).switchOff());
            compare(List.of(key), ours, theirs, changes);
            if (theirs.isOn()) {
                ours.entries()
                        .forEach((name, entry) -> compare(
                                List.of(key, name),
                                entry,
                                theirs.entries().getOrDefault(name, new Stanza(entry.kind(), name)),
                                changes));
            }
        });
        return changes;
    }

    private static void compare(List<String> path, Stanza ours, Stanza theirs, List<Delta> changes) {
        for (String property : ours.properties().keySet()) {
            if (theirs.isOn() && !theirs.properties().containsKey(property)) {
                changes.add(new Delta(path, property, Optional.empty()));
            }
        }
        theirs.properties().forEach((property, value) -> {
            if (!value.equals(ours.properties().get(property))) {
                changes.add(new Delta(path, property, Optional.of(value)));
            }
        });
    }

    public void apply(Delta change) {
        Stanza element = Objects.requireNonNull(stanzas.get(change.path().get(0)));
        Stanza target = change.path().size() == 1
                ? element
                : element.entry("", change.path().get(1));
        change.value().ifPresentOrElse(value -> target.set(change.property(), value), () -> target.properties()
                .remove(change.property()));
    }

    /** The blocks of one file, with a blank line round all but one-line blocks of one kind. */
    public String text(String file) {
        StringBuilder text = new StringBuilder();
        String runOf = "";
        for (Map.Entry<String, Stanza> entry : stanzas.entrySet()) {
            if (file.equals(fileOf.get(entry.getKey()))) {
                String block = entry.getValue().text("");
                String kind = block.lines().count() == 1 ? entry.getValue().kind() : "";
                text.append(kind.isEmpty() || !kind.equals(runOf) ? "\n" : "").append(block);
                runOf = kind;
            }
        }
        return text.toString();
    }
}

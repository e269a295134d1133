package org.thalweg.importers.draft;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.dsl.Names;

/** A block with its values as text. */
public final class Stanza {
    static final String ENABLED = "enabled";
    private static final int LINE_LENGTH = 110;

    private final String kind;
    private final String name;
    private final Map<String, String> properties = new LinkedHashMap<>();
    private final Map<String, Stanza> entries = new LinkedHashMap<>();

    Stanza(String kind, String name) {
        this.kind = kind;
        this.name = name;
    }

    public Stanza set(String property, String value) {
        properties.put(property, value);
        return this;
    }

    /** Leaves the property to its default unless the condition holds. */
    public Stanza setIf(boolean condition, String property, String value) {
        return condition ? set(property, value) : this;
    }

    /** Leaves out a value of zero, for a property whose default is zero. */
    public Stanza setUnlessZero(String property, String value) {
        return setIf(!value.startsWith("0 "), property, value);
    }

    public Stanza refer(String property, String element) {
        return set(property, Names.write(element));
    }

    public Stanza switchOff() {
        return set(ENABLED, "false");
    }

    public Stanza entry(String entryKind, String entryName) {
        return entries.computeIfAbsent(entryName, n -> new Stanza(entryKind, n));
    }

    public boolean has(String property) {
        return properties.containsKey(property);
    }

    public Optional<String> get(String property) {
        return Optional.ofNullable(properties.get(property));
    }

    public Stanza remove(String property) {
        properties.remove(property);
        return this;
    }

    public List<Stanza> innerBlocks() {
        return List.copyOf(entries.values());
    }

    /** Says whether it had that inner block. */
    public boolean removeEntry(String entryName) {
        return entries.remove(entryName) != null;
    }

    public String name() {
        return name;
    }

    String kind() {
        return kind;
    }

    boolean isOn() {
        return !properties.containsKey(ENABLED);
    }

    Map<String, String> properties() {
        return properties;
    }

    Map<String, Stanza> entries() {
        return entries;
    }

    Stanza copy() {
        Stanza copy = new Stanza(kind, name);
        copy.properties.putAll(properties);
        entries.forEach((key, entry) -> copy.entries.put(key, entry.copy()));
        return copy;
    }

    /** On one line if it fits. */
    String text(String indent) {
        String head = indent + kind + " " + Names.write(name);
        List<String> lines = properties.entrySet().stream()
                .map(p -> p.getKey() + ": " + p.getValue())
                .toList();
        if (lines.isEmpty() && entries.isEmpty()) {
            return head + "\n";
        }
        String oneLine = head + " { " + String.join("  ", lines) + " }\n";
        if (entries.isEmpty() && oneLine.length() <= LINE_LENGTH) {
            return oneLine;
        }
        StringBuilder text = new StringBuilder(head).append(" {\n");
        lines.forEach(line -> text.append(indent).append("  ").append(line).append('\n'));
        entries.values().forEach(entry -> text.append(entry.text(indent + "  ")));
        return text.append(indent).append("}\n").toString();
    }
}

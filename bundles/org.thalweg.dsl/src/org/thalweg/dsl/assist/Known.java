package org.thalweg.dsl.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.thalweg.dsl.edit.Keywords;
import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** The names in the text, which is up to date, and in the last model that was read, which spans all files. */
final class Known {
    private final Map<String, Entry> elements = new LinkedHashMap<>();
    private final Set<String> scenarios = new TreeSet<>();
    private @Nullable Entry basin;

    /** A block of a known kind, with those inside it. */
    record Entry(String name, EClass kind, List<Entry> entries) {}

    Known(Outline outline, Optional<Model> model) {
        model.ifPresent(read -> {
            read.getElements().forEach(element -> elements.put(element.getName(), entry(element)));
            read.getScenarios().forEach(scenario -> scenarios.add(scenario.getName()));
            basin = read.getBasin() == null ? null : entry(read.getBasin());
        });
        for (Frame block : outline.blocks()) {
            if (block.isScenario()) {
                scenarios.add(block.name());
            } else if (block.isBasin()) {
                basin = entry(block).orElseThrow();
            } else {
                entry(block).ifPresent(entry -> elements.put(entry.name, entry));
            }
        }
    }

    private static Entry entry(Part part) {
        return new Entry(
                part.getName(),
                part.eClass(),
                Parts.inside(part).stream().map(Known::entry).toList());
    }

    private static Optional<Entry> entry(Frame block) {
        return block.kind()
                .map(kind -> new Entry(
                        block.name(),
                        kind,
                        block.entries().stream()
                                .flatMap(inner -> entry(inner).stream())
                                .toList()));
    }

    List<Entry> elements(EClass type) {
        return elements.values().stream()
                .filter(entry -> type.isSuperTypeOf(entry.kind))
                .toList();
    }

    Set<String> scenarios() {
        return scenarios;
    }

    Optional<Entry> basin() {
        return Optional.ofNullable(basin);
    }

    /** The block that a scenario's path leads to. An element goes before a basin of the same name. */
    Optional<Entry> find(List<String> path) {
        if (path.isEmpty()) {
            return Optional.empty();
        }
        String first = path.get(0);
        Optional<Entry> found = Optional.ofNullable(elements.get(first))
                .or(() -> basin().filter(own -> Keywords.BASIN.equals(first) || own.name.equals(first)));
        for (String name : path.subList(1, path.size())) {
            found = found.flatMap(holder -> holder.entries.stream()
                    .filter(entry -> entry.name.equals(name))
                    .findFirst());
        }
        return found;
    }

    /** The property at the end of a path, which in a block of its own is just its name. */
    Optional<PropertyInfo> property(@Nullable Frame block, List<String> path) {
        int last = path.size() - 1;
        Optional<EClass> kind = last == 0 && block != null
                ? block.kind()
                : find(path.subList(0, last)).map(Entry::kind);
        return kind.map(known -> Kinds.properties(known).get(path.get(last)));
    }
}

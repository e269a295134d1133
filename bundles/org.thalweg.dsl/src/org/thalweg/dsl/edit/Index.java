package org.thalweg.dsl.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.syntax.tree.Block;
import org.thalweg.dsl.syntax.tree.Member;
import org.thalweg.dsl.syntax.tree.Property;
import org.thalweg.dsl.syntax.tree.Statement;

/** The blocks of the present texts by name. Of two with one name the first counts, as in the model. */
final class Index {
    private final List<Spot<Block>> parts = new ArrayList<>();
    private final Map<String, Spot<Block>> elements = new LinkedHashMap<>();
    private final Map<String, Spot<Block>> scenarios = new LinkedHashMap<>();
    private @Nullable Spot<Block> basin;

    Index(List<Source> sources) {
        for (Source source : sources) {
            for (Spot<Statement> statement : source.statements()) {
                if (statement.syntax() instanceof Block block) {
                    add(statement.at(block));
                }
            }
        }
    }

    private void add(Spot<Block> block) {
        String keyword = block.syntax().getKind();
        if (Keywords.isScenario(keyword)) {
            scenarios.putIfAbsent(name(block.syntax()), block);
            return;
        }
        parts.add(block);
        if (!Keywords.BASIN.equals(keyword)) {
            elements.putIfAbsent(name(block.syntax()), block);
        } else if (basin == null) {
            basin = block;
        }
    }

    static String name(Block block) {
        return Names.read(block.getName());
    }

    static Span nameSpan(Spot<Block> block) {
        return block.tokens(2).get(1);
    }

    /** Empty if its keyword is unknown. */
    static Optional<EClass> kind(Block block) {
        return block.eContainer() instanceof Block holder
                ? kind(holder).flatMap(outer -> Keywords.kind(outer, block.getKind()))
                : Keywords.kind(block.getKind());
    }

    static List<Spot<Block>> entries(Spot<Block> holder) {
        List<Spot<Block>> entries = new ArrayList<>();
        for (Member member : holder.syntax().getMembers()) {
            if (member instanceof Block inner) {
                entries.add(holder.at(inner));
            }
        }
        return entries;
    }

    static Optional<Spot<Block>> entry(Spot<Block> holder, String name) {
        return entries(holder).stream()
                .filter(entry -> name(entry.syntax()).equals(name))
                .findFirst();
    }

    /** More than one only in a faulty model. */
    static List<Spot<Property>> written(Spot<Block> block, String key) {
        List<Spot<Property>> found = new ArrayList<>();
        for (Member member : block.syntax().getMembers()) {
            if (member instanceof Property property && property.getKey().equals(key)) {
                found.add(block.at(property));
            }
        }
        return found;
    }

    /** Every top-level block but the scenarios. */
    List<Spot<Block>> parts() {
        return parts;
    }

    Map<String, Spot<Block>> elements() {
        return elements;
    }

    Map<String, Spot<Block>> scenarios() {
        return scenarios;
    }

    Optional<Spot<Block>> find(List<String> path) {
        if (path.isEmpty()) {
            return Optional.ofNullable(basin);
        }
        Optional<Spot<Block>> block = Optional.ofNullable(elements.get(path.get(0)));
        for (String inner : path.subList(1, path.size())) {
            block = block.flatMap(holder -> entry(holder, inner));
        }
        return block;
    }

    Spot<Block> part(List<String> path) {
        return find(path)
                .orElseThrow(() -> path.isEmpty()
                        ? new BadInput(Code.BASIN_COUNT, "the model has no basin block", "add one in the text")
                        : unknown(Code.UNKNOWN_ELEMENT, "element", String.join(".", path), elements.keySet()));
    }

    Spot<Block> scenario(String name) {
        return Optional.ofNullable(scenarios.get(name))
                .orElseThrow(() -> unknown(Code.UNKNOWN_SCENARIO, "scenario", name, scenarios.keySet()));
    }

    /** Whether a scenario's path that starts with this name leads to the basin. An element goes first. */
    boolean meansBasin(String name) {
        return basin != null
                && !elements.containsKey(name)
                && (Keywords.BASIN.equals(name) || name(basin.syntax()).equals(name));
    }

    static BadInput unknown(Code code, String what, String name, Collection<String> known) {
        return new BadInput(code, "there is no " + what + " " + name, Spelling.remedy(name, known, "check the name"));
    }
}

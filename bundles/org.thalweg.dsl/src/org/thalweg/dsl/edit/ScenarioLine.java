package org.thalweg.dsl.edit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.syntax.tree.Block;
import org.thalweg.dsl.syntax.tree.Edit;
import org.thalweg.dsl.syntax.tree.Member;
import org.thalweg.model.basin.BasinPackage;

/**
 * One change in a scenario, and what it is about.
 *
 * @param target the path of the part, which is empty for the basin
 */
record ScenarioLine(Spot<Edit> edit, List<String> target, String property) {
    private static final String ENABLED = BasinPackage.Literals.ELEMENT__ENABLED.getName();

    static List<ScenarioLine> all(Index index) {
        return index.scenarios().values().stream()
                .flatMap(scenario -> of(index, scenario).stream())
                .toList();
    }

    static List<ScenarioLine> of(Index index, Spot<Block> scenario) {
        List<ScenarioLine> lines = new ArrayList<>();
        for (Member member : scenario.syntax().getMembers()) {
            if (member instanceof Edit edit) {
                List<String> path = new ArrayList<>();
                edit.getPath().forEach(word -> path.add(Names.read(word.getText())));
                boolean isSwitch = "enable".equals(edit.getVerb()) || "disable".equals(edit.getVerb());
                String property = isSwitch ? ENABLED : path.size() > 1 ? path.remove(path.size() - 1) : "";
                boolean basin = path.size() == 1 && index.meansBasin(path.get(0));
                lines.add(new ScenarioLine(scenario.at(edit), basin ? List.of() : path, property));
            }
        }
        return lines;
    }

    static List<ScenarioLine> about(Index index, Spot<Block> scenario, List<String> path, String property) {
        return of(index, scenario).stream()
                .filter(line -> line.target.equals(path) && line.property.equals(property))
                .toList();
    }

    /** The scenario after its ancestors, in the order in which they are applied. */
    static List<Spot<Block>> lineage(Index index, String scenario) {
        List<Spot<Block>> lineage = new ArrayList<>();
        addAfterParents(index, scenario, new LinkedHashSet<>(), lineage);
        return lineage;
    }

    private static void addAfterParents(Index index, String name, Set<String> seen, List<Spot<Block>> lineage) {
        Spot<Block> scenario = index.scenarios().get(name);
        if (scenario != null && seen.add(name)) {
            scenario.syntax()
                    .getParents()
                    .forEach(parent -> addAfterParents(index, Names.read(parent.getText()), seen, lineage));
            lineage.add(scenario);
        }
    }

    /** A part as a line names it. */
    static String target(Index index, List<String> path) {
        return path.isEmpty()
                ? basinAs(index, Index.name(index.part(path).syntax()), true)
                : path.stream().map(Names::write).collect(Collectors.joining("."));
    }

    /** The line that gives a property a value. */
    static String setting(Index index, List<String> path, String property, String value) {
        String target = target(index, path);
        if (ENABLED.equals(property) && ("true".equals(value) || "false".equals(value))) {
            return ("true".equals(value) ? "enable " : "disable ") + target;
        }
        return "set " + target + "." + property + " = " + value;
    }

    /** How a line can address the basin: by the keyword or by its name, whichever no element has taken. */
    static String basinAs(Index index, String name, boolean keywordFirst) {
        return (keywordFirst ? List.of(Keywords.BASIN, name) : List.of(name, Keywords.BASIN))
                .stream()
                        .filter(word -> !index.elements().containsKey(word))
                        .map(Names::write)
                        .findFirst()
                        .orElseThrow(() -> new BadInput(
                                Code.DUPLICATE,
                                "elements are named " + Keywords.BASIN + " and " + name
                                        + ", so no scenario can name the basin",
                                "rename one of them"));
    }

    Block scenario() {
        return (Block) edit.syntax().eContainer();
    }

    boolean isWithin(List<String> path) {
        return target.size() >= path.size() && target.subList(0, path.size()).equals(path);
    }

    String name(int depth) {
        return Names.read(edit.syntax().getPath().get(depth).getText());
    }

    Span word(int depth) {
        return edit.at(edit.syntax().getPath().get(depth)).span();
    }

    Span value() {
        return edit.at(edit.syntax().getValue()).span();
    }

    /** What it does to the property. */
    String effect() {
        return switch (edit.syntax().getVerb()) {
            case "set" -> value().text();
            case "scale" -> "scale by " + value().text();
            case "shift" -> "shift by " + value().text();
            case "smooth" -> "smooth over " + value().text();
            case "enable" -> "true";
            case "disable" -> "false";
            default -> "reset";
        };
    }
}

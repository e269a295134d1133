package org.thalweg.dsl.edit;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Spelling;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.time.Period;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.syntax.tree.Block;
import org.thalweg.dsl.syntax.tree.Property;
import org.thalweg.dsl.syntax.tree.Word;
import org.thalweg.model.Kinds;
import org.thalweg.model.basin.BasinPackage;

/**
 * Changes a model by the smallest edits of its texts. It reads and writes no file.
 *
 * <p>A path is an element's name, followed by an inner block's if one is meant; the empty path is the basin. Values are
 * source text. Each operation sees those before it, and one that throws {@link BadInput} has changed nothing.
 */
public final class Rewriter {
    private final List<Source> sources;
    private @Nullable Index index;

    /**
     * A scenario's change to a property.
     *
     * @param text the value that it sets, or {@code scale by 0.5}, or {@code reset}
     */
    public record Overriding(String scenario, String text) {}

    public Rewriter(ModelReader.Reading reading) {
        if (reading.model().isEmpty()) {
            throw new BadInput(Code.SYNTAX, "the model's text cannot be read", "correct it first");
        }
        sources = reading.files().stream().map(Source::new).toList();
    }

    /** The text of a new model without elements. */
    public static String template(String name, String start, String end) {
        String currency = Edition.current().currency();
        return "format " + ModelReader.FORMAT + "\n\n" + Keywords.BASIN + " " + Checks.name(name) + " {\n  start: "
                + Period.parse(start.strip()) + "\n  end: " + Period.parse(end.strip()) + "\n  step: month\n"
                + ("$".equals(currency) ? "" : "  currency: " + Names.quote(currency) + "\n") + "}\n";
    }

    /** The new texts of the files that have changed. */
    public Map<Path, String> changed() {
        Map<Path, String> texts = new LinkedHashMap<>();
        sources.stream().filter(Source::isChanged).forEach(source -> texts.put(source.file(), source.text()));
        return texts;
    }

    /** The stem or, if an element or a scenario has that name, the stem with the first free number. */
    public String freeName(String stem) {
        return Clipboard.freeName(
                stem,
                name -> Checks.isTaken(index(), name) || index().scenarios().containsKey(name));
    }

    /** Adds an element to the root file, before its scenarios. The properties keep the map's order. */
    public Rewriter create(String keyword, String name, Map<String, String> properties) {
        EClass kind = Kinds.elements().get(keyword);
        Kinds.lacking(keyword).ifPresent(feature -> {
            throw feature.neededBy(keyword);
        });
        if (kind == null) {
            throw Index.unknown(
                    Code.UNKNOWN_KIND,
                    "kind of element",
                    keyword,
                    Kinds.elements().keySet());
        }
        StringBuilder text = new StringBuilder(keyword + " " + Checks.elementName(index(), name));
        if (!properties.isEmpty()) {
            String indent = Layout.step(root());
            text.append(" {\n");
            properties.forEach(
                    (key, value) -> text.append(indent + key + ": " + Checks.value(kind, key, value) + "\n"));
            text.append('}');
        }
        return edit(patch -> Layout.addElements(patch, root(), text.toString()));
    }

    /** Adds an empty inner block. One that is about an element, such as a crop, must have that element's name. */
    public Rewriter addEntry(List<String> holder, String keyword, String name) {
        Spot<Block> block = index().part(holder);
        EClass outer = Checks.kind(block.syntax());
        EClass kind = Keywords.kind(outer, keyword)
                .orElseThrow(() -> new BadInput(
                        Code.UNKNOWN_KIND,
                        Index.name(block.syntax()) + " cannot hold a block '" + keyword + "'",
                        Spelling.remedy(keyword, Kinds.entries(outer).keySet(), "see the language reference")));
        String written = Checks.entryName(index(), block, kind, name);
        return edit(patch -> Layout.addEntry(patch, block, keyword + " " + written));
    }

    /** Adds a waiver of the warnings with this code to an element or the basin. */
    public Rewriter waive(List<String> holder, String code, String reason) {
        Spot<Block> block = index().part(holder);
        String name = Checks.entryName(index(), block, BasinPackage.Literals.WAIVER, code);
        String text = BasinPackage.Literals.ELEMENT__WAIVE.getName() + " " + name + " { "
                + BasinPackage.Literals.WAIVER__REASON.getName() + ": " + Names.quote(reason) + " }";
        return edit(patch -> Layout.addLast(patch, block, text));
    }

    public Rewriter set(List<String> path, String property, String value) {
        Spot<Block> block = index().part(path);
        String text = Checks.value(Checks.kind(block.syntax()), property, value);
        List<Spot<Property>> written = Index.written(block, property);
        return edit(patch -> {
            if (written.isEmpty()) {
                Layout.addProperty(patch, block, property + ": " + text);
            } else {
                Layout.replaceValue(patch, written.get(0), text);
            }
        });
    }

    /** Multiplies a number, a series or a curve. One that is read from a file gets a factor. */
    public Rewriter scale(List<String> path, String property, double factor) {
        Spot<Property> written = Index.written(index().part(path), property).stream()
                .findFirst()
                .orElseThrow(() -> new BadInput(Code.MISSING_PROPERTY, property + " is not given", "set it instead"));
        return edit(patch -> Scaling.scale(patch, written.at(written.syntax().getValue()), factor));
    }

    /** Multiplies what the scenario makes of the property. */
    public Rewriter scaleIn(String scenario, List<String> path, String property, double factor) {
        Spot<Block> block = index().scenario(scenario);
        Optional<ScenarioLine> scaling = ScenarioLine.about(index(), block, path, property).stream()
                .reduce((earlier, later) -> later)
                .filter(last -> "scale".equals(last.edit().syntax().getVerb()));
        String line = "scale " + ScenarioLine.target(index(), path) + "." + property + " by " + Numbers.result(factor);
        return edit(patch -> scaling.map(ScenarioLine::edit)
                .ifPresentOrElse(
                        last -> Scaling.scale(patch, last.at(last.syntax().getValue()), factor),
                        () -> Layout.addLast(patch, block, line)));
    }

    /** Removes the property, if it is written. A comment after it stays. */
    public Rewriter reset(List<String> path, String property) {
        return edit(patch -> Layout.remove(patch, Index.written(index().part(path), property)));
    }

    /** Sets the property in a scenario, in place of all that the scenario itself does to it. */
    public Rewriter setIn(String scenario, List<String> path, String property, String value) {
        Spot<Block> block = index().scenario(scenario);
        String text = Checks.value(Checks.kind(index().part(path).syntax()), property, value);
        String line = ScenarioLine.setting(index(), path, property, text);
        List<ScenarioLine> own = ScenarioLine.about(index(), block, path, property);
        if (own.isEmpty()) {
            return edit(patch -> Layout.addLast(patch, block, line));
        }
        ScenarioLine last = own.get(own.size() - 1);
        return edit(patch -> {
            remove(patch, own.subList(0, own.size() - 1));
            if ("set".equals(last.edit().syntax().getVerb())) {
                patch.replace(last.value(), text);
            } else {
                patch.replace(last.edit().span(), line);
            }
        });
    }

    /** Removes what the scenario itself does to the property. */
    public Rewriter resetIn(String scenario, List<String> path, String property) {
        return edit(patch -> remove(patch, ScenarioLine.about(index(), index().scenario(scenario), path, property)));
    }

    /** Adds an empty scenario to the end of the root file. */
    public Rewriter addScenario(String name, String parentOrEmpty) {
        String header = Keywords.SCENARIO + " " + Checks.scenarioName(index(), name);
        String parent = parentOrEmpty.isEmpty()
                ? ""
                : " extends " + index().scenario(parentOrEmpty).syntax().getName();
        return edit(patch -> Layout.append(patch, root(), header + parent + " {\n}"));
    }

    /** Renames the block and every reference to it, in all files. */
    public Rewriter rename(List<String> path, String newName) {
        Spot<Block> block = index().part(path);
        String old = Index.name(block.syntax());
        if (old.equals(newName)) {
            return this;
        }
        return edit(patch -> {
            String written = path.isEmpty()
                    ? renameBasin(patch, old, newName)
                    : path.size() == 1 ? renameElement(patch, old, newName) : renameEntry(patch, path, newName);
            patch.replace(Index.nameSpan(block), written);
        });
    }

    private String renameBasin(Patch patch, String old, String name) {
        String written = Checks.name(name);
        for (ScenarioLine line : ScenarioLine.all(index())) {
            if (line.target().isEmpty() && line.name(0).equals(old) && !Keywords.BASIN.equals(old)) {
                patch.replace(line.word(0), ScenarioLine.basinAs(index(), name, false));
            }
        }
        return written;
    }

    private String renameElement(Patch patch, String old, String name) {
        String written = Checks.elementName(index(), name);
        Reference.to(index(), Set.of(old)).forEach(reference -> patch.replace(reference.span(), written));
        return written;
    }

    private String renameEntry(Patch patch, List<String> path, String name) {
        int depth = path.size() - 1;
        EClass kind = Checks.kind(index().part(path).syntax());
        String written = Checks.entryName(index(), index().part(path.subList(0, depth)), kind, name);
        ScenarioLine.all(index()).stream()
                .filter(line -> line.isWithin(path))
                .forEach(line -> patch.replace(line.word(depth), written));
        return written;
    }

    /** Renames the scenario, also where others extend it. */
    public Rewriter renameScenario(String name, String newName) {
        Spot<Block> block = index().scenario(name);
        if (name.equals(newName)) {
            return this;
        }
        String written = Checks.scenarioName(index(), newName);
        return edit(patch -> {
            patch.replace(Index.nameSpan(block), written);
            for (Spot<Block> child : index().scenarios().values()) {
                for (Word parent : child.syntax().getParents()) {
                    if (Names.read(parent.getText()).equals(name)) {
                        patch.replace(child.at(parent).span(), written);
                    }
                }
            }
        });
    }

    /** Removes the blocks with the properties, list items, inner blocks and scenario lines that refer to them. */
    public Rewriter delete(Collection<List<String>> paths) {
        return edit(patch -> Deletion.delete(patch, index(), paths));
    }

    /** What refers to these elements from outside them, such as {@code Turbine.at} or {@code scenario Dry}. */
    public List<String> referrers(Collection<String> names) {
        Set<String> inside = Set.copyOf(names);
        return Reference.to(index(), inside).stream()
                .filter(reference -> Keywords.isScenario(reference.owner().getKind())
                        || !inside.contains(Index.name(reference.owner())))
                .map(Reference::label)
                .distinct()
                .toList();
    }

    /** The elements' source text. */
    public String copy(Collection<String> names) {
        return Clipboard.copy(index(), names, root().file());
    }

    /** Adds the text's elements under free names, and returns each one's name in the model by its name in the text. */
    public Map<String, String> paste(String text) {
        Map<String, String> names = new LinkedHashMap<>();
        edit(patch -> names.putAll(Clipboard.paste(patch, root(), text, name -> Checks.isTaken(index(), name))));
        return names;
    }

    /** The value's source text in the base model. */
    public Optional<String> written(List<String> path, String property) {
        return index().find(path)
                .flatMap(block -> Index.written(block, property).stream().findFirst())
                .map(found -> found.at(found.syntax().getValue()).span().text());
    }

    /** The last change that the scenario or its ancestors make to the property. */
    public Optional<Overriding> overriding(String scenario, List<String> path, String property) {
        return ScenarioLine.lineage(index(), scenario).stream()
                .flatMap(block -> ScenarioLine.about(index(), block, path, property).stream())
                .reduce((earlier, later) -> later)
                .map(line -> new Overriding(Index.name(line.scenario()), line.effect()));
    }

    private static void remove(Patch patch, List<ScenarioLine> lines) {
        Layout.remove(patch, lines.stream().map(ScenarioLine::edit).toList());
    }

    private Rewriter edit(Consumer<Patch> operation) {
        Patch patch = new Patch();
        operation.accept(patch);
        patch.apply();
        index = null;
        return this;
    }

    private Source root() {
        return sources.get(0);
    }

    private Index index() {
        if (index == null) {
            index = new Index(sources);
        }
        return index;
    }
}

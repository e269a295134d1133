package org.thalweg.dsl.resource;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.dsl.ValueText;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Change;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Scenario;

/**
 * Makes in the texts the changes that were made to the objects. It always starts from the texts as they were loaded, so
 * that undoing a change after a save brings its comments back too.
 */
final class Transcript {
    private final Loaded loaded;
    private final Model model;
    private final Rewriter text;

    private Transcript(Loaded loaded, Model model) {
        this.loaded = loaded;
        this.model = model;
        text = new Rewriter(loaded.reading());
    }

    /**
     * The text of each file, the main one first.
     *
     * @throws BadInput if the language cannot say it, as with two elements of one name
     */
    static Map<Path, String> of(Loaded loaded, Model model) {
        Map<Path, String> texts = new LinkedHashMap<>();
        loaded.reading().files().forEach(file -> texts.put(file.file(), file.text()));
        texts.putAll(new Transcript(loaded, model).write());
        return texts;
    }

    private Map<Path, String> write() {
        checkScenarios();
        checkBasin();
        Basin basin = model.getBasin();
        text.delete(loaded.all(Part.class).stream()
                .filter(part -> !(part instanceof Scenario) && !isKept(part))
                .map(this::oldPath)
                .toList());
        rename(renames(model.getElements()), (from, to) -> text.rename(List.of(from), to));
        rename(renames(model.getScenarios()), text::renameScenario);
        for (Element element : model.getElements()) {
            if (!isKept(element)) {
                text.create(Kinds.keyword(element.eClass()), name(element), written(element));
            }
        }
        if (basin != null) {
            text.rename(List.of(), name(basin));
            update(basin, List.of());
        }
        for (Element element : model.getElements()) {
            update(element, List.of(name(element)));
            updateEntries(element);
        }
        return text.changed();
    }

    private void checkBasin() {
        Basin basin = model.getBasin();
        if (basin == null ? !loaded.all(Basin.class).isEmpty() : !loaded.isInPlace(basin)) {
            throw new BadInput(
                    Code.BASIN_COUNT,
                    "the basin block was removed or replaced",
                    "undo that, and change its properties");
        }
        if (basin != null
                && (!loaded.then(basin, BasinPackage.Literals.BASIN__WAIVE)
                                .equals(Loaded.now(basin, BasinPackage.Literals.BASIN__WAIVE))
                        || basin.getWaive().stream()
                                .anyMatch(waiver ->
                                        isEdited(waiver) || !oldName(waiver).equals(name(waiver))))) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    "a waiver of the basin was changed, and that cannot be saved from here",
                    "undo it, and edit the waiver in the text");
        }
    }

    /** A scenario's lines follow the elements that they name, but are not written from objects. */
    private void checkScenarios() {
        List<Scenario> scenarios = loaded.all(Scenario.class);
        if (!scenarios.equals(model.getScenarios())
                || scenarios.stream().anyMatch(this::isEdited)
                || loaded.all(Change.class).stream().anyMatch(line -> !loaded.isInPlace(line) || isEdited(line))) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    "a scenario was added, removed or changed, and that cannot be saved from here",
                    "undo it, and edit the scenario in the text");
        }
    }

    private boolean isEdited(EObject object) {
        return object.eClass().getEAllStructuralFeatures().stream()
                .anyMatch(feature -> feature != BasinPackage.Literals.PART__NAME && isChanged(object, feature));
    }

    /** Two blocks may swap their names, so each passes through a free one. */
    private void rename(Map<String, String> names, BiConsumer<String, String> renaming) {
        Map<String, String> waiting = new HashMap<>();
        names.forEach((from, to) -> {
            String interim = text.freeName("being renamed " + waiting.size() + " ");
            renaming.accept(from, interim);
            waiting.put(interim, to);
        });
        waiting.forEach(renaming);
    }

    private Map<String, String> renames(List<? extends Part> parts) {
        Map<String, String> names = new LinkedHashMap<>();
        parts.stream()
                .filter(part -> isKept(part) && !oldName(part).equals(name(part)))
                .forEach(part -> names.put(oldName(part), name(part)));
        return names;
    }

    private void update(Part part, List<String> path) {
        if (isKept(part)) {
            Kinds.properties(part.eClass()).forEach((key, info) -> {
                if (isChanged(part, info.feature())) {
                    present(Loaded.now(part, info.feature()))
                            .ifPresentOrElse(
                                    value -> text.set(path, key, ValueText.write(value, fileOf(part))),
                                    () -> text.reset(path, key));
                }
            });
        }
    }

    private void updateEntries(Element element) {
        String holder = name(element);
        List<Part> entries =
                Parts.inside(element).stream().filter(entry -> !isOrphan(entry)).toList();
        // A block that is named after an element has been renamed along with it.
        rename(
                renames(entries.stream()
                        .filter(entry -> Kinds.subject(entry.eClass()).isEmpty())
                        .toList()),
                (from, to) -> text.rename(List.of(holder, from), to));
        for (Part entry : entries) {
            List<String> inner = List.of(holder, name(entry));
            if (!isKept(entry)) {
                text.addEntry(List.of(holder), entry.eContainingFeature().getName(), name(entry));
                written(entry).forEach((key, value) -> text.set(inner, key, value));
            }
            update(entry, inner);
        }
    }

    private Map<String, String> written(Part part) {
        Map<String, String> values = new LinkedHashMap<>();
        Kinds.properties(part.eClass()).forEach((key, info) -> present(Loaded.now(part, info.feature()))
                .ifPresent(value -> values.put(key, ValueText.write(value, fileOf(part)))));
        return values;
    }

    /** The file that holds its block. */
    static Path fileOf(Loaded loaded, Part part) {
        if (part.eContainer() instanceof Part holder) {
            return fileOf(loaded, holder);
        }
        return loaded.isInPlace(part) ? Origin.of(part).place().file() : loaded.mainFile();
    }

    private Path fileOf(Part part) {
        return fileOf(loaded, part);
    }

    private boolean isChanged(EObject object, EStructuralFeature feature) {
        return !present(loaded.then(object, feature)).equals(present(Loaded.now(object, feature)));
    }

    /** Without what has been removed from the model, whose mentions go with it. */
    private Optional<Object> present(Optional<Object> value) {
        return value.map(one -> one instanceof List<?> list
                        ? list.stream().filter(this::isPresent).toList()
                        : one)
                .filter(one -> one instanceof List<?> list ? !list.isEmpty() : isPresent(one));
    }

    private boolean isPresent(Object value) {
        return !(value instanceof EObject object) || EcoreUtil.getRootContainer(object) == model;
    }

    /** Whether its block stays in the text. One about another element than before is written anew. */
    private boolean isKept(Part part) {
        return loaded.isInPlace(part)
                && !isOrphan(part)
                && Kinds.subject(part.eClass()).stream()
                        .allMatch(subject -> loaded.then(part, subject).equals(Loaded.now(part, subject)));
    }

    /** Whether it is about an element that has been removed. */
    private boolean isOrphan(Part part) {
        return Kinds.subject(part.eClass())
                .filter(subject -> present(Loaded.now(part, subject)).isEmpty())
                .flatMap(subject -> loaded.then(part, subject))
                .filter(element -> !isPresent(element))
                .isPresent();
    }

    private static String name(Part part) {
        Part named = Kinds.subject(part.eClass())
                .map(subject -> (Part) part.eGet(subject))
                .orElse(part);
        return Objects.requireNonNullElse(named.getName(), "");
    }

    private String oldName(Part part) {
        return (String) loaded.then(part, BasinPackage.Literals.PART__NAME).orElse("");
    }

    private List<String> oldPath(Part part) {
        return loaded.container(part) instanceof Part holder
                ? List.of(oldName(holder), oldName(part))
                : List.of(oldName(part));
    }
}

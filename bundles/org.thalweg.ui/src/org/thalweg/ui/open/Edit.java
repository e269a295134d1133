package org.thalweg.ui.open;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.model.Kinds;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.report.layout.Layout;
import org.thalweg.report.network.Notation;

/** One undoable change of text and layout. While a scenario is active, values go to that scenario. */
public final class Edit {
    private static final String ENABLED = BasinPackage.Literals.ELEMENT__ENABLED.getName();

    private final Rewriter text;
    private final String scenario;
    private Layout layout;
    private Optional<List<String>> selection = Optional.empty();

    private Edit(OpenModel model) {
        text = model.rewriter();
        scenario = model.scenario();
        layout = model.layout();
    }

    /** Makes the change whole or not at all. Returns why it was refused, if it was. */
    public static Optional<String> attempt(OpenModel model, Consumer<Edit> steps) {
        try {
            Edit edit = new Edit(model);
            steps.accept(edit);
            model.take(edit.text.changed(), edit.layout);
            edit.selection.ifPresent(model.focus()::select);
            return Optional.empty();
        } catch (BadInput fault) {
            return Optional.of(
                    Worker.sentence(fault.at(Place.startOf(model.file())).message()));
        }
    }

    /** The same, and tells the user of a refusal. */
    public static boolean make(OpenModel model, Consumer<Edit> steps) {
        Optional<String> refusal = attempt(model, steps);
        refusal.ifPresent(model::tell);
        return refusal.isEmpty();
    }

    /** For any change, which a viewer refuses. */
    public Rewriter text() {
        Lock.checkOpen();
        return text;
    }

    /** For a change of that property alone. */
    Rewriter text(List<String> path, String property) {
        Lock.checkOpen(path, property);
        return text;
    }

    public void arrange(UnaryOperator<Layout> change) {
        layout = change.apply(layout);
    }

    public void select(Collection<String> ids) {
        selection = Optional.of(List.copyOf(ids));
    }

    private static boolean canBeOff(EClass kind) {
        return !WaterPackage.Literals.RIVER_NODE.isSuperTypeOf(kind)
                || WaterPackage.Literals.OPEN_WATER.isSuperTypeOf(kind);
    }

    /** Adds and selects an element. One that is added in a scenario is switched on only there. */
    public String create(EClass kind, Map<String, String> references) {
        String name = text().freeName(Notation.title(kind).replace(" ", "").substring(0, 1)
                + Kinds.keyword(kind).substring(1));
        Map<String, String> properties = new LinkedHashMap<>();
        references.forEach((property, target) -> properties.put(property, Names.write(target)));
        boolean onlyHere = !scenario.isEmpty() && canBeOff(kind);
        if (onlyHere) {
            properties.put(ENABLED, "false");
        }
        text.create(Kinds.keyword(kind), name, properties);
        if (onlyHere) {
            set(List.of(name), ENABLED, "true");
        }
        select(List.of(name));
        return name;
    }

    public void set(List<String> path, String property, String value) {
        if (scenario.isEmpty()) {
            text(path, property).set(path, property, value);
        } else {
            text(path, property).setIn(scenario, path, property, value);
        }
    }

    /** Back to the default or, in a scenario, to what it inherits. */
    public void reset(List<String> path, String property) {
        if (scenario.isEmpty()) {
            text(path, property).reset(path, property);
        } else if (text.overriding(scenario, path, property)
                .filter(change -> change.scenario().equals(scenario))
                .isPresent()) {
            text(path, property).resetIn(scenario, path, property);
        } else {
            throw new BadInput(
                    Code.CONTRADICTION, "this is not set by scenario " + scenario, "remove it where it is set");
        }
    }

    public void rename(String name, String newName) {
        text().rename(List.of(name), newName);
        arrange(old -> old.renamed(name, newName));
        select(List.of(newName));
    }

    /** Removes elements or, in a scenario, switches them off. */
    public void delete(List<Element> elements) {
        List<String> names = elements.stream().map(Element::getName).toList();
        if (scenario.isEmpty()) {
            text().delete(names.stream().map(List::of).toList());
            arrange(old -> old.without(names));
            select(List.of());
            return;
        }
        for (Element element : elements) {
            if (!canBeOff(element.eClass())) {
                throw new BadInput(
                        Code.CONTRADICTION,
                        "a scenario cannot take out " + element.getName() + ", which is a part of the river",
                        "delete it in the base model");
            }
            set(List.of(element.getName()), ENABLED, "false");
        }
    }
}

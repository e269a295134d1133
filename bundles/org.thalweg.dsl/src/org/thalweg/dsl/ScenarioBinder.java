package org.thalweg.dsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.Spelling;
import org.thalweg.data.time.Series;
import org.thalweg.data.time.Transform;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.dsl.syntax.tree.Amount;
import org.thalweg.dsl.syntax.tree.Block;
import org.thalweg.dsl.syntax.tree.Edit;
import org.thalweg.dsl.syntax.tree.Member;
import org.thalweg.dsl.syntax.tree.Word;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Assignment;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinFactory;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Change;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Scaling;
import org.thalweg.model.basin.Scenario;
import org.thalweg.model.basin.Transformation;

/** Binds scenarios, once the elements that they change are known. */
final class ScenarioBinder {
    private final Model model;
    private final Scope scope;
    private final List<Problem> problems;
    private final Map<String, Scenario> byName = new LinkedHashMap<>();
    private final List<Runnable> bodies = new ArrayList<>();

    ScenarioBinder(Model model, Scope scope, List<Problem> problems) {
        this.model = model;
        this.scope = scope;
        this.problems = problems;
    }

    void declare(ParsedFile file, Block block) {
        Scenario scenario = BasinFactory.eINSTANCE.createScenario();
        scenario.setName(Names.read(block.getName()));
        scenario.setVariant(Binder.VARIANT.equals(block.getKind()));
        Origin.attach(scenario, file.place(block));
        Scenario first = byName.putIfAbsent(scenario.getName(), scenario);
        if (first == null) {
            model.getScenarios().add(scenario);
        } else {
            problems.add(Binder.duplicate(scenario, first));
        }
        bodies.add(() -> fill(file, block, scenario));
    }

    void bind() {
        bodies.forEach(Runnable::run);
    }

    private void fill(ParsedFile file, Block block, Scenario scenario) {
        for (Word parent : block.getParents()) {
            extend(scenario, Names.read(parent.getText()), file.place(parent));
        }
        for (Member member : block.getMembers()) {
            try {
                if (!(member instanceof Edit edit)) {
                    throw new BadInput(
                            Code.SYNTAX,
                            "a scenario holds only changes",
                            "start the line with set, scale, shift, smooth, reset, enable or disable");
                }
                change(file, edit).ifPresent(change -> {
                    Origin.attach(change, file.place(edit));
                    scenario.getChanges().add(change);
                });
            } catch (BadInput fault) {
                problems.add(fault.at(file.place(member)));
            }
        }
    }

    private void extend(Scenario scenario, String name, Place place) {
        Scenario parent = byName.get(name);
        if (parent == null && scope.isFaulty(name)) {
            // It may be a scenario whose keyword is misspelt, which has been reported.
            return;
        }
        if (parent == null) {
            List<String> others = byName.keySet().stream()
                    .filter(other -> !other.equals(scenario.getName()))
                    .toList();
            problems.add(Code.UNKNOWN_SCENARIO.at(
                    place, "there is no scenario " + name, Spelling.remedy(name, others, "add it")));
        } else if (reaches(parent, scenario)) {
            problems.add(Code.SCENARIO_CYCLE.at(
                    place,
                    scenario.getName() + " extends itself through " + name,
                    "remove one 'extends' of the circle"));
        } else {
            scenario.getParents().add(parent);
        }
    }

    private static boolean reaches(Scenario from, Scenario to) {
        Set<Scenario> seen = new HashSet<>();
        Deque<Scenario> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty()) {
            Scenario next = open.pop();
            if (seen.add(next)) {
                open.addAll(next.getParents());
            }
        }
        return seen.contains(to);
    }

    private Optional<Change> change(ParsedFile file, Edit edit) {
        List<String> path = new ArrayList<>(
                edit.getPath().stream().map(word -> Names.read(word.getText())).toList());
        boolean isSwitch = "enable".equals(edit.getVerb()) || "disable".equals(edit.getVerb());
        if (isSwitch) {
            path.add(BasinPackage.Literals.ELEMENT__ENABLED.getName());
        }
        if (path.size() < 2) {
            throw new BadInput(Code.UNKNOWN_PROPERTY, "no property is named", "write " + path.get(0) + ".property");
        }
        return target(path.subList(0, path.size() - 1)).flatMap(target -> {
            PropertyInfo info = Scope.property(target, path.get(path.size() - 1));
            Optional<Change> change =
                    switch (edit.getVerb()) {
                        case "scale" -> Optional.of(scaling(info, (Amount) edit.getValue()));
                        case "shift", "smooth" ->
                            Optional.of(transformation(edit.getVerb(), info, (Amount) edit.getValue()));
                        case "set" ->
                            new ValueReader(file, scope, problems)
                                    .read(target, info, edit.getValue())
                                    .map(ScenarioBinder::assignment);
                        default -> Optional.of(assignment(isSwitch ? "enable".equals(edit.getVerb()) : null));
                    };
            change.ifPresent(made -> {
                made.setTarget(target);
                made.setProperty(info.name());
            });
            return change;
        });
    }

    private Optional<? extends Part> target(List<String> path) {
        String name = path.get(0);
        Basin basin = model.getBasin();
        boolean isBasin =
                basin != null && !scope.has(name) && (Binder.BASIN.equals(name) || name.equals(basin.getName()));
        Optional<? extends Part> part = isBasin ? Optional.of(basin) : scope.find(name, BasinPackage.Literals.ELEMENT);
        for (String inner : path.subList(1, path.size())) {
            part = part.map(holder -> entry(holder, inner));
        }
        return part;
    }

    private static Part entry(Part holder, String name) {
        List<Part> entries = Parts.inside(holder);
        return entries.stream()
                .filter(entry -> entry.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        Code.UNKNOWN_ELEMENT,
                        Parts.path(holder) + " holds no block " + name,
                        Spelling.remedy(
                                name, entries.stream().map(Part::getName).toList(), "add the block there")));
    }

    private static Change scaling(PropertyInfo info, Amount amount) {
        Quantity factor = ValueReader.quantity(amount);
        if (info.unit().isEmpty()) {
            throw new BadInput(Code.WRONG_VALUE, info.name() + " is no number, so it cannot be scaled", "use set");
        }
        if (!factor.unit().dimension().equals(Dimension.NONE)) {
            throw new BadInput(Code.WRONG_DIMENSION, "a factor has no unit", "write it as 0.5 or 50 %");
        }
        Scaling scaling = BasinFactory.eINSTANCE.createScaling();
        scaling.setFactor(factor.inSi());
        return scaling;
    }

    private static Change transformation(String verb, PropertyInfo info, Amount amount) {
        if (!info.holds(Series.class)) {
            throw new BadInput(
                    Code.WRONG_VALUE, info.name() + " is no series, so " + verb + " does not apply", "use set");
        }
        Quantity by = ValueReader.quantity(amount);
        Unit usual = info.unit().orElseThrow();
        boolean lasts = by.unit().dimension().equals(Dimension.TIME);
        Transformation line = BasinFactory.eINSTANCE.createTransformation();
        if ("smooth".equals(verb)) {
            if (!lasts || by.value() <= 0) {
                throw new BadInput(
                        lasts ? Code.OUT_OF_RANGE : Code.WRONG_DIMENSION,
                        by + " is no length of time",
                        "write one such as 3 months");
            }
            line.setTransform(new Transform.MovingMean(by));
        } else if (lasts) {
            line.setTransform(new Transform.Delay(by));
        } else if (info.takesAnyUnit() || by.unit().dimension().equals(usual.dimension())) {
            line.setTransform(new Transform.Offset(by));
        } else {
            throw new BadInput(
                    Code.WRONG_DIMENSION,
                    info.name() + " cannot be shifted by " + by,
                    "give a duration, such as 1 month, or an amount to add, such as " + new Quantity(5, usual));
        }
        if (lasts && Math.abs(by.inSi()) > 1000 * Unit.MEAN_YEAR_SECONDS) {
            throw new BadInput(Code.OUT_OF_RANGE, by + " is over 1,000 years", "give a shorter time");
        }
        return line;
    }

    private static Change assignment(@Nullable Object value) {
        Assignment assignment = BasinFactory.eINSTANCE.createAssignment();
        if (value instanceof Part part) {
            assignment.getReferences().add(part);
        } else if (value instanceof List<?> parts) {
            parts.forEach(part -> assignment.getReferences().add((Part) part));
        } else {
            assignment.setValue(value);
        }
        return assignment;
    }
}

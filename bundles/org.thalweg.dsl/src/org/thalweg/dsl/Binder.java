package org.thalweg.dsl;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.Spelling;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.dsl.syntax.tree.Block;
import org.thalweg.dsl.syntax.tree.Member;
import org.thalweg.dsl.syntax.tree.Property;
import org.thalweg.dsl.syntax.tree.Statement;
import org.thalweg.extension.registry.Feature;
import org.thalweg.model.Kinds;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinFactory;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** Turns syntax trees into typed objects, by what the metamodel declares. It reports every fault and goes on. */
final class Binder {
    static final String BASIN = "basin";
    static final String SCENARIO = "scenario";
    static final String VARIANT = "variant";

    private final List<Problem> problems;
    private final Model model = BasinFactory.eINSTANCE.createModel();
    private final Set<Feature> missed = EnumSet.noneOf(Feature.class);
    private final Scope scope = new Scope();
    private final List<Runnable> bodies = new ArrayList<>();

    Binder(List<Problem> problems) {
        this.problems = problems;
    }

    Model bind(List<ParsedFile> files) {
        ScenarioBinder scenarios = new ScenarioBinder(model, scope, problems);
        Origin.attach(model, Place.startOf(files.get(0).file()));
        for (ParsedFile file : files) {
            for (Statement statement : file.document().getStatements()) {
                if (statement instanceof Block block) {
                    if (SCENARIO.equals(block.getKind()) || VARIANT.equals(block.getKind())) {
                        scenarios.declare(file, block);
                    } else {
                        declare(file, block);
                    }
                }
            }
        }
        // Bodies come second, because a name may be used before its block.
        bodies.forEach(Runnable::run);
        scenarios.bind();
        if (model.getBasin() == null && !Origin.of(model).hasMisspelling()) {
            problems.add(Code.BASIN_COUNT.at(
                    Origin.of(model).place(),
                    "the model has no basin block",
                    "add one, such as basin Name { start: 2023-01  end: 2023-12 }"));
        }
        return model;
    }

    private void declare(ParsedFile file, Block block) {
        String name = Names.read(block.getName());
        EClass kind = BASIN.equals(block.getKind())
                ? BasinPackage.Literals.BASIN
                : Kinds.elements().get(block.getKind());
        if (kind == null) {
            unknown(file, block);
            scope.declareFaulty(name);
            Origin.of(model).misspelling();
            return;
        }
        Part part = create(file, block, kind);
        if (part instanceof Basin basin && model.getBasin() == null) {
            model.setBasin(basin);
        } else if (part instanceof Element element) {
            scope.declare(element)
                    .ifPresentOrElse(first -> problems.add(duplicate(part, first)), () -> model.getElements()
                            .add(element));
        } else {
            problems.add(Code.BASIN_COUNT.at(
                    file.place(block),
                    "there is a basin block already, at "
                            + Origin.of(model.getBasin()).place(),
                    "keep one"));
        }
        bodies.add(() -> fill(file, block, part));
    }

    /** An absent feature is named once, at the first block that needs it. */
    private void unknown(ParsedFile file, Block block) {
        Optional<Feature> feature = Kinds.lacking(block.getKind());
        if (feature.isEmpty()) {
            List<String> keywords = new ArrayList<>(List.of(BASIN, SCENARIO, VARIANT));
            keywords.addAll(Kinds.elements().keySet());
            String remedy = Spelling.nearest(block.getKind(), keywords)
                    .map(Spelling::suggest)
                    .orElse(
                            "see the language reference or, if a plug-in adds this kind, use an edition with that plug-in");
            problems.add(Code.UNKNOWN_KIND.at(file.place(block), block.getKind() + " is no kind of element", remedy));
        } else if (missed.add(feature.get())) {
            problems.add(feature.get()
                    .neededBy(block.getKind() + " " + block.getName())
                    .at(file.place(block)));
        }
    }

    static Problem duplicate(Part second, Part first) {
        return Code.DUPLICATE.at(
                Origin.of(second).place(),
                "the name " + second.getName() + " is taken, at "
                        + Origin.of(first).place(),
                "rename or remove one of the two");
    }

    private Part create(ParsedFile file, Block block, EClass kind) {
        Part part = (Part) EcoreUtil.create(kind);
        part.setName(Names.read(block.getName()));
        Origin.attach(part, file.place(block));
        if (part.getName().isBlank()) {
            problems.add(Code.WRONG_VALUE.at(file.place(block), "the name is empty", "give the block a name"));
        }
        if (!block.getParents().isEmpty()) {
            problems.add(Code.SYNTAX.at(
                    file.place(block.getParents().get(0)), "only a scenario can extend another", "remove 'extends'"));
        }
        return part;
    }

    private void fill(ParsedFile file, Block block, Part part) {
        for (Member member : block.getMembers()) {
            try {
                if (member instanceof Property property) {
                    assign(file, property, part);
                } else if (member instanceof Block inner) {
                    nest(file, inner, part);
                } else {
                    throw new BadInput(
                            Code.SYNTAX, "such a change belongs in a scenario", "write property: value here");
                }
            } catch (BadInput fault) {
                problems.add(fault.at(file.place(member)));
            }
        }
    }

    private void assign(ParsedFile file, Property property, Part part) {
        Origin origin = Origin.of(part);
        if (!Kinds.properties(part.eClass()).containsKey(property.getKey())) {
            origin.misspelling();
        }
        PropertyInfo info = Scope.property(part, property.getKey());
        if (origin.isWritten(info.feature())) {
            throw new BadInput(
                    Code.DUPLICATE,
                    Parts.path(part, info.feature()) + " is also given on line "
                            + origin.place(info.feature()).line(),
                    "keep one of the two");
        }
        origin.written(info.feature(), file.place(property));
        new ValueReader(file, scope, problems)
                .read(part, info, property.getValue())
                .ifPresent(value -> part.eSet(info.feature(), value));
    }

    private void nest(ParsedFile file, Block block, Part holder) {
        Map<String, EReference> allowed = Kinds.entries(holder.eClass());
        EReference containment = allowed.get(block.getKind());
        if (containment == null) {
            Origin.of(holder).misspelling();
            boolean isProperty = Kinds.properties(holder.eClass()).containsKey(block.getKind());
            throw new BadInput(
                    Code.UNKNOWN_KIND,
                    Parts.path(holder) + " cannot hold a block '" + block.getKind() + "'",
                    isProperty
                            ? "put a colon after " + block.getKind()
                            : Spelling.remedy(block.getKind(), allowed.keySet(), "move it out, or add the missing }"));
        }
        Part entry = create(file, block, containment.getEReferenceType());
        for (Part sibling : Parts.inside(holder)) {
            if (sibling.getName().equals(entry.getName())) {
                problems.add(duplicate(entry, sibling));
                return;
            }
        }
        List<EObject> entries = new ArrayList<>();
        ((List<?>) holder.eGet(containment)).forEach(existing -> entries.add((EObject) existing));
        entries.add(entry);
        holder.eSet(containment, entries);
        fill(file, block, entry);
        Kinds.subject(entry.eClass()).ifPresent(subject -> scope.find(entry.getName(), subject.getEReferenceType())
                .ifPresent(element -> entry.eSet(subject, element)));
    }
}

package org.thalweg.design.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.model.Kinds;
import org.thalweg.model.basin.BasinFactory;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.report.network.Bond;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.Notation;
import org.thalweg.report.network.View;

/** The description of one diagram: a mapping for each kind and each reference that the metamodel draws in it. */
final class Diagram {
    private static final int LINK_TOOLS = 1;
    private static final String RENAME = "rename";

    private final View view;
    private final String path;
    private final List<EClass> kinds;
    private final Tag layer = new Tag("defaultLayer").named("Default");
    private final Tag elementTools = new Tag("toolSections").named("Elements");
    private final Tag linkTools = new Tag("toolSections").named("Links");
    private final ResultsLayer results;

    private Diagram(View view) {
        this.view = view;
        path = Viewpoint.PATH + "/@ownedRepresentations[name='" + view + "']";
        kinds = Viewpoint.drawn().stream()
                .filter(kind -> Notation.views(kind).contains(view))
                .toList();
        results = new ResultsLayer(view, path);
    }

    static Tag of(View view) {
        return new Diagram(view).describe();
    }

    private Tag describe() {
        kinds.forEach(this::mapSymbol);
        kinds.stream().filter(this::isLink).forEach(this::mapConduit);
        Map<String, List<String>> byReference = new LinkedHashMap<>();
        kinds.stream()
                .flatMap(kind -> Notation.ports(kind).stream())
                .filter(port -> port.view() == view)
                .distinct()
                .forEach(port -> byReference
                        .computeIfAbsent(port.reference().getName(), name -> new ArrayList<>())
                        .add(mapReference(port)));
        byReference.forEach((reference, mappings) -> linkTools.add(
                Tools.refer(reference, mappings),
                Tools.reconnect("move-" + reference, reference, "TARGET"),
                Tools.unlink("unlink-" + reference, reference)));
        linkTools.add(
                Tools.reconnect("move-start", Notation.FROM, "SOURCE"),
                Tools.reconnect("move-end", Notation.TO, "TARGET"),
                Tools.rename(RENAME));

        Tag diagram = new Tag("ownedRepresentations", "diagram:DiagramDescription")
                .named(view.toString())
                .set("label", view.title())
                .set("titleExpression", view.title())
                .set("initialisation", "true")
                .set("domainClass", Viewpoint.typeName(BasinPackage.Literals.MODEL));
        Viewpoint.metamodels("metamodel").forEach(diagram::add);
        return diagram.add(layer.add(elementTools, linkTools), results.describe());
    }

    private boolean isLink(EClass kind) {
        return Notation.isConduit(kind) && Notation.homes(kind).contains(view);
    }

    /** A conduit has a symbol too, for when it lacks an end. */
    private void mapSymbol(EClass kind) {
        Tag style = new Tag("style", "style:WorkspaceImageDescription")
                .set("showIcon", "false")
                .set("labelExpression", "aql:self.caption()")
                .set("sizeComputationExpression", "4")
                .set("workspacePath", Viewpoint.inBundle(Viewpoint.symbol(kind)))
                .colour("borderColor", "black")
                .colour("labelColor", "black");
        layer.add(ofKind("nodeMappings", kind, "symbolsOf").add(style));
        results.paintSymbol(node(kind) + "/@style");
        if (showsUnlinked(kind) && !isLink(kind)) {
            elementTools.add(Tools.create(kind, node(kind)));
        }
    }

    /** Otherwise a new element would vanish from the diagram in which it was made. */
    private boolean showsUnlinked(EClass kind) {
        Element element = (Element) EcoreUtil.create(kind);
        element.setName(kind.getName());
        Model model = BasinFactory.eINSTANCE.createModel();
        model.getElements().add(element);
        return Network.of(model, view, Set.of()).shows(element.getName());
    }

    private void mapConduit(EClass kind) {
        String mapping = edge(Kinds.keyword(kind));
        layer.add(ofKind("edgeMappings", kind, "conduitsOf")
                .set("useDomainElement", "true")
                .set("sourceMapping", nodes(Notation.end(kind, Notation.FROM).getEReferenceType()))
                .set("targetMapping", nodes(Notation.end(kind, Notation.TO).getEReferenceType()))
                .set("sourceFinderExpression", "feature:" + Notation.FROM)
                .set("targetFinderExpression", "feature:" + Notation.TO)
                .set("reconnections", List.of(tool("move-start"), tool("move-end")))
                .add(line(Bond.CONDUIT)));
        results.paintLink(mapping + "/@style", "");
        linkTools.add(Tools.join(kind, mapping));
    }

    /** The edge runs from the reference's owner, so the arrow of what the owner takes is at its start. */
    private String mapReference(Notation.Port port) {
        String reference = port.reference().getName();
        EClass owner = port.reference().getEContainingClass();
        String name = owner.getName() + "-" + reference;
        layer.add(new Tag("edgeMappings")
                .named(name)
                .set("deletionDescription", tool("unlink-" + reference))
                .set("sourceMapping", nodes(owner))
                .set("targetMapping", nodes(port.reference().getEReferenceType()))
                .set("targetFinderExpression", "feature:" + reference)
                .set("reconnections", tool("move-" + reference))
                .add(line(port.bond())));
        if (!port.carries().isEmpty()) {
            results.paintLink(edge(name) + "/@style", reference);
        }
        return edge(name);
    }

    private Tag ofKind(String feature, EClass kind, String service) {
        String keyword = Kinds.keyword(kind);
        return new Tag(feature)
                .named(keyword)
                .set("label", Notation.title(kind))
                .set("labelDirectEdit", tool(RENAME))
                .set("semanticCandidatesExpression", "aql:self." + service + "('" + view + "', '" + keyword + "')")
                .set("domainClass", Viewpoint.typeName(kind));
    }

    private Tag line(Bond bond) {
        Tag label = new Tag("centerLabelStyleDescription").set("showIcon", "false");
        if (bond == Bond.CONDUIT) {
            label.set("labelExpression", "aql:self.caption()");
        }
        return new Tag("style")
                .set("lineStyle", bond == Bond.TIE ? "dot" : bond == Bond.BACK ? "dash" : "solid")
                .set("sourceArrow", bond == Bond.DRAW ? "InputArrow" : "NoDecoration")
                .set("targetArrow", bond == Bond.DRAW || bond == Bond.TIE ? "NoDecoration" : "InputArrow")
                .set("sizeComputationExpression", bond == Bond.REACH || bond == Bond.CONDUIT ? "3" : "1")
                .set("strokeColor", Viewpoint.colour(bond == Bond.TIE ? Viewpoint.FAINT : view.toString()))
                .add(label.colour("labelColor", "black"));
    }

    private List<String> nodes(EClass type) {
        return kinds.stream().filter(type::isSuperTypeOf).map(this::node).toList();
    }

    private String node(EClass kind) {
        return path + "/@defaultLayer/@nodeMappings[name='" + Kinds.keyword(kind) + "']";
    }

    private String edge(String name) {
        return path + "/@defaultLayer/@edgeMappings[name='" + name + "']";
    }

    private String tool(String name) {
        return path + "/@defaultLayer/@toolSections." + LINK_TOOLS + "/@ownedTools[name='" + name + "']";
    }
}

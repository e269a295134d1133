package org.thalweg.design.build;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.model.Kinds;
import org.thalweg.report.network.Notation;

/** The tools of a diagram. A mapping is given by its path in the viewpoint. */
final class Tools {
    private Tools() {}

    static Tag create(EClass kind, String mapping) {
        return ofKind("NodeCreationDescription", "create-", kind)
                .set("nodeMappings", mapping)
                .add(new Tag("variable").named("container"), new Tag("viewVariable").named("containerView"))
                .add(operation(on("var:container", instance(kind))));
    }

    /** Draws an element that is a link, such as a power line. */
    static Tag join(EClass kind, String mapping) {
        Tag instance = instance(kind).add(set(Notation.FROM, "var:source"), set(Notation.TO, "var:target"));
        return ends(ofKind("EdgeCreationDescription", "join-", kind), mapping)
                .set("precondition", "aql:preSource.canJoin('" + Kinds.keyword(kind) + "', preTarget)")
                .add(operation(on("aql:source.eContainer()", instance)));
    }

    /** Draws a reference of this name, whichever kind has it. */
    static Tag refer(String reference, List<String> mappings) {
        return ends(tool("EdgeCreationDescription", "refer-" + reference), String.join(" ", mappings))
                .set("label", Notation.words(reference))
                .set("documentation", "Drag from the element that has '" + reference + "' to the one that it names.")
                .set("precondition", "aql:preSource.canRefer('" + reference + "', preTarget)")
                .add(operation(on("var:source", set(reference, "var:target"))));
    }

    /** Moves one end of a link. Sirius calls its new place the target, at either end. */
    static Tag reconnect(String name, String reference, String end) {
        return tool("ReconnectEdgeDescription", name)
                .set("reconnectionKind", "RECONNECT_" + end)
                .set("precondition", "aql:element.canRefer('" + reference + "', target)")
                .variables("source", "target", "sourceView", "targetView", "element")
                .add(operation(on("var:element", set(reference, "var:target"))))
                .variables("edgeView");
    }

    /** Without this, deleting a link would delete the element that has the reference. */
    static Tag unlink(String name, String reference) {
        return deletion(name)
                .add(operation(
                        on("var:element", new Tag("subModelOperations", "tool:Unset").set("featureName", reference))));
    }

    /** Forbids the deletion of what is mapped with it. */
    static Tag keep(String name) {
        return deletion(name).set("precondition", "aql:false").add(new Tag("initialOperation"));
    }

    static Tag rename(String name) {
        return tool("DirectEditLabel", name)
                .set("inputLabelExpression", "feature:name")
                .add(new Tag("mask").set("mask", "{0}"), operation(on("aql:self.renameTo(arg0)")));
    }

    static Tag solve() {
        return new Tag("ownedTools", "tool:ToolDescription")
                .named("solve")
                .set("label", "Solve")
                .set("documentation", "Click the diagram to solve the model as it stands.")
                .set("forceRefresh", "true")
                .variables("element", "elementView")
                .add(operation(on("aql:element.solveModel()")));
    }

    static Tag operation(Tag first) {
        return new Tag("initialOperation").add(first);
    }

    static Tag on(String context, Tag... steps) {
        return new Tag("firstModelOperations", "tool:ChangeContext")
                .set("browseExpression", context)
                .add(steps);
    }

    private static Tag tool(String type, String name) {
        return new Tag("ownedTools", "diagramTool:" + type).named(name);
    }

    private static Tag ofKind(String type, String prefix, EClass kind) {
        return tool(type, prefix + Kinds.keyword(kind))
                .set("label", Notation.title(kind))
                .set("documentation", Kinds.description(kind))
                .set("iconPath", Viewpoint.inBundle(Viewpoint.icon(kind)));
    }

    private static Tag deletion(String name) {
        return tool("DeleteElementDescription", name).variables("element", "elementView", "containerView");
    }

    private static Tag ends(Tag tool, String mappings) {
        tool.set("edgeMappings", mappings);
        List.of("source", "target", "sourceView", "targetView")
                .forEach(name -> tool.add(new Tag(name + "Variable").named(name)));
        return tool;
    }

    private static Tag instance(EClass kind) {
        String stem = Notation.title(kind).replace(" ", "_");
        return new Tag("subModelOperations", "tool:CreateInstance")
                .set("typeName", Viewpoint.typeName(kind))
                .set("referenceName", "elements")
                .add(set("name", "aql:self.freeName('" + stem + "')"));
    }

    private static Tag set(String feature, String value) {
        return new Tag("subModelOperations", "tool:SetValue")
                .set("featureName", feature)
                .set("valueExpression", value);
    }
}

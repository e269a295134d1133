package org.thalweg.design.build;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.report.network.View;

/** The optional layer that adds figures, frames in the colour of a price, and widths by flow to a diagram's styles. */
final class ResultsLayer {
    private static final String NAME = "Results";
    private static final String KEEP = "keep-legend";

    private final View view;
    private final String path;
    private final List<String> symbols = new ArrayList<>();
    private final Tag changes = new Tag("customization");

    ResultsLayer(View view, String diagram) {
        this.view = view;
        path = diagram + "/@additionalLayers[name='" + NAME + "']";
    }

    /** The colour that a service computes for each element. */
    static Tag colour(View view) {
        String call = "aql:self.resultColour('" + view + "', ";
        return new Tag("entries", "description:ComputedColor")
                .named("result-" + view)
                .set("red", call + "16)")
                .set("green", call + "8)")
                .set("blue", call + "0)");
    }

    void paintSymbol(String style) {
        symbols.add(style);
    }

    /** @param reference empty for a conduit */
    void paintLink(String style, String reference) {
        String arguments = "('" + view + "', '" + reference + "')";
        changes.add(customisation("aql:self.hasFlow" + arguments)
                .add(
                        attribute(List.of(style), "sizeComputationExpression", "aql:self.flowWidth" + arguments),
                        attribute(
                                List.of(style + "/@centerLabelStyleDescription"),
                                "labelExpression",
                                "aql:self.flowCaption" + arguments)));
    }

    Tag describe() {
        Tag values = customisation("aql:self.hasResult('" + view + "')")
                .add(
                        attribute(symbols, "labelExpression", "aql:self.resultCaption('" + view + "')"),
                        attribute(symbols, "borderSizeComputationExpression", "4"),
                        new Tag("featureCustomizations", "description:EReferenceCustomization")
                                .set("appliedOn", symbols)
                                .set("referenceName", "borderColor")
                                .set("value", Viewpoint.colour("result-" + view)));
        return new Tag("additionalLayers")
                .named(NAME)
                .add(
                        legend(),
                        new Tag("toolSections").named(NAME).add(Tools.solve(), Tools.keep(KEEP)),
                        changes.add(values));
    }

    /** It stands for the model itself, which must not go when the note is deleted. */
    private Tag legend() {
        return new Tag("nodeMappings")
                .named("legend")
                .set("deletionDescription", path + "/@toolSections.0/@ownedTools[name='" + KEEP + "']")
                .set("semanticCandidatesExpression", "var:self")
                .set("domainClass", Viewpoint.typeName(BasinPackage.Literals.MODEL))
                .add(new Tag("style", "style:SquareDescription")
                        .set("showIcon", "false")
                        .set("labelExpression", "aql:self.resultLegend('" + view + "')")
                        .set("labelPosition", "node")
                        .set("resizeKind", "NSEW")
                        .set("width", "40")
                        .set("height", "8")
                        .colour("borderColor", "gray")
                        .colour("labelColor", "black")
                        .colour("color", "white"));
    }

    private static Tag customisation(String when) {
        return new Tag("vsmElementCustomizations", "description:VSMElementCustomization")
                .set("predicateExpression", when);
    }

    private static Tag attribute(List<String> styles, String name, String value) {
        return new Tag("featureCustomizations", "description:EAttributeCustomization")
                .set("appliedOn", styles)
                .set("attributeName", name)
                .set("value", value);
    }
}

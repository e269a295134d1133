package org.thalweg.design.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.report.drawing.SvgPen;

/** An object of an XMI file, under the name of the feature that holds it. */
final class Tag {
    private final String feature;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Tag> children = new ArrayList<>();

    Tag(String feature) {
        this.feature = feature;
    }

    Tag(String feature, String type) {
        this(feature);
        attributes.put("xsi:type", type);
    }

    Tag named(String name) {
        return set("name", name);
    }

    Tag set(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    Tag set(String reference, List<String> targets) {
        return set(reference, String.join(" ", targets));
    }

    Tag add(Tag... more) {
        children.addAll(List.of(more));
        return this;
    }

    /** Variables of a tool, each under a feature of its own name. */
    Tag variables(String... names) {
        for (String name : names) {
            add(new Tag(name).named(name));
        }
        return this;
    }

    /** A reference to one of Sirius's own colours. */
    Tag colour(String reference, String name) {
        return add(new Tag(reference, "description:SystemColor")
                .set("href", "environment:/viewpoint#//@systemColors/@entries[name='" + name + "']"));
    }

    void write(StringBuilder out, String indent) {
        out.append(indent).append('<').append(feature);
        attributes.forEach((name, value) ->
                out.append(" " + name + "=\"" + SvgPen.escaped(value).replace("\"", "&quot;") + "\""));
        if (children.isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append(">\n");
        children.forEach(child -> child.write(out, indent + "  "));
        out.append(indent).append("</").append(feature).append(">\n");
    }
}

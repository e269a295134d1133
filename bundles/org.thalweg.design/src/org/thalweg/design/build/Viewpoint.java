package org.thalweg.design.build;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.files.WholeFile;
import org.thalweg.design.Activator;
import org.thalweg.design.ModelServices;
import org.thalweg.design.ResultServices;
import org.thalweg.model.Kinds;
import org.thalweg.report.drawing.SymbolFile;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.network.Notation;
import org.thalweg.report.network.View;

/** Writes the {@code .odesign} and its images, so that a new kind of element needs no work here. */
public final class Viewpoint {
    static final String PATH = "//@ownedViewpoints[name='" + Activator.BUNDLE + "']";
    static final String FAINT = "faint";

    private static final String SIRIUS = "http://www.eclipse.org/sirius/";
    /** The version of the file's form, from which a later Sirius migrates it. */
    private static final String FORM = "12.0.0.2017041100";

    private static final int ICON_PIXELS = 16;

    private Viewpoint() {}

    /** The one argument is the root of the bundle. */
    public static void main(String[] arguments) {
        Path bundle = Path.of(arguments[0]);
        for (EClass kind : drawn()) {
            SymbolFile.writeSvg(bundle.resolve(symbol(kind)), kind);
            SymbolFile.writePng(bundle.resolve(icon(kind)), kind, ICON_PIXELS);
        }
        StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        group().write(text, "");
        WholeFile.write(bundle.resolve(Activator.DESCRIPTION), out -> out.append(text));
    }

    private static Tag group() {
        Tag viewpoint = new Tag("ownedViewpoints")
                .named(Activator.BUNDLE)
                .set("label", "Thalweg")
                .set("endUserDocumentation", "River, grid and trade diagrams of a basin, with its results.")
                .set("modelFileExtension", "basin");
        Tag palette = new Tag("userColorsPalettes").named("Thalweg").add(fixed(FAINT, Theme.LIGHT.faint()));
        for (View view : View.values()) {
            viewpoint.add(Diagram.of(view));
            palette.add(fixed(view.toString(), Theme.LIGHT.of(view)), ResultsLayer.colour(view));
        }
        for (Class<?> services : List.of(ModelServices.class, ResultServices.class)) {
            viewpoint.add(new Tag("ownedJavaExtensions").set("qualifiedClassName", services.getName()));
        }
        return new Tag("description:Group")
                .set("xmi:version", "2.0")
                .set("xmlns:xmi", "http://www.omg.org/XMI")
                .set("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
                .set("xmlns:description", SIRIUS + "description/1.1.0")
                .set("xmlns:tool", SIRIUS + "description/tool/1.1.0")
                .set("xmlns:diagram", SIRIUS + "diagram/description/1.1.0")
                .set("xmlns:diagramTool", SIRIUS + "diagram/description/tool/1.1.0")
                .set("xmlns:style", SIRIUS + "diagram/description/style/1.1.0")
                .set("xmlns:properties", SIRIUS + "properties/1.0.0")
                .named("thalweg")
                .set("version", FORM)
                .add(viewpoint, palette, properties());
    }

    /** EMF's own property sheet cannot edit a series or a curve, so each property is a field with its text. */
    private static Tag properties() {
        Tag field = new Tag("widget", "properties:TextDescription")
                .set("labelExpression", "var:key")
                .set("helpExpression", "aql:self.propertyHelp(key)")
                .set("valueExpression", "aql:self.propertyText(key)")
                .add(Tools.operation(Tools.on("aql:self.writeProperty(key, newValue)")));
        Tag fields = new Tag("controls", "properties:DynamicMappingForDescription")
                .named("properties")
                .set("iterator", "key")
                .set("iterableExpression", "aql:self.propertyKeys()")
                .add(new Tag("ifs")
                        .named("text")
                        .set("predicateExpression", "aql:true")
                        .add(field));
        Tag page = new Tag("pages")
                .named("thalweg-page")
                .set("labelExpression", "Thalweg")
                .set("semanticCandidateExpression", "var:self")
                .set("groups", "//@extensions.0/@categories.0/@groups.0");
        Tag group = new Tag("groups")
                .named("thalweg-block")
                .set("labelExpression", "feature:name")
                .set("semanticCandidateExpression", "aql:self.blocksOf()")
                .add(fields);
        Tag view = new Tag("extensions", "properties:ViewExtensionDescription").named("thalweg-properties");
        metamodels("metamodels").forEach(view::add);
        return view.add(new Tag("categories").named("Default").add(page, group));
    }

    private static Tag fixed(String name, int colour) {
        return new Tag("entries", "description:UserFixedColor")
                .named(name)
                .set("red", Integer.toString(colour >> 16 & 0xff))
                .set("green", Integer.toString(colour >> 8 & 0xff))
                .set("blue", Integer.toString(colour & 0xff));
    }

    static List<EClass> drawn() {
        return Kinds.elements().values().stream()
                .filter(kind -> !Notation.views(kind).isEmpty())
                .toList();
    }

    static Stream<Tag> metamodels(String feature) {
        return Kinds.elements().values().stream()
                .map(kind -> kind.getEPackage().getNsURI())
                .distinct()
                .map(uri -> new Tag(feature).set("href", uri + "#/"));
    }

    static String typeName(EClass kind) {
        return kind.getEPackage().getName() + "::" + kind.getName();
    }

    static String colour(String name) {
        return "//@userColorsPalettes.0/@entries[name='" + name + "']";
    }

    static String symbol(EClass kind) {
        return "symbols/" + Kinds.keyword(kind) + ".svg";
    }

    static String icon(EClass kind) {
        return "icons/" + Kinds.keyword(kind) + ".png";
    }

    static String inBundle(String file) {
        return "/" + Activator.BUNDLE + "/" + file;
    }
}

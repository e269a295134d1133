package org.thalweg.report.layout;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.Location;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.gmf.runtime.notation.NotationFactory;
import org.eclipse.gmf.runtime.notation.NotationPackage;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.files.TextFile;
import org.thalweg.report.network.View;

/**
 * A layout in GMF notation, beside its model. A view's type is its element's name, so that the file stands alone and
 * an element that is gone costs nothing. A link holds its bends as child nodes.
 */
public final class LayoutFile {
    private static final String FORMAT = "1";
    private static final String SOURCE = "thalweg";
    private static final NotationFactory FACTORY = NotationPackage.eINSTANCE.getNotationFactory();

    private LayoutFile() {}

    public static Path beside(Path model) {
        return model.resolveSibling(String.valueOf(model.getFileName()).replaceFirst("\\.basin$", "") + ".notation");
    }

    /** No file is no layout; a damaged one is a {@link BadInput}. */
    public static Layout read(Path file) {
        return Files.exists(file) ? parse(file, TextFile.read(file).text()) : Layout.NONE;
    }

    public static Layout parse(Path file, String text) {
        XMLResource resource = new XMIResourceImpl(URI.createURI("layout"));
        try {
            resource.load(
                    // The text is decoded already, whatever encoding it declares.
                    new ByteArrayInputStream(
                            text.replaceFirst("^<\\?xml[^>]*>", "").getBytes(StandardCharsets.UTF_8)),
                    Map.of(
                            XMLResource.OPTION_PARSER_FEATURES,
                            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
                            // Otherwise an unknown namespace is fetched as an address.
                            XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
                            false));
            Map<View, Sheet> sheets = new HashMap<>();
            for (EObject root : resource.getContents()) {
                Diagram diagram = (Diagram) root;
                if (!FORMAT.equals(note(diagram, "format"))) {
                    throw new BadInput(
                            Code.FORMAT_VERSION,
                            Place.startOf(file),
                            "the layout is not of format " + FORMAT,
                            "open it with a newer release");
                }
                sheets.put(View.valueOf(diagram.getType().toUpperCase(Locale.ROOT)), checked(file, sheet(diagram)));
            }
            return new Layout(sheets);
        } catch (BadInput fault) {
            throw fault;
        } catch (IOException | RuntimeException damaged) {
            if (damaged.getCause() instanceof IllegalValueException wrong
                    && NotationPackage.Literals.LOCATION.equals(
                            wrong.getFeature().getEContainingClass())) {
                throw misplaced(
                        new Place(file, Math.max(1, wrong.getLine()), 1), "'" + wrong.getValue() + "' is no position");
            }
            throw new BadInput(
                    Code.FILE_UNREADABLE,
                    Place.startOf(file),
                    "the layout is damaged, so positions are automatic",
                    "restore or delete the file");
        }
    }

    private static Sheet checked(Path file, Sheet sheet) {
        BiConsumer<String, Spot> check = (name, spot) -> {
            if (!spot.isInRange()) {
                throw misplaced(
                        Place.startOf(file),
                        name + " lies at " + Numbers.readable(spot.x()) + ", " + Numbers.readable(spot.y()));
            }
        };
        new TreeMap<>(sheet.places()).forEach(check);
        new TreeMap<>(sheet.bends())
                .forEach((link, bends) ->
                        bends.forEach(bend -> check.accept("a bend of " + link.replace('\n', '.'), bend)));
        return sheet;
    }

    private static BadInput misplaced(Place place, String cause) {
        return new BadInput(
                Code.OUT_OF_RANGE,
                place,
                cause + ", so positions are automatic",
                "give x and y as whole numbers within " + Numbers.readable(Spot.FURTHEST)
                        + " of zero, or delete the file");
    }

    private static Sheet sheet(Diagram diagram) {
        Map<String, Spot> places = new HashMap<>();
        children(diagram, Node.class).forEach(node -> places.put(node.getType(), spot(node)));
        Map<String, List<Spot>> bends = new HashMap<>();
        children(diagram, Edge.class)
                .forEach(edge -> bends.put(
                        edge.getType() + (note(edge, "property").isEmpty() ? "" : "\n" + note(edge, "property")),
                        children(edge, Node.class).map(LayoutFile::spot).toList()));
        ToDoubleFunction<String> number = key -> new BigDecimal(note(diagram, key)).doubleValue();
        return new Sheet(
                places,
                bends,
                Optional.of(note(diagram, "map"))
                        .filter(map -> !map.isEmpty())
                        .map(map -> new MapFrame(
                                map,
                                number.applyAsDouble("west"),
                                number.applyAsDouble("north"),
                                number.applyAsDouble("perDegreeX"),
                                number.applyAsDouble("perDegreeY"))));
    }

    private static <T> Stream<T> children(EObject holder, Class<T> type) {
        return holder.eContents().stream().filter(type::isInstance).map(type::cast);
    }

    private static Spot spot(Node node) {
        Location location = (Location) node.getLayoutConstraint();
        return new Spot(location.getX(), location.getY());
    }

    private static String note(EModelElement view, String key) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(view, SOURCE, key), "");
    }

    /** In the order of the names, so that a move changes one line. */
    public static String text(Layout layout) {
        XMLResource resource = new XMIResourceImpl(URI.createURI("layout"));
        for (View view : View.values()) {
            resource.getContents().add(diagram(view, layout.sheet(view)));
        }
        StringWriter text = new StringWriter();
        try {
            resource.save(text, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static Diagram diagram(View view, Sheet sheet) {
        Diagram diagram = FACTORY.createDiagram();
        diagram.setType(view.toString());
        EcoreUtil.setAnnotation(diagram, SOURCE, "format", FORMAT);
        sheet.map().ifPresent(map -> {
            EcoreUtil.setAnnotation(diagram, SOURCE, "map", map.file());
            new TreeMap<>(Map.of(
                            "west",
                            map.west(),
                            "north",
                            map.north(),
                            "perDegreeX",
                            map.perDegreeX(),
                            "perDegreeY",
                            map.perDegreeY()))
                    .forEach((key, value) -> EcoreUtil.setAnnotation(diagram, SOURCE, key, Numbers.exact(value)));
        });
        new TreeMap<>(sheet.places()).forEach((name, spot) -> diagram.insertChild(node(name, spot)));
        new TreeMap<>(sheet.bends()).forEach((id, points) -> {
            String[] parts = id.split("\n", 2);
            Edge edge = FACTORY.createEdge();
            edge.setType(parts[0]);
            if (parts.length > 1) {
                EcoreUtil.setAnnotation(edge, SOURCE, "property", parts[1]);
            }
            points.forEach(point -> edge.insertChild(node("bend", point)));
            diagram.insertEdge(edge);
        });
        return diagram;
    }

    /** Within range, so that what is written can be read again. */
    private static int stored(double coordinate) {
        return (int) Math.max(-Spot.FURTHEST, Math.min(Spot.FURTHEST, Math.round(coordinate)));
    }

    private static Node node(String type, Spot spot) {
        Location location = FACTORY.createLocation();
        location.setX(stored(spot.x()));
        location.setY(stored(spot.y()));
        Node node = FACTORY.createNode();
        node.setType(type);
        node.setLayoutConstraint(location);
        return node;
    }
}

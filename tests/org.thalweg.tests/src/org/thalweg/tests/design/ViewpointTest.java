package org.thalweg.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.thalweg.tests.design.Odesign.all;
import static org.thalweg.tests.design.Odesign.children;
import static org.thalweg.tests.design.Odesign.named;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.data.BadInput;
import org.thalweg.design.Activator;
import org.thalweg.design.build.Viewpoint;
import org.thalweg.model.Kinds;
import org.thalweg.model.basin.Part;
import org.thalweg.report.network.Bond;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.Notation;
import org.thalweg.report.network.View;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Models;
import org.w3c.dom.Element;

/** What can be known of the viewpoint without Sirius. */
class ViewpointTest {
    private static final Path SOURCE = Checkout.root().resolve("bundles/org.thalweg.design");
    private static final String VALLEY = """
            format 1
            // Kept.
            basin Valley { start: 2025-01  end: 2025-01 }
            node Spring { inflow: 10 m3/s  to: Sea }
            outlet Sea
            user Town { at: Spring  demand: 16 m3/s  value: 0.5 $/m3 }
            powerMarket East { demand: 30 MW }
            powerMarket West
            plant Gas { market: West  capacity: 99 MW  cost: 40 $/MWh }
            plant Oil { market: East  capacity: 99 MW  cost: 90 $/MWh }
            line Tie { from: West  to: East  capacity: 20 MW }
            """;

    private static Path bundle = Path.of("");

    @TempDir
    Path folder;

    private final Odesign design = new Odesign(Odesign.parse(bundle.resolve(Activator.DESCRIPTION)));

    @BeforeAll
    static void generate(@TempDir Path root) {
        bundle = root;
        Viewpoint.main(new String[] {root.toString()});
    }

    private Opened valley() {
        return Opened.of(Models.write(folder, "valley.basin", VALLEY));
    }

    @Test
    void everyPathClassServiceAndImageExists() throws IOException {
        Set<String> seen = new TreeSet<>();
        for (Element object : all(design.root(), "*")) {
            for (int i = 0; i < object.getAttributes().getLength(); i++) {
                String name = object.getAttributes().item(i).getNodeName();
                String value = object.getAttribute(name);
                assertFalse(value.isEmpty(), name + " of " + object.getAttribute("name"));
                Matcher call = Odesign.CALL.matcher(value);
                if (value.startsWith("//")) {
                    design.follow(object, name);
                    seen.add("path");
                } else if ("domainClass".equals(name) || "typeName".equals(name)) {
                    design.type(value);
                    seen.add("class");
                } else if (call.matches() && !"eContainer".equals(call.group(2))) {
                    design.service(call.group(2), Odesign.arguments(call).size());
                    seen.add("service");
                } else if (value.startsWith("/")) {
                    checkImage(bundle.resolve(value.substring("/org.thalweg.design/".length())));
                    seen.add("image");
                } else if (value.startsWith("aql:")) {
                    assertTrue(value.matches("aql:(true|false|source.eContainer\\(\\))"), value);
                }
            }
        }
        assertEquals(Set.of("path", "class", "service", "image"), seen);
    }

    private static void checkImage(Path file) throws IOException {
        if (file.toString().endsWith(".svg")) {
            assertFalse(all(Odesign.parse(file), "path").isEmpty(), file.toString());
        } else {
            assertEquals(16, ImageIO.read(file.toFile()).getWidth());
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyDrawableKindAndReferenceHasAMapping(View view) {
        Set<String> mapped = new TreeSet<>();
        for (Element mapping : all(design.diagram(view), "nodeMappings")) {
            mapped.add(design.type(mapping.getAttribute("domainClass")).getName());
        }
        for (Element mapping : all(design.diagram(view), "edgeMappings")) {
            String reference = mapping.getAttribute("targetFinderExpression").replace("feature:", "");
            for (Element owner :
                    mapping.hasAttribute("domainClass") ? List.of(mapping) : design.follow(mapping, "sourceMapping")) {
                EClass kind = design.type(owner.getAttribute("domainClass"));
                assertNotNull(kind.getEStructuralFeature(reference));
                mapped.add(kind.getName() + "." + reference);
            }
        }
        Set<String> drawn = new TreeSet<>(Set.of("Model"));
        for (EClass kind : Kinds.elements().values()) {
            if (Notation.views(kind).contains(view)) {
                drawn.add(kind.getName());
            }
            if (Notation.isConduit(kind) && Notation.homes(kind).contains(view)) {
                drawn.add(kind.getName() + ".to");
            }
            Notation.ports(kind).stream()
                    .filter(port -> port.view() == view)
                    .forEach(port ->
                            drawn.add(kind.getName() + "." + port.reference().getName()));
        }
        assertEquals(drawn, mapped);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zambezi", "west-nepal", "blue-nile"})
    void theMappingsDrawWhatTheWorkbenchDraws(String example) {
        Opened opened = Opened.of(Checkout.root().resolve("examples/" + example + "/" + example + ".basin"));
        for (View view : View.values()) {
            Network network = Network.of(opened.model(), view, Set.of());
            List<String> expected = new ArrayList<>(network.vertices().keySet());
            network.edges()
                    .forEach(edge -> expected.add(
                            edge.bond() == Bond.DRAW ? edge.to() + ">" + edge.from() : edge.from() + ">" + edge.to()));
            assertEquals(expected.stream().sorted().toList(), drawn(opened, view));
        }
    }

    /** The names of the nodes, and {@code source>target} for each edge. */
    private List<String> drawn(Opened opened, View view) {
        Element layer = children(design.diagram(view), "defaultLayer").get(0);
        Map<Element, List<Part>> nodes = new HashMap<>();
        children(layer, "nodeMappings").forEach(mapping -> nodes.put(mapping, candidates(mapping, opened)));
        List<String> shown = new ArrayList<>();
        nodes.values().forEach(parts -> parts.forEach(part -> shown.add(part.getName())));
        for (Element edge : children(layer, "edgeMappings")) {
            List<Part> sources = ends(edge, "sourceMapping", nodes);
            List<Part> targets = ends(edge, "targetMapping", nodes);
            boolean conduit = edge.hasAttribute("useDomainElement");
            for (Part owner : conduit ? candidates(edge, opened) : sources) {
                Map<String, Object> self = Map.of("self", owner);
                Part from = conduit ? (Part) design.value(edge, "sourceFinderExpression", self) : owner;
                if (design.evaluate(edge.getAttribute("targetFinderExpression"), self) instanceof Part to
                        && sources.contains(from)
                        && targets.contains(to)) {
                    shown.add(from.getName() + ">" + to.getName());
                }
            }
        }
        return shown.stream().sorted().toList();
    }

    private List<Part> ends(Element edge, String end, Map<Element, List<Part>> nodes) {
        return design.follow(edge, end).stream()
                .flatMap(mapping -> nodes.getOrDefault(mapping, List.of()).stream())
                .toList();
    }

    private List<Part> candidates(Element mapping, Opened opened) {
        return ((List<?>) design.value(mapping, "semanticCandidatesExpression", Map.of("self", opened.model())))
                .stream().map(Part.class::cast).toList();
    }

    @Test
    void everyDrawableKindCanBeMadeAndShowsWhereItWasMade() throws IOException {
        Opened opened = valley();
        Set<EClass> made = all(design.root(), "subModelOperations").stream()
                .filter(step -> step.hasAttribute("typeName"))
                .map(step -> design.type(step.getAttribute("typeName")))
                .collect(Collectors.toSet());
        Kinds.elements()
                .forEach(
                        (keyword, kind) -> assertEquals(!Notation.views(kind).isEmpty(), made.contains(kind), keyword));
        for (View view : View.values()) {
            for (Element tool : all(design.diagram(view), "ownedTools")) {
                if (tool.hasAttribute("nodeMappings")) {
                    Element mapping = design.follow(tool, "nodeMappings").get(0);
                    int before = candidates(mapping, opened).size();
                    design.use(tool, Map.of("container", opened.model()));
                    assertEquals(before + 1, candidates(mapping, opened).size(), tool.getAttribute("name"));
                }
            }
        }
        opened.save();
        Opened again = Opened.of(folder.resolve("valley.basin"));
        assertEquals(List.of(), again.resource().getErrors());
        assertEquals(
                opened.model().getElements().size(), again.model().getElements().size());
    }

    private boolean drag(Opened opened, View view, String tool, String from, String to) {
        Part source = opened.element(from);
        Part target = opened.element(to);
        return design.use(
                named(design.diagram(view), "ownedTools", tool),
                Map.of(
                        "preSource",
                        source,
                        "source",
                        source,
                        "element",
                        source,
                        "preTarget",
                        target,
                        "target",
                        target));
    }

    @Test
    void theToolsEditTheTextAndRefuseWhatTheWorkbenchRefuses() throws IOException {
        Opened opened = valley();
        Element river = design.diagram(View.RIVER);
        design.use(named(river, "ownedTools", "create-reservoir"), Map.of("container", opened.model()));
        Element rename = named(river, "ownedTools", "rename");
        Part dam = opened.element("Reservoir1");
        assertThrows(BadInput.class, () -> design.use(rename, Map.of("self", dam, "arg0", "Sea")));
        design.use(rename, Map.of("self", dam, "arg0", "Dam"));
        assertTrue(drag(opened, View.RIVER, "move-to", "Spring", "Dam"));
        assertFalse(drag(opened, View.RIVER, "refer-to", "Dam", "Spring"), "a circle");
        assertFalse(drag(opened, View.RIVER, "refer-to", "Dam", "Town"), "no point of the river");
        assertFalse(drag(opened, View.RIVER, "refer-at", "Dam", "Sea"), "no such reference");
        assertTrue(drag(opened, View.RIVER, "refer-to", "Dam", "Sea"));
        assertTrue(drag(opened, View.RIVER, "unlink-at", "Town", "Spring"));
        assertFalse(drag(opened, View.GRID, "join-line", "East", "East"));
        assertFalse(drag(opened, View.GRID, "move-start", "Tie", "East"));
        assertTrue(drag(opened, View.GRID, "join-line", "East", "West"));

        Element field = all(design.root(), "widget").get(0);
        design.use(field, Map.of("self", dam, "key", "capacity", "newValue", "50 Mm3"));
        assertEquals("50 Mm3", design.value(field, "valueExpression", Map.of("self", dam, "key", "capacity")));
        assertThrows(
                BadInput.class, () -> design.use(field, Map.of("self", dam, "key", "capacity", "newValue", "5 MW")));
        design.use(field, Map.of("self", opened.element("Town"), "key", "value", "newValue", ""));
        opened.save();
        assertEquals(
                VALLEY.replace("to: Sea", "to: Dam").replace("at: Spring  ", "").replace("  value: 0.5 $/m3", "")
                        + "\nreservoir Dam {\n  to: Sea\n  capacity: 50 Mm3\n}\n\nline Line1 {\n  from: East\n  to: West\n}\n",
                Files.readString(folder.resolve("valley.basin")));
    }

    /** What the results layer puts into one attribute of a mapping's style; empty if it leaves that alone. */
    private Object painted(View view, String mapping, String attribute, EObject self) {
        Element customisation = all(design.diagram(view), "featureCustomizations").stream()
                .filter(one -> attribute.equals(one.getAttribute("attributeName"))
                        && one.getAttribute("appliedOn").contains("[name='" + mapping + "']"))
                .findFirst()
                .orElseThrow();
        Map<String, Object> variables = Map.of("self", self);
        return (Boolean) design.value((Element) customisation.getParentNode(), "predicateExpression", variables)
                ? design.value(customisation, "value", variables)
                : "";
    }

    private String solve(Opened opened) {
        design.use(named(design.root(), "ownedTools", "solve"), Map.of("element", opened.element("Sea")));
        return legend(opened);
    }

    private String legend(Opened opened) {
        Element style =
                all(named(design.root(), "nodeMappings", "legend"), "style").get(0);
        return (String) design.value(style, "labelExpression", Map.of("self", opened.model()));
    }

    /** The town is short, so water is worth its value. The line is full, so each market has its own plant's price. */
    @Test
    void theResultsLayerShowsTheOptimumUntilTheModelChanges() {
        Opened opened = valley();
        assertTrue(legend(opened).startsWith("No results"));
        // 10 m3/s * 2,678,400 s * 0.5 $/m3 - 744 h * (20 MW * 40 $/MWh + 10 MW * 90 $/MWh) = 12,127,200 $
        assertEquals("Net benefit: 12.1 M$\nWater value and flows, mean of 2025-01 to 2025-01", solve(opened));
        assertEquals("0.5 $/m3\nSpring", painted(View.RIVER, "node", "labelExpression", opened.element("Spring")));
        assertEquals("10 m3/s", painted(View.RIVER, "WaterSupply-at", "labelExpression", opened.element("Town")));
        assertEquals("90 $/MWh\nEast", painted(View.GRID, "powerMarket", "labelExpression", opened.element("East")));
        assertEquals("40 $/MWh\nWest", painted(View.GRID, "powerMarket", "labelExpression", opened.element("West")));
        assertEquals(9, painted(View.GRID, "Generator-market", "sizeComputationExpression", opened.element("Gas")));
        assertEquals(7, painted(View.GRID, "Generator-market", "sizeComputationExpression", opened.element("Oil")));
        assertEquals("10 MW", painted(View.GRID, "Generator-market", "labelExpression", opened.element("Oil")));
        assertEquals("20 MW\nTie", painted(View.GRID, "line", "labelExpression", opened.element("Tie")));
        Element colour = named(design.root(), "entries", "result-grid");
        assertEquals(
                List.of(0x44, 0x01, 0x54),
                Stream.of("red", "green", "blue")
                        .map(part -> design.value(colour, part, Map.of("self", opened.element("East"))))
                        .toList(),
                "the dearest has the end of Viridis");

        Element field = all(design.root(), "widget").get(0);
        design.use(field, Map.of("self", opened.element("Tie"), "key", "capacity", "newValue", "50 MW"));
        assertEquals("", painted(View.GRID, "powerMarket", "labelExpression", opened.element("East")));
        solve(opened);
        assertEquals("40 $/MWh\nEast", painted(View.GRID, "powerMarket", "labelExpression", opened.element("East")));

        design.use(field, Map.of("self", opened.element("Town"), "key", "value", "newValue", ""));
        assertTrue(solve(opened).startsWith("No optimum"), legend(opened));
        design.use(field, Map.of("self", opened.element("Spring"), "key", "to", "newValue", ""));
        assertTrue(solve(opened).startsWith("Not solved, with 1 error"), legend(opened));
    }

    @Test
    void anIdeFindsEveryMetamodelAndTheResourceFactory() throws ReflectiveOperationException {
        Element plugin = Odesign.parse(SOURCE.resolve("resources/plugin.xml"));
        Set<EPackage> needed =
                Kinds.elements().values().stream().map(EClass::getEPackage).collect(Collectors.toSet());
        for (Element entry : all(plugin, "package")) {
            EPackage found = (EPackage) Class.forName(entry.getAttribute("class"))
                    .getField("eINSTANCE")
                    .get(null);
            assertEquals(found.getNsURI(), entry.getAttribute("uri"));
            needed.remove(found);
        }
        assertEquals(Set.of(), needed);
        assertTrue(instance(plugin, "parser") instanceof Resource.Factory);
        assertTrue(instance(plugin, "component") instanceof Activator);
    }

    private static Object instance(Element plugin, String tag) throws ReflectiveOperationException {
        return Class.forName(all(plugin, tag).get(0).getAttribute("class"))
                .getConstructor()
                .newInstance();
    }

    @Test
    void theBuiltBundleHoldsTheViewpointAndStartsWithIt() throws IOException {
        assumeTrue(System.getProperty("thalweg.version") != null, "skipped: it needs the jars of a Maven build");
        try (JarFile jar = new JarFile(
                        SOURCE.resolve("target/org.thalweg.design.jar").toFile());
                Stream<Path> files = Files.walk(bundle)) {
            files.filter(Files::isRegularFile)
                    .map(file -> bundle.relativize(file).toString().replace('\\', '/'))
                    .forEach(name -> assertNotNull(jar.getEntry(name), name));
            assertNotNull(jar.getEntry("plugin.xml"));
            var headers = jar.getManifest().getMainAttributes();
            assertEquals(Activator.class.getName(), headers.getValue("Bundle-Activator"));
            assertEquals(Activator.BUNDLE + ";singleton:=true", headers.getValue("Bundle-SymbolicName"));
            for (String sector : List.of("org.thalweg.solver.energy", "org.thalweg.solver.agriculture")) {
                assertTrue(headers.getValue("Require-Bundle").contains(sector), "an IDE would lack " + sector);
            }
        }
    }
}

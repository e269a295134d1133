package org.thalweg.tests.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.model.Kinds;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.report.drawing.Lettering;
import org.thalweg.report.drawing.Pen;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.drawing.Scene;
import org.thalweg.report.drawing.Symbol;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Alignment;
import org.thalweg.report.layout.Arranger;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Bond;
import org.thalweg.report.network.Connection;
import org.thalweg.report.network.Connections;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.View;
import org.thalweg.tests.Models;

class ArrangementTest {
    private static final Lettering LETTERING = (text, bold) -> text.length() * (bold ? 8 : 7);

    private static Model model(String elements) {
        return Models.open(Models.text("start: 2025-01  end: 2025-01", elements))
                .reading()
                .model()
                .orElseThrow();
    }

    /** A synthetic river with users on it. */
    private static Network river(long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("outlet N0\n");
        for (int node = 1; node < 5 + seed * 4; node++) {
            text.append("node N%d { to: N%d }\n".formatted(node, Math.max(0, node - 1 - random.nextInt(4))));
            for (int user = random.nextInt(5); user > 0; user--) {
                text.append("user U%d_%d { at: N%d }\n".formatted(node, user, node));
            }
        }
        return Network.of(model(text.toString()), View.RIVER, Set.of());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void riversRunToTheRightAndNothingOverlaps(long seed) {
        Network network = river(seed);
        Sheet sheet = Arranger.complete(network, Sheet.EMPTY);
        network.edges().stream()
                .filter(edge -> edge.bond() == Bond.REACH)
                .forEach(edge -> assertTrue(
                        sheet.place(edge.from()).x() < sheet.place(edge.to()).x(), edge.id()));
        for (double zoom : new double[] {0.5, 1, 2}) {
            Picture picture =
                    new Picture(new Scene(network, sheet, Optional.empty(), 0, Map.of(), Theme.LIGHT), zoom, LETTERING);
            List<Rectangle2D> boxes = Stream.concat(
                            picture.captions().stream().map(Picture.Caption::box),
                            picture.glyphs().values().stream()
                                    .map(glyph -> glyph.centre().box(glyph.radius() * 0.7)))
                    .toList();
            boxes.forEach(box ->
                    assertEquals(1, boxes.stream().filter(box::intersects).count(), box + " at zoom " + zoom));
            assertTrue(picture.captions().size() > picture.glyphs().size() * (zoom < 2 ? 0.5 : 0.95));
        }
    }

    @Test
    void whatHasAPlaceKeepsIt() {
        Network network = river(2);
        Map<String, Spot> chosen = Map.of("N0", new Spot(7, 9), "N3", new Spot(-400, 50));
        Sheet sheet = Arranger.complete(network, Sheet.EMPTY.placing(chosen));
        assertTrue(sheet.places().entrySet().containsAll(chosen.entrySet()));
        assertEquals(
                network.vertices().size(), Set.copyOf(sheet.places().values()).size());
    }

    @Test
    void aUserWithOnlyWellsLiesBesideItsAquifer() {
        String text = """
                node A { to: B }  node B { to: C }  node C { to: D }  node D { to: Sea }  outlet Sea
                aquifer Ground { to: D }
                user Town { aquifer: Ground }
                """;
        Sheet sheet = Arranger.complete(Network.of(model(text), View.RIVER, Set.of()), Sheet.EMPTY);
        assertEquals(90, sheet.place("Town").distance(sheet.place("Ground")), Arranger.GRID);
    }

    @Test
    void spreadsEvenly() {
        Sheet sheet = Sheet.EMPTY.placing(Map.of("A", new Spot(0, 5), "B", new Spot(10, 0), "C", new Spot(100, 9)));
        assertEquals(
                new Spot(50, 0), Alignment.spread(sheet, Set.of("A", "B", "C")).place("B"));
    }

    @Test
    void dragsLinkWellsSeepageFuelCropsAndEcosystems() {
        Model model = model("""
                node N  aquifer Ground  fuelMarket Depot  powerMarket Grid  cropMarket Bazaar
                industry Mill  ecosystem Fish  plant Still  user Town { aquifer: Ground }
                """);
        assertEquals(new Connection.Refer("Mill", "aquifer", "Ground"), drag(model, "Ground", "Mill", View.RIVER));
        assertEquals(new Connection.Refer("Town", "seepTo", "Ground"), drag(model, "Town", "Ground", View.RIVER));
        assertEquals(new Connection.Refer("Fish", "at", "N"), drag(model, "N", "Fish", View.RIVER));
        assertEquals(new Connection.Refer("Still", "at", "N"), drag(model, "N", "Still", View.RIVER));
        assertEquals(new Connection.Refer("Mill", "fuelFrom", "Depot"), drag(model, "Depot", "Mill", View.GRID));
        assertEquals(new Connection.Refer("Mill", "powerFrom", "Grid"), drag(model, "Grid", "Mill", View.GRID));
        assertEquals(new Connection.Refer("Still", "fuelFrom", "Depot"), drag(model, "Depot", "Still", View.GRID));
        assertEquals(new Connection.Refer("Still", "market", "Depot"), drag(model, "Still", "Depot", View.GRID));
        assertEquals(new Connection.Refer("Still", "market", "Grid"), drag(model, "Grid", "Still", View.GRID));
        assertEquals(new Connection.Refer("Still", "market", "Grid"), drag(model, "Still", "Grid", View.GRID));
        assertEquals(new Connection.Refer("Still", "cropMarket", "Bazaar"), drag(model, "Bazaar", "Still", View.TRADE));
    }

    @Test
    void aDragMeansTheLinkThatTheMetamodelAllows() {
        Model model =
                model("node N\noutlet Sea\nuser Town\npowerMarket East\npowerMarket West\nhydropower Mill { at: N }");
        assertEquals(new Connection.Refer("N", "to", "Sea"), drag(model, "N", "Sea", View.RIVER));
        assertEquals(new Connection.Refer("Town", "at", "N"), drag(model, "N", "Town", View.RIVER));
        assertEquals(new Connection.Refer("Mill", "market", "East"), drag(model, "Mill", "East", View.GRID));
        assertEquals(
                new Connection.Join(EnergyPackage.Literals.LINE, "East", "West"),
                drag(model, "East", "West", View.GRID));
        assertEquals(
                new Connection.Refused("a user cannot be linked to a hydropower"),
                drag(model, "Town", "Mill", View.RIVER));
    }

    private static Connection drag(Model model, String from, String to, View view) {
        Function<String, Element> named = name -> model.getElements().stream()
                .filter(element -> element.getName().equals(name))
                .findFirst()
                .orElseThrow();
        return Connections.between(named.apply(from), named.apply(to), view);
    }

    @Test
    void everyKindHasASymbolOfItsOwn() {
        Set<String> drawings = new HashSet<>();
        Stream.concat(Kinds.elements().keySet().stream(), Stream.of("undeclared"))
                .forEach(keyword -> {
                    StringBuilder strokes = new StringBuilder();
                    Symbol.of(keyword).draw(new Tracer(strokes), Spot.ORIGIN, Symbol.RADIUS, Theme.WHITE, Theme.BLACK);
                    assertTrue(drawings.add(strokes.toString()), keyword);
                });
    }

    private record Tracer(StringBuilder strokes) implements Pen {
        @Override
        public void fill(Shape shape, int colour) {
            stroke(shape, colour, 0, false);
        }

        @Override
        public void stroke(Shape shape, int colour, double width, boolean dashed) {
            double[] points = new double[6];
            for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
                strokes.append(path.currentSegment(points)).append(Arrays.toString(points));
            }
        }

        @Override
        public void write(String text, double x, double y, int colour, boolean bold) {
            strokes.append(text);
        }

        @Override
        public void picture(byte[] content, Rectangle2D box) {
            strokes.append(box);
        }

        @Override
        public double width(String text, boolean bold) {
            return LETTERING.width(text, bold);
        }
    }
}

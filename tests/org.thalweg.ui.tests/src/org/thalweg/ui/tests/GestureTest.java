package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.layout.Layout;
import org.thalweg.report.layout.LayoutFile;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.View;
import org.thalweg.ui.diagram.Mapping;
import org.thalweg.ui.diagram.canvas.Marks;

@ExtendWith(CleanDesk.class)
class GestureTest {
    private static final String TEXT = """
            format 1
            basin B { start: 2025-01  end: 2025-02  step: month }
            node Top { inflow: 1 m3/s  to: Middle } // stays
            node Middle { to: Sea }
            outlet Sea
            node Spare { longitude: 30  latitude: -15 }
            user Town { at: Middle  demand: 1 m3/s  value: 1 $/m3 }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void open() throws IOException {
        Path file = Files.writeString(folder.resolve("b.basin"), TEXT);
        Sheet sheet = Sheet.EMPTY.placing(Map.of(
                "Top",
                new Spot(0, 0),
                "Middle",
                new Spot(200, 0),
                "Sea",
                new Spot(400, 0),
                "Spare",
                new Spot(80, 120),
                "Town",
                new Spot(260, 140)));
        Files.writeString(LayoutFile.beside(file), LayoutFile.text(Layout.NONE.with(View.RIVER, sheet)));
        Desk.open(file);
    }

    private static Point at(double x, double y) {
        return Desk.at(new Spot(x, y).times(Desk.picture().zoom()));
    }

    private static Picture.Strand strand(String id) {
        return Desk.picture().strands().stream()
                .filter(strand -> strand.edge().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void movesAndBendsSnapAndLeaveTheTextAlone() {
        Hands.drag(Desk.at("Town"), at(332, 98));
        assertEquals(new Spot(330, 100), Desk.place("Town"));
        Hands.drag(at(100, 0), at(101, 59));
        assertEquals(List.of(new Spot(100, 60)), Desk.picture().scene().sheet().bendsOf("Top\nto"));
        Desk.perform("straighten");
        assertEquals(Map.of(), Desk.picture().scene().sheet().bends());
        assertEquals(TEXT, Desk.text());
    }

    @Test
    void aNodeDroppedOnAReachSplitsIt() {
        Hands.drag(Desk.at("Spare"), at(100, 0));
        assertEquals("Spare", strand("Top\nto").edge().to());
        assertEquals("Middle", strand("Spare\nto").edge().to());
    }

    @Test
    void aLinkIsReconnectedByItsEnd() {
        Hands.click(Desk.at("Town\nat"));
        Hands.drag(Desk.at(Marks.endHandle(strand("Town\nat"), false, Desk.picture())), Desk.at("Top"));
        assertEquals(TEXT.replace("at: Middle", "at: Top"), Desk.text());
    }

    @Test
    void aCircleIsRefusedWithTheReason() {
        Desk.connect("Middle", "Top");
        Ui.awaitSaying("circle");
        assertEquals(TEXT, Desk.text());
    }

    @Test
    void aTransferIsDrawnFromEndToEnd() {
        Desk.pick("Transfer");
        Hands.drag(Desk.at("Spare"), Desk.at("Sea"));
        Hands.enter("Canal");
        assertEquals(
                List.of("Spare", "Sea"),
                List.of(strand("Canal").edge().from(), strand("Canal").edge().to()));
    }

    @Test
    void aSymbolIsDraggedInFromThePalette() {
        Hands.drag(Desk.inPalette("Lake"), at(380, 100));
        Ui.await("the lake", () -> Desk.picture().glyphs().containsKey("Lake"));
        assertEquals(new Spot(380, 100), Desk.place("Lake"));
    }

    @Test
    void renamingInPlaceKeepsReferencesAndThePosition() {
        Hands.click(Desk.at("Middle"));
        Hands.keys("F2");
        Hands.enter("Old weir");
        assertEquals(TEXT.replace("Middle", "\"Old weir\""), Desk.text());
        assertEquals(new Spot(200, 0), Desk.place("Old weir"));
    }

    @Test
    void deletingSaysWhatRefersToIt() {
        Hands.click(Desk.at("Middle"));
        Hands.keys("Delete");
        Shell question = Ui.dialog("Delete");
        String said = Ui.get(() -> Ui.texts(question));
        assertTrue(said.contains("Top.to") && said.contains("Town.at"), said);
        Hands.press(question, "Delete");
        Ui.backInWindow();
        assertFalse(Desk.text().contains("Middle"), Desk.text());
        assertTrue(Desk.text().contains("// stays"));
    }

    @Test
    void severalAreSelectedAlignedCopiedAndPasted() {
        Hands.drag(at(40, 70), at(320, 160));
        assertEquals(Set.of("Spare", "Town"), Set.copyOf(Desk.selection()));
        Desk.perform("alignRow");
        assertEquals(List.of(new Spot(80, 130), new Spot(260, 130)), List.of(Desk.place("Spare"), Desk.place("Town")));
        Hands.keys("ctrl+c", "ctrl+v");
        assertEquals(7, Desk.picture().glyphs().size());
        assertEquals(
                Set.of(new Spot(120, 170), new Spot(300, 170)),
                Desk.selection().stream().map(Desk::place).collect(Collectors.toSet()));
    }

    @Test
    void findBringsBackWhatZoomingHasPushedOut() {
        Hands.wheel(Desk.at("Top"), 6);
        assertTrue(Desk.at("Sea").x > Desk.share(1, 0).x);
        Hands.keys("ctrl+f");
        Ui.dialog("Find by Name");
        Hands.type("Se");
        Ui.find(
                Ui.dialog("Find by Name"),
                Table.class,
                list -> list.getItemCount() == 1 && list.getSelectionCount() == 1);
        Hands.keys("Return");
        Ui.backInWindow();
        assertEquals(List.of("Sea"), Desk.selection());
        assertEquals(Desk.share(0.5, 0.5).x, Desk.at("Sea").x, 2);
    }

    @Test
    void anElementWithCoordinatesMovesOntoAMap() throws IOException {
        Path map = Files.writeString(folder.resolve("land.geojson"), """
                {"type": "Polygon", "coordinates": [[[20, -20], [40, -20], [40, -10], [20, -10], [20, -20]]]}""");
        Ui.run(() -> Mapping.show(Desk.canvas(), map));
        Ui.await("the map", () -> Desk.canvas().diagram().backdrop().isPresent());
        Ui.settle();
        Rectangle2D land = Ui.get(Desk.canvas().diagram()::backdrop)
                .orElseThrow()
                .box(Desk.picture().scene().sheet().map().orElseThrow(), 1);
        assertEquals(0, Spot.centre(land).distance(Desk.place("Spare")), 1);
    }
}

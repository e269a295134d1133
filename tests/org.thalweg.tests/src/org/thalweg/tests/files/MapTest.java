package org.thalweg.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.files.Inflow.assertSays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.data.BadInput;
import org.thalweg.data.geo.MapFile;
import org.thalweg.data.geo.Outline;
import org.thalweg.data.geo.WorldFile;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Models;

/** Outlines and world files. */
class MapTest {
    static final String FEATURES = """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "properties": {"code": "L", "NAME": "Lake"}, "geometry": {"type": "MultiPolygon",
                "coordinates": [[[[0, 0], [4, 0], [0, 4], [0, 0]], [[1, 1], [1, 2], [2, 1], [1, 1]]]]}},
              {"type": "Feature", "properties": null, "geometry": null},
              {"type": "Feature", "properties": {"river": "Río"}, "geometry": {"type": "GeometryCollection",
                "geometries": [{"type": "LineString", "coordinates": [[1, 2, 900], [3, 4, 800]]},
                  {"type": "Point", "coordinates": [-5.5, 6]}]}}]}
            """;
    static final String TOPOLOGY = """
            {"type": "Topology", "transform": {"scale": [0.5, 2], "translate": [10, 20]},
             "arcs": [[[0, 0], [2, 1]], [[6, 0], [-4, 1]]],
             "objects": {"river": {"type": "LineString", "arcs": [0, -2]}}}
            """;

    @TempDir
    Path folder;

    /** One line through two points, laid out as ESRI's description of the format says. */
    static byte[] shapefile(double x) {
        ByteBuffer bytes = ByteBuffer.allocate(188)
                .putInt(9994)
                .putInt(24, 94)
                .putInt(100, 1)
                .putInt(104, 40);
        bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(28, 1000).putInt(32, 3).putInt(108, 3);
        return bytes.position(144)
                .putInt(1)
                .putInt(2)
                .putInt(0)
                .putDouble(x)
                .putDouble(2)
                .putDouble(3)
                .putDouble(4)
                .array();
    }

    private static String refusal(Path file) {
        return assertThrows(BadInput.class, () -> MapFile.read(file)).toString();
    }

    @Test
    void readsEachGeometryOfGeoJson() {
        List<Outline> outlines = MapFile.read(Models.write(folder, "map.geojson", "\ufeff" + FEATURES));
        assertEquals(
                List.of("Lake", "Río", "Río"),
                outlines.stream().map(Outline::name).toList());
        assertEquals(
                List.of(true, false, false),
                outlines.stream().map(Outline::closed).toList());
        assertArrayEquals(
                new double[] {1, 1, 1, 2, 2, 1, 1, 1}, outlines.get(0).rings().get(1));
        assertArrayEquals(new double[] {1, 2, 3, 4}, outlines.get(1).rings().get(0));
        assertArrayEquals(new double[] {-5.5, 6}, outlines.get(2).rings().get(0));
    }

    @Test
    void joinsTheArcsOfTopoJson() {
        Outline river = MapFile.read(Models.write(folder, "map.json", TOPOLOGY)).get(0);
        assertArrayEquals(new double[] {10, 20, 11, 22, 13, 20}, river.rings().get(0));
    }

    /** The shapefile's header states its bounds, and its table its rows. */
    @ParameterizedTest
    @CsvSource({"Catchments_WGS84, 26, UpperZambezi", "Countries_WGS84, 8, Mozambique"})
    void aRealShapefileAndItsTopoJsonFillTheStatedBounds(String name, int count, String first) throws IOException {
        Path shapes = Checkout.shared("data/whatif/shapes/" + name + ".shp");
        ByteBuffer header = ByteBuffer.wrap(Files.readAllBytes(shapes)).order(ByteOrder.LITTLE_ENDIAN);
        for (Path file : List.of(shapes, shapes.resolveSibling(name + ".dbf"), shapes.resolveSibling(name + ".json"))) {
            List<Outline> outlines = MapFile.read(file);
            assertEquals(count, outlines.size());
            assertEquals(first, outlines.get(0).name());
            assertTrue(outlines.stream().allMatch(Outline::closed));
            DoubleSummaryStatistics longitudes = outlines.stream()
                    .flatMap(outline -> outline.rings().stream())
                    .flatMapToDouble(ring -> IntStream.range(0, ring.length / 2).mapToDouble(i -> ring[2 * i]))
                    .summaryStatistics();
            assertEquals(header.getDouble(36), longitudes.getMin(), 1e-3);
            assertEquals(header.getDouble(52), longitudes.getMax(), 1e-3);
        }
    }

    @Test
    void aShapefileNeedsNoTableButDegreesAndAllItsBytes() throws IOException {
        Path file = folder.resolve("river.shp");
        assertArrayEquals(
                new double[] {1, 2, 3, 4},
                MapFile.read(Files.write(file, shapefile(1))).get(0).rings().get(0));
        assertSays(refusal(Files.write(file, Arrays.copyOf(shapefile(1), 150))), "river.shp", "damaged at shape 1");
        assertSays(refusal(Files.write(file, shapefile(500_000))), "projected", "500000, 2", "WGS 84");
        Models.write(folder, "river.PRJ", "PROJCS[\"UTM 36S\",GEOGCS[]]");
        assertSays(refusal(Files.write(file, shapefile(1))), "projected coordinates: UTM 36S");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"type": "Point", "coordinates": [3e6, 1e6]}  | projected coordinates
            {"type": "FeatureCollection", "features": []} | holds no points
            {"type": "Polygon", "coordinates": [[1, 2]]}  | feature 1 has a list that is missing or nested wrongly
            {"type": "Circle"}                            | unknown type Circle
            {"type": "Point", "coordinates": [1,          | no valid JSON at line 1
            """)
    void saysWhatIsWrongWithGeoJson(String json, String words) {
        assertSays(refusal(Models.write(folder, "map.json", json)), "map.json", words);
    }

    @Test
    void aWorldFileNamesTheMiddleOfTheFirstPixel() {
        Path image = folder.resolve("map.png");
        assertEquals(Optional.empty(), WorldFile.beside(image));
        Models.write(folder, "map.pgw", "0,5\r\n0\r\n0\r\n-0,25\r\n20,25\r\n-10,125\r\n");
        assertEquals(Optional.of(new WorldFile(20, -10, 0.5, 0.25)), WorldFile.beside(image));
    }

    @ParameterizedTest
    @CsvSource({"30 0 0 -30 500000 8000000, projected", "1 0.1 0 -1 2 3, turns", "1 0 0 -1 2, six", "1 0 0 -1 2 N, 'N'"
    })
    void saysWhatIsWrongWithAWorldFile(String numbers, String words) {
        Models.write(folder, "map.wld", numbers);
        BadInput fault = assertThrows(BadInput.class, () -> WorldFile.beside(folder.resolve("map.jpeg")));
        assertSays(fault.toString(), "map.wld", words);
    }
}

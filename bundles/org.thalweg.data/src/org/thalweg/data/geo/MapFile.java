package org.thalweg.data.geo;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;

/** Reads the features of a GeoJSON file, a TopoJSON file or an ESRI shapefile. */
public final class MapFile {
    private static final Set<String> SHAPEFILE_PARTS = Set.of("shx", "dbf", "prj", "cpg");

    private MapFile() {}

    /** At least one outline, each with at least one ring. Any part of a shapefile stands for the whole. */
    public static List<Outline> read(Path file) {
        String extension = Siblings.extensionOf(file).toLowerCase(Locale.ROOT);
        Path main = SHAPEFILE_PARTS.contains(extension)
                ? Siblings.find(file, "shp")
                        .orElseThrow(() -> fault(file, "has no .shp file beside it", "copy it there"))
                : file;
        boolean shapefile = extension.equals("shp") || !main.equals(file);
        List<Outline> outlines = (shapefile ? Shapefile.read(main) : JsonMap.read(main))
                .stream().filter(outline -> !outline.rings().isEmpty()).toList();
        if (outlines.isEmpty()) {
            throw fault(main, "holds no points, lines or areas", "export a layer that has features");
        }
        for (Outline outline : outlines) {
            for (double[] ring : outline.rings()) {
                for (int i = 0; i < ring.length; i += 2) {
                    checkDegrees(main, ring[i], ring[i + 1]);
                }
            }
        }
        return outlines;
    }

    /** Maps of the Pacific count longitudes up to 360, and maps of the world overshoot the poles by a rounding. */
    static void checkDegrees(Path file, double x, double y) {
        if (!(Math.abs(x) <= 361 && Math.abs(y) <= 91)) {
            throw projected(
                    file,
                    Numbers.significant(x, 8) + ", " + Numbers.significant(y, 8) + " is no longitude and latitude");
        }
    }

    static BadInput projected(Path file, String evidence) {
        return fault(file, "has projected coordinates: " + evidence, "export it from your GIS in WGS 84 (EPSG:4326)");
    }

    static BadInput fault(Path file, String cause, String remedy) {
        return new BadInput(Code.FILE_UNREADABLE, file + " " + cause, remedy);
    }
}

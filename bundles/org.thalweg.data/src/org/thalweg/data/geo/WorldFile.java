package org.thalweg.data.geo;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.data.cells.Notation;
import org.thalweg.data.files.TextFile;

/**
 * Where an image lies on the globe. {@code west} and {@code north} are its outer edges, not the middle of its first
 * pixel. Both pixel sizes are positive: row {@code y} starts at {@code north - y * degreesPerPixelY}.
 */
public record WorldFile(double west, double north, double degreesPerPixelX, double degreesPerPixelY) {
    private static final String AGAIN = "export the image again from your GIS, north up, with a world file";

    /** For {@code map.png}, reads {@code map.pgw}, {@code map.pngw} or {@code map.wld}. */
    public static Optional<WorldFile> beside(Path image) {
        String type = Siblings.extensionOf(image);
        String brief = type.isEmpty() ? "" : "" + type.charAt(0) + type.charAt(type.length() - 1);
        return Stream.of(brief + "w", type + "w", "wld")
                .flatMap(extension -> Siblings.find(image, extension).stream())
                .findFirst()
                .map(WorldFile::read);
    }

    private static WorldFile read(Path file) {
        List<String> words = List.of(TextFile.read(file).text().strip().split("\\s+"));
        if (words.size() != 6) {
            throw MapFile.fault(file, "does not hold the six numbers of a world file", AGAIN);
        }
        double[] terms = words.stream().mapToDouble(word -> number(file, word)).toArray();
        if (terms[1] != 0 || terms[2] != 0 || terms[0] <= 0 || terms[3] >= 0) {
            throw MapFile.fault(file, "turns or mirrors the image", AGAIN);
        }
        MapFile.checkDegrees(file, terms[4], terms[5]);
        return new WorldFile(terms[4] - terms[0] / 2, terms[5] - terms[3] / 2, terms[0], -terms[3]);
    }

    private static double number(Path file, String word) {
        double value = Notation.POINT.read(word.replace(',', '.'));
        if (Double.isNaN(value)) {
            throw MapFile.fault(file, "holds '" + word + "', which is no number", AGAIN);
        }
        return value;
    }
}

package org.thalweg.edition;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.files.TextFile;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An edition's pictures, which are checked here so that a client never meets a broken one. */
final class Pictures {
    /** A logo goes into every report. */
    private static final long MOST_BYTES = 2_000_000;

    private Pictures() {}

    /** Copies the picture into the folder, under that name and its own extension. */
    static Optional<Path> copy(Optional<Path> picture, Path folder, String name) throws IOException {
        if (picture.isEmpty()) {
            return picture;
        }
        Path file = picture.get();
        String extension =
                file.getFileName().toString().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
        if (Files.size(file) > MOST_BYTES) {
            throw new BadInput(
                    Code.TOO_LARGE, Place.startOf(file), "this picture is larger than 2 MB", "make it smaller");
        }
        if (!Files.isRegularFile(file)
                || !("png".equals(extension) && isPng(file) || "svg".equals(extension) && isSvg(file))) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    Place.startOf(file),
                    "this is no PNG or SVG picture",
                    "save it as one, with that extension");
        }
        return Optional.of(Folders.copy(file, folder.resolve(name + "." + extension)));
    }

    private static boolean isPng(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).startsWith("PNG", 1)
                    && ImageIO.read(file.toFile()) != null;
        } catch (IOException broken) {
            return false;
        }
    }

    private static boolean isSvg(Path file) {
        try {
            SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
            parsers.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            parsers.newSAXParser().parse(file.toFile(), new DefaultHandler());
            return TextFile.read(file).text().contains("<svg");
        } catch (IOException | SAXException | ParserConfigurationException broken) {
            return false;
        }
    }
}

package org.thalweg.report.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.files.FileFaults;

/** An edition's logo and colours, on a report's page. */
record Letterhead(Edition edition) {
    /** The first colour is for headings and lines, and the second lies behind the findings. */
    String style() {
        List<String> colours = edition.branding().colours();
        String lines = "h1, h2 { color: %1$s; }\nh2, th, .main > ul { border-color: %1$s; }\n";
        return (colours.isEmpty() ? "" : lines.formatted(colours.get(0)))
                + (colours.size() < 2 ? "" : ".main > ul { background: " + colours.get(1) + "; }\n");
    }

    String html() {
        return edition.branding()
                .logo()
                .map(logo -> "<header><img alt=\"" + Markup.text(edition.name()) + "\" src=\"" + embedded(logo)
                        + "\"></header>\n")
                .orElse("");
    }

    private static String embedded(Path picture) {
        try {
            return "data:image/" + (picture.toString().endsWith(".svg") ? "svg+xml" : "png") + ";base64,"
                    + Base64.getEncoder().encodeToString(Files.readAllBytes(picture));
        } catch (IOException e) {
            throw FileFaults.reading(picture, e);
        }
    }
}

package org.thalweg.report.page;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.thalweg.data.Numbers;
import org.thalweg.data.edition.Edition;
import org.thalweg.report.drawing.SvgPen;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;

/** A report as one HTML file. Its policy lets the browser load nothing, and run only the script that is written here. */
final class WebPage {
    private static final int FIGURE_WIDTH = 760;
    private static final int MOST_ROWS = 1500;

    private final StringBuilder html = new StringBuilder();

    private WebPage() {}

    static String of(Report report) {
        WebPage page = new WebPage();
        List<Presentation> sections = report.sections();
        for (int i = 0; i < sections.size(); i++) {
            page.section(sections.get(i), i == 0, report);
        }
        Letterhead letterhead = new Letterhead(Edition.current());
        String script = resource("report.js") + (report.front().isPresent() ? resource("front.js") : "");
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-%s'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="generator" content="Thalweg">
                %s<style>
                %s</style>
                </head>
                <body>
                %s<script>%s</script>
                </body>
                </html>
                """.formatted(
                        Base64.getEncoder().encodeToString(Provenance.sha256(script)),
                        Markup.tag("title", sections.get(0).title()),
                        resource("report.css") + letterhead.style(),
                        letterhead.html() + page.html,
                        script);
    }

    /** With the line ends that a browser hashes, whatever the checkout has. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(WebPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void section(Presentation section, boolean first, Report report) {
        html.append(first ? "<section class=\"main\">\n" : "<section>\n")
                .append(Markup.tag(first ? "h1" : "h2", section.title()));
        if (!section.sentences().isEmpty()) {
            html.append("<ul>\n");
            section.sentences().forEach(sentence -> html.append(Markup.tag("li", sentence)));
            html.append("</ul>\n");
        }
        if (first) {
            report.front().ifPresent(front -> html.append(new FrontMarkup(front).html()));
            heading("The basin", report.schematics());
            report.schematics().stream()
                    .collect(Collectors.groupingBy(Schematic::view, TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(this::choice);
            heading("Charts", section.figures());
        }
        section.figures().forEach(figure -> figure(figure, section.isLocal()));
        if (first) {
            heading("Tables", section.tables());
        }
        section.tables().stream()
                .sorted(Comparator.comparing(Table::detail))
                .forEach(table -> table(table, section.isLocal()));
        html.append("</section>\n");
    }

    private void heading(String words, List<?> content) {
        html.append(content.isEmpty() ? "" : Markup.tag("h2", words));
    }

    /** Schematics of one view take turns in one place. */
    private void choice(List<Schematic> alike) {
        html.append("<figure class=\"choice\">\n");
        if (alike.size() > 1) {
            html.append("<select aria-label=\"What to show\" hidden>\n");
            alike.forEach(schematic -> html.append(Markup.tag("option", schematic.title())));
            html.append("</select>\n");
        }
        for (int i = 0; i < alike.size(); i++) {
            html.append(i == 0 ? "<div class=\"schematic\">\n" : "<div class=\"schematic\" hidden>\n")
                    .append(alike.get(i).html())
                    .append("</div>\n");
        }
        html.append("</figure>\n");
    }

    private void figure(Figure figure, boolean local) {
        SvgPen pen = new SvgPen();
        Rectangle2D box = new Rectangle2D.Double(0, 0, FIGURE_WIDTH, figure.height());
        figure.paint(pen, box, Theme.LIGHT);
        html.append("<figure>\n")
                .append(Markup.tag("figcaption", LocalOptimum.title(figure.title(), local)))
                .append(Markup.svg(figure.title(), box, pen.take()))
                .append("</figure>\n");
    }

    private void table(Table table, boolean local) {
        int rows = Math.min(MOST_ROWS, table.rows().size());
        List<Table.Shown> columns = table.shown();
        html.append(
                table.detail()
                        ? "<details>\n"
                                + Markup.tag(
                                        "summary",
                                        table.title() + " ("
                                                + Numbers.count(table.rows().size(), "row") + ")")
                        : "<div class=\"table\">\n" + Markup.tag("h3", table.title()));
        html.append("<table>\n<thead><tr>");
        for (Table.Shown column : columns) {
            html.append(column.numeric() ? "<th class=\"n\">" : "<th>")
                    .append(Markup.text(column.heading()))
                    .append(column.unit().isEmpty() ? "" : Markup.tag("small", column.unit()))
                    .append("</th>");
        }
        html.append("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < rows; row++) {
            html.append("<tr>");
            for (Table.Shown column : columns) {
                html.append(column.numeric() ? "<td class=\"n\">" : "<td>")
                        .append(Markup.text(column.cells().get(row)))
                        .append("</td>");
            }
            html.append("</tr>\n");
        }
        html.append("</tbody>\n</table>\n");
        String note = LocalOptimum.note(table.note(), local)
                + (rows < table.rows().size() ? " The workbook has the rows after the first " + rows + "." : "");
        html.append(note.isEmpty() ? "" : Markup.tag("p", note.strip()))
                .append(table.detail() ? "</details>\n" : "</div>\n");
    }
}

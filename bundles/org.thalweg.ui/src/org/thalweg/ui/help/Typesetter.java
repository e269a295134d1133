package org.thalweg.ui.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.manual.ManualPage;
import org.thalweg.report.manual.Passage;
import org.thalweg.report.manual.Passage.Phrase;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Looks;

/** Sets one page into a text widget. A style's data is the link or the picture that it stands for. */
final class Typesetter {
    private static final int INDENT = 24;
    private static final int COLUMN_GAP = 22;
    private static final int LEAST_LAST_COLUMN = 260;

    private final StyledText widget;
    private final ManualPage page;
    private final int width;
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final List<Runnable> lineFormats = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private int line;

    private Typesetter(StyledText widget, ManualPage page) {
        this.widget = widget;
        this.page = page;
        width = widget.getClientArea().width - widget.getLeftMargin() - widget.getRightMargin();
    }

    /** Returns the line of each heading, by its anchor. */
    static Map<String, Integer> set(StyledText widget, ManualPage page) {
        Typesetter setter = new Typesetter(widget, page);
        GC ruler = new GC(widget);
        page.passages().forEach(passage -> setter.passage(passage, ruler));
        ruler.dispose();
        widget.setText(setter.text.toString());
        widget.setStyleRanges(setter.styles.toArray(StyleRange[]::new));
        setter.lineFormats.forEach(Runnable::run);
        return setter.anchors;
    }

    private void passage(Passage passage, GC ruler) {
        int gap = 10;
        int first = line;
        if (passage instanceof Passage.Heading heading) {
            anchors.putIfAbsent(heading.anchor(), line);
            style(Phrase.plain(heading.phrases())).font = JFaceResources.managerFor(widget)
                    .create(FontDescriptor.createFrom(Looks.bold())
                            .increaseHeight(Math.max(0, 10 - 3 * heading.level())));
            gap = line == 0 ? 0 : 22;
            endLine();
        } else if (passage instanceof Passage.Paragraph paragraph) {
            if (!paragraph.bullet().isEmpty()) {
                text.append(paragraph.bullet()).append('\t');
                tabs(new int[] {INDENT});
                gap = 4;
            }
            paragraph.phrases().forEach(phrase -> write(phrase, false));
            endLine();
        } else if (passage instanceof Passage.Listing listing) {
            for (String code : listing.lines()) {
                style(" " + code).font = Looks.mono();
                shade();
                endLine();
            }
        } else if (passage instanceof Passage.Rows rows) {
            table(rows.cells(), ruler);
        } else if (passage instanceof Passage.Illustration picture) {
            illustrate(picture);
        }
        int above = gap;
        lineFormats.add(() -> widget.setLineVerticalIndent(first, above));
    }

    private void illustrate(Passage.Illustration picture) {
        Path file = page.file().resolveSibling(picture.file());
        if (Files.isRegularFile(file)) {
            Image image = Icons.picture(file, Math.max(200, Math.min(width - 4, 900)));
            StyleRange room = style("\ufffc");
            room.metrics = new GlyphMetrics(image.getBounds().height, 0, image.getBounds().width);
            room.data = image;
        } else {
            text.append(picture.description());
        }
        endLine();
    }

    /** In columns, of which the last may wrap. Where those do not fit, each row becomes a short list. */
    private void table(List<List<List<Phrase>>> rows, GC ruler) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<List<Phrase>> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                int wide = 0;
                for (Phrase phrase : row.get(column)) {
                    ruler.setFont(
                            phrase.code()
                                    ? Looks.mono()
                                    : row == rows.get(0) || phrase.bold() ? Looks.bold() : widget.getFont());
                    wide += ruler.stringExtent(phrase.text()).x;
                }
                widths[column] = Math.max(widths[column], wide + COLUMN_GAP);
            }
        }
        int[] stops = Arrays.copyOf(widths, Math.max(0, widths.length - 1));
        Arrays.parallelPrefix(stops, Integer::sum);
        boolean fits = stops.length == 0
                || stops[stops.length - 1] + Math.min(LEAST_LAST_COLUMN, widths[stops.length]) <= width;
        for (int row = fits ? 0 : 1; row < rows.size(); row++) {
            if (fits) {
                inColumns(rows.get(row), row, stops);
            } else {
                asList(rows.get(row), rows.get(0));
            }
        }
    }

    private void inColumns(List<List<Phrase>> cells, int row, int[] stops) {
        for (int column = 0; column < cells.size(); column++) {
            text.append(column == 0 ? "" : "\t");
            cells.get(column).forEach(phrase -> write(phrase, row == 0));
        }
        if (stops.length > 0) {
            tabs(stops);
        }
        if (row % 2 == 1) {
            shade();
        }
        endLine();
    }

    private void asList(List<List<Phrase>> cells, List<List<Phrase>> headings) {
        for (int column = 0; column < Math.min(cells.size(), headings.size()); column++) {
            boolean first = column == 0;
            if (first) {
                shade();
            } else if (cells.get(column).isEmpty()) {
                continue;
            } else {
                text.append('\t');
                tabs(new int[] {INDENT});
                style(Phrase.plain(headings.get(column)) + ": ").foreground = Looks.faint();
            }
            cells.get(column).forEach(phrase -> write(phrase, first));
            endLine();
        }
    }

    private void write(Phrase phrase, boolean bold) {
        StyleRange style = style(phrase.text());
        if (phrase.code()) {
            style.font = Looks.mono();
        } else {
            style.fontStyle = (bold || phrase.bold() ? SWT.BOLD : 0) | (phrase.italic() ? SWT.ITALIC : 0);
        }
        if (!phrase.link().isEmpty()) {
            style.underline = true;
            style.underlineStyle = SWT.UNDERLINE_LINK;
            style.foreground = Looks.legible(Looks.theme().water());
            style.data = phrase.link();
        }
    }

    private StyleRange style(String words) {
        StyleRange style = new StyleRange(text.length(), words.length(), null, null);
        text.append(words);
        styles.add(style);
        return style;
    }

    /** What wraps goes on at the last stop. */
    private void tabs(int[] stops) {
        int own = line;
        lineFormats.add(() -> {
            widget.setLineTabStops(own, 1, stops);
            widget.setLineWrapIndent(own, 1, stops[stops.length - 1]);
        });
    }

    private void shade() {
        int own = line;
        Theme theme = Looks.theme();
        lineFormats.add(
                () -> widget.setLineBackground(own, 1, Looks.colour(Theme.mix(theme.paper(), theme.faint(), 0.08))));
    }

    private void endLine() {
        text.append('\n');
        line++;
    }
}

package org.thalweg.report.page;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.report.show.Table;

/** One table as a sheet, with its headings frozen. Text is written as text, so none of it can become a formula. */
final class Worksheet {
    private static final int MOST_COLUMNS = 16_384;
    private static final int MOST_CHARACTERS = 32_767;
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    /** Spreadsheets have no earlier dates, or disagree about them. */
    private static final LocalDateTime FIRST_DATE = LocalDateTime.of(1900, 3, 1, 0, 0);

    /** In the order of the workbook's cell formats. */
    private enum Style {
        PLAIN("General"),
        HEADING("General"),
        LARGE("#,##0"),
        YEAR("yyyy"),
        MONTH("yyyy\\-mm"),
        DAY("yyyy\\-mm\\-dd"),
        HOUR("yyyy\\-mm\\-dd\\ hh:mm");

        private final String format;

        Style(String format) {
            this.format = format;
        }

        /** Numbers below 164 name the built-in formats. */
        int formatId() {
            return "General".equals(format) ? 0 : 164 + ordinal();
        }
    }

    private Worksheet() {}

    static String styles() {
        List<Style> own = Arrays.stream(Style.values())
                .filter(style -> style.formatId() > 0)
                .toList();
        return """
                <styleSheet%s><numFmts count="%s">%s</numFmts>
                <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
                <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
                <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
                <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
                <cellXfs count="%s">%s</cellXfs>
                <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>
                """.formatted(
                ReportWorkbook.MAIN,
                own.size(),
                own.stream()
                        .map(style ->
                                "<numFmt numFmtId=\"" + style.formatId() + "\" formatCode=\"" + style.format + "\"/>")
                        .collect(Collectors.joining()),
                Style.values().length,
                Arrays.stream(Style.values())
                        .map(style -> "<xf numFmtId=\"" + style.formatId() + "\" fontId=\""
                                + (style == Style.HEADING ? 1 : 0)
                                + "\" fillId=\"0\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\"/>")
                        .collect(Collectors.joining()));
    }

    /** A table that is too wide for one sheet goes on several, each with its first column. */
    static List<Table> pieces(Table table) {
        if (table.columns().size() <= MOST_COLUMNS) {
            return List.of(table);
        }
        return IntStream.iterate(1, from -> from < table.columns().size(), from -> from + MOST_COLUMNS - 1)
                .mapToObj(from -> new Table(
                        table.title(),
                        table.note(),
                        piece(table.columns(), from),
                        table.rows().stream().map(row -> piece(row, from)).toList(),
                        true))
                .toList();
    }

    private static <T> List<T> piece(List<T> row, int from) {
        return Stream.concat(Stream.of(row.get(0)), row.stream().skip(from).limit(MOST_COLUMNS - 1))
                .toList();
    }

    /** A local optimum is noted in the page header, so that the cells keep their places. */
    static void write(Table table, boolean local, Writer out) throws IOException {
        List<Column> columns = table.columns();
        out.write(
                "<worksheet" + ReportWorkbook.MAIN + "><sheetViews><sheetView workbookViewId=\"0\">"
                        + "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews><cols>");
        for (int i = 0; i < columns.size(); i++) {
            out.write("<col min=\"" + (i + 1) + "\" max=\"" + (i + 1) + "\" width=\"" + width(table, i)
                    + "\" customWidth=\"1\"/>");
        }
        out.write("</cols><sheetData>");
        List<String> letters =
                IntStream.range(0, columns.size()).mapToObj(Worksheet::letters).toList();
        for (int row = 0; row <= table.rows().size(); row++) {
            String number = Integer.toString(row + 1);
            out.write("<row r=\"" + number + "\">");
            for (int i = 0; i < columns.size(); i++) {
                Cell cell = row == 0
                        ? Cell.of(columns.get(i).label())
                        : table.rows().get(row - 1).get(i);
                if (!Cell.EMPTY.equals(cell)) {
                    out.write("<c r=\"" + letters.get(i) + number + '"' + content(cell, row == 0) + "</c>");
                }
            }
            out.write("</row>");
        }
        out.write("</sheetData>"
                + (local ? "<headerFooter><oddHeader>" + LocalOptimum.NOTE + "</oddHeader></headerFooter>" : "")
                + "</worksheet>");
    }

    private static int width(Table table, int column) {
        int longest = table.rows().stream()
                .limit(200)
                .mapToInt(row ->
                        row.get(column) instanceof Cell.Text text ? text.text().length() : 16)
                .max()
                .orElse(0);
        return 2
                + Math.min(
                        100,
                        Math.max(longest, table.columns().get(column).label().length()));
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private static String content(Cell cell, boolean heading) {
        if (cell instanceof Cell.Amount amount) {
            return number(amount.value(), Math.abs(amount.value()) >= 1e4 ? Style.LARGE : Style.PLAIN);
        }
        if (cell instanceof Cell.Date date && !date.period().start().isBefore(FIRST_DATE)) {
            return number(
                    ChronoUnit.MINUTES.between(DAY_ZERO, date.period().start()) / 1440.0,
                    switch (date.period().length()) {
                        case YEARS -> Style.YEAR;
                        case MONTHS -> Style.MONTH;
                        case HOURS -> Style.HOUR;
                        default -> Style.DAY;
                    });
        }
        String text = cell instanceof Cell.Date early ? early.period().toString() : ((Cell.Text) cell).text();
        // Spreadsheets read _x0041_ as the letter A, unless its first character is itself escaped.
        String escaped = Markup.text(text.substring(0, Math.min(text.length(), MOST_CHARACTERS)))
                .replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
        return (heading ? " s=\"" + Style.HEADING.ordinal() + '"' : "")
                + " t=\"inlineStr\"><is><t xml:space=\"preserve\">" + escaped + "</t></is>";
    }

    private static String number(double value, Style style) {
        return (style == Style.PLAIN ? "" : " s=\"" + style.ordinal() + '"') + "><v>"
                + (value == 0 ? "0" : Double.toString(value)) + "</v>";
    }
}

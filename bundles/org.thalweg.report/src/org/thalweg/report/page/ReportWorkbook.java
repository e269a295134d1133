package org.thalweg.report.page;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;

/** A report as an xlsx workbook: a sheet of its sentences and contents, and a sheet for each table. */
final class ReportWorkbook {
    private static final int LONGEST_NAME = 31;
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";

    private final ZipOutputStream zip;
    private final Writer out;

    private ReportWorkbook(OutputStream bytes) {
        zip = new ZipOutputStream(bytes);
        zip.setLevel(Deflater.BEST_SPEED);
        out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16);
    }

    static void write(Report report, OutputStream bytes) throws IOException {
        List<List<Cell>> summary = new ArrayList<>();
        Map<String, Table> sheets = new LinkedHashMap<>();
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(List.of("Summary", "History"));
        Set<String> local = new HashSet<>();
        BiConsumer<Table, Boolean> add =
                (table, isLocal) -> Worksheet.pieces(table).forEach(piece -> {
                    String name = name(piece.title(), taken);
                    sheets.put(name, piece);
                    if (isLocal) {
                        local.add(name);
                    }
                    String note = LocalOptimum.note(piece.note(), isLocal);
                    summary.add(
                            Cell.row("Sheet " + name, note.isEmpty() ? piece.title() : piece.title() + ". " + note));
                });
        for (Presentation section : report.sections()) {
            summary.add(Cell.row(section.title(), ""));
            section.sentences().forEach(sentence -> summary.add(Cell.row("", sentence)));
            section.tables().forEach(table -> add.accept(table, section.isLocal()));
        }
        report.data()
                .forEach(table -> add.accept(table, report.sections().get(0).isLocal()));
        Map<String, Table> all = new LinkedHashMap<>();
        all.put("Summary", new Table("Summary", List.of(Column.of("Part"), Column.of("Content")), summary));
        all.putAll(sheets);
        ReportWorkbook workbook = new ReportWorkbook(bytes);
        try (Writer closed = workbook.out) {
            workbook.pack(List.copyOf(all.keySet()), List.copyOf(all.values()), local);
            closed.flush();
        }
    }

    /** Sheets' names are short, lack some characters and differ by more than case. */
    private static String name(String title, Set<String> taken) {
        String plain = title.replaceAll("[\\[\\]:*?/\\\\'\\p{C}\\x{10000}-\\x{10ffff}]", " ")
                .strip();
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : " " + copy;
            String name =
                    (plain.substring(0, Math.min(plain.length(), LONGEST_NAME - suffix.length())) + suffix).strip();
            if (!name.isEmpty() && taken.add(name)) {
                return name;
            }
        }
    }

    /** @param local the names of the sheets that show a local optimum */
    private void pack(List<String> names, List<Table> tables, Set<String> local) throws IOException {
        Function<IntFunction<String>, String> each =
                item -> IntStream.rangeClosed(1, names.size()).mapToObj(item).collect(Collectors.joining());
        part(
                "[Content_Types].xml",
                "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + type("workbook", "sheet.main") + type("styles", "styles")
                        + each.apply(i -> type("worksheets/sheet" + i, "worksheet")) + "</Types>");
        part("_rels/.rels", relations(relation("book", "officeDocument", "xl/workbook.xml")));
        part(
                "xl/_rels/workbook.xml.rels",
                relations(relation("styles", "styles", "styles.xml")
                        + each.apply(i -> relation("rId" + i, "worksheet", "worksheets/sheet" + i + ".xml"))));
        part(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + RELATIONS + "\"><bookViews><workbookView/></bookViews><sheets>"
                        + each.apply(i -> "<sheet name=\"" + Markup.text(names.get(i - 1)) + "\" sheetId=\"" + i
                                + "\" r:id=\"rId" + i + "\"/>")
                        + "</sheets></workbook>");
        part("xl/styles.xml", Worksheet.styles());
        for (int i = 0; i < tables.size(); i++) {
            part("xl/worksheets/sheet" + (i + 1) + ".xml", "");
            Worksheet.write(tables.get(i), local.contains(names.get(i)), out);
        }
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    private static String relations(String all) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + all + "</Relationships>";
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATIONS + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    /** With a fixed date, so that the same results give the same bytes. */
    private void part(String name, String start) throws IOException {
        out.flush();
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + start);
    }
}

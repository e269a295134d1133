package org.thalweg.tests.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A workbook as its XML parts, so that a test can make one or change any of it. */
record Xlsx(Map<String, String> parts) {
    static final String BOOK = "xl/workbook.xml";
    static final String FIRST_SHEET = "xl/worksheets/added1.xml";

    private static final String LINKS = "xl/_rels/workbook.xml.rels";
    private static final String MAIN = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String STYLE_LETTERS = "ndcpt";

    static Xlsx empty() {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                        + "<Override PartName=\"/xl/workbook.xml\" ContentType=\"" + TYPE + "sheet.main+xml\"/>"
                        + "<Override PartName=\"/xl/styles.xml\" ContentType=\"" + TYPE + "styles+xml\"/></Types>");
        parts.put(BOOK, "<workbook" + MAIN + " xmlns:r=\"" + RELATION + "\"><workbookPr/><sheets></sheets></workbook>");
        parts.put(
                LINKS,
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\"></Relationships>");
        parts.put("xl/styles.xml", "<styleSheet" + MAIN + """
                ><numFmts><numFmt numFmtId="164" formatCode="[$-407]mmm\\ yy;@"/>
                <numFmt numFmtId="165" formatCode="0.0 &quot;m3/s&quot;;[Red]0.0"/></numFmts>
                <cellXfs><xf numFmtId="165"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="9"/><xf numFmtId="20"/>
                </cellXfs></styleSheet>""");
        return new Xlsx(parts);
    }

    static Xlsx read(Path file) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(),
                        new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        return new Xlsx(parts);
    }

    /**
     * Puts a sheet before the others. A backslash ends a row and a semicolon a cell. A cell is text, unless it is a
     * number after a style and a colon: n plain, d date, c custom date, p percent, t time. After f: comes a formula
     * and perhaps, after another colon, its result.
     */
    Xlsx sheet(String name, String rows) {
        StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetData>");
        String[] lines = rows.split("\\\\");
        for (int row = 1; row <= lines.length; row++) {
            xml.append("<row r=\"").append(row).append("\">");
            char column = 'A';
            for (String cell : lines[row - 1].split(";")) {
                xml.append("<c r=\"")
                        .append(column++)
                        .append(row)
                        .append('"')
                        .append(content(cell))
                        .append("</c>");
            }
            xml.append("</row>");
        }
        long id = 1
                + parts.keySet().stream().filter(part -> part.contains("added")).count();
        parts.put("xl/worksheets/added" + id + ".xml", xml + "</sheetData></worksheet>");
        String listed = "<sheet name=\"" + name + "\" sheetId=\"90" + id + "\" r:id=\"added" + id + "\"/>";
        String link = "<Relationship Id=\"added" + id + "\" Type=\"" + RELATION
                + "/worksheet\" Target=\"worksheets/added" + id + ".xml\"/></Relationships>";
        return change(BOOK, book -> book.replace("<sheets>", "<sheets>" + listed))
                .change(LINKS, links -> links.replace("</Relationships>", link));
    }

    private static String content(String cell) {
        String[] fields = cell.split(":");
        if (cell.startsWith("f:")) {
            return "><f>" + fields[1] + "</f>" + (fields.length > 2 ? "<v>" + fields[2] + "</v>" : "");
        }
        return cell.matches("[" + STYLE_LETTERS + "]:.*")
                ? " s=\"" + STYLE_LETTERS.indexOf(cell.charAt(0)) + "\"><v>" + fields[1] + "</v>"
                : " t=\"inlineStr\"><is><t>" + cell + "</t></is>";
    }

    Xlsx change(String part, UnaryOperator<String> change) {
        parts.put(part, change.apply(parts.get(part)));
        return this;
    }

    Path write(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return file;
    }
}

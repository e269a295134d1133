package org.thalweg.data.files;

import java.io.IOException;
import java.io.Writer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows of CSV in which text stays text, even when a spreadsheet opens the file. */
public final class CsvWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private final CSVPrinter printer;

    public CsvWriter(Writer out) throws IOException {
        printer = new CSVPrinter(out, FORMAT);
    }

    /** What a spreadsheet would run as a formula gets an apostrophe before it. */
    public static String inert(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    public CsvWriter text(String... cells) throws IOException {
        for (String cell : cells) {
            printer.print(inert(cell));
        }
        return this;
    }

    /** A number that is already formatted, or nothing. */
    public CsvWriter number(String formatted) throws IOException {
        printer.print(formatted);
        return this;
    }

    public void endRow() throws IOException {
        printer.println();
    }
}

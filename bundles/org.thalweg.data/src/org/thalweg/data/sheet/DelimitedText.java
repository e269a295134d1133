package org.thalweg.data.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.files.Limits;
import org.thalweg.data.files.TextFile;

/** A text file, and the separator at which to split it. */
public record DelimitedText(Path file, TextFile content, Separator separator) {
    private static final Pattern QUOTING_COMMENT = Pattern.compile("(?m)^#[^\"\r\n]*+\"[^\r\n]*+");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^ \t]++");
    private static final Pattern FORCED_TEXT = Pattern.compile("=\"([^\"]*+)\"");

    public Sheet split() {
        List<Row> rows = new ArrayList<>();
        Limits.checkCells(file, content.text().chars().filter(c -> c == '\n').count());
        if (separator == Separator.SPACES) {
            splitAtSpaces(rows);
        } else {
            splitAtSign(rows);
        }
        return new Sheet(file, String.valueOf(file.getFileName()), rows, Optional.of(this));
    }

    private void splitAtSpaces(List<Row> rows) {
        long count = 0;
        Iterator<String> lines = content.text().lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            List<String> cells = new ArrayList<>();
            for (Matcher word = WORD.matcher(lines.next()); word.find(); ) {
                Limits.checkCells(file, ++count);
                cells.add(Row.trim(word.group(1) == null ? word.group() : word.group(1)));
            }
            add(new Row(line, List.copyOf(cells)), rows);
        }
    }

    private void splitAtSign(List<Row> rows) {
        Limits.checkCells(
                file, content.text().chars().filter(c -> c == separator.sign()).count());
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.sign())
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        // A quotation mark in a comment opens nothing.
        String text = QUOTING_COMMENT
                .matcher(content.text())
                .replaceAll(comment -> Matcher.quoteReplacement(comment.group().replace("\"", "")));
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                add(new Row(line, record.stream().map(DelimitedText::cell).toList()), rows);
                line = (int) parser.getCurrentLineNumber() + 1;
                Limits.checkCells(file, line);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    Code.SERIES_FILE, new Place(file, line, 1), "a quotation mark is not closed", "pair or remove it");
        }
    }

    /** Exports write {@code ="007"} to keep a spreadsheet from converting a cell. */
    private static String cell(String written) {
        String cell = Row.trim(written);
        return cell.startsWith("=") && FORCED_TEXT.matcher(cell).matches()
                ? cell.substring(2, cell.length() - 1)
                : cell;
    }

    private static void add(Row row, List<Row> rows) {
        if (row.width() > 0) {
            rows.add(row);
        }
    }
}

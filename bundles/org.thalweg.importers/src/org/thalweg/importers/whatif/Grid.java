package org.thalweg.importers.whatif;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.thalweg.data.files.TextFile;

/** The cells of one sheet or CSV file that hold something. */
final class Grid {
    private final Path file;
    private final String name;
    private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();

    private Grid(Path file, String name) {
        this.file = file;
        this.name = name;
    }

    static Grid of(Path file, Sheet sheet) throws IOException {
        Grid grid = new Grid(file, sheet.getName());
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> grid.put(
                    row.getRowNum(),
                    row.stream().map(cell -> cell == null ? "" : text(cell)).toList()));
        }
        return grid;
    }

    /** A formula gives its stored result. Whole numbers are labels too, so 1.0 must read as 1. */
    private static String text(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        return value == null
                ? Objects.requireNonNullElse(cell.getRawValue(), "").strip()
                : value.toString().replace('\u00a0', ' ').strip();
    }

    /** Semicolons between cells go with decimal commas. */
    static Grid ofCsv(Path file) throws IOException {
        Grid grid = new Grid(file, String.valueOf(file.getFileName()));
        String text = TextFile.read(file).text();
        boolean semicolons = text.lines().findFirst().orElse("").contains(";");
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(semicolons ? ';' : ',')
                        .setIgnoreEmptyLines(false)
                        .get())) {
            for (CSVRecord record : parser) {
                grid.put(
                        (int) record.getRecordNumber(),
                        record.stream()
                                .map(cell -> semicolons
                                        ? cell.strip().replaceFirst("^([-+]?\\d*),(?=\\d)", "$1.")
                                        : cell.strip())
                                .toList());
            }
        }
        return grid;
    }

    private void put(int row, List<String> cells) {
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
            rows.put(row, cells);
        }
    }

    String name() {
        return name;
    }

    Cell cell(int row, int column) {
        List<String> cells = rows.getOrDefault(row, List.of());
        return new Cell(file, name, row, column, column <= cells.size() ? cells.get(column - 1) : "");
    }

    /** The row's cells that hold something. */
    List<Cell> filled(int row) {
        return IntStream.rangeClosed(1, rows.getOrDefault(row, List.of()).size())
                .mapToObj(column -> cell(row, column))
                .filter(cell -> !cell.text().isEmpty())
                .toList();
    }

    Set<Integer> rowsBelow(int row) {
        return rows.tailMap(row, false).keySet();
    }
}

package org.thalweg.importers.whatif;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.data.files.TextFile;
import org.thalweg.data.sheet.DelimitedText;
import org.thalweg.data.sheet.Row;
import org.thalweg.data.sheet.Separator;
import org.thalweg.data.sheet.Sheet;

/** The cells of one sheet or CSV file that hold something. */
final class Grid {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*+,\\d++([eE][-+]?\\d++)?");

    private final Path file;
    private final String name;
    private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();

    Grid(Sheet sheet) {
        file = sheet.file();
        name = sheet.name();
        // Semicolons between cells go with decimal commas.
        boolean commas = sheet.isSplitAt(Separator.SEMICOLON);
        for (Row row : sheet.rows()) {
            rows.put(
                    row.line(), commas ? row.cells().stream().map(Grid::pointed).toList() : row.cells());
        }
    }

    static Grid ofCsv(Path file) {
        TextFile content = TextFile.read(file);
        String headings = content.text().lines().findFirst().orElse("");
        Separator separator = Stream.of(Separator.TAB, Separator.SEMICOLON)
                .filter(candidate -> headings.indexOf(candidate.sign()) >= 0)
                .findFirst()
                .orElse(Separator.COMMA);
        return new Grid(new DelimitedText(file, content, separator).split());
    }

    private static String pointed(String cell) {
        return DECIMAL_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell;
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

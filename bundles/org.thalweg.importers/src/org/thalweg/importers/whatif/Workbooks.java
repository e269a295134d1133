package org.thalweg.importers.whatif;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.files.FileFaults;
import org.thalweg.data.sheet.Workbook;

/** Every listed table of one data set. A parameter is found by its name alone, and the later table wins. */
final class Workbooks {
    private static final List<String> MODULES =
            List.of("MainFile", "WaterModule", "AgricultureModule", "CropMarketModule", "EnergyModule");
    private static final int INFO_HEADINGS = 6;

    private final Path folder;
    private final List<Table> tables = new ArrayList<>();
    private final Map<String, Table> byParameter = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Set<Table> usedTables = new HashSet<>();
    private final List<String> skipped = new ArrayList<>();
    private boolean newLayout;

    /** The source is the folder, or the main workbook in it. */
    Workbooks(Path source) {
        Path main = Files.isRegularFile(source) ? source : findMain(source);
        folder = Objects.requireNonNull(main.toAbsolutePath().normalize().getParent());
        String name = String.valueOf(main.getFileName());
        if (!name.startsWith(MODULES.get(0))) {
            throw new BadInput(
                    Code.WORKBOOK, name + " is not WHAT-IF's main workbook", "name MainFile.xlsx, or its folder");
        }
        String suffix = name.substring(MODULES.get(0).length());
        MODULES.forEach(module -> read(main.resolveSibling(module + suffix)));
        Path investments = main.resolveSibling("InvestmentModule" + suffix);
        if (Files.exists(investments) && mayInvest()) {
            read(investments);
        } else if (Files.exists(investments)) {
            skipped.add("`InvestmentModule" + suffix + "`, with all its sheets: no options switch it on.");
        }
    }

    /** WHAT-IF does not open the workbook unless it needs it, so it may be in any state. */
    private boolean mayInvest() {
        Table options = byParameter.get("Options");
        return newLayout
                && options != null
                && options.headings().stream()
                        .filter(variant -> !"Description".equals(variant))
                        .flatMap(variant -> options.cell("", "Options", List.of("Investment module", variant)).stream())
                        .anyMatch(cell -> !List.of("", "0").contains(cell.text()));
    }

    private static Path findMain(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found = files.filter(
                            file -> String.valueOf(file.getFileName()).matches("MainFile.*\\.xlsx"))
                    .sorted()
                    .toList();
            if (found.size() != 1) {
                throw new BadInput(
                        Code.WORKBOOK,
                        "the folder holds " + Numbers.count(found.size(), "workbook") + " named MainFile*.xlsx",
                        "name the folder with WHAT-IF's five workbooks, or the main workbook itself");
            }
            return found.get(0);
        } catch (IOException e) {
            throw FileFaults.reading(folder, e);
        }
    }

    private void read(Path file) {
        try (Workbook book = new Workbook(file, Workbook.View.STORED)) {
            Grid info = new Grid(book.sheet("Info")
                    .orElseThrow(() -> new BadInput(
                            Code.WORKBOOK,
                            Place.startOf(file),
                            "there is no sheet Info",
                            "restore it: it lists the tables")));
            newLayout |= tables.isEmpty()
                    && info.rowsBelow(INFO_HEADINGS).stream().anyMatch(row -> "Options"
                            .equals(field(info, row, "MatrixName").text()));
            List<String> unlisted = new ArrayList<>(book.sheetNames());
            unlisted.removeIf("Info"::equalsIgnoreCase);
            for (int row : info.rowsBelow(INFO_HEADINGS)) {
                Cell sheet = field(info, row, "SheetName");
                if (!sheet.text().isEmpty()) {
                    unlisted.removeIf(name -> name.strip().equalsIgnoreCase(sheet.text()));
                    add(new Table(grid(file, book, sheet), listing(info, row, isCsv(sheet))));
                }
            }
            if (!unlisted.isEmpty()) {
                skipped.add("In `" + file.getFileName()
                        + "`, the sheets that `Info` does not list, which WHAT-IF does not read either: "
                        + Notes.list(unlisted) + ".");
            }
        }
    }

    private static boolean isCsv(Cell sheet) {
        return sheet.text().contains(".csv");
    }

    private static Grid grid(Path file, Workbook book, Cell sheet) {
        if (!isCsv(sheet)) {
            return new Grid(book.sheet(sheet.text())
                    .orElseThrow(() -> sheet.fault(
                            "there is no sheet " + sheet.text().replaceAll("\\R", " "), "add it, or remove this row")));
        }
        try {
            return Grid.ofCsv(file.resolveSibling(sheet.text().replace('\\', '/')));
        } catch (InvalidPathException e) {
            throw sheet.fault(sheet.text() + " is no file name", "remove its unusual characters");
        }
    }

    private static Cell field(Grid info, int row, String heading) {
        return info.filled(INFO_HEADINGS).stream()
                .filter(cell -> cell.text().equalsIgnoreCase(heading))
                .findFirst()
                .map(cell -> info.cell(row, cell.column()))
                .orElseThrow(
                        () -> info.cell(INFO_HEADINGS, 1).fault("the row has no heading " + heading, "restore it"));
    }

    private Table.Listing listing(Grid info, int row, boolean isCsv) {
        String selector = field(info, row, "Scenario").text();
        boolean countsVariant = !newLayout && !selector.isEmpty();
        boolean hasRange =
                info.filled(INFO_HEADINGS).stream().anyMatch(cell -> "OnlyCols".equalsIgnoreCase(cell.text()));
        String last = hasRange ? field(info, row, "OnlyCols").text().replaceAll(".*:", "") : "";
        Cell index = field(info, row, "Index");
        if (index.number() < 1 || index.number() > 10) {
            throw index.fault("a table cannot have " + index.text() + " key columns", "enter a number from 1 to 10");
        }
        return new Table.Listing(
                isCsv ? 1 : (int) field(info, row, "Header").number() + 1,
                (int) index.number() - (countsVariant ? 1 : 0),
                selector,
                field(info, row, "DataType").number() == 2
                        ? field(info, row, "MatrixName").text()
                        : "",
                last.isEmpty()
                        ? Integer.MAX_VALUE
                        : last.chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1));
    }

    private void add(Table table) {
        tables.add(table);
        table.parameters().forEach(parameter -> byParameter.put(parameter, table));
    }

    boolean isNewLayout() {
        return newLayout;
    }

    String title() {
        return String.valueOf(folder.getFileName());
    }

    List<Table> tables() {
        return tables;
    }

    boolean has(String parameter) {
        return byParameter.containsKey(parameter);
    }

    Table table(String parameter) {
        Table table = byParameter.get(parameter);
        if (table == null) {
            throw new BadInput(
                    Code.WORKBOOK, "no listed table holds " + parameter, "add the column, or list its sheet in Info");
        }
        used.add(parameter);
        usedTables.add(table);
        return table;
    }

    /** The table whose first key column has this heading, and which has no other. */
    Optional<Table> set(String heading) {
        Optional<Table> found = tables.stream()
                .filter(table ->
                        table.listing().keys() == 1 && table.corner().text().equals(heading))
                .findFirst();
        found.ifPresent(usedTables::add);
        return found;
    }

    /** Whatever no scenario has asked for so far. */
    List<String> notCarriedOver() {
        List<String> lines = new ArrayList<>(skipped);
        List<String> sheets = tables.stream()
                .filter(table -> !usedTables.contains(table))
                .map(Table::sheet)
                .toList();
        if (!sheets.isEmpty()) {
            lines.add("Listed sheets that no scenario's options use: " + Notes.list(sheets) + ".");
        }
        for (Table table : tables) {
            List<String> columns = table.parameters().stream()
                    .filter(parameter -> !used.contains(parameter))
                    .toList();
            if (usedTables.contains(table)
                    && !columns.isEmpty()
                    && !"nscenario".equals(table.corner().text())) {
                lines.add("In `" + table.sheet() + "`, the columns that no scenario's options use: "
                        + Notes.list(columns) + ".");
            }
        }
        return lines;
    }
}

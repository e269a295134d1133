package org.thalweg.importers.whatif;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;

/** A table that a workbook's {@code Info} sheet lists, with its rows by variant and key. */
final class Table {
    private final Grid grid;
    private final Listing listing;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, Map<List<String>, Integer>> variants = new LinkedHashMap<>();

    /**
     * One row of {@code Info}.
     *
     * @param keys the number of key columns, without that of the variant
     * @param matrix the one parameter that the whole table holds, or empty if each column holds one
     */
    record Listing(int headingRow, int keys, String selector, String matrix, int lastColumn) {
        int firstKey() {
            return selector.isEmpty() ? 1 : 2;
        }
    }

    Table(Grid grid, Listing listing) {
        this.grid = grid;
        this.listing = listing;
        int width = listing.firstKey() - 1 + listing.keys();
        for (Cell heading : grid.filled(listing.headingRow())) {
            if (heading.column() > width && heading.column() <= listing.lastColumn()) {
                columns.putIfAbsent(heading.text(), heading.column());
            }
        }
        String[] labels = new String[width];
        Arrays.fill(labels, "");
        for (int row : grid.rowsBelow(listing.headingRow())) {
            boolean isData = false;
            for (int i = 0; i < width; i++) {
                String label = grid.cell(row, i + 1).text();
                isData |= !label.isEmpty();
                labels[i] = label.isEmpty() ? labels[i] : label;
            }
            if (isData
                    || columns.values().stream()
                            .anyMatch(column -> !grid.cell(row, column).text().isEmpty())) {
                addRow(List.of(labels), row);
            }
        }
        overlay();
    }

    private void addRow(List<String> labels, int row) {
        String variant = listing.selector().isEmpty() ? "" : labels.get(0);
        List<String> key = labels.subList(listing.firstKey() - 1, labels.size());
        Integer earlier =
                variants.computeIfAbsent(variant, v -> new LinkedHashMap<>()).putIfAbsent(key, row);
        if (earlier != null) {
            throw grid.cell(row, labels.size())
                    .fault(
                            Code.DUPLICATE,
                            String.join(", ", key) + " is also in row " + earlier,
                            "keep one row for each key");
        }
    }

    /** A variant written {@code a*b} is called {@code a}, and is {@code b} with its own rows laid over it. */
    private void overlay() {
        for (String written : List.copyOf(variants.keySet())) {
            String[] names = written.split("\\*", 2);
            if (names.length == 2) {
                Map<List<String>, Integer> rows = new LinkedHashMap<>(rows(names[1]));
                rows.putAll(rows(written));
                variants.remove(written);
                variants.put(names[0], rows);
            }
        }
    }

    String sheet() {
        return grid.name();
    }

    Listing listing() {
        return listing;
    }

    /** The heading of the first key column. */
    Cell corner() {
        return grid.cell(listing.headingRow(), listing.firstKey());
    }

    Set<String> headings() {
        return columns.keySet();
    }

    Set<String> parameters() {
        return listing.matrix().isEmpty() ? headings() : Set.of(listing.matrix());
    }

    Set<String> variants() {
        return variants.keySet();
    }

    Set<List<String>> keys(String variant) {
        return rows(variant).keySet();
    }

    private Map<List<String>, Integer> rows(String variant) {
        Map<List<String>, Integer> rows = variants.get(variant);
        if (rows == null && !variants.isEmpty()) {
            throw grid.cell(listing.headingRow(), 1)
                    .fault(
                            "the table has no variant '" + variant + "' of " + listing.selector(),
                            Spelling.remedy(variant, variants.keySet(), "add it"));
        }
        return rows == null ? Map.of() : rows;
    }

    /** The cell, which may be blank; empty if the table has no such row or column. A matrix's last key is a heading. */
    Optional<Cell> cell(String variant, String parameter, List<String> key) {
        boolean isMatrix = !listing.matrix().isEmpty();
        Integer row = rows(variant).get(isMatrix ? key.subList(0, key.size() - 1) : key);
        Integer column = columns.get(isMatrix ? key.get(key.size() - 1) : parameter);
        return row == null || column == null ? Optional.empty() : Optional.of(grid.cell(row, column));
    }
}

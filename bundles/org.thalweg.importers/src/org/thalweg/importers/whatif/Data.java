package org.thalweg.importers.whatif;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thalweg.data.Spelling;

/** The parameters as one scenario sees them: in each table, the variant that its selector names. */
record Data(Workbooks books, Map<String, String> selectors) {
    private static final String GROWTH = "ngrowthscen";

    Data with(String selector, String variant) {
        Map<String, String> changed = new LinkedHashMap<>(selectors);
        changed.put(selector, variant);
        return new Data(books, changed);
    }

    /** The row of the growth table that the parameter's selector names, if it names one. */
    Optional<String> growth(String parameter) {
        return Optional.ofNullable(
                        selectors.get(books.table(parameter).listing().selector()))
                .filter(name -> books.has("StatusA")
                        && books.set(GROWTH).stream().anyMatch(t -> t.keys("").contains(List.of(name))));
    }

    String variant(String parameter) {
        String selector = books.table(parameter).listing().selector();
        return selector.isEmpty()
                ? ""
                : growth(parameter).map(row -> text("StatusA", row)).orElse(selectors.getOrDefault(selector, ""));
    }

    Set<List<String>> keys(String parameter) {
        return books.table(parameter).keys(variant(parameter));
    }

    /** The labels in the first key column of the parameter's table; none if there is no such table. */
    List<String> members(String parameter) {
        return books.has(parameter)
                ? keys(parameter).stream().map(key -> key.get(0)).distinct().toList()
                : List.of();
    }

    /** The labels in the second key column, on the rows of {@code first}. */
    List<String> members(String parameter, String first) {
        return keys(parameter).stream()
                .filter(key -> key.get(0).equals(first))
                .map(key -> key.get(1))
                .toList();
    }

    /** Empty if the cell is blank, or there is none. */
    Optional<Cell> find(String parameter, String... key) {
        return books.has(parameter)
                ? books.table(parameter)
                        .cell(variant(parameter), parameter, List.of(key))
                        .filter(cell -> !cell.text().isEmpty())
                : Optional.empty();
    }

    Cell cell(String parameter, String... key) {
        Table table = books.table(parameter);
        return table.cell(variant(parameter), parameter, List.of(key)).orElseThrow(() -> table.corner()
                .fault("the table has no " + parameter + " for " + String.join(", ", key), "add its row or column"));
    }

    double number(String parameter, String... key) {
        return cell(parameter, key).number();
    }

    double numberOr(double absent, String parameter, String... key) {
        return find(parameter, key).map(Cell::number).orElse(absent);
    }

    String text(String parameter, String... key) {
        return find(parameter, key).map(Cell::text).orElse("");
    }

    /** A label that must be one of the {@code members}. */
    String member(Collection<String> members, String parameter, String... key) {
        Cell cell = cell(parameter, key);
        if (!members.contains(cell.text())) {
            throw cell.fault(
                    "'" + cell.text() + "' names nothing that " + parameter + " can refer to",
                    Spelling.remedy(cell.text(), members, "correct it"));
        }
        return cell.text();
    }
}

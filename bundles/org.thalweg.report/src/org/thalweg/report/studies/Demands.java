package org.thalweg.report.studies;

import java.util.List;
import java.util.Map;
import org.thalweg.analysis.compare.Performance;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Table;

/** Tables of how well demands are met. */
final class Demands {
    private static final String NOTE =
            "Reliability: periods without shortage. Resilience: short periods that a good one follows. Vulnerability: the mean depth of the spells.";

    private Demands() {}

    /** With a column for the scenario where the rows name one. */
    static Table table(String title, List<Map.Entry<String, Performance>> rows) {
        int skipped = rows.stream().allMatch(row -> row.getKey().isEmpty()) ? 1 : 0;
        List<Column> columns = List.of(
                Column.of("Scenario"),
                Column.of("Demand"),
                Column.of("For"),
                Column.of("Supplied", "%"),
                Column.of("Reliability", "%"),
                Column.of("Resilience", "%"),
                Column.of("Vulnerability", "%"));
        List<List<Cell>> cells = rows.stream()
                .map(row -> {
                    Performance met = row.getValue();
                    return Cell.row(
                            row.getKey(),
                            met.demand(),
                            met.commodity(),
                            100 * met.supplied(),
                            100 * met.reliability(),
                            100 * met.resilience(),
                            100 * met.vulnerability());
                })
                .map(row -> row.subList(skipped, row.size()))
                .toList();
        return new Table(title, columns.subList(skipped, columns.size()), cells).noted(NOTE);
    }
}

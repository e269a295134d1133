package org.thalweg.report.studies;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.ResultInfo;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Table;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;

/** A run's results as wide tables, as spreadsheets like them: one for each quantity, with a column for each element. */
public final class SeriesTables {
    private SeriesTables() {}

    /** Load segments are averaged into their steps. */
    public static List<Table> of(Results results) {
        Map<List<Object>, List<ResultSeries>> alike = results.all()
                .collect(Collectors.groupingBy(
                        series -> List.of(series.info().name(), series.info().unit(), isYearly(series)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream().map(group -> table(results, group)).toList();
    }

    private static boolean isYearly(ResultSeries series) {
        return series.info().resolution() == ResultInfo.Resolution.YEAR;
    }

    private static Table table(Results results, List<ResultSeries> group) {
        Horizon horizon = results.study().horizon();
        ResultSeries first = group.get(0);
        String unit = first.info().unit().symbolIn(results.study().currency());
        List<Column> columns = new ArrayList<>(List.of(Column.of(isYearly(first) ? "Year" : "Date")));
        group.forEach(series -> columns.add(
                Column.of(series.element().getName() + (series.item().isEmpty() ? "" : "." + series.item()), unit)));
        List<double[]> values = group.stream().map(results::inTime).toList();
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < values.get(0).length; i++) {
            int index = i;
            // Rows are views, since a long run has millions of cells.
            rows.add(new AbstractList<>() {
                @Override
                public Cell get(int column) {
                    return column > 0
                            ? Cell.of(values.get(column - 1)[index])
                            : Cell.of(isYearly(first) ? horizon.yearLabel(index) : horizon.period(index));
                }

                @Override
                public int size() {
                    return columns.size();
                }
            });
        }
        return new Table(first.info().name() + " (" + unit.replace("/", " per ") + ")", columns, rows).asDetail();
    }
}

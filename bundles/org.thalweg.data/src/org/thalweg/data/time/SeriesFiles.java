package org.thalweg.data.time;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;

/** The data files of one model, each read once however many elements and scenarios use it. */
public final class SeriesFiles {
    private final Map<Path, DatedTable> tables = new HashMap<>();
    private final Map<Key, DatedColumn> columns = new HashMap<>();

    private record Key(Path file, Series.ColumnName column, ChronoUnit step) {}

    synchronized DatedColumn column(Path file, Series.ColumnName column, ChronoUnit step) {
        return columns.computeIfAbsent(new Key(file, column, step), key -> {
            DatedTable table = tables.computeIfAbsent(file, DatedTable::new);
            return new DatedColumn(table, table.indexOf(column), step);
        });
    }
}

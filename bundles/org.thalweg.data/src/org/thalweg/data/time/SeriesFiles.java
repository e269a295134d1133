package org.thalweg.data.time;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.thalweg.data.BadInput;
import org.thalweg.data.cells.WrittenDate;
import org.thalweg.data.files.Limits;
import org.thalweg.data.units.Unit;

/** The data files of one model, each read once however many elements and scenarios use it. */
public final class SeriesFiles {
    private final Map<TableKey, DatedTable> tables = new HashMap<>();
    private final Map<TableKey, BadInput> faults = new HashMap<>();
    private final Map<ColumnKey, DatedColumn> columns = new HashMap<>();
    private final Map<Path, byte[]> contents = new HashMap<>();
    private final UnaryOperator<Path> copies;

    private record TableKey(Path file, String sheet, Optional<WrittenDate.Order> order) {}

    private record ColumnKey(Path file, Series.ColumnName column, Unit unit, FileOptions options, ChronoUnit step) {}

    public SeriesFiles() {
        this(file -> file);
    }

    /** @param copies where to read each file that the model names */
    public SeriesFiles(UnaryOperator<Path> copies) {
        this.copies = copies;
    }

    /** The files that have been read so far, in order. */
    public synchronized List<Path> read() {
        return tables.keySet().stream().map(TableKey::file).distinct().sorted().toList();
    }

    /** The same files with the bytes that were read, whatever they hold by now. Nobody changes the arrays. */
    public synchronized Map<Path, byte[]> contents() {
        Map<Path, byte[]> all = new TreeMap<>();
        read().forEach(file -> all.put(file, Objects.requireNonNull(contents.get(file))));
        return all;
    }

    synchronized DatedColumn column(Series.Filed series, ChronoUnit step) {
        return columns.computeIfAbsent(
                new ColumnKey(series.file(), series.column(), series.unit(), series.options(), step),
                key -> new DatedColumn(table(series), series, step));
    }

    synchronized DatedTable table(Series.Filed series) {
        TableKey key = new TableKey(
                series.file(), series.options().sheet(), series.options().order());
        BadInput known = faults.get(key);
        if (known != null) {
            throw known;
        }
        try {
            return tables.computeIfAbsent(key, k -> {
                Path copy = copies.apply(k.file());
                byte[] bytes = contents.containsKey(k.file()) ? contents.get(k.file()) : Limits.bytesOf(copy);
                DatedTable table = new DatedTable(SheetReader.read(copy, bytes, k.sheet()), k.order());
                contents.put(k.file(), bytes);
                return table;
            });
        } catch (BadInput fault) {
            faults.put(key, fault);
            throw fault;
        }
    }
}

package org.thalweg.data.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.cells.Dates;
import org.thalweg.data.files.FileFaults;
import org.thalweg.data.files.Limits;

/** An xlsx workbook. A formula gives its stored result, and is never run. */
public final class Workbook implements AutoCloseable {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_PART = Pattern.compile("(?i)[ymdhs]");
    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final int LAST_SERIAL = 2_958_465;

    private final Path file;
    private final View view;
    private final ReadableWorkbook book;
    private final Map<String, Style> styles = new HashMap<>();
    private long cells;

    /** How numbers are turned into text. */
    public enum View {
        /** Whatever their format. */
        STORED,
        /** Dates and times in ISO form, and percentages with their sign. */
        SHOWN
    }

    private enum Style {
        NUMBER,
        DATE,
        PERCENT
    }

    public Workbook(Path file, View view) {
        this.file = file;
        this.view = view;
        Archive.check(file);
        try {
            book = new ReadableWorkbook(file.toFile(), new ReadingOptions(view == View.SHOWN, true));
        } catch (IOException | RuntimeException e) {
            // The reader throws whatever its zip and XML parsers do.
            throw unreadable(file, "this is no readable xlsx workbook");
        }
    }

    /** Whether the file starts as a workbook does, whatever its name. */
    public static boolean isOne(Path file) {
        return Archive.kindOf(file) != Archive.Kind.OTHER;
    }

    static BadInput unreadable(Path file, String cause) {
        return new BadInput(
                Code.WORKBOOK, Place.startOf(file), cause, "open it in a spreadsheet and save it again as xlsx");
    }

    public List<String> sheetNames() {
        return book.getSheets().map(sheet -> String.valueOf(sheet.getName())).toList();
    }

    /** As in a spreadsheet, the case of the name does not matter. */
    public Optional<Sheet> sheet(String name) {
        return book.findSheet(name)
                .or(() -> book.getSheets()
                        .filter(sheet -> name.strip()
                                .equalsIgnoreCase(
                                        String.valueOf(sheet.getName()).strip()))
                        .findFirst())
                .map(this::read);
    }

    private Sheet read(org.dhatim.fastexcel.reader.Sheet sheet) {
        List<Row> rows = new ArrayList<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stored = sheet.openStream()) {
            stored.map(this::row).filter(row -> row.width() > 0).forEach(rows::add);
        } catch (BadInput fault) {
            throw fault;
        } catch (IOException | RuntimeException e) {
            String where = rows.isEmpty()
                    ? ""
                    : " below row " + rows.get(rows.size() - 1).line();
            throw unreadable(file, "sheet " + sheet.getName() + " is damaged" + where);
        }
        return new Sheet(file, sheet.getName(), rows, Optional.empty());
    }

    private Row row(org.dhatim.fastexcel.reader.Row stored) {
        cells += stored.getCellCount() + 1;
        Limits.checkCells(file, cells);
        List<String> texts = new ArrayList<>();
        BitSet numbers = new BitSet();
        for (Cell cell : stored) {
            if (cell != null && cell.getValue() instanceof BigDecimal number) {
                numbers.set(texts.size());
                texts.add(text(number.doubleValue(), style(cell)));
            } else {
                texts.add(cell == null ? "" : text(cell));
            }
        }
        return new Row(stored.getRowNum(), texts, numbers);
    }

    /** A formula without a stored result must not pass for an empty cell. */
    private static String text(Cell cell) {
        String text = Row.trim(Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")));
        boolean uncomputed = cell.getFormula() != null && cell.getValue() == null && text.isEmpty();
        return uncomputed ? "=" + cell.getFormula() : text;
    }

    private String text(double value, Style style) {
        if (style == Style.PERCENT) {
            return Numbers.result(100 * value) + "%";
        }
        if (style == Style.NUMBER || value < 0 || value > LAST_SERIAL) {
            return Numbers.exact(value);
        }
        // The count from 1900 includes a 29 February that the year did not have.
        int shift = book.isDate1904() ? DAYS_FROM_1900_TO_1904 : value < 61 ? 1 : 0;
        LocalDateTime moment = Dates.ofSerial(value + shift);
        return value < 1 ? moment.toLocalTime().toString() : moment.toString().replace("T00:00", "");
    }

    private Style style(Cell cell) {
        if (view == View.STORED) {
            return Style.NUMBER;
        }
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        // These built-in formats are dates whose pattern depends on the reader's country.
        if (id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58) {
            return Style.DATE;
        }
        return styles.computeIfAbsent(Objects.toString(cell.getDataFormatString(), ""), format -> {
            String bare = LITERALS.matcher(format).replaceAll("");
            if (DATE_PART.matcher(bare).find()) {
                return Style.DATE;
            }
            return bare.contains("%") ? Style.PERCENT : Style.NUMBER;
        });
    }

    @Override
    public void close() {
        try {
            book.close();
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }
}

package org.thalweg.data.time;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.data.cells.Notation;
import org.thalweg.data.cells.Words;
import org.thalweg.data.cells.Words.Heading;
import org.thalweg.data.sheet.Row;

/** Finds the columns that date a table's rows, by trying each likely choice on its first and last rows. */
final class DateSearch {
    private static final int HEAD = 200;
    private static final int TAIL = 40;
    private static final int MOST_COLUMNS = 40;
    private static final Pattern TIME = Pattern.compile("[\\d-]{1,2}:[\\d-]{2}.*");
    private static final Pattern DATE_PART = Pattern.compile("\\d{1,4}([.,]0?)?|\\p{L}{3,10}\\.?( \\d\\d?)?");

    private final List<Row> sample;
    private final List<Row> headings;
    private final int width;

    /** A choice, with the rows that it can date and the number of different dates among them. */
    record Found(DateColumns columns, List<Row> rows, long dates) {}

    private DateSearch(List<Row> rows) {
        sample = ends(rows);
        headings = sample.stream()
                .filter(row -> row.cells().stream().limit(4).noneMatch(Notation::isNumber))
                .toList();
        width = Math.min(
                MOST_COLUMNS, sample.stream().mapToInt(Row::width).max().orElse(0));
    }

    static <T> List<T> ends(List<T> all) {
        return all.size() <= HEAD + TAIL
                ? all
                : Stream.concat(all.stream().limit(HEAD), all.subList(all.size() - TAIL, all.size()).stream())
                        .toList();
    }

    static Optional<Found> in(List<Row> rows) {
        return new DateSearch(rows).best();
    }

    /** Dates in titles, and a column that repeats the day of export, lose to the column that tells rows apart. */
    private Optional<Found> best() {
        List<Found> choices = new ArrayList<>();
        headed().map(this::tried).ifPresent(choices::add);
        IntStream.range(0, width)
                .mapToObj(this::startingAt)
                .flatMap(Optional::stream)
                .forEach(choices::add);
        long most = choices.stream().mapToLong(Found::dates).max().orElse(0);
        return choices.stream()
                .filter(found -> 3 * found.dates() > 2 * most)
                .min(Comparator.comparingInt(DateSearch::doubt))
                .map(found -> new Found(withTime(found), found.rows(), found.dates()));
    }

    /** A lone number may be a station's code or a value, so anything else is preferred. */
    private static int doubt(Found found) {
        if (found.columns().date().size() > 1) {
            return 1;
        }
        return Notation.isNumber(found.columns().text(last(found))) ? 2 : 0;
    }

    private static Row last(Found found) {
        return found.rows().get(found.rows().size() - 1);
    }

    private Found tried(DateColumns columns) {
        List<Row> rows = new ArrayList<>();
        long dates = sample.stream()
                .filter(row -> row.cells().size() > columns.count())
                .flatMap(row -> columns.read(row).stream().peek(date -> rows.add(row)))
                .distinct()
                .count();
        return new Found(columns, rows, dates);
    }

    /** Columns headed year, month and day, in any order. */
    private Optional<DateColumns> headed() {
        for (Row row : headings) {
            int year = find(row, Heading.YEAR);
            if (year < 0) {
                continue;
            }
            int month = find(row, Heading.MONTH);
            int day = find(row, Heading.DAY);
            int dayOfYear = find(row, Heading.DAY_OF_YEAR);
            if (dayOfYear >= 0 && (month < 0 || day < 0)) {
                return Optional.of(new DateColumns(List.of(year, dayOfYear), true, List.of(), false));
            }
            if (month >= 0) {
                return Optional.of(new DateColumns(day < 0 ? List.of(year, month) : List.of(year, month, day)));
            }
        }
        return Optional.empty();
    }

    /** A lone # before the headings is no column. */
    private int find(Row row, Heading heading) {
        int skipped = "#".equals(row.cell(0))
                        && row.width() > sample.get(sample.size() - 1).width()
                ? 1
                : 0;
        return IntStream.range(0, Math.min(row.width(), MOST_COLUMNS))
                .filter(column -> heading.matches(row.cell(column)))
                .map(column -> column - skipped)
                .findFirst()
                .orElse(-1);
    }

    private boolean isHeaded(int column, Heading heading) {
        return headings.stream().anyMatch(row -> heading.matches(row.cell(column)));
    }

    /** The column alone or with the next one or two, whichever tells most rows apart. */
    private Optional<Found> startingAt(int column) {
        Found best = tried(new DateColumns(List.of(column)));
        if (best.dates() > 0 && !mayBeDates(column, last(best).cell(column))) {
            best = new Found(best.columns(), List.of(), 0);
        }
        boolean parts = column < 4
                && sample.stream()
                        .anyMatch(row -> DATE_PART.matcher(row.cell(column)).matches())
                && !isHeaded(column, Heading.WATER_YEAR);
        for (int count = 2; parts && count <= 3; count++) {
            Found longer = tried(new DateColumns(
                    IntStream.range(column, column + count).boxed().toList()));
            if (longer.dates() > best.dates()
                    && 10 * longer.rows().size() >= 9 * best.rows().size()
                    && mayBeParts(longer)) {
                best = longer;
            }
        }
        return Optional.of(best).filter(found -> found.dates() > 0);
    }

    /** A short number is a year or a serial only in the first column, or under a heading that says so. */
    private boolean mayBeDates(int column, String cell) {
        return !Notation.isNumber(cell)
                || cell.matches("\\d{8,}")
                || sample.stream().allMatch(row -> IntStream.range(0, column)
                        .allMatch(left -> row.cell(left).isEmpty()))
                || isHeaded(column, Heading.DATE)
                || isHeaded(column, Heading.YEAR);
    }

    /** Under headings that are not known, the numbers after a year may as well be weeks or quarters. */
    private boolean mayBeParts(Found found) {
        Row first = found.rows().get(0);
        if (found.columns().date().stream()
                .anyMatch(column -> Words.month(first.cell(column).split(" ")[0]) > 0)) {
            return true;
        }
        int above = sample.indexOf(first) - 1;
        return found.columns().first() <= 1 && (above < 0 || sample.get(above).width() != first.width());
    }

    private DateColumns withTime(Found found) {
        DateColumns columns = found.columns();
        Row row = last(found);
        int next = columns.date().stream().mapToInt(column -> column).max().orElseThrow() + 1;
        if (columns.read(row)
                .filter(date -> date.precision() == ChronoUnit.DAYS
                        && (date.clock().isEmpty() || Notation.isNumber(columns.text(row))))
                .isEmpty()) {
            return columns;
        }
        if (TIME.matcher(row.cell(next)).matches()) {
            return columns.withTime(
                    row.cell(next + 1).matches("(?i)[ap]m") ? List.of(next, next + 1) : List.of(next), false);
        }
        if (isHeaded(next, Heading.HOUR) && found.dates() < found.rows().size()) {
            boolean minutes = isHeaded(next + 1, Heading.MINUTE) && row.width() > next + 2;
            return columns.withTime(minutes ? List.of(next, next + 1) : List.of(next), true);
        }
        return columns;
    }
}

package org.thalweg.data.time;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;
import org.thalweg.data.cells.Notation;
import org.thalweg.data.sheet.Row;
import org.thalweg.data.sheet.Separator;
import org.thalweg.data.sheet.Sheet;

/** Finds a column of values by its number, or by its heading in the rows above the data. */
final class Headings {
    private static final int MOST_ROWS = 200;
    /** Any sentence may have as many words as the table has columns. */
    private static final int MOST_ROWS_OF_WORDS = 4;

    private static final Pattern UNIT = Pattern.compile(" ?[(\\[][^(\\[]*+$");
    private static final List<String> CODE_PAGES = List.of(("UTF-8 windows-1250 windows-1251 windows-1253 windows-1254"
                    + " windows-1255 windows-1256 windows-1257 windows-1258 x-windows-874 windows-31j GBK x-windows-949"
                    + " x-windows-950 IBM850 IBM437 x-MacRoman")
            .split(" "));

    private final Sheet sheet;
    private final DateColumns dates;
    private final List<Row> data;
    private final int width;
    private final List<Integer> valueColumns;
    /** The nearest first, each lined up with the data. */
    private final List<List<String>> headers = new ArrayList<>();

    private boolean dateHasOneHeading;

    Headings(Sheet sheet, DateColumns dates, List<Row> above, List<Row> data) {
        this.sheet = sheet;
        this.dates = dates;
        this.data = data;
        width = data.stream().mapToInt(Row::width).max().orElse(0);
        valueColumns = IntStream.range(0, width)
                .filter(column -> !dates.contains(column))
                .boxed()
                .toList();
        boolean spaces = sheet.isSplitAt(Separator.SPACES);
        for (int i = above.size() - 1;
                i >= Math.max(0, above.size() - (spaces ? MOST_ROWS_OF_WORDS : MOST_ROWS));
                i--) {
            Row row = above.get(i);
            if (spaces && row.cell(0).endsWith(":")) {
                break;
            }
            if (spaces) {
                linedUp(row).ifPresent(headers::add);
            } else if (row.cells().size() > 1) {
                // A lone cell is a title.
                headers.add(row.cells());
            }
        }
    }

    /** Between spaces, a heading may be several words, and one heading may span a date and its time. */
    private Optional<List<String>> linedUp(Row row) {
        String line = sheet.text()
                .orElseThrow()
                .content()
                .text()
                .lines()
                .skip(row.line() - 1L)
                .findFirst()
                .orElse("")
                .strip()
                .replaceFirst("^#\\s*", "");
        List<String> words =
                row.cells().subList("#".equals(row.cell(0)) ? 1 : 0, row.cells().size());
        for (List<String> cells :
                List.of(words, List.of(line.split("\\s++(?![(\\[])")), List.of(line.split("\\s{2,}+|\t")))) {
            if (cells.size() == width) {
                return Optional.of(cells);
            }
            if (cells.size() + dates.count() - 1 == width && cells.size() > dates.first()) {
                List<String> spread = new ArrayList<>(cells);
                spread.addAll(dates.first() + 1, Collections.nCopies(dates.count() - 1, ""));
                dateHasOneHeading |= headers.isEmpty();
                return Optional.of(spread);
            }
        }
        return Optional.empty();
    }

    boolean isEmpty() {
        return headers.isEmpty();
    }

    List<Integer> valueColumns() {
        return valueColumns;
    }

    /** The index, from 0, of the column with this number. */
    int numbered(int number) {
        int column = dateHasOneHeading && number > dates.first() + 1 ? number + dates.count() - 2 : number - 1;
        // Whether a date and its time count as one column or two, the only value is meant.
        if (sheet.isSplitAt(Separator.SPACES) && valueColumns.size() == 1 && number > 1 && number <= width) {
            column = valueColumns.get(0);
        }
        if (!valueColumns.contains(column)) {
            throw new BadInput(
                    Code.SERIES_FILE,
                    sheet + " has no values in column " + number,
                    "count the columns from 1, up to " + width + ": " + whereDatesAre());
        }
        int headings = headers.stream().mapToInt(List::size).max().orElseGet(this::narrowest);
        data.forEach(row -> checkWidth(sheet, row, headings));
        return column;
    }

    private String whereDatesAre() {
        return dates.count() == 1
                ? "column " + (dates.first() + 1) + " holds the dates"
                : "the dates take " + dates.count() + " columns";
    }

    /** Without headings, the measure is the shortest row, unless longer ones only add remarks. */
    private int narrowest() {
        int least = data.stream()
                .mapToInt(row -> row.cells().size())
                .filter(size -> size > dates.count())
                .min()
                .orElse(width);
        return data.stream().anyMatch(row -> Notation.isNumber(row.cell(least))) ? least : width;
    }

    /** An unquoted decimal comma splits a number in two, and would shift every cell after it. */
    static void checkWidth(Sheet sheet, Row row, int headings) {
        if (sheet.isSplitAt(Separator.COMMA) && row.width() > headings) {
            throw sheet.fault(
                    Code.SERIES_FILE,
                    row,
                    headings,
                    "the row has more cells than the table has columns",
                    "write numbers with a decimal point and no thousands marks");
        }
    }

    /** The index of the column with this heading: as written, else in another case, else without its unit. */
    Optional<Integer> find(String heading) {
        List<UnaryOperator<String>> readings =
                List.of(String::strip, Headings::folded, text -> UNIT.matcher(folded(text))
                        .replaceFirst(""));
        for (int level = 0; level < readings.size(); level++) {
            UnaryOperator<String> reading = readings.get(level);
            List<String> wanted =
                    spellings(heading).map(readings.get(Math.min(level, 1))).toList();
            for (List<String> header : headers) {
                int[] found = IntStream.range(0, header.size())
                        .filter(column -> !dates.contains(column) && wanted.contains(reading.apply(header.get(column))))
                        .toArray();
                if (found.length > 1) {
                    throw new BadInput(
                            Code.SERIES_FILE,
                            sheet + " has " + found.length + " columns headed " + heading,
                            "rename one, or give the column's number");
                }
                if (found.length == 1) {
                    data.forEach(row -> checkWidth(sheet, row, header.size()));
                    return Optional.of(found[0]);
                }
            }
        }
        return Optional.empty();
    }

    /** Also turns m³ into m3, and a line break in a cell into a space. */
    static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** A file does not say its code page, but the heading in the model shows which one fits. */
    private Stream<String> spellings(String heading) {
        Charset read = sheet.text().map(text -> text.content().charset()).orElse(StandardCharsets.UTF_8);
        Stream<String> misread = CODE_PAGES.stream()
                .filter(name -> !read.name().startsWith("UTF") && Charset.isSupported(name))
                .map(Charset::forName)
                .filter(page -> page.newEncoder().canEncode(heading))
                .map(page -> new String(heading.getBytes(page), read));
        return Stream.concat(Stream.of(heading), misread).distinct();
    }

    BadInput missing(String heading) {
        List<String> known = headers.stream()
                .limit(2)
                .flatMap(header ->
                        valueColumns.stream().filter(i -> i < header.size()).map(header::get))
                .filter(text -> !text.isEmpty() && text.length() < 100)
                .toList();
        String number = valueColumns.size() == 1 ? ", " + (valueColumns.get(0) + 1) : "";
        return new BadInput(
                Code.SERIES_FILE,
                sheet + " has no column " + heading,
                Spelling.remedy(heading, known, "give the column's number" + number));
    }
}

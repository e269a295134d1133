package org.thalweg.data.time;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;
import org.thalweg.data.files.Limits;
import org.thalweg.data.files.TextFile;
import org.thalweg.data.sheet.DelimitedText;
import org.thalweg.data.sheet.Row;
import org.thalweg.data.sheet.Separator;
import org.thalweg.data.sheet.Sheet;
import org.thalweg.data.sheet.Workbook;

/** Opens a data file: picks the sheet of a workbook, or the separator of a text. */
final class SheetReader {
    private static final int LONGEST_SAMPLED_LINE = 2000;

    private SheetReader() {}

    /** @param bytes the file's content, which a workbook must still have once it has been read */
    static Sheet read(Path file, byte[] bytes, String sheet) {
        if (sheet.isEmpty() && !Workbook.isOne(file)) {
            return fromText(file, TextFile.decode(file, bytes));
        }
        Sheet found = fromWorkbook(file, sheet);
        if (!Arrays.equals(bytes, Limits.bytesOf(file))) {
            throw new BadInput(
                    Code.FILE_UNREADABLE,
                    file + " has changed since it was first read",
                    "try again, and leave it unchanged meanwhile");
        }
        return found;
    }

    private static Sheet fromWorkbook(Path file, String name) {
        try (Workbook book = new Workbook(file, Workbook.View.SHOWN)) {
            if (!name.isEmpty()) {
                return book.sheet(name)
                        .orElseThrow(() -> new BadInput(
                                Code.SERIES_FILE,
                                file.getFileName() + " has no sheet " + name,
                                Spelling.remedy(name, book.sheetNames(), "check its name")));
            }
            List<Sheet> dated = book.sheetNames().stream()
                    .flatMap(each -> book.sheet(each).stream())
                    .filter(sheet -> datedRows(sheet.rows()) > 0)
                    .toList();
            if (dated.isEmpty()) {
                throw new BadInput(
                        Code.SERIES_FILE,
                        file.getFileName() + " has no sheet with dates and values",
                        "start each row with a date such as 2023-01-31");
            }
            if (dated.size() > 1) {
                throw new BadInput(
                        Code.SERIES_FILE,
                        file.getFileName() + " has the sheets "
                                + String.join(
                                        ", ", dated.stream().map(Sheet::name).toList()),
                        "name one, as in xlsx(\"file.xlsx\", \"Sheet\", \"Heading\")");
            }
            return dated.get(0);
        }
    }

    /** The separator is the first that dates about as many rows as any other does. */
    private static Sheet fromText(Path file, TextFile content) {
        Limits.checkCells(file, content.text().lines().count());
        // Without quotes, a sample that starts or ends inside a cell still splits.
        List<String> lines = DateSearch.ends(
                        content.text().lines().filter(line -> !line.isBlank()).toList())
                .stream()
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST_SAMPLED_LINE)))
                .map(line -> line.chars().filter(c -> c == '"').count() % 2 == 0 ? line : line.replace("\"", ""))
                .toList();
        TextFile sample = new TextFile(String.join("\n", lines), content.charset(), false);
        Map<Separator, Integer> scores = new EnumMap<>(Separator.class);
        for (Separator separator : Separator.values()) {
            if (sample.text().indexOf(separator.sign()) >= 0) {
                scores.put(separator, datedRows(new DelimitedText(file, sample, separator)));
            }
        }
        int most = scores.values().stream().max(Integer::compare).orElse(0);
        Separator best = scores.keySet().stream()
                .filter(separator -> 2 * scores.getOrDefault(separator, 0) > most)
                .findFirst()
                .or(() -> scores.keySet().stream().findFirst())
                .orElse(Separator.COMMA);
        return new DelimitedText(file, content, best).split();
    }

    private static int datedRows(DelimitedText sample) {
        try {
            return datedRows(sample.split().rows());
        } catch (BadInput quotesDoNotPairThisWay) {
            return 0;
        }
    }

    private static int datedRows(List<Row> rows) {
        return Matrix.in(rows).isPresent()
                ? rows.size()
                : DateSearch.in(rows).map(found -> found.rows().size()).orElse(0);
    }
}

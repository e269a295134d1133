package org.thalweg.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.data.time.SeriesFiles;
import org.thalweg.data.units.Unit;
import org.thalweg.tests.Models;

/** Habits that are each read alone are also read in any mixture. Java's own formatters write the files. */
class MixedHabitsTest {
    private static final List<String> DATES = List.of(
            "yyyy-MM-dd",
            "dd.MM.yyyy",
            "M/d/yyyy",
            "d MMM yyyy",
            "MMMM d, yyyy",
            "yyyyMMdd",
            "dd-MMM-yyyy",
            "yyyy-MM-dd HH:mm:ss",
            "dd/MM/yyyy|HH:mm",
            "yyyy|M|d",
            "M/d/yyyy h:mm a");
    private static final List<String> TITLES = List.of(
            "Synthetic gauge", "# Drawn up 2024-05-05, 10:30", "Station: 4711; area 12.5 km2", "Period,1990,2020", "");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String line(String separator, String cells) {
        return List.of(cells.split("\\|")).stream()
                .map(cell -> ",".equals(separator) && cell.contains(",") ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(separator));
    }

    private String table(LocalDate start, double[] flows) {
        String separator = pick(List.of(",", ";", "\t", "  ", " ; "));
        String date = pick(DATES);
        String number = pick(List.of("%.2f", "%,.2f", "%.4f"));
        Locale locale = pick(List.of(Locale.US, Locale.GERMANY));
        String flag = pick(List.of("", "|A", "|7"));
        List<String> rows = new ArrayList<>();
        for (int day = 0; day < flows.length; day++) {
            String stamp = DateTimeFormatter.ofPattern(date, Locale.US)
                    .format(start.plusDays(day).atStartOfDay());
            rows.add(line(separator, stamp + "|" + String.format(locale, number, flows[day]) + flag));
        }
        if (random.nextBoolean()) {
            Collections.shuffle(rows, random);
        }
        rows.add(random.nextInt(rows.size()), "");
        String dates = date.startsWith("yyyy|") ? "Year|Month|Day" : date.contains("|") ? "Date|Time" : "Date";
        rows.add(0, line(separator, dates + "|FLOW" + (flag.isEmpty() ? "" : "|Code")));
        rows.add(0, pick(TITLES));
        rows.add(pick(List.of("", line(separator, "Total|99"), "Source: made up")));
        return String.join(pick(List.of("\n", "\r\n", "\r")), rows);
    }

    @Test
    void anyMixtureGivesTheValuesThatWereWritten(@TempDir Path folder) {
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 400); round++) {
            LocalDate start = LocalDate.of(1950, 1, 1).plusDays(random.nextInt(30_000));
            double[] flows = random.ints(random.nextInt(14, 60), 0, pick(List.of(40, 12_000, 400_000)))
                    .mapToDouble(quarters -> quarters / 4.0)
                    .toArray();
            String text = table(start, flows);
            Horizon days = Horizon.of(
                    new Horizon.Rules(ChronoUnit.DAYS, 1, 0),
                    Period.parse(start.toString()),
                    Period.parse(start.plusDays(flows.length - 1).toString()));
            Series series = new Series.Filed(
                    Models.write(folder, "flow.csv", text), new Series.Heading("flow"), Unit.of("m3/s"), false, 1);
            Sampler sampler = new Sampler(days, days, new SeriesFiles());
            assertArrayEquals(flows, assertDoesNotThrow(() -> sampler.means(series), text), 1e-9, text);
        }
    }
}

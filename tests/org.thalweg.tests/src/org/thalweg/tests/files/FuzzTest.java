package org.thalweg.tests.files;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.geo.MapFile;
import org.thalweg.data.geo.WorldFile;
import org.thalweg.data.paste.PastedNumbers;
import org.thalweg.data.time.FileOptions;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.data.time.SeriesFiles;
import org.thalweg.data.units.Unit;
import org.thalweg.dsl.syntax.Lexeme;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * Damaged input is read or refused; nothing else escapes, and nothing hangs. For a longer search, set the properties
 * {@code fuzz.seed} and {@code fuzz.rounds}.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);
    private static final List<String> SPLINTERS =
            List.of(("\n~\r~\t~ ~,~;~\"~#~.~-~/~:~%~{~}~[~]~(~)~\\~/*~\0~\u00ff~\u2212"
                            + "~0~-1~13~2023~9999~1e999~99999999999~^99999999999~24:00~NA~Jan~W99~null~year~Total")
                    .split("~"));
    private static final List<String> TABLES = List.of(
            "Title\ndate,Q\n2023-01-01,\"1,234.5\"\n2023-02-01,NA\n2023-03-01,3\nTotal,4\n",
            "#RINVAL-7\n# date Q\n31.01.2023 00:00:00 1,5\n28.02.2023 00:00:00 2\n",
            "year;month;day;hour;Q\n2023;1;1;1;5\n2023;1;1;24;6\n2023;3;1;2;7\n",
            "Q\t1\t2\t3\t4\t5\t6\t7\t8\t9\t10\t11\t12\n2023\t1\t2\t3\n",
            "Q 2023 2024\nJan 1 2\nFeb 3 4\nMar\nApr\nMay\nJun\nJul\nAug\nSep\nOct\nNov\nDec\n",
            "date|Q\n2022-W52|1\n44958.5|2\n1 Mar 2023 1:00 PM +01:00|3\n");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    @TempDir
    Path folder;

    private interface Reader {
        void read(String input) throws IOException;
    }

    private String damage(String text) {
        StringBuilder damaged = new StringBuilder(text);
        for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
            int from = random.nextInt(damaged.length() + 1);
            int to = Math.min(damaged.length(), from + random.nextInt(random.nextInt(10) == 0 ? 200 : 6));
            String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
            switch (random.nextInt(5)) {
                case 0 -> damaged.delete(from, to);
                case 1 -> damaged.insert(random.nextInt(damaged.length() + 1), damaged.substring(from, to));
                case 2 -> damaged.replace(from, Math.min(damaged.length(), from + splinter.length()), splinter);
                case 3 -> damaged.insert(from, splinter);
                default -> damaged.insert(from, damaged.substring(from, to).repeat(random.nextInt(20) == 0 ? 3000 : 2));
            }
        }
        return damaged.toString();
    }

    /** Some inputs must pass and some fail, or the damage is too heavy or too light to test anything. */
    private void fuzz(List<String> samples, Reader reader) {
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String input = damage(samples.get(round % samples.size()));
            try {
                reader.read(input);
            } catch (BadInput fault) {
                assertFalse(fault.at(Place.startOf(folder)).remedy().isBlank(), fault.getMessage());
                refused++;
            } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
                throw new AssertionError("round " + round + " failed on:\n" + input, e);
            }
        }
        assertTrue(refused > 0 && refused < ROUNDS, refused + " refused");
    }

    private void sample(Path file) {
        Horizon horizon = Horizon.of(
                new Horizon.Rules(ChronoUnit.MONTHS, 1, 0), Period.parse("2023-01"), Period.parse("2023-02"));
        FileOptions.Rule fill = FileOptions.Rule.values()[random.nextInt(FileOptions.Rule.values().length)];
        Series series = new Series.Filed(
                file,
                random.nextBoolean() ? new Series.Heading("Q") : new Series.Position(2),
                Unit.of("m3/s"),
                false,
                1,
                new FileOptions("", Optional.empty(), Optional.empty(), List.of(), fill));
        assertFinite(new Sampler(horizon, horizon, new SeriesFiles()).means(series));
    }

    private static void assertFinite(double[] numbers) {
        assertTrue(numbers.length > 0 && Arrays.stream(numbers).allMatch(Double::isFinite), Arrays.toString(numbers));
    }

    @Test
    void tables() {
        fuzz(TABLES, text -> sample(Models.write(folder, "flow.csv", text)));
    }

    @Test
    void workbooks() {
        Xlsx book = Xlsx.empty().sheet("Gauge", "date;Q\\d:44927;n:1.5\\c:44958;f:1+1:2\\d:44986;p:0.5");
        List<String> parts = List.copyOf(book.parts().values());
        fuzz(List.of(String.join("\f", parts)), text -> {
            List<String> damaged = List.of(text.split("\f", -1));
            int index = 0;
            for (var part : book.parts().entrySet()) {
                part.setValue(damaged.get(Math.min(index++, damaged.size() - 1)));
            }
            sample(book.write(folder.resolve("flow.xlsx")));
        });
    }

    @Test
    void pastedCells() {
        fuzz(List.of("1\t2,5\t3", "Month\tQ\nJan\t1.5\nFeb\t2,000\n"), text -> assertFinite(PastedNumbers.read(text)));
    }

    @Test
    void maps() {
        fuzz(List.of(MapTest.FEATURES, MapTest.TOPOLOGY), text -> MapFile.read(Models.write(folder, "map.json", text)));
        fuzz(List.of("0.5\n0\n0\n-0.5\n20\n-10\n"), text -> WorldFile.beside(Models.write(folder, "map.wld", text)));
    }

    @Test
    void shapefiles() {
        String table = "\3" + "\0".repeat(7) + "A\0\6\0" + "\0".repeat(20) + "NAME" + "\0".repeat(7) + "C\0\0\0\0\5"
                + "\0".repeat(15) + "\r River";
        fuzz(List.of(new String(MapTest.shapefile(1), StandardCharsets.ISO_8859_1)), text -> {
            Files.write(folder.resolve("map.dbf"), damage(table).getBytes(StandardCharsets.ISO_8859_1));
            MapFile.read(Files.write(folder.resolve("map.shp"), text.getBytes(StandardCharsets.ISO_8859_1)));
        });
    }

    @Test
    void models() throws IOException {
        Models.write(folder, "flow.csv", TABLES.get(0));
        String rich = Models.text(Inflow.TWO_MONTHS, """
                reservoir "A dam" { capacity: 4_000 acre-ft  area: curve [0, 50] Mm3 -> [1, 4] km^2  to: Sea
                  inflow: csv("flow.csv", Q, gaps: linear, missing: -1) m3/s }
                outlet Sea /* far */ { inflow: [1, 2e1] Mm3/month }
                scenario Dry { scale Sea.inflow by 70 %  set basin.end = 2023-02 }
                scenario Off extends Dry { disable "A dam" }
                """);
        String tutorial = Files.readString(Checkout.root().resolve("examples/first-basin/first-basin.basin"));
        fuzz(List.of(rich, tutorial), text -> {
            Lexeme.of(text);
            Study.open(Models.write(folder, "model.basin", text)).checkAll(Window.WHOLE).stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .ifPresent(problem -> {
                        throw new BadInput(Code.valueOf(problem.code()), problem.cause(), problem.remedy());
                    });
        });
    }
}

package org.thalweg.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.files.Inflow.assertSays;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.data.BadInput;
import org.thalweg.data.files.OutputFolder;
import org.thalweg.data.files.WholeFile;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Results are whole, inert, the same everywhere, and never in the place of a user's file. */
@DisabledOnOs(OS.WINDOWS)
class OutputTest {
    private static final String YEARS = "start: 2001-01  end: 2020-12";
    private static final String SEA = "outlet Sea { inflow: 3.5 m3/s }\n";
    private static final String TOWN = "user Town { at: Sea  demand: 5 m3/s  value: 0.5 $/m3 }\n";

    @TempDir
    Path folder;

    private Path out = Path.of("");

    @BeforeEach
    void nameTheOutput() {
        out = folder.resolve("my results");
    }

    private Path model(String elements) {
        return Models.write(folder, "model.basin", Models.text(YEARS, elements));
    }

    private Cli run(String elements) {
        return Cli.run("run", model(elements), "--out", out, "--solver", "ojalgo");
    }

    /** Hidden files included, and byte for byte, since a workbook is no text. */
    private static Map<String, String> contents(Path directory) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.put(directory.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return texts;
    }

    @Test
    void aRunReplacesItsOwnTablesAndLeavesNoneOfAnotherModel() throws IOException {
        Models.write(out, "notes.csv", "mine");
        run(SEA + TOWN).exits(0);
        Map<String, String> first = contents(out);
        assertTrue(first.containsKey("user_by_step.csv"), first.keySet().toString());
        run(SEA.replace("3.5", "4")).exits(0);
        Map<String, String> second = contents(out);
        assertFalse(second.containsKey("user_by_step.csv"));
        assertNotEquals(first.get("outlet_by_step.csv"), second.get("outlet_by_step.csv"));
        assertEquals("mine", second.get("notes.csv"));
    }

    @Test
    void aUsersFileStopsTheWholeSet() throws IOException {
        Models.write(out, "benefits.csv", "mine");
        assertSays(run(SEA).exits(1).err(), "benefits.csv", "FILE_IN_THE_WAY", "did not write");
        assertEquals(Map.of("benefits.csv", "mine"), contents(out));
    }

    @Test
    void anEditedResultIsNeitherReplacedNorRemoved() throws IOException {
        run(SEA + TOWN).exits(0);
        Path edited = Models.write(out, "user_by_step.csv", "with my remarks");
        assertSays(run(SEA + TOWN).exits(1).err(), "user_by_step.csv", "FILE_IN_THE_WAY", "has been changed");
        run(SEA).exits(0);
        assertEquals("with my remarks", Files.readString(edited));
    }

    @Test
    void neitherALinkNorTheListLeadsOutOfTheFolder() throws IOException {
        run(SEA).exits(0);
        Path list = out.resolve(".thalweg-tables");
        Path outside = Files.move(out.resolve("benefits.csv"), folder.resolve("benefits.csv"));
        Files.createSymbolicLink(out.resolve("benefits.csv"), outside);
        assertSays(run(SEA + TOWN).exits(1).err(), "FILE_IN_THE_WAY");
        Files.delete(out.resolve("benefits.csv"));
        Files.writeString(list, Files.readString(list).replace("benefits.csv", "../benefits.csv"));
        run(SEA).exits(0);
        assertTrue(Files.exists(outside));
        assertThrows(BadInput.class, () -> new OutputFolder(out).overwrite(Map.of("a/../../x", text -> {})));
    }

    @Test
    void exportReplacesOnlyAnEarlierExport() throws IOException {
        Path model = model(SEA + TOWN);
        Path mine = Models.write(folder, "flow.dat", "2023-01 5");
        assertSays(Cli.run("export", model, "--out", mine).exits(1).err(), "flow.dat", "FILE_IN_THE_WAY");
        assertEquals("2023-01 5", Files.readString(mine));
        Cli.run("export", model, "--out", folder.resolve("model.mps")).exits(0);
        Cli.run("export", model, "--out", folder.resolve("model.mps")).exits(0);
    }

    @Test
    void namesStayText() throws IOException {
        String users = Stream.of("=cmd()", "@SUM(A1)", "<script>", "../../up", "a,b")
                .map(name -> TOWN.replace("Town", '"' + name + '"'))
                .reduce(SEA, String::concat);
        run(users).exits(0);
        String table = Files.readString(out.resolve("user_by_step.csv"));
        assertSays(table, "\n'=cmd(),", "\n'@SUM(A1),", "\n<script>,", "\n../../up,", "\n\"a,b\",");
        contents(out)
                .forEach((name, text) ->
                        assertFalse(name.endsWith(".csv") && text.matches("(?s).*[\n,]\"?[=@].*"), name));
        assertEquals(contents(out).size() + 1, contents(folder).size());
        Cli.run("export", model(users), "--out", out.resolve("model.mps")).exits(0);
        assertFalse(Files.readString(out.resolve("model.mps")).matches("(?s).*(=cmd|<script).*"));
    }

    /** A cap of 4 kB on file size fails a write just as a full disk does. */
    @Test
    void aFullDiskLeavesEarlierResultsWhole() throws IOException, InterruptedException {
        run(SEA + TOWN).exits(0);
        Map<String, String> before = contents(out);
        Path other = model(SEA.replace("3.5", "4") + TOWN);
        Cli full = new Child("ulimit -f 4").run(folder, "run", other, "--out", out, "--solver", "ojalgo");
        assertSays(full.exits(1).err(), "cannot be written", "free space");
        assertEquals(before, contents(out));
    }

    /** Writes one table, and then waits in the middle of the next. */
    static final class Stalled {
        public static void main(String[] arguments) {
            Map<String, WholeFile.Content> files = new TreeMap<>();
            files.put("benefits.csv", text -> text.write("new"));
            files.put("bottlenecks.csv", text -> {
                text.append("half").flush();
                System.out.println("stalled");
                while (true) {
                    LockSupport.park();
                }
            });
            new OutputFolder(Path.of(arguments[0])).replace("tables", files);
        }
    }

    /** Java ends on this signal as it does on Ctrl-C, which a test in the background would not receive. */
    @Test
    void aStopLeavesEarlierResultsWholeAndNoDrafts() throws IOException, InterruptedException {
        run(SEA).exits(0);
        Map<String, String> before = contents(out);
        Process process = new Child("true").builder(Stalled.class, out).start();
        try {
            assertEquals("stalled", process.inputReader().readLine());
            assertEquals(before.size() + 2, contents(out).size());
        } finally {
            process.destroy();
        }
        process.waitFor();
        assertEquals(before, contents(out));
    }

    /** Egypt has its own digits, and Samoa skipped 30 December 2011. */
    @Test
    void tablesDependOnNeitherLocaleNorTimeZone() throws IOException, InterruptedException {
        Models.write(folder, "flow data.csv", "DATE;INFLOW\n29 DIC 2011;1,5\n30 DIC 2011;2,5\n31 DIC 2011;3,5\n");
        Path model = new Inflow(folder, "start: 2011-12-29  end: 2011-12-31  step: day")
                .model("csv(\"flow data.csv\", inflow) m3/s");
        Cli.run("run", model, "--out", out, "--solver", "ojalgo").exits(0);
        assertSays(Files.readString(out.resolve("outlet_by_step.csv")), "2011-12-30", "2.5");
        for (String locale : new String[] {"ar-EG", "tr-TR"}) {
            Path abroad = folder.resolve(locale);
            new Child(
                            "export TZ=Pacific/Apia",
                            "-Duser.language=" + locale.substring(0, 2),
                            "-Duser.country=" + locale.substring(3))
                    .run(folder, "run", model, "--out", abroad, "--solver", "ojalgo")
                    .exits(0);
            assertEquals(contents(out), contents(abroad));
        }
    }
}

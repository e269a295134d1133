package org.thalweg.tests.files;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.thalweg.tests.files.Inflow.TWO_MONTHS;
import static org.thalweg.tests.files.Inflow.assertSays;
import static org.thalweg.tests.files.Inflow.csv;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.data.BadInput;
import org.thalweg.data.geo.MapFile;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Past a limit comes a refusal, and not a crash or a long wait. */
@DisabledOnOs(OS.WINDOWS)
class LimitTest {
    private static final String SHEET = "xlsx(\"flow.xlsx\", 2) m3/s";

    @TempDir
    Path folder;

    private String refusalInLittleMemory(Object... arguments) throws IOException, InterruptedException {
        return new Child("ulimit -t 60", "-Xmx64m")
                .run(folder, arguments)
                .exits(1)
                .err();
    }

    private Path sparse(String name, long megabytes) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(megabytes << 20);
        }
        return folder.resolve(name);
    }

    /** 128 MB of spaces, in an archive whose directory says that they are 100 bytes. */
    private Path bomb(String name) throws IOException {
        Path file = folder.resolve(name);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] spaces = " ".repeat(1 << 20).getBytes(StandardCharsets.US_ASCII);
            for (int i = 0; i < 128; i++) {
                zip.write(spaces);
            }
        }
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int directory = bytes.getInt(bytes.limit() - 6);
        return Files.write(file, bytes.putInt(directory + 24, 100).array());
    }

    @Test
    void aZipBombIsNotUnpacked() throws IOException, InterruptedException {
        bomb("flow.xlsx");
        Path model = new Inflow(folder, TWO_MONTHS).model(SHEET);
        assertSays(refusalInLittleMemory("validate", model), "flow.xlsx:1:1", "TOO_LARGE", "unpacks to more than");
        Cli imported = Cli.run("import", "whatif", bomb("MainFile.xlsx"), "--out", folder.resolve("out"));
        assertSays(imported.exits(1).err(), "MainFile.xlsx:1:1", "TOO_LARGE");
    }

    @Test
    void aHugeFileIsNotRead() throws IOException, InterruptedException {
        assertSays(refusalInLittleMemory("validate", sparse("huge.basin", 100)), "TOO_LARGE", "larger than 16 MB");
        sparse("flow.csv", 5000);
        new Inflow(folder, TWO_MONTHS).refuses(csv("2"), "TOO_LARGE", "larger than 256 MB");
    }

    @Test
    void cellsAreCountedBeforeTheyAreKept() throws IOException {
        Inflow inflow = new Inflow(folder, TWO_MONTHS);
        inflow.withRows("2023-01,1" + ",".repeat(10_000_001)).refuses(csv("2"), "TOO_LARGE", "10,000,000 cells");
        Xlsx.empty()
                .sheet("Wide", "x\\".repeat(700))
                .change(Xlsx.FIRST_SHEET, xml -> xml.replace("r=\"A", "r=\"XFD"))
                .write(folder.resolve("flow.xlsx"));
        inflow.refuses(SHEET, "TOO_LARGE", "10,000,000 cells");
    }

    @Test
    void fillingEveryMinuteOfAMillenniumIsRefused() {
        new Inflow(folder, TWO_MONTHS)
                .withRows("2000-01-01 00:00,1\\2000-01-01 00:01,1\\2999-01-01 00:00,1")
                .refuses(csv("2, gaps: linear"), "TOO_LARGE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            start: 2023  end: 1002023                | 1002023 is no date
            start: 2023-01  end: 1002023-12          | 1002023-12 is no date
            start: 0001  end: 9999  step: hour       | at most 1,000,000 steps
            """)
    void aHorizonOfAgesIsRefused(String basin, String words) throws IOException, InterruptedException {
        assertSays(refusalInLittleMemory("run", new Inflow(folder, basin).model("1 m3/s")), "model.basin:2:", words);
    }

    @Test
    void aProgrammeThatNoMemoryHoldsIsNotBuilt() throws IOException, InterruptedException {
        StringBuilder elements = new StringBuilder("node Spring { inflow: 9 m3/s  to: Sea }  outlet Sea\n");
        for (int i = 1; i <= 1000; i++) {
            elements.append("user U" + i + " { at: Spring  demand: " + i + " l/s }\n");
        }
        String text = Models.text("start: 2001  end: 2100  step: hour", elements.toString());
        Cli run = new Child("ulimit -t 60", "-Xmx256m").run(folder, "run", Models.write(folder, "vast.basin", text));
        // 1,002 elements, in the 24 hours of 36,524 days.
        assertSays(
                run.exits(1).err(), "vast.basin:2:", "TOO_LARGE", "878,329,152 element-steps, and at most 10,000,000");
    }

    @Test
    void includesMayNeitherCircleNorNestWithoutEnd() throws IOException {
        for (int i = 0; i < 60; i++) {
            Models.write(folder, i + ".basin", "format 1 include \"" + (i + 1) + ".basin\"");
        }
        assertSays(Cli.run("validate", folder.resolve("0.basin")).exits(1).err(), "50.basin:1:", "TOO_LARGE");
        Files.createSymbolicLink(folder.resolve("60.basin"), Path.of("58.basin"));
        assertSays(Cli.run("validate", folder.resolve("58.basin")).exits(1).err(), "59.basin:1:", "INCLUDE_CYCLE");
    }

    @Test
    void nestingIsLimited() {
        Path model = Models.write(folder, "deep.basin", "format 1\n" + "node A { ".repeat(100_000));
        assertSays(Cli.run("validate", model).exits(1).err(), "deep.basin:2:", "nested over 50 deep");
        Path map = Models.write(folder, "deep.json", "[".repeat(100_000));
        assertSays(assertThrows(BadInput.class, () -> MapFile.read(map)).toString(), "nested over 50 deep");
    }

    @Test
    void aNameOfAMillionLettersIsRefused() {
        new Inflow(folder, TWO_MONTHS).refuses("x".repeat(1_000_000), "model.basin:3:22", "over 10,000 letters");
    }

    @Test
    void aPipeIsNotWaitedFor() throws IOException, InterruptedException {
        new ProcessBuilder("mkfifo", folder.resolve("flow.csv").toString())
                .start()
                .waitFor();
        new Inflow(folder, TWO_MONTHS).refuses(csv("2"), "flow.csv is a device or a pipe");
    }

    /** Were the entity resolved, the sheet would hold a valid flow. */
    @ParameterizedTest
    @ValueSource(strings = {"[<!ENTITY e SYSTEM \"FOLDERprivate.txt\">]", "SYSTEM \"FOLDERprivate.dtd\""})
    void aWorkbookCannotPullInAnotherFile(String declaration) throws IOException {
        Models.write(folder, "private.txt", "424242");
        Models.write(folder, "private.dtd", "<!ENTITY e \"424242\">");
        String type = "<!DOCTYPE worksheet "
                + declaration.replace("FOLDER", folder.toUri().toString()) + ">";
        Xlsx.empty()
                .sheet("Gauge", "2023-01;n:1\\2023-02;ENTITY")
                .change(Xlsx.FIRST_SHEET, xml -> type + xml.replace("ENTITY", "&e;"))
                .write(folder.resolve("flow.xlsx"));
        String message = Cli.run("validate", new Inflow(folder, TWO_MONTHS).model(SHEET))
                .exits(1)
                .err();
        assertSays(message, "flow.xlsx", "sheet Gauge");
        assertFalse(message.contains("424242"), message);
    }
}

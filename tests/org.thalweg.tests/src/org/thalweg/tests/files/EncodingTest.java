package org.thalweg.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.Near.assertNear;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.data.files.TextFile;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Encodings and line ends, of data files and of models. */
class EncodingTest {
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"windows-1250, Průtok", "windows-1251, Расход", "windows-1253, Παροχή", "IBM850, Débit", "UTF-32LE, Río"
    })
    void findsAHeadingInItsCodePage(Charset charset, String heading) throws IOException {
        String mark = charset.name().startsWith("UTF") ? "\ufeff" : "";
        for (String end : LINE_ENDS) {
            String rows = String.join(end, mark + "date;Höhe;" + heading, "2023-01;7;1,5", "2023-02;7;20");
            Files.write(folder.resolve("flow.csv"), rows.getBytes(charset));
            assertNear(new Inflow(folder, Inflow.TWO_MONTHS).column('"' + heading + '"'), "m3/s", 1.5, 20);
        }
    }

    /** The Czech ť is a byte that the Western code page lacks. */
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, Río",
        "UTF-8, true, Río",
        "UTF-16LE, true, Río",
        "UTF-16BE, true, Río",
        "UTF-16LE, false, Río",
        "UTF-32BE, true, Río",
        "windows-1252, false, 5 € – Río",
        "windows-1250, false, síť"
    })
    void aModelRunsAndKeepsItsBytesThroughASave(Charset charset, boolean marked, String remark) throws IOException {
        for (String end : LINE_ENDS) {
            String text = (marked ? "\ufeff" : "")
                    + Models.text(Inflow.TWO_MONTHS, "// " + remark + "\noutlet Río { inflow: 7 m3/s }\n")
                            .replace("\n", end);
            Path model = Files.write(folder.resolve("model.basin"), text.getBytes(charset));
            TextFile read = TextFile.read(model);
            read.rewrite(model, read.text().replace("7 m3", "8 m3"));
            assertArrayEquals(text.replace("7 m3", "8 m3").getBytes(charset), Files.readAllBytes(model));
            Cli run =
                    Cli.run("run", model, "--json", "--show", "Río.localInflow").exits(0);
            assertNear(run.series("Río.localInflow"), "m3/s", 8, 8);
        }
    }

    @Test
    void textThatTheCodePageCannotHoldIsSavedAsUtf8() throws IOException {
        Path file = Files.write(folder.resolve("model.basin"), "Río".getBytes(StandardCharsets.ISO_8859_1));
        TextFile.read(file).rewrite(file, "Río 黄河");
        assertEquals("Río 黄河", Files.readString(file));
    }

    @Test
    void aLineThatContradictsTheMarkIsNamed() throws IOException {
        String rows = "\u00ef\u00bb\u00bfdate,Q\n2023-01,1\n2023-02,Lücke\n";
        Files.write(folder.resolve("flow.csv"), rows.getBytes(StandardCharsets.ISO_8859_1));
        new Inflow(folder, Inflow.TWO_MONTHS).refuses(Inflow.csv("Q"), "flow.csv:3:1", "marked as UTF-8");
    }
}

package org.thalweg.tests.reports;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.analysis.runner.Inputs;
import org.thalweg.cli.Main;
import org.thalweg.data.files.OutputFolder;
import org.thalweg.report.page.Provenance;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;

/** A report's hashes are those of the bytes that were solved, whatever happens to the files afterwards. */
class ProvenanceTest {
    private static final String FLOWS = "date,River\n2023-01,5\n2023-02,7\n";
    private static final String OTHER_FLOWS = FLOWS.replace("7", "9");

    @TempDir
    Path folder;

    private Path model;
    private Path data;

    @BeforeEach
    void write() {
        data = Models.write(folder, "flows.csv", FLOWS);
        // With a byte-order mark, the file's hash is not that of its text.
        model = Models.write(folder, "model.basin", "\ufeff" + Models.text("start: 2023-01  end: 2023-02", """
                node River { inflow: csv("flows.csv", "River") m3/s  to: Sea }
                user Town { at: River  demand: 6 m3/s  value: 1 $/m3 }
                outlet Sea
                """));
    }

    @Test
    void filesThatChangeAfterTheyAreReadKeepTheirHashesAndTheirContentForACluster() throws IOException {
        Map<String, String> expected =
                Map.of("model.basin", OutputFolder.digest(model), "flows.csv", OutputFolder.digest(data));
        Study study = Study.open(model);
        Models.ready(study, "");

        Files.writeString(data, OTHER_FLOWS);
        Files.delete(model);

        assertEquals(expected, Provenance.of(study, "", "").hashes());
        assertArrayEquals(
                FLOWS.getBytes(StandardCharsets.UTF_8), Inputs.of(study).data().get(data));
    }

    @Test
    void anEnsembleHashesItsOwnSeriesAndTheModelsAsTheyWereSolved() throws IOException {
        Path supplied = Models.write(folder, "wet.csv", FLOWS.replace("5", "8"));
        String[] hashes = {OutputFolder.digest(data), OutputFolder.digest(supplied)};
        // The findings are printed after the solves, and before the report is written.
        PrintWriter out = new PrintWriter(new StringWriter()) {
            @Override
            public void println(String findings) {
                Models.write(folder, "flows.csv", OTHER_FLOWS);
                Models.write(folder, "wet.csv", OTHER_FLOWS);
            }
        };
        StringWriter err = new StringWriter();
        int exit = Main.run(
                out,
                new PrintWriter(err),
                "ensemble",
                model.toString(),
                "--series",
                supplied.toString(),
                "--out",
                folder.resolve("out").toString());

        assertEquals(0, exit, err.toString());
        assertEquals(OTHER_FLOWS, Files.readString(data));
        String page = Files.readString(folder.resolve("out/ensemble.html"));
        assertTrue(page.contains(hashes[0]) && page.contains(hashes[1]), page);
    }
}

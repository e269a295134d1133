package org.thalweg.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** The exported file, read and solved by ojAlgo's own MPS reader. {@link PortableExportTest} has GLPK and CBC. */
class ExportTest {
    @TempDir
    Path folder;

    private double optimumOfExport(Path model) {
        Path file = folder.resolve("model.mps");
        Cli export = Cli.run("export", model, "--out", file, "--json").exits(0);
        ExpressionsBasedModel read = ExpressionsBasedModel.parse(file.toFile());
        assertEquals(export.json().getAsJsonObject("size").get("columns").getAsInt(), read.countVariables());
        var result = read.maximise();
        assertTrue(result.getState().isOptimal(), result.toString());
        return result.getValue();
    }

    @ParameterizedTest
    @CsvSource({"storage, 23650000", "triangle, 105192000", "four-reservoirs, 401300000"})
    void anAcceptanceModelKeepsItsOptimum(String name, double objective) {
        assertNear(objective, optimumOfExport(Checkout.acceptance(name)), name);
    }

    @Test
    void namesThatLookAlikeAndEveryKindOfBoundSurvive() {
        // For 720 h, 5 MW are bought at 20 and sold at 30, 2 must be made at 50, and 1 must be supplied.
        Path model = Models.write(folder, "model.basin", Models.text("start: 2023-04  end: 2023-04", """
                powerMarket "Río 1" { price: 20 $/MWh }
                powerMarket "Rìo 1" { price: 30 $/MWh  demand: 1 MW }
                line "* link" { from: "Rìo 1"  to: "Río 1"  capacity: 5 MW }
                plant RHS { market: "Río 1"  capacity: 9 MW  minOutput: 2 MW  cost: 50 $/MWh }
                """));
        assertNear(720 * (5 * 10 - 2 * 30 - 30), optimumOfExport(model), "objective");
    }
}

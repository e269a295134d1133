package org.thalweg.tests.policies;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** A yearly cap and hard final storages put SDDP's first points on the edge of feasibility. */
class SteepCutsTest {
    private static final Path CASCADE =
            Checkout.root().resolve("tests/org.thalweg.tests/data/faults/answers/studies-on-a-real-dam");

    /** Nothing is uncertain and the heads are fixed, so the bound is the optimum of the one linear programme. */
    @Test
    void theBoundIsTheOptimumOfTheWholeHorizon(@TempDir Path folder) throws IOException {
        Models.write(folder, "data/inflow.csv", Files.readString(CASCADE.resolve("data/inflow.csv")));
        Path model = Models.write(
                folder,
                "fixed.basin",
                Files.readString(CASCADE.resolve("model.basin"))
                        .replace("end: 2027-12", "end: 2026-06")
                        .replace("tailwater: 740 m", "head: 135 m")
                        .replace("tailwater: 520 m", "head: 70 m")
                        .replace("tailwater: 190 m", "head: 43 m")
                        .replace("powerFrom: LowGrid  pumpEfficiency: 65 %", "")
                        .replaceAll("level: curve.*", "")
                        // Only the two ends of each area curve stay.
                        .replaceAll("(\\[\\d+), [\\d, ]+(, \\d+\\] (Mm3|km2))", "$1$2"));
        double optimum = Cli.run("run", model, "--json").exits(0).objective();
        assertEquals(
                optimum,
                Cli.run("policy", model, "--json").exits(0).json().get("bound").getAsDouble(),
                1e-4 * optimum);
    }
}

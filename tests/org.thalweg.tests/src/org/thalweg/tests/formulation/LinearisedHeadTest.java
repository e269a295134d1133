package org.thalweg.tests.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.foresight.Ending;
import org.thalweg.analysis.foresight.Forecast;
import org.thalweg.analysis.foresight.Foresight;
import org.thalweg.tests.Models;

/** The error that a linearised study states, against what a dam truly earns. */
class LinearisedHeadTest {
    @Property(tries = 6, seed = "8")
    void theBenefitAndItsErrorAddUpToWhatTheStoragesEarn(@ForAll long seed) {
        Dam dam = Dam.random(new Random(seed));
        Foresight found = Foresight.of(
                Models.ready(Models.open(dam.text()), ""),
                new Foresight.Request(List.of(1, 3), new Forecast.Perfect(), Ending.FINAL),
                Batch.silent());
        for (Foresight.Operation one : found.operations()) {
            double truly =
                    dam.earnings(one.results().find("Dam.storage").orElseThrow().values());
            assertEquals(truly, one.results().objective() + one.error().money(), 1e-5 * truly);
        }
    }
}

package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.cooperation.Cooperation;
import org.thalweg.analysis.cooperation.Weights;
import org.thalweg.analysis.foresight.Ending;
import org.thalweg.analysis.foresight.Forecast;
import org.thalweg.analysis.foresight.Foresight;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** Whatever the basin, decisions that are taken piece by piece pass the audit and never beat the optimum. */
class RandomPiecesTest {
    private static final int SEEDS = 30;

    static LongStream seeds() {
        return LongStream.range(0, SEEDS);
    }

    private static Batch batch(long seed) {
        return Batch.of(seed % 2 == 0 ? SolverChoice.OJALGO : SolverChoice.HIGHS, () -> false, progress -> {});
    }

    private static Case ready(String text) {
        return Models.ready(Models.open(text), "");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onlyTheTruthOverTheWholeHorizonIsSureToEqualRun(long seed) {
        RandomBasin basin = new RandomBasin(seed);
        Case study = ready(basin.text(0, 0, 0));
        double run = Models.solve(study, SolverChoice.HIGHS).objective();
        Foresight.Request truth =
                new Foresight.Request(List.of(RandomBasin.STEPS), new Forecast.Given(study), Ending.FINAL);
        assertNear(
                run, Foresight.of(study, truth, batch(seed)).operations().get(0).charged(), "on the truth");
        for (Ending ending : Ending.values()) {
            Foresight.Request hope =
                    new Foresight.Request(List.of(1, 2, 3), new Forecast.Given(ready(basin.text(0, 2, 40))), ending);
            Foresight foresight = Foresight.of(study, hope, batch(seed));
            foresight
                    .operations()
                    .forEach(one -> assertTrue(foresight.overstated(one) >= 0, ending + ", " + one.window()));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cooperationNeverLosesAndAWeightNeverHarmsItsRegion(long seed) {
        RandomBasin basin = new RandomBasin(seed);
        String text =
                basin.text(0, 0, 0).replaceAll("(node|reservoir) P(\\d) \\{", "region R$2\n$1 P$2 { region: R$2 ");
        Cooperation weighted = Cooperation.weighted(ready(text), new Weights(Map.of("R0", 5.0), Map.of()), batch(seed));
        assertTrue(weighted.gain(party -> true) >= 0);
        assertTrue(weighted.gain(party -> party.region().equals("R0")) <= 0);
        // A canal that runs uphill may leave the regions without an order.
        Case study = ready(basin.canalFrom < basin.canalTo ? text : text.replaceAll("transfer .*", ""));
        Cooperation alone = Cooperation.without(study, batch(seed));
        assertNear(
                Models.solve(study, SolverChoice.HIGHS).objective(),
                alone.joint().charged(),
                "together");
        assertTrue(alone.gain(party -> true) >= 0);
    }
}

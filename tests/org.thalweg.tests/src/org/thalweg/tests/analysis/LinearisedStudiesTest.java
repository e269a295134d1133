package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.cooperation.Cooperation;
import org.thalweg.analysis.foresight.Ending;
import org.thalweg.analysis.foresight.Forecast;
import org.thalweg.analysis.foresight.Foresight;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.policy.Simulation;
import org.thalweg.analysis.sddp.Aversion;
import org.thalweg.analysis.sddp.Sddp;
import org.thalweg.analysis.ssdp.Ssdp;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** Foresight, cooperation and policies on synthetic dams whose head, area or lift follows the storage. */
class LinearisedStudiesTest {
    /** The MWh of 1 Mm3 that falls by 1 m. */
    private static final double MWH = 2.725;

    private static final String TWO_MONTHS = "start: 2023-01  end: 2023-02  monthLength: 720 hours";

    /** The head is 50 m and one more for each Mm3. The optimum lets 40 Mm3 fall by 130 m, and then 60 Mm3 by 80 m. */
    private static final String DAM = """
            region Up  region Down
            reservoir Dam { region: Up  capacity: 100 Mm3  initial: 100 Mm3  final: 0 Mm3  to: Sea
              level: curve [0, 100] Mm3 -> [50, 150] m }
            outlet Sea { region: Down }
            hydropower T { at: Dam  market: Grid  capacity: 99 MW  efficiency: 100 %  tailwater: 0 m
              maxDischarge: 60 Mm3/month }
            powerMarket Grid { region: Up  price: [50, 60] $/MWh }
            """;

    private static final double OPTIMUM = MWH * (50 * 40 * 130 + 60 * 60 * 80);

    private static final Operation.Paths PATHS = new Operation.Paths(12, 1, false);

    private static Case model(String basin, String elements) {
        return Models.ready(Models.open(Models.text(basin, elements)), "");
    }

    private static Batch batch(SolverChoice solver) {
        return Batch.of(solver, () -> false, progress -> {});
    }

    private static Foresight foresight(Case study, SolverChoice solver, Ending ending, Integer... windows) {
        return Foresight.of(
                study, new Foresight.Request(List.of(windows), new Forecast.Perfect(), ending), batch(solver));
    }

    private static Sddp sddp(Case study, SolverChoice solver, int yearsBeyond) {
        return Sddp.of(
                study, new Sddp.Request(Optional.empty(), 200, 2, Aversion.NONE, yearsBeyond, PATHS), batch(solver));
    }

    private static double[] series(Results results, String name) {
        return results.inTime(results.find(name).orElseThrow());
    }

    /**
     * With no thought of tomorrow the operator releases 60 and then 40 Mm3, through true heads of 120 and 70 m. The study
     * keeps the heads of 130 and 80 m, and charges the 10 m that are lost on the plain run's discharges.
     */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void foresightGivesItsLossAndTheErrorOfIt(SolverChoice solver) {
        Foresight found = foresight(model(TWO_MONTHS, DAM), solver, Ending.FREE, 1, 2);
        Foresight.Operation hasty = found.operations().get(0);
        double linearised = MWH * (50 * (60 * 130 - 40 * 10) + 60 * (40 * 80 - 60 * 10));
        double truly = MWH * (50 * 60 * 120 + 60 * 40 * 70);
        assertEquals(OPTIMUM, found.perfect().objective(), 1);
        assertEquals(OPTIMUM - linearised, found.overstated(hasty), 1);
        assertEquals(truly - linearised, hasty.error().money(), 1);
        assertEquals(10, hasty.error().deviations().get(0).greatestInUnit(), 1e-4);
        assertEquals(
                1000.0 / (60 * 130 + 40 * 80), hasty.error().deviations().get(0).share(), 1e-6);
        assertEquals(0, found.overstated(found.operations().get(1)));
        assertEquals(0, found.operations().get(1).error().money(), 1);
    }

    /** Together they give the town 60 Mm3 at once, through heads of 120 and 70 m. Alone, Up gives it 40 Mm3. */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void cooperationGivesItsGainAndTheErrorOfIt(SolverChoice solver) {
        Cooperation found = Cooperation.without(
                model(
                        TWO_MONTHS,
                        DAM + "user Town { region: Down  at: Sea  demand: [60, 0] Mm3/month  value: 0.1 $/m3 }"),
                batch(solver));
        double together = MWH * (50 * 60 * 120 + 60 * 40 * 70);
        double alone = MWH * (50 * (40 * 120 + 60 * 10) + 60 * (60 * 70 + 40 * 10));
        assertEquals(together + 6e6, found.joint().results().objective(), 1);
        assertEquals(0, found.joint().error().money(), 1);
        assertEquals(2e6, found.gain(party -> party.region().equals("Down")), 1);
        assertEquals(together - alone, found.gain(party -> party.region().equals("Up")), 1);
        assertEquals(OPTIMUM - alone, found.other().error().money(), 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void aPolicyWithNothingUncertainEarnsThePlainRun(SolverChoice solver) {
        Sddp found = sddp(model(TWO_MONTHS, DAM), solver, 0);
        assertEquals(OPTIMUM, found.training().bound(), 1);
        assertEquals(OPTIMUM, found.operation().simulation().benefit().mean(), 1);
        assertEquals(0, found.operation().simulation().error().money(), 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void aPolicysBenefitAndErrorAddUpToWhatItsReleasesTrulyEarn(SolverChoice solver) {
        Case study = model("start: 2023-01  end: 2023-04  monthLength: 720 hours", """
                reservoir Dam { capacity: 100 Mm3  initial: 50 Mm3  inflow: oneOf [0, 30, 90] Mm3/month  to: Sea
                  level: curve [0, 20, 100] Mm3 -> [50, 90, 130] m }
                outlet Sea
                hydropower T { at: Dam  market: Grid  capacity: 99 MW  efficiency: 100 %  tailwater: 0 m
                  maxDischarge: 60 Mm3/month }
                powerMarket Grid { price: 50 $/MWh }
                """);
        for (Operation operation : List.of(
                sddp(study, solver, 0).operation(),
                sddp(study, solver, 1).operation(),
                Ssdp.of(Uncertainty.of(study), OptionalInt.of(6), PATHS, batch(solver))
                        .operation())) {
            Simulation simulation = operation.simulation();
            double truly = simulation.results().stream()
                    .mapToDouble(LinearisedStudiesTest::earnings)
                    .average()
                    .orElseThrow();
            assertTrue(Math.abs(simulation.error().money()) > 100, "the paths leave the plain run");
            assertEquals(truly, simulation.benefit().mean() + simulation.error().money(), 1);
        }
    }

    private static double earnings(Results results) {
        double[] storage = series(results, "Dam.storage");
        double[] discharge = series(results, "T.discharge");
        double earned = 0;
        for (int t = 0; t < storage.length; t++) {
            earned += 50 * MWH * discharge[t] * 2.592 * (level(t == 0 ? 50 : storage[t - 1]) + level(storage[t])) / 2;
        }
        return earned;
    }

    private static double level(double storage) {
        return storage < 20 ? 50 + 2 * storage : 80 + storage / 2;
    }

    /** The plain run keeps the dam nearly full for the last month. Tangents there are far off once it is empty. */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void anEmptiedDamMakesNoPowerAndEvaporatesNothing(SolverChoice solver) {
        for (int middle : new int[] {1, 9}) {
            Case study = model("start: 2023-01  end: 2023-04", """
                    reservoir Dam { capacity: 100 Mm3  initial: 100 Mm3  final: 0 Mm3  to: Sea  evaporation: 100 mm/month
                      level: curve [0, 50, 100] Mm3 -> [50, 120, 150] m  area: curve [0, 50, 100] Mm3 -> [0, %d, 10] km2 }
                    outlet Sea
                    hydropower T { at: Dam  market: Grid  capacity: 99 MW  tailwater: 0 m }
                    powerMarket Grid { price: [50, 10, 10, 99] $/MWh }
                    """.formatted(middle));
            Foresight.Operation hasty =
                    foresight(study, solver, Ending.FREE, 1).operations().get(0);
            assertEquals(List.of(), hasty.misses());
            assertArrayEquals(new double[4], series(hasty.results(), "Dam.storage"), 1e-6);
            for (String name : List.of("T.output", "Dam.netEvaporation")) {
                double[] values = series(hasty.results(), name);
                assertArrayEquals(new double[] {Math.max(1e-3, values[0]), 0, 0, 0}, values, 1e-6, name);
            }
        }
    }

    private static final String EVERYTHING = """
            region Up  region Down
            loadSegment Peak { hours: 25 %%  demand: 40 %% }
            loadSegment Rest { hours: 75 %%  demand: 60 %% }
            reservoir Dam { region: Up  capacity: 100 Mm3  %s  to: Plain  evaporation: 150 mm/month
              inflow: monthly [70, 60, 30, 10, 5, 5, 5, 5, 10, 20, 40, 60] Mm3/month
              level: curve [0, 20, 60, 100] Mm3 -> [50, 90, 115, 130] m  area: curve [0, 20, 100] Mm3 -> [0, 4, 10] km2 }
            node Plain { region: Down  to: Sea }
            outlet Sea { region: Down }
            hydropower T { at: Dam  market: Grid  capacity: 15 MW  tailwater: 0 m }
            powerMarket Grid { region: Up  demand: 15 MW  value: 300 $/MWh }
            plant Gas { market: Grid  capacity: 12 MW  cost: 80 $/MWh }
            aquifer Ground { region: Down  area: 20 km2  specificYield: 10 %%  bottom: 80 m  initialDepth: 20 m
              recharge: 3 Mm3/month  to: Sea }
            user Town { region: Down  at: Plain  aquifer: Ground  demand: 25 Mm3/month  value: 0.2 $/m3  powerFrom: Grid
              loss: 20 %%  maxConveyanceGain: 10 %%  conveyanceGainCost: 0.001 $/m3 }
            """;

    /** Every non-linear term at once, with load segments, discounting and a cyclic store. */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void aWindowOfTheWholeHorizonLosesNothing(SolverChoice solver) {
        Case study = model(
                "start: 2023-01  end: 2023-08  discountRate: 20 %  discounting: step",
                EVERYTHING.formatted("cyclic: true"));
        double run = Models.solve(study, solver).objective();
        Foresight found = foresight(study, solver, Ending.FINAL, 8, 2);
        assertEquals(run, found.perfect().objective(), 1e-4 * run);
        assertEquals(0, found.overstated(found.operations().get(0)), 1e-6 * run);
        assertTrue(found.overstated(found.operations().get(1)) > 1e-3 * run);
        assertFalse(found.caveats().toString().contains("planning year"), "a gain that is kept stretches no plan");
        Cooperation shared = Cooperation.without(study, batch(solver));
        assertEquals(run, shared.joint().results().objective(), 1e-4 * run);
        assertTrue(shared.gain(party -> true) >= 0);
    }

    @Test
    void aPolicyTakesEveryNonLinearTerm() {
        Case study = model("start: 2023-01  end: 2023-08", EVERYTHING.formatted("initial: 50 Mm3"));
        double run = Models.solve(study, SolverChoice.HIGHS).objective();
        assertEquals(run, sddp(study, SolverChoice.HIGHS, 0).training().bound(), 1e-4 * run);
    }

    @Test
    void theCommandsSaySo(@TempDir Path folder) {
        Path model = Models.write(folder, "dam.basin", Models.text(TWO_MONTHS, DAM));
        Path linear = Models.write(
                folder, "linear.basin", Models.text(TWO_MONTHS, DAM.replace("tailwater: 0 m", "head: 99 m")));
        for (String call :
                List.of("foresight %s --window 1", "cooperation %s", "policy %s", "policy %s --method ssdp")) {
            String said = run(call, model).out();
            assertTrue(said.contains("linearised about the plain run") && said.contains("local optimum"), said);
            JsonObject json = run(call + " --json", model).json();
            assertTrue(json.get("localOptimum").getAsBoolean(), call);
            assertTrue(json.getAsJsonObject("linearisation").has("error"), call);
            assertTrue(run(call + " --json", linear).json().get("linearisation").isJsonNull(), call);
        }
        String said = run("foresight %s --window 1 --ending free", model).out();
        assertTrue(said.contains("would raise the net benefit by about 5.45 k$ (0.36 %)"), said);
    }

    private static Cli run(String call, Path model) {
        return Cli.run(List.of(call.split(" ")).stream()
                        .map(word -> word.equals("%s") ? model : word)
                        .toArray())
                .exits(0);
    }
}

package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.analysis.Attempts;
import org.thalweg.analysis.CrossRestart;
import org.thalweg.solver.LocalSolution;
import org.thalweg.solver.core.StartingPoint;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Differences between local optima. */
class LocalOptimaTest {
    private static final Path CASCADE =
            Checkout.root().resolve("tests/org.thalweg.tests/data/faults/answers/slack-treaty/model.basin");

    /** The dam of {@code HeadTest.anOptimumMayLieBetweenCorners}, which earns 1,153,220 $, and a town below it. */
    private static final String DAM = Models.text("start: 2023-01  end: 2023-02  monthLength: 30 day", """
            reservoir Dam { inflow: [0, 40] Mm3/month  capacity: 100 Mm3  initial: 100 Mm3  final: 0 Mm3  to: Weir
              level: curve [0, 100] Mm3 -> [130, 230] m }
            node Weir { to: Sea }
            outlet Sea
            hydropower T { at: Dam  market: Grid  capacity: 1000 MW  efficiency: 80 %  tailwater: 100 m }
            powerMarket Grid { price: [60, 40] $/MWh }
            user Town { at: Weir  demand: 0.001 Mm3/month  value: 1 $/m3 }
            project Idle { adds T { power: 10 MW }  capitalCost: 0 $  life: 10 years }
            scenario NoTown { disable Town }
            """);

    private static JsonObject entry(Cli run, String list, int index) {
        return run.json().getAsJsonArray(list).get(index).getAsJsonObject();
    }

    /** Searches end at 10 and at 14, and a restart stays where it begins. */
    @Test
    void eachCaseKeepsTheBetterOptimumAndTheGainIsItsNoise() {
        Map<String, Double> own = Map.of("low", 10.0, "high", 14.0);
        Map<String, Attempts<Double>> found = CrossRestart.solve(
                List.of("low", "high"), List.of(new CrossRestart.Pair<>("low", "high")), starts -> starts.stream()
                        .map(start -> start.point().map(at -> at.values()[0]).orElse(own.get(start.key())))
                        .map(end -> new Attempts.Attempt<>(
                                end,
                                Optional.of(new LocalSolution(
                                        end, new StartingPoint(new long[1], new double[] {end}), 0.5))))
                        .toList());
        assertEquals(14, CrossRestart.of(found, "low").best());
        assertEquals(14, CrossRestart.of(found, "high").best());
        assertEquals(4.5, CrossRestart.of(found, "low").noise());
        assertEquals(0.5, CrossRestart.of(found, "high").noise());
    }

    @Test
    void aTreatyThatNeverBindsGetsNoVerdictAndMovesNoMoney() {
        String said = Cli.run("compare", CASCADE, "--with", "NoTreaty").exits(0).out();
        assertTrue(said.contains("no telling which is better") && said.contains("local optimum"), said);
        assertFalse(said.contains("loses") || said.contains(" gains"), said);
        said.lines()
                .filter(line -> line.matches("\\s+(Upland|Lowland) .*"))
                .forEach(line -> assertTrue(line.matches(".* (noise|0)"), line));
    }

    /** The town takes 2,000 m3 that the turbines have passed, at 1 $ each: a sixth of a percent of the benefit. */
    @Test
    void aSmallRealDifferenceStandsOutOfTheNoise(@TempDir Path folder) {
        Path model = Models.write(folder, "dam.basin", DAM);
        JsonObject noTown =
                entry(Cli.run("compare", model, "--with", "NoTown", "--json").exits(0), "scenarios", 1);
        double noise = noTown.get("noise").getAsDouble();
        assertTrue(noise > 0 && noise < 100, noTown.toString());
        assertEquals(-2000, noTown.get("delta").getAsDouble(), noise);
    }

    @Test
    void aProjectThatChangesNothingGetsNoVerdict(@TempDir Path folder) {
        Path model = Models.write(folder, "dam.basin", DAM);
        JsonObject idle = entry(Cli.run("appraise", model, "--json").exits(0), "projects", 0);
        assertEquals(0, idle.get("npv").getAsDouble(), idle.get("noise").getAsDouble());
        String said = Cli.run("appraise", model).out();
        assertTrue(said.contains("Idle may or may not pay"), said);
    }

    /** The town earns 2,000 $ times the factor, so against a cost of 3,000 $ it breaks even at 1.5. */
    @Test
    void aBreakEvenLiesAtTheTrueZeroAndNotAtTheEdgeOfTheNoise(@TempDir Path folder) {
        Cli run = Cli.run(
                        "sensitivity",
                        Models.write(folder, "dam.basin", DAM),
                        "--project",
                        "Town",
                        "--cost",
                        "3000 $",
                        "--scale",
                        "Town.value=0.5,3",
                        "--break-even",
                        "--json")
                .exits(0);
        JsonObject crossing =
                entry(run, "scenarios", 0).getAsJsonArray("breakEvens").get(0).getAsJsonObject();
        assertEquals(1.5, crossing.get("level").getAsDouble(), 2e-3);
        assertTrue(crossing.get("noise").getAsDouble() > 2e-3, crossing.toString());
    }

    @Test
    void aLimitThatNeverBindsMakesNoDifferenceToASensitivity(@TempDir Path folder) {
        String said = Cli.run("sensitivity", Models.write(folder, "dam.basin", DAM), "--scale", "T.capacity=0.5,2")
                .exits(0)
                .out();
        assertTrue(said.contains("makes no difference beyond the noise"), said);
    }
}

package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.cooperation.Cooperation;
import org.thalweg.analysis.cooperation.Weights;
import org.thalweg.report.Summary;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Sector;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** Synthetic cases, worked out by hand. */
class CooperationTest {
    private static final String MONTH = "start: 2023-04  end: 2023-04";

    /** Together they earn 2 · 1 + 8 · 3 = 26 M$. The river is written from its mouth, against the order of the turns. */
    private static final String RIVER = """
            region Hills
            region Coast
            outlet Sea
            node Plain { to: Sea  region: Coast }
            node Spring { inflow: 10 Mm3/month  to: Plain  region: Hills }
            user Village { at: Spring  demand: 10 Mm3/month  value: 1 $/m3 }
            user City { at: Plain  demand: 8 Mm3/month  value: 3 $/m3 }
            """;

    /** The water earns 0.1 $/m3 in the village, or 0.2 as power, which displaces gas on the coast and then runs to sea. */
    private static final String POWER = """
            region Hills
            region Coast
            node Spring { inflow: 10 Mm3/month  to: Sea  region: Hills }
            outlet Sea { region: Coast }
            user Village { at: Spring  demand: 10 Mm3/month  value: 0.1 $/m3 }
            powerMarket Upper { region: Hills }
            powerMarket Lower { demand: 20 GWh/month  value: 500 $/MWh  region: Coast }
            hydropower Falls { at: Spring  market: Upper  capacity: 100 MW  yield: 1 kWh/m3 }
            plant Gas { market: Lower  capacity: 100 MW  cost: 200 $/MWh }
            line Link { from: Upper  to: Lower }
            """;

    private static Case model(String basin, String elements) {
        return Models.ready(Models.open(Models.text(basin, elements)), "");
    }

    private static Cooperation alone(String elements) {
        return Cooperation.without(model(MONTH, elements), Batch.silent());
    }

    private static Cooperation weighted(String elements, Map<String, Double> regions, Map<Sector, Double> sectors) {
        return Cooperation.weighted(model(MONTH, elements), new Weights(regions, sectors), Batch.silent());
    }

    private static void shares(Cooperation.Allocation allocation, double hills, double coast) {
        assertNear(hills, allocation.benefit(party -> party.region().equals("Hills")), "Hills");
        assertNear(coast, allocation.benefit(party -> party.region().equals("Coast")), "Coast");
        assertNear(hills + coast, allocation.charged(), "the basin");
    }

    private static Cooperation.InTurn turns(Cooperation cooperation) {
        return (Cooperation.InTurn) cooperation.rule();
    }

    @Test
    void upstreamTakesWhatItCanUse() {
        Cooperation cooperation = alone(RIVER);
        shares(cooperation.joint(), 2e6, 24e6);
        shares(cooperation.other(), 10e6, 0);
        assertNear(-8e6, cooperation.gain(party -> party.region().equals("Hills")), "Hills' gain");
        assertNear(16e6, cooperation.gain(party -> true), "gain");
        assertEquals(List.of("Hills", "Coast"), turns(cooperation).order());
    }

    @Test
    void aMinimumFlowAtTheBorderBindsUpstream() {
        shares(
                alone(RIVER + "minimumFlow Treaty { at: Spring  flow: 5 Mm3/month }")
                        .other(),
                5e6,
                15e6);
    }

    @Test
    void aTreatyWithAPenaltyIsBrokenIfThatPays() {
        String treaty = RIVER + "minimumFlow Treaty { at: Spring  flow: 5 Mm3/month  penalty: %s $/m3 }";
        shares(alone(treaty.formatted(0.5)).other(), 10e6 - 2.5e6, 0);
        shares(alone(treaty.formatted(1.5)).other(), 5e6, 15e6);
    }

    @Test
    void aRequirementDownstreamDoesNotBindUpstreamAndIsMissed() {
        // Together the village gives up 1 Mm3 more, at 1 $/m3, which is then the charge.
        Cooperation cooperation = alone(RIVER + "minimumFlow Delta { at: Plain  flow: 1 Mm3/month }");
        shares(cooperation.joint(), 1e6, 24e6);
        shares(cooperation.other(), 10e6, -1e6);
        assertEquals(
                List.of("Delta"),
                cooperation.other().misses().stream()
                        .map(miss -> miss.finding().element())
                        .toList());
    }

    @Test
    void pointsWithoutARegionGoWithTheirUsers() {
        String moved = RIVER.replaceAll("  region: \\w+", "")
                .replace("at: Spring", "at: Spring  region: Hills")
                .replace("at: Plain", "at: Plain  region: Coast");
        shares(alone(moved).other(), 10e6, 0);
    }

    @Test
    void whoDrawsAtAnotherRegionsPlaceIsServedInItsTurn() {
        Cooperation cooperation =
                alone(RIVER + "user Mine { at: Spring  demand: 1 Mm3/month  value: 5 $/m3  region: Coast }");
        shares(cooperation.other(), 9e6, 5e6);
        assertEquals(List.of("Mine"), turns(cooperation).guests());
    }

    @Test
    void aRegionThatTheRiverComesBackToHasTwoTurns() {
        // The village takes 4 and the city the other 6, before the port can have any.
        Cooperation cooperation =
                alone(RIVER.replace("Plain { to: Sea", "Plain { to: Mouth").replace("demand: 10", "demand: 4") + """
                node Mouth { to: Sea  region: Hills }
                user Port { at: Mouth  demand: 1 Mm3/month  value: 9 $/m3 }
                """);
        assertEquals(List.of("Hills", "Coast", "Hills"), turns(cooperation).order());
        shares(cooperation.joint(), 1e6 + 9e6, 24e6);
        shares(cooperation.other(), 4e6, 18e6);
    }

    @Test
    void anIndifferentRegionReleasesAsInTheJointOptimum() {
        Case study = model("start: 2023-01  end: 2023-03", """
                region Hills
                region Coast
                reservoir Dam { capacity: 10 Mm3  initial: 0 Mm3  inflow: [10, 0, 0] Mm3/month  to: Plain  region: Hills }
                node Plain { to: Sea  region: Coast }
                outlet Sea
                user City { at: Plain  demand: [3, 3, 4] Mm3/month  value: 1 $/m3 }
                """);
        shares(Cooperation.without(study, Batch.silent()).other(), 0, 10e6);
    }

    @Test
    void exportsArePaidForAndSoNeedNoCooperation() {
        // 10 GWh at 200 $/MWh; the coast has 20 GWh · (500 − 200) $/MWh.
        Cooperation cooperation = alone(POWER);
        shares(cooperation.joint(), 2e6, 6e6);
        shares(cooperation.other(), 2e6, 6e6);
        assertEquals(0, cooperation.gain(party -> true));
    }

    @Test
    void turbinesDownstreamCountForNothingUpstream() {
        Cooperation cooperation = alone(POWER.replace(
                        "to: Sea  region: Hills }", "to: Gorge  region: Hills }\nnode Gorge { to: Sea  region: Coast }")
                .replace("at: Spring  market: Upper", "at: Gorge  market: Lower"));
        shares(cooperation.joint(), 0, 8e6);
        shares(cooperation.other(), 1e6, 6e6);
    }

    @Test
    void aWeightTipsTheBalanceAndBenefitsStayUnweighted() {
        shares(weighted(RIVER, Map.of("Hills", 2.9), Map.of()).other(), 2e6, 24e6);
        shares(weighted(RIVER, Map.of("Hills", 3.1), Map.of()).other(), 10e6, 0);
    }

    @Test
    void theWeightsOfRegionAndSectorMultiply() {
        // The village wins once it counts for more than twice the turbines, both of which are the hills'.
        shares(weighted(POWER, Map.of("Hills", 9.0), Map.of(Sector.WATER, 1.9)).other(), 2e6, 6e6);
        shares(
                weighted(POWER, Map.of(), Map.of(Sector.WATER, 1.5, Sector.ENERGY, 0.7))
                        .other(),
                1e6,
                6e6);
        String abroad = POWER.replace("value: 0.1 $/m3", "value: 0.1 $/m3  region: Coast");
        shares(weighted(abroad, Map.of("Coast", 1.5), Map.of(Sector.WATER, 1.5)).other(), 0, 7e6);
    }

    @Test
    void thePartiesAddUpToTheLedgerOnAWholeBasin() {
        Case study = Drought.in("Irrigation");
        Cooperation cooperation = Cooperation.without(study, Batch.silent());
        Results run = Models.solve(study, SolverChoice.AUTO);
        assertEquals(run.objective(), cooperation.joint().benefit(party -> true), 1e-9 * run.objective());
        Summary.bySector(cooperation.other().results())
                .forEach((sector, sum) -> assertNear(
                        sum, cooperation.other().benefit(party -> party.sector() == sector), sector.toString()));
        assertTrue(cooperation.gain(party -> true) > 0);
    }

    @Test
    void stopsBetweenTurnsWhenCancelled() {
        List<Integer> done = new ArrayList<>();
        Batch batch = Batch.of(SolverChoice.AUTO, () -> done.contains(1), progress -> done.add(progress.done()));
        assertThrows(CancellationException.class, () -> Cooperation.without(model(MONTH, RIVER), batch));
        assertEquals(List.of(0, 1), done);
    }

    @Test
    void theCommandReportsAndWrites(@TempDir Path folder) throws IOException {
        Path model = Models.write(
                folder, "model.basin", Models.text(MONTH, RIVER + "scenario Wet { scale Spring.inflow by 1.5 }"));
        // Of 15 Mm3 the city gets 5 in place of 8, at 3 − 1 $/m3.
        JsonObject json = Cli.run("cooperation", model, "--scenario", "Wet", "--json", "--out", folder.resolve("out"))
                .exits(0)
                .json();
        assertNear(6e6, json.get("gain").getAsDouble(), "gain");
        JsonObject coast = json.getAsJsonArray("regions").get(0).getAsJsonObject();
        assertEquals("Coast", coast.get("name").getAsString());
        assertNear(9e6, coast.get("gain").getAsDouble(), "the coast's gain");
        assertTrue(Files.readString(folder.resolve("out/cooperation.html"))
                .contains("Worse off with cooperation: Hills."));
        String text = Cli.run("cooperation", model, "--region-weight", "Hills=4", "--sector-weight", "water=2")
                .exits(0)
                .out();
        assertTrue(text.contains("The weights cost the basin 16 M$ over the horizon"), text);
    }

    @Test
    void theCommandRefusesByName(@TempDir Path folder) {
        Path model = Models.write(folder, "model.basin", Models.text(MONTH, RIVER + """
                transfer Pump { from: Plain  to: Spring  capacity: 1 m3/s  cost: 1 $/m3  enabled: false }
                scenario Back { enable Pump }
                scenario Union { set Plain.region = Hills }
                """));
        String circle =
                Cli.run("cooperation", model, "--scenario", "Back").exits(1).err();
        assertTrue(
                circle.contains("model.basin:6:") && circle.contains("Plain and Spring lie in different regions"),
                circle);
        assertTrue(Cli.run("cooperation", model, "--scenario", "Union")
                .exits(1)
                .err()
                .contains("fewer than two regions"));
        assertTrue(Cli.run("cooperation", model, "--region-weight", "Hils=2")
                .exits(1)
                .err()
                .contains("did you mean Hills?"));
        Cli.run("cooperation", model, "--region-weight", "Hills=0").exits(2);
        Cli.run("cooperation", model, "--region-weight", "Hills=NaN").exits(2);
        Cli.run("cooperation", model, "--sector-weight", "fishing=2").exits(2);
    }
}

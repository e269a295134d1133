package org.thalweg.tests.batches;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.analysis.ensemble.Gatherer;
import org.thalweg.analysis.ensemble.Sample;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.View;
import org.thalweg.report.run.Grain;
import org.thalweg.report.run.Overlay;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.Shading;
import org.thalweg.report.run.SpreadRuns;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** Percentiles, exceedance and chances, against hand calculations. */
class SpreadTest {
    /** December and January, so two planning years. */
    private static Case town(String inflows) {
        return Models.ready(Models.open(Models.text("start: 2023-12 end: 2024-01", """
                        node River { inflow: [%s] m3/s  to: Sea }
                        outlet Sea
                        user Town { at: River  demand: 10 m3/s  value: 1 $/m3 }
                        """.formatted(inflows))), "");
    }

    private static Spread fiveTowns() {
        try (Gatherer gatherer = new Gatherer(town("0, 0").horizon())) {
            for (String inflows : List.of("10, 20", "0, 5", "20, 20", "4, 12", "10, 10")) {
                gatherer.add(Sample.of(Models.solve(town(inflows), SolverChoice.OJALGO)));
            }
            return gatherer.spread();
        }
    }

    @Test
    void bandsAndExceedance() {
        // December's deliveries are 0, 4, 10, 10, 10 and January's 5, 10, 10, 10, 10. The 5th percentile has rank 0.2.
        Spread.Band delivery = fiveTowns().find("Town.delivery").orElseThrow();
        assertArrayEquals(new double[] {0.8, 6}, delivery.at(5), 1e-9);
        assertArrayEquals(new double[] {4, 10}, delivery.at(25), 1e-9);
        assertArrayEquals(new double[] {6.8, 9}, delivery.mean(), 1e-9);
        // Of the ten values, all reach 0, nine reach 4, eight 4.2 and seven 10.
        int[] picked = {0, 20, 21, 50};
        assertArrayEquals(
                new double[] {0, 4, 4.2, 10},
                IntStream.of(picked).mapToDouble(i -> delivery.levels()[i]).toArray(),
                1e-9);
        assertArrayEquals(
                new double[] {1, 0.9, 0.8, 0.7},
                IntStream.of(picked).mapToDouble(i -> delivery.exceedance()[i]).toArray());
    }

    @Test
    void chancesOfShortage() {
        // Two members go short, in three of the ten years, by 15 and 6 of 20 parts.
        Spread.Risk risk = fiveTowns().risks().get(0);
        assertArrayEquals(new double[] {0.4, 0.2}, risk.byPeriod());
        assertEquals(0.4, risk.ever());
        assertEquals(0.3, risk.inAYear(), 1e-12);
        assertEquals((0.75 + 0.3) / 5, risk.share(), 1e-9);
    }

    @Test
    void theDiagramPaintsPercentilesAndChances() {
        Case study = town("0, 0");
        Run dry = new SpreadRuns(study, fiveTowns(), "").percentile(5);
        Network network = Network.of(study.model(), View.RIVER, Set.of());
        Overlay flows = new Overlay(dry, network, new Overlay.Choice(Shading.FLOW, Grain.STEP, ""));
        assertEquals(6, flows.value("Town", 1).orElseThrow(), 1e-9);
        Overlay chances = new Overlay(dry, network, new Overlay.Choice(Shading.SHORTAGE, Grain.STEP, ""));
        assertEquals("Chance of shortage", chances.title());
        assertEquals("40 %", chances.text(chances.value("Town", 0).orElseThrow()));
    }

    @Test
    void moreValuesThanAreReadAtOnceAndAResultThatSomeMembersLack() {
        Sample.Subject always = new Sample.Subject("A", "", "x", "", "", false);
        Sample.Subject late = new Sample.Subject("B", "", "x", "", "", false);
        List<Integer> ranks =
                new ArrayList<>(IntStream.rangeClosed(0, 1000).boxed().toList());
        Collections.shuffle(ranks, new Random(1));
        try (Gatherer gatherer = new Gatherer(town("0, 0").horizon())) {
            for (int i = 0; i < ranks.size(); i++) {
                int rank = ranks.get(i);
                Sample.Course first = new Sample.Course(
                        always,
                        IntStream.range(0, 2500).mapToDouble(t -> rank + t).toArray());
                Sample.Course second = new Sample.Course(late, new double[] {8});
                gatherer.add(new Sample(rank, i < 600 ? List.of(first) : List.of(second, first), List.of(), false));
            }
            Spread spread = gatherer.spread();
            assertArrayEquals(
                    IntStream.range(950, 3450).asDoubleStream().toArray(),
                    spread.bands().get(0).at(95));
            assertEquals(0, spread.bands().get(1).at(50)[0]);
            assertEquals(8, spread.bands().get(1).at(75)[0]);
        }
    }
}

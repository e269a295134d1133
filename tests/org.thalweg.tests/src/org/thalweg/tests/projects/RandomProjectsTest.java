package org.thalweg.tests.projects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.analysis.projects.Appraisal;
import org.thalweg.analysis.projects.Investment;
import org.thalweg.analysis.projects.Setting;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;
import org.thalweg.validation.Window;

/**
 * Invest against appraise, on seeded synthetic basins; the system property {@code thalweg.models} says how many. No project
 * raises the worth of another, since a plan may rightly build two that pay only together.
 */
class RandomProjectsTest {
    private static final int MODELS = Integer.getInteger("thalweg.models", 12);

    @Test
    void investBuildsNothingThatAppraiseRejectsOnItsOwn() {
        int built = 0;
        int rejected = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            SolverChoice solver = seed / 6 % 2 == 0 ? SolverChoice.HIGHS : SolverChoice.OJALGO;
            String model = model(seed);
            String label = "seed " + seed + ", " + solver + "\n" + model;
            Investment plan = Investment.of(setting(model, ""), Investment.DEFAULT_GAP, Sites.batch(solver));
            assertEquals(Outcome.Status.OPTIMAL, plan.status(), label + plan.message());
            double noise = 1e-7 * Math.abs(plan.results().orElseThrow().objective());
            Map<String, List<Investment.Decision>> starts =
                    plan.decisions().stream().collect(Collectors.groupingBy(Investment.Decision::project));
            assertFalse(starts.containsKey("Folly"), label);
            for (Investment.Decision decision : plan.decisions()) {
                String name = decision.project();
                String alone = "scenario Alone { set %s.start = %s  set %s.size = %s %% }"
                        .formatted(
                                name,
                                decision.stage().start(),
                                name,
                                100 * decision.stage().size());
                double npv = Appraisal.of(setting(model + alone, "Alone"), List.of(name), Sites.batch(solver))
                        .verdicts()
                        .get(0)
                        .cash()
                        .orElseThrow()
                        .npv();
                assertTrue(npv >= -noise, label + alone + " has an NPV of " + npv);
            }
            built += starts.size();
            rejected += plan.rejected().size() - 1;
        }
        assertTrue(built >= MODELS / 2 && rejected >= MODELS / 2, built + " built, " + rejected + " rejected");
    }

    private static Setting setting(String model, String scenario) {
        return new Setting(Models.open(model), scenario, Window.WHOLE);
    }

    /** Folly earns 0.876 M$ a year, which is less than the interest on its capital, however that is timed. */
    private static String model(int seed) {
        Random random = new Random(7919L * seed + 1);
        int rate = 2 + random.nextInt(14);
        String basin = "start: 2025-%02d  end: %d-%02d  discountRate: %d %%  cashFlows: %s  discounting: %s"
                .formatted(
                        random.nextBoolean() ? 1 : 1 + random.nextInt(12),
                        2026 + random.nextInt(2),
                        random.nextBoolean() ? 12 : 1 + random.nextInt(12),
                        rate,
                        List.of("start", "middle", "end").get(seed % 3),
                        seed % 2 == 0 ? "year" : "step");
        String inflow =
                IntStream.range(0, 12).mapToObj(month -> "" + random.nextInt(9)).collect(Collectors.joining(", "));
        return Models.text(basin, """
                reservoir Dam { inflow: monthly [%s] Mm3/month  capacity: 1 Mm3  initial: 0 Mm3  to: Sea }
                outlet Sea
                user Town { at: Dam  demand: %d Mm3/month  value: 0.5 $/m3 }
                powerMarket Grid { demand: %d MW  value: 300 $/MWh }
                plant Gas { market: Grid  capacity: 6 MW  cost: %d $/MWh }
                plant Solar { market: Grid  capacity: 12 MW  availability: 25 %% }
                plant Wind { market: Grid  capacity: 4 MW }
                growth People { of: [Town, Grid]  property: demand  rate: %d %% }
                project Crest { adds Dam { storage: 5 Mm3 }  %s }
                project Park { builds: Solar  divisible: true  %s }
                project Breeze { builds: Wind  %s }
                powerMarket Abroad { price: 100 $/MWh }
                plant Mill { market: Abroad  capacity: 1 MW }
                project Folly { builds: Mill  capitalCost: %d M$  life: 80 years }
                """.formatted(
                        inflow,
                        2 + random.nextInt(4),
                        4 + random.nextInt(8),
                        40 + random.nextInt(100),
                        random.nextInt(30),
                        terms(random),
                        terms(random),
                        terms(random),
                        110 / rate + 1));
    }

    private static String terms(Random random) {
        return "capitalCost: %d M$  runningCost: %d k$/year  buildingTime: %d months  life: %d years"
                .formatted(
                        3 + random.nextInt(30),
                        random.nextInt(500),
                        random.nextInt(3) * random.nextInt(4),
                        1 + random.nextInt(40));
    }
}

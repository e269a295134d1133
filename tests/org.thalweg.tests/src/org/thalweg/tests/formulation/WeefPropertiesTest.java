package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random sites against the paper's formulas, and random curves against enumeration. Volumes are in Mm3. */
class WeefPropertiesTest {
    private static double between(Random random, double least, double most) {
        return least + random.nextDouble() * (most - least);
    }

    /** The paper goes forwards from a withdrawal. Given the use that follows, the model must find that withdrawal. */
    @Property(tries = 20, seed = "3", shrinking = ShrinkingMode.OFF)
    void aTownFollowsThePapersEquations(@ForAll long seed) {
        Random random = new Random(seed);
        double taken = between(random, 1, 90);
        double application = between(random, 0.4, 0.95);
        double reuse = between(random, 0.05, 0.9);
        double returning = between(random, 0.1, 0.9);
        double seeps = taken * (1 - between(random, 0.5, 0.95)); // i.3
        double evaporates = (taken - seeps) * between(random, 0.01, 0.2); // i.4
        double drains = (taken - seeps - evaporates) * between(random, 0.01, 0.3); // i.5
        double lost = seeps + evaporates + drains;
        double reused = 0;
        double waste = 0;
        for (int round = 0; round < 200; round++) {
            waste = (taken - lost + reused) * (1 - application); // i.7, i.10
            reused = waste * reuse; // i.11
        }
        double used = (taken - lost + reused) * application; // i.8
        String model = """
                node River { inflow: 100 Mm3/month  to: Sea }
                outlet Sea
                aquifer Ground { initial: 0 Mm3 }
                user Town {
                  at: River  seepTo: Ground  demand: %s Mm3/month
                  loss: %s %%  lossSeepage: %s %%  lossDrainage: %s %%  drainageReturn: %s %%
                  applicationEfficiency: %s %%  reuse: %s %%
                  treatmentCost: 0.1 $/m3  reuseCost: 0.2 $/m3  wastewaterCost: 0.3 $/m3
                }
                """.formatted(
                        used,
                        100 * lost / taken,
                        100 * seeps / lost,
                        100 * drains / lost,
                        100 * returning,
                        100 * application,
                        100 * reuse);
        Optimum.of(months(1), model)
                .earns(-1e6 * (0.1 * taken + 0.2 * reused + 0.3 * (waste - reused))) // i.32, i.34, i.35
                .moves("Town.withdrawal", taken)
                .moves("Town.conveyanceEvaporation", evaporates)
                .moves("River.outflow", 100 - taken + returning * drains + waste - reused) // i.6, i.12
                .has("Ground.storage", seeps); // i.13
    }

    /** The benefit is straight between multiples of 10, so one of them, or an end of what can flow, is the best. */
    @Property(tries = 15, seed = "4", shrinking = ShrinkingMode.OFF)
    void anyBenefitOfFlowGetsItsBestPoint(@ForAll long seed) {
        Random random = new Random(seed);
        int[] money = random.ints(6, 0, 9).toArray();
        if (random.nextBoolean()) {
            Arrays.sort(money);
        }
        int inflow = 5 + random.nextInt(80);
        DoubleUnaryOperator benefit = flow -> {
            int piece = (int) Math.min(4, flow / 10);
            return money[piece] + (money[piece + 1] - money[piece]) * Math.min(1, flow / 10 - piece);
        };
        double best = IntStream.rangeClosed(Math.max(0, inflow - 30), inflow)
                .mapToDouble(flow -> benefit.applyAsDouble(flow) + 0.1 * (inflow - flow))
                .max()
                .orElseThrow();
        Optimum.of(months(1), """
                node River { inflow: %s Mm3/month  to: Sea }
                outlet Sea
                user Farm { at: River  demand: 30 Mm3/month  value: 0.1 $/m3 }
                ecosystem Fish { at: River  benefit: curve [0, 10, 20, 30, 40, 50] Mm3/month -> %s M$/month }
                """.formatted(inflow, Arrays.toString(money))).earns(1e6 * best);
    }

    /** With economies of scale the net gain is convex while the river lasts, so it is all of the river or nothing. */
    @Property(tries = 10, seed = "5", shrinking = ShrinkingMode.OFF)
    void aPlantWithEconomiesOfScaleIsBuiltWholeOrNotAtAll(@ForAll long seed) {
        Random random = new Random(seed);
        double megawatts = between(random, 5, 85);
        double exponent = between(random, 0.4, 0.95);
        double perKilowatt = between(random, 6000, 20_000);
        double rent = perKilowatt * 10_000 * Math.pow(megawatts / 10, exponent) / 20; // e.27
        Optimum.of(months(12), """
                node River { inflow: %s m3/s  to: Sea }
                outlet Sea
                powerMarket Grid { price: 50 $/MWh }
                hydropower Falls {
                  at: River  market: Grid  yield: 1 MJ/m3  lifetime: 20 year  maxNewCapacity: 90 MW
                  capitalCost: %s $/kW  costSize: 10 MW  costExponent: %s
                }
                """.formatted(megawatts, perKilowatt, exponent))
                .earns(Math.max(0, megawatts * 8640 * 50 - rent));
    }
}

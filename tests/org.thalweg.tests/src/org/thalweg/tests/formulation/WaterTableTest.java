package org.thalweg.tests.formulation;

import static org.thalweg.tests.formulation.Optimum.months;

import org.junit.jupiter.api.Test;

/** Water tables. Each aquifer here has 10 Mm3 for a metre, and is empty at a depth of 50 m. */
class WaterTableTest {
    private static final String GROUND = "aquifer Ground { area: 100 km2  specificYield: 10 %  bottom: 50 m ";

    @Test
    void theTableFollowsTheStorage() {
        // 300 at the start; 5 come in and 25 go out each month, so it falls by 2 m.
        Optimum.of(months(2), GROUND + """
                  initialDepth: 20 m  final: 0 Mm3  recharge: 5 Mm3/month }
                user Town { aquifer: Ground  demand: 25 Mm3/month }
                """).has("Ground.storage", 280, 260).has("Ground.depth", 22, 24);
    }

    @Test
    void theTableStaysBetweenItsLimits() {
        // Wells reach 23 m, so 30 can be had.
        Optimum.of(months(1), GROUND + """
                  initialDepth: 20 m  final: 0 Mm3  maxDepth: 23 m }
                user Town { aquifer: Ground  demand: 100 Mm3/month  value: 1 $/m3 }
                """).earns(30e6).has("Ground.depth", 23);
        // 25 would raise it from 2 m to above the ground, so 5 are pumped at a loss; for a minDepth of 1 m, 15.
        String wet = GROUND + """
                  initialDepth: 2 m  recharge: 25 Mm3/month %s }
                user Drain { aquifer: Ground  demand: 100 Mm3/month  value: -0.1 $/m3 }
                """.formatted("LIMIT");
        Optimum.of(months(1), wet.replace("LIMIT", "")).earns(-0.5e6).has("Ground.depth", 0);
        Optimum.of(months(1), wet.replace("LIMIT", "minDepth: 1 m")).earns(-1.5e6);
        Optimum.of(months(1), wet.replace("LIMIT", "minDepth: 1 m  minDepthPenalty: 0.01 $/m3"))
                .earns(-0.15e6)
                .has("Ground.minDepthExcess", 15);
    }

    @Test
    void waterFlowsToWhicheverStandsLower() {
        // 1 m3/s for each metre is 2.592 Mm3 a month, so the gap of 4 m, or 40 Mm3, shrinks by e^−0.2592.
        double exchange = 40 * (1 - Math.exp(-0.2592));
        String model = GROUND + """
                  final: 0 Mm3  conductance: 1 m3/s/m  riverDepth: 10 m  to: River  initialDepth: START }
                node River { inflow: 30 Mm3/month  to: Sea }
                outlet Sea
                """;
        Optimum.of(months(1), model.replace("START", "6 m"))
                .moves("Ground.baseflow", exchange)
                .moves("River.outflow", 30 + exchange)
                .has("Ground.depth", 6 + exchange / 10);
        Optimum.of(months(1), model.replace("START", "14 m"))
                .moves("Ground.baseflow", -exchange)
                .moves("River.outflow", 30 - exchange)
                .has("Ground.depth", 14 - exchange / 10);
    }

    @Test
    void aShareOfTheRiverInfiltrates() {
        // The town takes 10 of the 50, and a tenth of the other 40 seeps in.
        Optimum.of(months(1), GROUND + """
                  initialDepth: 20 m  infiltration: 10 %  to: River }
                node River { inflow: 50 Mm3/month  to: Sea }
                outlet Sea
                user Town { at: River  demand: 10 Mm3/month }
                """)
                .moves("Ground.infiltrated", 4)
                .moves("River.outflow", 36)
                .has("Ground.depth", 19.6);
    }

    @Test
    void pumpingTakesMoreEnergyAsTheTableFalls() {
        // 20 a month take it from 20 m to 22 and 24, so the lifts are 21 and 23 m, and 4 m of drawdown.
        // A metre takes 9810 J / 0.545 = 0.005 kWh for each m3: 2.5 and 2.7 GWh.
        Optimum.of(months(2), GROUND + """
                  initialDepth: 20 m  final: 0 Mm3 }
                powerMarket Grid { price: 100 $/MWh }
                user Town {
                  aquifer: Ground  demand: 20 Mm3/month  powerFrom: Grid  pumpEfficiency: 54.5 %  drawdown: 4 m
                }
                """).earns(-0.52e6).has("Town.powerUse", 2500 / 720.0, 2700 / 720.0);
    }

    @Test
    void pumpingStopsAtTheDepthAtWhichItNoLongerPays() {
        // A metre of lift costs 0.0005 $/m3, so water worth 0.015 $/m3 pays down to 30 m: 100, lifted 25 m on average.
        Optimum.of(months(1), GROUND + """
                  initialDepth: 20 m  final: 0 Mm3 }
                powerMarket Grid { price: 100 $/MWh }
                user Town {
                  aquifer: Ground  demand: 250 Mm3/month  value: 0.015 $/m3  powerFrom: Grid  pumpEfficiency: 54.5 %
                }
                """).earns(100e6 * (0.015 - 25 * 0.0005)).peaksAt("Ground.depth", 30);
    }
}

package org.thalweg.tests.formulation;

import org.junit.jupiter.api.Test;

/** Which of several equal optima is taken, with both solvers. */
class EqualOptimaTest {
    private static final String TOWN = """
            outlet Sea
            user Town { at: Low  demand: 4 Mm3/month  value: 1 $/m3 }
            """;

    @Test
    void aDamSpillsOnlyWhenItIsFull() {
        Optimum.of(
                        Optimum.months(3),
                        TOWN + "reservoir Low { inflow: 7 Mm3/month  capacity: 10 Mm3  initial: 2 Mm3  to: Sea }")
                .earns(12e6)
                .has("Low.storage", 5, 8, 10)
                .moves("Low.outflow", 0, 0, 1)
                .has("Low.waterValue", 0, 0, 0);
    }

    @Test
    void aCascadeIsDrawnDownFromBelow() {
        Optimum.of(Optimum.months(3), TOWN + """
                        reservoir Low { capacity: 10 Mm3  initial: 10 Mm3  final: 0 Mm3  to: Sea }
                        reservoir High { capacity: 5 Mm3  initial: 5 Mm3  final: 0 Mm3  to: Low }""").has("Low.storage", 6, 2, 0).has("High.storage", 5, 5, 3);
    }

    @Test
    void aDamWithAHeadAndWaterToSpareStaysFull() {
        Optimum.of(Optimum.months(3), TOWN + """
                        reservoir Low { inflow: 100 Mm3/month  capacity: 50 Mm3  initial: 20 Mm3  to: Sea
                          level: curve [0, 10, 50] Mm3 -> [105, 160, 200] m }
                        hydropower T { at: Low  market: Grid  tailwater: 100 m  capacity: 100 MW }
                        plant Gas { market: Grid  capacity: 10 MW  cost: 80 $/MWh }
                        powerMarket Grid { demand: 2 MW  value: 500 $/MWh }""")
                .earns(12e6 + 3 * 720 * 2 * 500)
                .has("Low.storage", 50, 50, 50)
                .has("Gas.output", 0, 0, 0)
                .has("Grid.price", 0, 0, 0);
    }

    /** The fish lack 1 Mm3 in January whatever is done, and March's better price still draws the dam down. */
    @Test
    void aHugePenaltyThatIsPaidLeavesTheChoiceAsItIs() {
        Optimum.of(Optimum.months(4), """
                        reservoir Dam { inflow: [1, 9, 2, 2] Mm3/month  capacity: 5 Mm3  initial: 0 Mm3  to: Sea }
                        outlet Sea
                        minimumFlow Fish { at: Dam  flow: 2 Mm3/month  penalty: 1e9 $/m3 }
                        hydropower T { at: Dam  market: Grid  capacity: 100 MW  yield: 0.3 kWh/m3 }
                        powerMarket Grid { price: [50, 50, 60, 50] $/MWh }""").has("Dam.storage", 0, 5, 0, 0);
    }

    @Test
    void aCyclicDamWithoutALimitHoldsTheLeastThatServes() {
        Optimum.of(
                        Optimum.months(2),
                        TOWN + "reservoir Low { inflow: [9, 0] Mm3/month  capacity: 1e30 Mm3  cyclic: true  to: Sea }")
                .earns(8e6)
                .has("Low.storage", 4, 0);
    }
}

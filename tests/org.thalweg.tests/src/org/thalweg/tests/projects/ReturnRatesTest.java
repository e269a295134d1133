package org.thalweg.tests.projects;

import static org.thalweg.tests.Near.assertNear;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.thalweg.analysis.projects.ReturnRates;

/** Each flow is a polynomial whose roots are known. */
class ReturnRatesTest {
    private static double[] rates(double... flows) {
        return ReturnRates.of(flows).stream().mapToDouble(rate -> rate).toArray();
    }

    @Test
    void anOutlayAndItsReturnHaveOneRate() {
        assertNear(rates(-100, 110), "a year", 0.1);
        assertNear(rates(0, 0, -100, 0, 144, 0), "between idle years", 0.2);
        assertNear(rates(-100, 25), "a loss", -0.75);
        assertNear(rates(-100, 50, 50), "even", 0);
        assertNear(rates(-1, 1001), "a windfall", 1000);
    }

    @Test
    void lateCostsGiveSeveral() {
        assertNear(rates(-100, 230, -132), "(1.1, 1.2)", 0.1, 0.2);
        assertNear(rates(1, -3.5, 3.5, -1), "(0.5, 1, 2)", -0.5, 0, 1);
    }

    @Test
    void aRateAtWhichTheValueOnlyTouchesZeroCountsOnce() {
        assertNear(rates(-100, 220, -121), "(1.1, 1.1)", 0.1);
    }

    @Test
    void changesOfSignNeedNotGiveARate() {
        assertNear(rates(-100, 100, -100), "never zero");
        assertNear(rates(-5, -1), "only costs");
        assertNear(rates(0, 0), "nothing");
    }

    @Test
    void aBondOfAThousandYearsReturnsItsCoupon() {
        double[] flows = new double[1001];
        Arrays.fill(flows, 7);
        flows[0] = -100;
        flows[1000] += 100;
        assertNear(rates(flows), "coupon", 0.07);
    }
}

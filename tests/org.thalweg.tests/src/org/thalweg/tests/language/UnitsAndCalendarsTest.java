package org.thalweg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.Near.assertNear;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.data.time.Period;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.water.Outlet;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

class UnitsAndCalendarsTest {
    private static Case spring(String basin, String inflow) {
        return Models.ready(Models.open(Models.text(basin, "outlet Sea { inflow: " + inflow + " }")), "");
    }

    /** The inflow of each step, in m3. */
    private static double[] volumes(Case study) {
        return study.sampler().totals(study.all(Outlet.class).get(0).getInflow());
    }

    /** The US units are those of NIST SP 811, with the international foot. */
    @ParameterizedTest
    @CsvSource({
        "1 cfs, 0.028316846592",
        "1 acre-ft, 1233.48183754752",
        "1 TAF, 1233481.83754752",
        "1 MGD, 0.0438126364",
        "1 acre, 4046.8564224",
        "1 mi2, 2589988.110336",
        "1 lb, 0.45359237",
        "1 MMBtu, 1055055852.62",
        "2 in, 0.0508",
        "1 ML, 1e3",
        "1 Mm3, 1e6",
        "1 hm³, 1e6",
        "1 km^3, 1e9",
        "1 kha, 1e7",
        "1 Mt, 1e9",
        "1 GWh, 3.6e12",
        "85 %, 0.85",
        "3.6 $/kWh, 1e-6",
        "2 M$, 2e6",
        "2 bnEUR, 2e9",
        "86400 l/day, 1e-3",
        "400 kV, 4e5"
    })
    void aUnitHasItsPublishedSize(String quantity, double inSi) {
        assertEquals(inSi, Quantity.parse(quantity).inSi(), 1e-9 * inSi);
    }

    @ParameterizedTest
    @CsvSource({"GWh/month, MW", "mm*km2, Mm3", "cfs, m3/s", "$/kW/h, €/MWh"})
    void productsHaveTheDimensionOfTheirParts(String one, String other) {
        assertEquals(Unit.of(one).dimension(), Unit.of(other).dimension());
    }

    @ParameterizedTest
    @CsvSource({
        "start: 2024-02  end: 2024-02, 1, 29",
        "start: 2100-02  end: 2100-02, 1, 28",
        "start: 2023  end: 2024, 24, 731",
        "start: 2024-02  end: 2024-02  step: day, 29, 29",
        "start: 2023-01-02  end: 2023-01-16  step: week, 3, 21",
        "start: 2023-03-26  end: 2023-03-26  step: hour, 24, 1",
        "start: 2023-01-01T18:00  end: 2023-01-01T23:00  step: hour, 6, 0.25",
        "start: 2024  end: 2024  monthLength: 30 day, 12, 360"
    })
    void stepsHaveTheirTrueLengthsAndIncludeTheEnd(String basin, int steps, double days) {
        double[] volumes = volumes(spring(basin, "1 m3/s"));
        assertEquals(steps, volumes.length);
        assertNear(days * 86_400, Arrays.stream(volumes).sum(), "seconds");
    }

    @Test
    void aMonthlyListRunsFromJanuaryWhereverTheHorizonStarts() {
        assertNear(
                volumes(spring(
                        "start: 2023-11  end: 2024-02", "monthly [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] m3/month")),
                "m3",
                11,
                12,
                1,
                2);
    }

    @Test
    void aWeekTakesItsShareOfEachMonth() {
        // Two days of January at 1 m3, and five of February at 2.
        assertNear(
                volumes(spring(
                        "start: 2023-01-30  end: 2023-02-05  step: week",
                        "monthly [31, 56, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] m3/month")),
                "m3",
                12);
    }

    @Test
    void aYearlyListFollowsThePlanningYear() {
        // The year from October 2023 has 366 days.
        assertNear(
                volumes(spring("start: 2023-09  end: 2023-10  yearStart: oct", "yearly [365, 732] m3/year")),
                "m3",
                30,
                62);
    }

    @Test
    void aListKeepsItsDatesInAWindow() {
        Study study = Models.open(
                Models.text("start: 2023-01  end: 2023-04", "outlet Sea { inflow: [1, 2, 3, 4] m3/month }"));
        assertNear(
                volumes(study.check("", new Window(Period.read("2023-02"), Period.read("2023-03")))
                        .ready()
                        .orElseThrow()),
                "m3",
                2,
                3);
        assertEquals(
                "SERIES_LENGTH",
                study.check("", new Window(Optional.empty(), Period.read("2023-05")))
                        .problems()
                        .get(0)
                        .code());
    }
}

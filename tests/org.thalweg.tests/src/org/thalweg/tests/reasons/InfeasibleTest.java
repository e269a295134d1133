package org.thalweg.tests.reasons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.Near.assertNear;
import static org.thalweg.tests.reasons.Sketches.ONE_MONTH;
import static org.thalweg.tests.reasons.Sketches.ONE_YEAR;
import static org.thalweg.tests.reasons.Sketches.THREE_MONTHS;
import static org.thalweg.tests.reasons.Sketches.TWO_MONTHS;
import static org.thalweg.tests.reasons.Sketches.outcomes;
import static org.thalweg.tests.reasons.Sketches.sentences;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.diagnosis.Diagnosis;
import org.thalweg.solver.results.Finding;

/** The least relaxation, and the limits that conflict. */
class InfeasibleTest {
    private static List<Diagnosis> assertCauses(String basin, String elements, String... expected) {
        List<Outcome> outcomes = outcomes(basin, elements);
        for (Outcome outcome : outcomes) {
            assertEquals(Outcome.Status.INFEASIBLE, outcome.status(), outcome.solver());
            assertEquals(
                    List.of(expected),
                    outcome.diagnosis().causes().stream()
                            .map(cause -> cause.finding().sentence())
                            .toList(),
                    outcome.solver());
        }
        return outcomes.stream().map(Outcome::diagnosis).toList();
    }

    private static void assertConflict(List<Diagnosis> diagnoses, String... limits) {
        diagnoses.forEach(diagnosis -> assertEquals(
                Set.of(limits),
                Set.copyOf(sentences(diagnosis.causes().get(0).worst().involved()))));
    }

    @Test
    void namesTheDamThatIsTooSmallButNotTheFloodThatItSpilt() {
        // 20 stored and twice 1 flowing in, for twice 15.
        List<Diagnosis> found = assertCauses(THREE_MONTHS, """
                reservoir Dam { inflow: [100, 1, 1] Mm3/month  capacity: 20 Mm3  initial: 0 Mm3  to: Sea }
                outlet Sea
                minimumFlow Delta { at: Dam  flow: 15 Mm3/month }
                node Brook { inflow: 1 Mm3/month  to: Sea }
                """, "Delta's minimum flow falls 8 Mm3 short in 2023-03");
        assertConflict(
                found,
                "Dam's capacity of 20 Mm3 in 2023-01",
                "Dam's inflow of 1 Mm3/month in 2023-02 and 2023-03",
                "Dam's empty storage in 2023-03");
        for (Diagnosis diagnosis : found) {
            assertEquals(List.of(), diagnosis.at(1));
            List<Finding> march = diagnosis.at(2);
            assertEquals(
                    List.of("Delta", "Dam", "Dam", "Dam"),
                    march.stream().map(Finding::element).toList());
            assertEquals(
                    List.of("flow", "capacity", "inflow", ""),
                    march.stream().map(Finding::property).toList());
            assertEquals(List.of(2, 0, 1, 2), march.stream().map(Finding::step).toList());
            assertEquals(5, march.get(0).place().line());
            assertNear(8, march.get(0).amount(), "shortfall");
        }
    }

    @Test
    void namesTheRequirementThatCompetes() {
        // The town loses half on the way, so each Mm3 that it forgoes frees two.
        assertConflict(
                assertCauses(ONE_MONTH, """
                        node Source { inflow: 10 Mm3/month  to: Sea }
                        outlet Sea
                        user Town { at: Source  demand: 3 Mm3/month  loss: 50 % }
                        minimumFlow Delta { at: Sea  flow: 8 Mm3/month }
                        """, "Town's demand falls 2 Mm3 short in 2023-01"),
                "Delta's minimum flow of 8 Mm3/month in 2023-01",
                "Source's inflow of 10 Mm3/month in 2023-01");
    }

    @Test
    void keepsSeparateFaultsApart() {
        for (Diagnosis diagnosis : assertCauses(
                THREE_MONTHS,
                """
                node Left { inflow: [9, 5, 4] Mm3/month  to: Sea }
                node Right { inflow: [1, 9, 9] Mm3/month  to: Sea }
                outlet Sea
                minimumFlow Fish { at: Left  flow: 8 Mm3/month }
                minimumFlow Birds { at: Right  flow: 2 Mm3/month }
                """,
                "Birds's minimum flow falls 1 Mm3 short in 2023-01",
                "Fish's minimum flow falls 7 Mm3 short in 2023-02 and 2023-03")) {
            assertEquals(
                    List.of(
                            "Fish's minimum flow falls 3 Mm3 short in 2023-02",
                            "Left's inflow of 5 Mm3/month in 2023-02"),
                    sentences(diagnosis.at(1)));
            assertEquals(2, diagnosis.causes().get(1).worst().finding().step());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "m3/s; 7.776 Mm3 short in 2023-01, or 3 m3/s",
                "acre-ft/day; 90 acre-ft short in 2023-01",
                "km3/month; 3 km3 short in 2023-01"
            })
    void speaksInTheUnitOfTheRequirement(String unit, String expected) {
        assertCauses(
                ONE_MONTH,
                "outlet Sea { inflow: 5 " + unit + " }\nminimumFlow Delta { at: Sea  flow: 8 " + unit + " }",
                "Delta's minimum flow falls " + expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "initial: 0 Mm3  inflow: 2 Mm3/month  minStorage: 5 Mm3; Dam's least storage falls up to 3 Mm3 short in 2023-01 and 2023-02",
                "initial: 0 Mm3  inflow: 2 Mm3/month  final: 9 Mm3; Dam's final storage falls 5 Mm3 short in 2023-02",
                "initial: 0 Mm3  inflow: [2, 9] Mm3/month  minRelease: 3 Mm3/month; Dam's least release falls 1 Mm3 short in 2023-01",
                "initial: 0 Mm3  inflow: [30, 0] Mm3/month  maxRelease: 4 Mm3/month; Dam's greatest release is exceeded by 6 Mm3 in 2023-01",
                "initial: 0 Mm3  inflow: [0, 9] Mm3/month  maxRelease: 4 Mm3/month  maxStorage: 2 Mm3; Dam's greatest storage is exceeded by 3 Mm3 in 2023-02",
                "cyclic: true  inflow: 2 Mm3/month  minRelease: 3 Mm3/month; Dam's return to its starting storage falls 2 Mm3 short in 2023-02",
                "cyclic: true  inflow: 3 Mm3/month  maxRelease: 2 Mm3/month; Dam's return to its starting storage is exceeded by 2 Mm3 in 2023-02",
                "initial: 0 Mm3  area: 10 km2  evaporation: [100, 0] mm/month; Dam lacks 1 Mm3 for its evaporation in 2023-01"
            })
    void knowsEveryRuleOfADam(String properties, String expected) {
        assertCauses(
                TWO_MONTHS, "reservoir Dam { to: Sea  capacity: 20 Mm3  " + properties + " }\noutlet Sea", expected);
    }

    @Test
    void aRiverThatLosesMoreThanItCarriesDoesNotHideOtherFaults() {
        assertCauses(
                TWO_MONTHS,
                """
                node Source { inflow: [3, 9] Mm3/month  to: Swamp }
                node Swamp { inflow: -5 Mm3/month  to: Sea }
                outlet Sea
                minimumFlow Delta { at: Sea  flow: [0, 7] Mm3/month }
                """,
                "Swamp lacks 2 Mm3 for its negative inflow in 2023-01",
                "Delta's minimum flow falls 3 Mm3 short in 2023-02");
    }

    @Test
    void aSoftRequirementIsNeverBlamed() {
        assertCauses(ONE_MONTH, """
                node Source { inflow: 5 Mm3/month  to: Sea }
                outlet Sea
                minimumFlow Delta { at: Source  flow: 8 Mm3/month  penalty: 1000 $/m3 }
                user Town { at: Source  demand: 6 Mm3/month }
                """, "Town's demand falls 1 Mm3 short in 2023-01");
    }

    @Test
    void namesTheLineAndThePlantThatAPeakOutgrows() {
        // The peak wants 120 MW for 180 hours, and gets 70 + 20.
        assertConflict(
                assertCauses(ONE_MONTH, """
                        loadSegment Peak { hours: 25 %  demand: 50 % }
                        loadSegment Rest { hours: 75 %  demand: 50 % }
                        powerMarket Hills
                        powerMarket City { demand: 60 MW }
                        plant Wind { market: Hills  capacity: 500 MW }
                        plant Gas { market: City  capacity: 25 MW  availability: 80 % }
                        line Link { from: City  to: Hills  capacity: 70 MW }
                        """, "City's demand falls 5.4 GWh short in 2023-01 (Peak), or 30 MW"),
                "Link's capacity of 70 MW in 2023-01 (Peak)",
                "Gas's available capacity of 20 MW in 2023-01 (Peak)");
    }

    @Test
    void namesOutputThatNobodyTakes() {
        assertConflict(
                assertCauses(ONE_MONTH, """
                        powerMarket Grid { demand: 40 MW  value: 100 $/MWh }
                        plant Coal { market: Grid  capacity: 100 MW  minOutput: 50 MW }
                        """, "Coal's least output falls 7.2 GWh short in 2023-01, or 10 MW"),
                "Grid's demand of 40 MW in 2023-01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "minimum: 500 t/year; ; Town's Maize minimum falls 300 t short in 2023",
                "demand: 250 t/year; ; Town's Maize demand falls 50 t short in 2023",
                "price: 1 $/t; minArea: 130 ha; Valley's least Summer area falls 30 ha short in 2023"
            })
    void knowsTheRequirementsOfFarmsAndMarkets(String trade, String area, String expected) {
        String model = """
                crop Maize
                culture Summer { crop: Maize  kc: 0  phase All { share: 1  ky: 1 } }
                cropMarket Town { trades Maize { %s } }
                farmZone Valley { market: Town  land: 100 ha  evaporation: 0 mm/month
                  grows Summer { yield: 2 t/ha  %s } }
                """.formatted(trade, area == null ? "" : area);
        List<Diagnosis> found = assertCauses(ONE_YEAR, model, expected);
        assertConflict(found, "Valley's land of 100 ha in 2023");
        assertEquals(2, found.get(0).at(7).size(), "a year's fault shows in each of its steps");
    }
}

package org.thalweg.tests.formulation;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** On synthetic rivers with months of 30 days. */
class EnvironmentalFlowTest {
    /** Its mean is 360 / 12 = 30 m3/s, and its wetter half runs from May to October. */
    private static final String YEAR = "monthly [10, 8, 6, 12, 20, 50, 90, 70, 40, 24, 16, 14] m3/s";

    private static String river(String inflow, String method) {
        return "node Spring { inflow: %s  to: Sea }  outlet Sea  minimumFlow Fish { at: Spring  penalty: 1 $/m3  %s }"
                .formatted(inflow, method);
    }

    @Test
    void catchmentsShareAGaugeByArea() {
        Optimum.of(Optimum.months(2), """
                gauge G { flow: [40, 100] m3/s  area: 2000 km2 }
                catchment Hills { gauge: G  area: 500 km2  to: Plain }
                catchment Plain { gauge: G  area: 20_000 ha  inflow: 1 m3/s  to: Sea }
                outlet Sea
                """)
                .has("Hills.localInflow", 10, 25)
                .has("Plain.localInflow", 4 + 1, 10 + 1)
                .has("Sea.outflow", 15, 36);
    }

    @Test
    void aShareOfTheLowestMonth() {
        Optimum.of(Optimum.months(3), river("[30, 12, 50] m3/s", "method: lowestMonth"))
                .has("Fish.required", 1.2, 1.2, 1.2);
        Optimum.of(Optimum.months(3), river("[30, 12, 50] m3/s", "method: lowestMonth  share: 50 %"))
                .has("Fish.required", 6, 6, 6);
    }

    @Test
    void theLowestMonthOfDailyStepsIsAMeanOfItsDays() {
        // January's two days average 10 and February's 20, although February has the lowest day.
        Optimum.of("start: 2023-01-30  end: 2023-02-02  step: day", river("[8, 12, 1, 39] m3/s", "method: lowestMonth"))
                .has("Fish.required", 1, 1, 1, 1);
    }

    @Test
    void tennantTakesSharesOfTheMeanBySeason() {
        // Good: 20 % and 40 % of 30 m3/s. Fair: 10 % and 30 %.
        Optimum.of(Optimum.months(12), river(YEAR, "method: tennant"))
                .has("Fish.required", 6, 6, 6, 6, 12, 12, 12, 12, 12, 12, 6, 6);
        Optimum.of(Optimum.months(12), river(YEAR, "method: tennant  grade: fair"))
                .has("Fish.required", 3, 3, 3, 3, 9, 9, 9, 9, 9, 9, 3, 3);
        // 30 % is 9 m3/s, of which February lacks 1 and March 3.
        Optimum.of(Optimum.months(12), river(YEAR, "method: tennant  share: 30 %"))
                .has("Fish.shortfall", 0, 1, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void theRangeOfVariabilityTakesAPercentileOfEachCalendarMonth() {
        // Four years of 1, 4, 2 and 3 times the months' numbers. The 25th percentile lies 3/4 of the way from 1 to 2.
        double[] factors = {1, 4, 2, 3};
        String flows = IntStream.range(0, 48)
                        .mapToObj(t -> "" + factors[t / 12] * (t % 12 + 1))
                        .toList() + " m3/s";
        Optimum.of(Optimum.months(48), river(flows, "method: variability"))
                .has(
                        "Fish.required",
                        IntStream.range(0, 48)
                                .mapToDouble(t -> 1.75 * (t % 12 + 1))
                                .toArray());
        Optimum.of(Optimum.months(48), river(flows, "method: variability  percentile: 50 %"))
                .has(
                        "Fish.required",
                        IntStream.range(0, 48)
                                .mapToDouble(t -> 2.5 * (t % 12 + 1))
                                .toArray());
    }

    @Test
    void theDurationCurveMovesByWholePlaces() {
        // Nine flows are exceeded 10 %, 20 % ... 90 % of the time, so each place leads to the next lower flow.
        String flows = "[5, 90, 1, 20, 60, 3, 40, 12, 8] m3/s";
        Optimum.of(Optimum.months(9), river(flows, "method: shiftedCurve"))
                .has("Fish.required", 3, 60, 1, 12, 40, 1, 20, 8, 5);
        Optimum.of(Optimum.months(9), river(flows, "method: shiftedCurve  shift: 3"))
                .has("Fish.required", 1, 20, 1, 5, 12, 1, 8, 3, 1);
        // Three flows stand at 25 %, 50 % and 75 %, and move to 35 %, 60 % and 85 %: 100 - 0.4 * 50, 50 - 0.4 * 40, 10.
        Optimum.of(Optimum.months(3), river("[100, 50, 10] m3/s", "method: shiftedCurve"))
                .has("Fish.required", 80, 34, 10);
        // Two equal flows share 37.5 %, and move three places to 67.5 %: 50 - 0.7 * 40.
        Optimum.of(Optimum.months(3), river("[50, 50, 10] m3/s", "method: shiftedCurve  shift: 3"))
                .has("Fish.required", 22, 22, 10);
    }

    @Test
    void theNaturalFlowIsAllInflowAboveUnlessItIsGiven() {
        String river = """
                node Spring { inflow: [30, 12] m3/s  to: Fork }  node Fork { inflow: 8 m3/s  to: Sea }  outlet Sea
                user Town { at: Spring  demand: 100 m3/s  value: 1 $/m3 }
                minimumFlow Fish { at: Fork  method: lowestMonth  share: 50 %% %s }
                """;
        Optimum.of(Optimum.months(2), river.formatted(""))
                .has("Fork.outflow", 10, 10)
                .has("Town.delivery", 28, 10);
        Optimum.of(Optimum.months(2), river.formatted("natural: [40, 24] m3/s")).has("Fork.outflow", 12, 12);
    }

    @Test
    void aShorterRunAndOtherStudiesKeepTheRequirement(@TempDir Path folder) {
        Path model = Models.write(
                folder,
                "river.basin",
                Models.text(Optimum.months(12), river(YEAR, "method: tennant  share: 30 %") + " scenario Same"));
        assertNear(
                Cli.run("run", model, "--start=2023-07", "--end=2023-08", "--show=Fish.required", "--json")
                        .exits(0)
                        .series("Fish.required"),
                "required",
                9,
                9);
        assertTrue(Cli.run("compare", model, "--with", "Same", "--json")
                .exits(0)
                .out()
                .contains("minimum flow"));
        Cli.run("foresight", model, "--window=2").exits(0);
    }
}

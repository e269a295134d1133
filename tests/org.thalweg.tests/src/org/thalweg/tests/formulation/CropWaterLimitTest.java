package org.thalweg.tests.formulation;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.foresight.Ending;
import org.thalweg.analysis.foresight.Forecast;
import org.thalweg.analysis.foresight.Foresight;
import org.thalweg.lp.Control;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;

/** Synthetic farms whose seepage, half of what they take, earns a town 1 $/m3. So they take all that they may. */
class CropWaterLimitTest {
    private static final String TOWN = """
            outlet Sea
            aquifer Ground { initial: 0 Mm3 }
            user Town { aquifer: Ground  demand: 9 Mm3/month  value: 1 $/m3 }
            """;

    /** Before rain, the land needs 0.1 Mm3 in January and in February. A full harvest is worth 100,000 $. */
    private static final String FARM = TOWN + """
            node River { inflow: %s Mm3/month  to: Sea }
            crop Grain
            culture Maize { crop: Grain  %s }
            farmZone Farm { at: River  land: 100 ha  evaporation: 100 mm/month  applicationEfficiency: 50 %%
              seepTo: Ground  rationing: %s  rainfall: %s mm/month
              grows Maize { yield: 5 t/ha  price: 200 $/t  minArea: 100 ha }
            }
            """;

    private static final String ONE_PHASE = "phase All { share: [1, 1]  kc: 1  ky: 1 }";
    private static final String TWO_PHASES =
            "phase Young { share: [1, 0]  kc: 0.5  ky: 1 }  phase Old { share: [0, 1]  kc: 1.5  ky: 1.5 }";

    private static Optimum farm(String inflow, String culture, String rationing, int rain) {
        return Optimum.of(Optimum.months(2), FARM.formatted(inflow, culture, rationing, rain));
    }

    @ParameterizedTest
    @ValueSource(strings = {"deficit", "plots", "worstStage", "none"})
    void ampleWaterMeetsTheNeedAndNoMore(String rationing) {
        farm("5", ONE_PHASE, rationing, 0).moves("Farm.withdrawal", 0.2, 0.2).earns(100e3 + 200e3);
        farm("5", ONE_PHASE, rationing, 40).moves("Farm.withdrawal", 0.12, 0.12).earns(100e3 + 120e3);
        farm("5", TWO_PHASES, rationing, 60).moves("Farm.withdrawal", 0, 0.18).earns(100e3 + 90e3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"deficit", "plots", "worstStage", "none"})
    void landThatFailsTakesNothing(String rationing) {
        farm("[5, 0]", TWO_PHASES, rationing, 0).moves("Farm.withdrawal", 0, 0).earns(0);
    }

    /** February's 40 mm of rain and 10 mm of irrigation serve half the land, which lacks 60 mm in January. */
    @ParameterizedTest
    @ValueSource(strings = {"plots", "worstStage"})
    void onlyTheLandThatYieldsIsWatered(String rationing) {
        farm("[5, 0.02]", ONE_PHASE, rationing, 40)
                .moves("Farm.withdrawal", 0.06, 0.02)
                .earns(50e3 + 40e3);
    }

    /** The phases need 200 mm together, and the season 200 mm times its Kc. */
    @ParameterizedTest
    @CsvSource({"0.8, 200e3", "1.2, 240e3", "2, 400e3"})
    void theGreaterOfTheTwoNeedsLimitsTheSeason(double seasonalKc, double seepage) {
        farm("5", "seasonalKc: " + seasonalKc + "  " + TWO_PHASES, "worstStage", 0)
                .earns(100e3 + seepage);
    }

    /** So long a horizon is first solved without the caps. Each year earns its harvest and January's 0.1 Mm3 of seepage. */
    @Test
    void aLargeProgrammeKeepsToTheNeedToo() {
        Optimisation large = new Optimisation(Models.ready(
                Models.open(Models.text(
                        Optimum.months(12 * 400),
                        FARM.formatted(
                                "5", "sowingMonth: jan  phase All { length: 31 days  kc: 1  ky: 1 }", "plots", 0))),
                ""));
        assertTrue(large.size().columns() > 20_000, large.size().toString());
        assertNear(
                400 * 200e3,
                large.solve(SolverChoice.HIGHS, Control.NONE, notice -> {})
                        .results()
                        .orElseThrow()
                        .objective(),
                "net benefit");
    }

    @Test
    void aSchemeTakesItsNeed() {
        Optimum.of(Optimum.months(2), TOWN + """
                node River { inflow: 5 Mm3/month  to: Sea }
                cropCalendar Beans { firstMonth: jan  lastMonth: feb  need: 100 mm/month  value: 0.1 $/m3 }
                scheme Canal { at: River  land: 100 ha  applicationEfficiency: 50 %  seepTo: Ground  grows Beans }
                """)
                .moves("Canal.withdrawal", 0.2, 0.2)
                .earns(20e3 + 200e3);
    }

    /** January is watered in full. If February is then dry, its rain alone gives 40 % of the yield. */
    @ParameterizedTest
    @CsvSource({"plots, 5, 220e3", "worstStage, 5, 220e3", "plots, 0, 100e3", "worstStage, 0, 100e3"})
    void anOperatorKeepsToTheNeed(String rationing, int february, double benefit) {
        Study study = Models.open(Models.text(
                Optimum.months(2),
                FARM.formatted("[5, " + february + "]", ONE_PHASE, rationing, 40)
                        + "scenario Hoped { set River.inflow = 6 Mm3/month }"));
        Foresight foresight = Foresight.of(
                Models.ready(study, ""),
                new Foresight.Request(List.of(2), new Forecast.Given(Models.ready(study, "Hoped")), Ending.FINAL),
                Batch.silent());
        assertNear(benefit, foresight.operations().get(0).results().objective(), "as operated");
    }
}

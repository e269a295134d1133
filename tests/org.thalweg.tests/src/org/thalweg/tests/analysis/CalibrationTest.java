package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.calibration.Calibration;
import org.thalweg.analysis.calibration.CropFit;
import org.thalweg.analysis.calibration.WaterDemand;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * Table 1 of Gonzalez et al. (2020). Revenue less land and water costs leaves 54, 235, 3484, 263 and 892 $/ha. Corn
 * earns least, so land is worth 54 $/ha and the duals are 0, 181, 3430, 209 and 838. The rises are twice these, and for
 * corn 3000 / 50.
 */
class CalibrationTest {
    private static final List<String> CROPS = List.of("Corn", "Oats", "Potato", "Bean", "Wheat");
    private static final double[] AREAS = {22_028, 37_520, 10_487, 5_400, 102_391};
    private static final String YEAR = "start: 2021-09  end: 2022-08  yearStart: sep";
    private static final String TABLE = """
            farmZone Farms {
              at: River
              land: 177826 ha
              evaporation: monthly [200, 150, 100, 50, 0, 0, 0, 0, 50, 100, 150, 200] mm/month
              grows Corn { observedArea: 22028 ha  yield: 15000 kg/ha  cost: 2946 $/ha  price: 0.20 $/kg  waterNeed: 0.005 Mm3/ha }
              grows Oats { observedArea: 37520 ha  yield: 4800 kg/ha  cost: 773 $/ha  price: 0.21 $/kg  waterNeed: 0.005 Mm3/ha }
              grows Potato { observedArea: 10487 ha  yield: 30000 kg/ha  cost: 5216 $/ha  price: 0.29 $/kg  waterNeed: 0.002 Mm3/ha }
              grows Bean { observedArea: 5400 ha  yield: 1300 kg/ha  cost: 3130 $/ha  price: 2.61 $/kg  waterNeed: 0.004 Mm3/ha }
              grows Wheat { observedArea: 102391 ha  yield: 6000 kg/ha  cost: 788 $/ha  price: 0.28 $/kg  waterNeed: 0.005 Mm3/ha }
            }
            node River { inflow: 100 m3/s  to: Sea }
            outlet Sea
            scenario DearWheat { scale Farms.Wheat.price by 110 % }
            scenario Nudge { scale Farms.Wheat.price by 100.5 % }
            scenario Tariff { set Farms.supplyCost = 0.1 $/m3 }
            scenario Dry { set River.inflow = 25 m3/s }
            """;

    @TempDir
    Path folder = Path.of("");

    private static String cultures(List<String> names) {
        return names.stream()
                .map(name -> "crop " + name + "Crop\nculture " + name + " { crop: " + name
                        + "Crop  kc: 1  phase All { share: 1  ky: 1 } }\n")
                .collect(Collectors.joining());
    }

    private Path model(String elements) {
        return Models.write(folder, "farm.basin", Models.text(YEAR, elements + cultures(CROPS)));
    }

    private Path calibrated(String elements) {
        Cli.run("calibrate", model(elements), "--out", folder.resolve("out")).exits(0);
        return folder.resolve("out/model.basin");
    }

    private static double[] areas(Results results, List<String> cultures) {
        return cultures.stream()
                .mapToDouble(name ->
                        results.find("Farms." + name + ".area").orElseThrow().values()[0])
                .toArray();
    }

    private static double[] areas(Path model, String scenario) {
        return areas(Models.solve(Models.ready(Study.open(model), scenario), SolverChoice.HIGHS), CROPS);
    }

    private static void assertReturns(double[] observed, double[] sown) {
        for (int i = 0; i < observed.length; i++) {
            assertEquals(observed[i], sown[i], 0.001 * observed[i], Arrays.toString(sown));
        }
    }

    private static Calibration calibration(Study study) {
        return Calibration.of(study, "", Window.WHOLE, Batch.silent());
    }

    @Test
    void fitsTheDualsOfTheHandCalculation() {
        List<CropFit> fits = calibration(Study.open(model(TABLE))).crops();
        assertNear(fits.stream().mapToDouble(CropFit::unobservedCost).toArray(), "duals", 0, 181, 3430, 209, 838);
        assertNear(fits.stream().mapToDouble(CropFit::costRise).toArray(), "rises", 60, 362, 6860, 418, 1676);
    }

    /** The table's margins come to 139,296,392 $, and corn's first hectares save 60 / 2 · 22,028 $. */
    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void anOrdinaryRunReturnsTableOneWithoutBounds(SolverChoice solver) throws IOException {
        assertNear(areas(model(TABLE), ""), "before calibration, all is potatoes", 0, 0, 177_826, 0, 0);
        Path model = calibrated(TABLE);
        String text = Files.readString(model);
        assertFalse(text.contains("maxArea") || text.contains("minArea"), text);
        assertEquals(List.of(), Cli.run("validate", model, "--json").exits(0).problems());
        Results results = Models.solve(Models.ready(Study.open(model), ""), solver);
        assertReturns(AREAS, areas(results, CROPS));
        assertNear(139_296_392 + 660_840, results.objective(), "net benefit");
    }

    /**
     * A dollar more on a hectare adds area / rise hectares: 367.1, 103.6, 1.5, 12.9 and 61.1, in all 546.3. Wheat at
     * 168 $/ha more lifts the rent by 168 · 61.1 / 546.3 = 18.8, so wheat gains 9,116 ha and corn loses 6,897. The
     * tolerances are one step of the cost.
     */
    @Test
    void respondsToPrice() {
        Path model = calibrated(TABLE);
        double[] dear = areas(model, "DearWheat");
        assertEquals(9_116, dear[4] - AREAS[4], 0.15 * 9_116);
        assertEquals(-6_897, dear[0] - AREAS[0], 0.15 * 6_897);
        assertEquals(9_116 / 20.0, areas(model, "Nudge")[4] - AREAS[4], 0.15 * 456 + 51);
    }

    /**
     * At 0.1 $/m3 a hectare pays 500, 500, 200, 400 and 500 $, and land falls idle. Each area is then observed ·
     * (1 − (payment − 54) / rise): no corn, no oats, 10,264 ha of potatoes, 930 of beans and 75,144 of wheat.
     */
    @Test
    void respondsToWater() {
        Path model = calibrated(TABLE);
        double[] expected = {0, 0, 10_264, 930, 75_144};
        double[] sown = areas(model, "Tariff");
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], sown[i], 0.015 * AREAS[i], CROPS.get(i));
        }
        double[] dry = areas(model, "Dry");
        assertTrue(dry[4] < 0.8 * AREAS[4] && dry[2] > 0.9 * AREAS[2], Arrays.toString(dry));
    }

    /**
     * The crops need 852.269 Mm3. The first potatoes earn 3484 + 3430 $ on 2,000 m3. At 0.1 $/m3 the areas above take
     * 400 Mm3.
     */
    @Test
    void derivesTheSeasonalDemandAndSplitsItByMonth() {
        WaterDemand demand = calibration(Study.open(model(TABLE))).demands().get(0);
        assertNear(852.269e6, demand.whole(), "water");
        assertEquals(3.457, demand.curve().at(0), 0.1);
        assertEquals(0.1, demand.curve().at(400 / 852.269), 0.005);
        assertNear(demand.shares(), "shares", 0.2, 0.15, 0.1, 0.05, 0, 0, 0, 0, 0.05, 0.1, 0.15, 0.2);
        // Wheat's first hectare costs 788 − 838 $, so a dry season is left with 50² / 2 · 61.09 $. A chord of 3 % of
        // the area lies up to 0.03² / 8 · 1676 · 102,391 = 19,306 $ from that.
        assertEquals(
                139_957_232 - 76_365,
                demand.points().get(demand.points().size() - 1).benefit(),
                19_306);
    }

    @Test
    void aGivenElasticitySetsTheResponse() {
        Path model = calibrated(TABLE.replace("177826 ha", "300000 ha")
                .replace("grows Wheat {", "grows Wheat { supplyElasticity: 0.5 "));
        assertReturns(AREAS, areas(model, ""));
        assertEquals(0.05, areas(model, "DearWheat")[4] / AREAS[4] - 1, 0.004);
    }

    @Test
    void calibratesRotationsOfATypeThatSellInAMarket() {
        Path model = calibrated("""
                field Twice { cultures: [Corn, Oats] }
                farmType Usual {
                  grows Corn { observedArea: 100 ha  yield: 8 t/ha  cost: 900 $/ha }
                  grows Oats { observedArea: 100 ha  yield: 4 t/ha  cost: 300 $/ha }
                  grows Potato { observedArea: 30 ha  yield: 20 t/ha  cost: 4500 $/ha }
                  grows Bean { observedArea: 20 ha  yield: 2 t/ha  cost: 500 $/ha }
                  grows Wheat { maxArea: 0 ha  yield: 2 t/ha }
                }
                farmZone Farms { type: Usual  land: 150 ha  market: Town  evaporation: 50 mm/month  rainfall: 60 mm/month }
                cropMarket Town {
                  trades CornCrop { price: 200 $/t }
                  trades OatsCrop { demand: 500 t/year  value: 210 $/t }
                  trades PotatoCrop { price: 200 $/t }
                  trades BeanCrop { price: 900 $/t }
                  trades WheatCrop { price: 200 $/t }
                }
                """);
        Results results = Models.solve(Models.ready(Study.open(model), ""), SolverChoice.HIGHS);
        assertReturns(new double[] {100, 100, 30, 20}, areas(results, CROPS.subList(0, 4)));
    }

    @Test
    void aCopyKeepsItsIncludesAndDataAndWritingTwiceChangesNothing() throws IOException {
        Models.write(folder, "parts/flow.csv", "date,Flow\n2021,100\n2022,100\n");
        Path part = Models.write(
                folder, "parts/model.basin", TABLE.replace("100 m3/s", "csv(\"flow.csv\", \"Flow\") m3/s"));
        assertReturns(AREAS, areas(calibrated("include \"parts/model.basin\"\n"), ""));
        assertFalse(Files.readString(part).contains("costRise"));
        Path root = folder.resolve("farm.basin");
        Cli.run("calibrate", root, "--write").exits(0);
        assertReturns(AREAS, areas(root, ""));
        String once = Files.readString(part);
        Cli.run("calibrate", root, "--write").exits(0);
        assertEquals(once, Files.readString(part));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "observedArea: 5400 ha|''|1|Bean in Farms has no observedArea",
                "observedArea|maxArea|1|no farm zone has an observedArea",
                "grows Bean {|grows Bean { maxArea: 100 ha|1|outside its minArea and maxArea",
                "177826 ha|100000 ha|3|land",
                "observedArea: 5400 ha|costRise: 5 $/ha|1|which its costRise needs"
            })
    void refusesWhatCannotBeCalibrated(String old, String changed, int exit, String message) {
        Cli run = Cli.run("calibrate", model(TABLE.replace(old, changed)), "--out", folder.resolve("out"));
        assertTrue(run.exits(exit).err().contains(message), run.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    /** With crops grown at a loss, idle land, and water that is dear or scarce. */
    @Property(tries = 12, seed = "8")
    void anyBaseYearIsReturned(@ForAll @IntRange(max = 1_000_000) int seed) {
        Random random = new Random(seed);
        double[] observed = random.doubles(CROPS.size(), 1, 5)
                .map(power -> Math.rint(Math.pow(10, power)))
                .toArray();
        double land = Arrays.stream(observed).sum();
        StringBuilder text = new StringBuilder("outlet Sea\nnode River { to: Sea  inflow: "
                + (random.nextBoolean() ? 0.01 : 0.003) * land + " Mm3/year }\n");
        text.append("farmZone Farms { at: River  evaporation: 50 mm/month  supplyCost: " + random.nextInt(50)
                + " $/ML  land: " + land * (random.nextBoolean() ? 1 : 1.3) + " ha\n");
        for (int i = 0; i < observed.length; i++) {
            text.append("grows %s { observedArea: %s ha  yield: %d t/ha  price: %d $/t  cost: %d $/ha }\n"
                    .formatted(
                            CROPS.get(i),
                            observed[i],
                            2 + random.nextInt(9),
                            100 + random.nextInt(300),
                            random.nextInt(1500)));
        }
        Study calibrated = calibration(Models.open(Models.text(YEAR, text + "}\n" + cultures(CROPS))))
                .calibrated();
        assertReturns(observed, areas(Models.solve(Models.ready(calibrated, ""), SolverChoice.HIGHS), CROPS));
    }
}

package org.thalweg.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.Near.assertNear;
import static org.thalweg.tests.plugins.Installation.assertHolds;
import static org.thalweg.tests.plugins.Installation.assertSays;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.api.BasinModel;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** The example's plug-in. Its README derives the figures. */
class FloatingSolarTest {
    static final Path EXAMPLE = Checkout.root().resolve("examples/editions/floating-solar");
    static final Path MODEL = EXAMPLE.resolve("sunny-lake/sunny-lake.basin");

    private static final double WITH_RAFTS = 142.332e6;

    /** 1,752 MWh that cost 75 € less than gas, and 18,000 m3 at 0.04 €. */
    private static final double EACH_MEGAWATT = 132_120;

    @TempDir
    private static Path folder;

    private static Installation thalweg;

    @BeforeAll
    static void install() throws IOException {
        thalweg = Installation.with(Installation.jar(EXAMPLE.resolve("plug-in"), folder));
    }

    @AfterAll
    static void close() throws IOException {
        thalweg.close();
    }

    /** Old and new texts alternate. */
    private static Path edited(String... changes) throws IOException {
        String text = Files.readString(MODEL).replaceFirst("(?s)scenario NoRafts.*", "//end");
        for (int i = 0; i < changes.length; i += 2) {
            assertHolds(text, changes[i]);
            text = text.replace(changes[i], changes[i + 1]);
        }
        return Models.write(Files.createTempDirectory(folder, "model"), "model.basin", text);
    }

    private static double objective(Path model) {
        return thalweg.run("run", model, "--json").exits(0).objective();
    }

    private static double[] objectives(Cli run, String list) {
        return run.exits(0).json().getAsJsonArray(list).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .mapToDouble(one -> one.get("objective").getAsDouble())
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "highs"})
    void theOptimumIsTheOneWorkedOutByHand(String solver) {
        Cli run = thalweg.run(
                        "run",
                        MODEL,
                        "--solver",
                        solver,
                        "--json",
                        "--show=Rafts.waterSaved",
                        "--show=Rafts.cover",
                        "--show=Rafts.output",
                        "--show=Lake.netEvaporation",
                        "--show=Lake.waterValue")
                .exits(0);
        assertEquals(solver, run.json().get("solver").getAsString());
        assertEquals(List.of(), run.problems());
        assertNear(WITH_RAFTS, run.objective(), "net benefit");
        double january = 31 * 86_400;
        assertNear(0.15e6 / january, run.series("Rafts.waterSaved")[0], "saved");
        assertNear(1.85e6 / january, run.series("Lake.netEvaporation")[0], "evaporated");
        assertNear(1, run.series("Rafts.cover")[5], "km2");
        assertNear(20, run.series("Rafts.output")[5], "MW");
        assertNear(0.04, run.series("Lake.waterValue")[5], "water value");
    }

    @Test
    void scenariosSwitchItOffAndSetAndScaleItsProperties() {
        Cli run = thalweg.run("compare", MODEL, "--with=NoRafts", "--with=NoShade", "--with=Doubled", "--json");
        assertNear(objectives(run, "scenarios"), "net benefits", WITH_RAFTS, 129.12e6, 142.26e6, 155.544e6);
    }

    @Test
    void itsOutputCountsAsOtherPower() {
        String text = thalweg.run("compare", MODEL, "--with=NoRafts").exits(0).out();
        assertHolds(text.replaceAll(" +", " "), "Other power GWh/year 575 +0.9");
    }

    @Test
    void itGoesWithItsSectorAndItsDates() throws IOException {
        assertNear(129.12e6, objective(edited("shading: 75 %", "shading: 75 % commissioned: 2026-01")), "not yet");
        // From July: 4,416 h of 20 MW at 75 €/MWh, and six months of 0.15 Mm3 at 0.04 €.
        assertNear(135.78e6, objective(edited("shading: 75 %", "shading: 75 % commissioned: 2025-07")), "from July");
        Path off = edited(
                "step: month", "step: month energy: false", "value: 200 €/MWh", "value: 200 €/MWh price: 80 €/MWh");
        assertNear(876e3 * 120, objective(off), "all power is bought");
    }

    @Test
    void rainThatMayNotAddWaterLimitsWhatShadeSaves() throws IOException {
        // A net 50 mm is lost: 6 Mm3 less 0.45 saved, where it was 22.2.
        Path wet = edited("area: 1000 ha", "area: 1000 ha rainfall: 150 mm/month rainAddsWater: false");
        assertNear(WITH_RAFTS + (22.2 - 5.55) * 0.04e6, objective(wet), "net benefit");
    }

    @Test
    void newCapacityShadesToo() throws IOException {
        // It pays only with the water that it saves.
        Path model =
                edited("shading: 75 %", "shading: 75 % capitalCost: 132 €/kW lifetime: 1 year maxNewCapacity: 50 MW");
        assertNear(WITH_RAFTS + 50 * (EACH_MEGAWATT - 132_000), objective(model), "net benefit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"builds: Rafts", "adds Rafts { power: 100 MW }"})
    void investCountsTheShadeOfWhatAProjectBuildsOrAdds(String deed) throws IOException {
        double without = deed.startsWith("builds") ? 129.12e6 : WITH_RAFTS;
        for (double cost : new double[] {13.2e6, 13.22e6}) {
            Path model =
                    edited("//end", "project P { " + deed + " capitalCost: " + Math.round(cost) + " € life: 1 year }");
            double found =
                    thalweg.run("invest", model, "--gap=0", "--json").exits(0).objective();
            assertNear(without + Math.max(0, 100 * EACH_MEGAWATT - cost), found, "at a cost of " + cost);
        }
    }

    @Test
    void anEnsembleDrawsItsProperties() throws IOException {
        Path model = edited(
                "//end", "uncertain U { of: Rafts property: shading distribution: uniform low: 50 % high: 50.001 % }");
        Cli run = thalweg.run("ensemble", model, "--members=2", "--seed=1", "--fixed-hydrology", "--json");
        assertNear(objectives(run, "members"), "half the shade", 142.296e6, 142.296e6);
    }

    @Test
    void aPolicyReachesTheOptimumWhereNothingIsUncertain() {
        Cli run = thalweg.run("policy", MODEL, "--method=sddp", "--inflows=written", "--beyond=0", "--json")
                .exits(0);
        assertNear(WITH_RAFTS, run.json().get("bound").getAsDouble(), "bound");
    }

    @Test
    void theClientsRuleAddsUpAllRaftsOnAWater() throws IOException {
        String more = "floatingSolar More { on: Lake market: Grid shading: 0 % capacity: ";
        assertEquals(
                List.of(),
                thalweg.run("validate", edited("//end", more + "200 MW }"), "--json")
                        .problems());
        Path crowded = edited("//end", more + "201 MW }");
        assertSays(
                thalweg.run("run", crowded).exits(1),
                crowded + ":" + Files.readAllLines(crowded).size() + ":",
                "error TOO_MUCH_COVER: rafts take up 301 ha of Lake in 2025-01, where 300 ha are allowed");
    }

    @Test
    void itsDeclaredBoundsAndUnitsAreChecked() throws IOException {
        assertSays(thalweg.run("validate", edited("75 %", "175 %")).exits(1), "Rafts.shading", "100");
        assertSays(thalweg.run("validate", edited("1 ha/MW", "1 ha")).exits(1), "footprint", "ha/MW");
        assertSays(thalweg.run("validate", edited("on: Lake", "on: Sea")).exits(1), "reservoir or lake");
    }

    @Test
    void itIsInTheReferenceTheDrawingsAndTheReport() throws IOException {
        assertSays(
                thalweg.run("reference").exits(0),
                "## floatingSolar",
                "| `shading` |",
                "| `waterSaved` |",
                "| `TOO_MUCH_COVER` | error |");
        for (String view : List.of("river", "grid")) {
            Path picture = folder.resolve(view + ".svg");
            thalweg.run("render", MODEL, "--view", view, "--out", picture).exits(0);
            assertHolds(Files.readString(picture), ">Rafts<");
        }
        thalweg.run("run", MODEL, "--out", folder.resolve("out")).exits(0);
        assertHolds(Files.readString(folder.resolve("out/report.html")), "Rafts", "Plug-ins: plug-in.jar.");
    }

    /** Runs where the plug-in is. */
    public static final class Program implements Function<Path, Double> {
        @Override
        public Double apply(Path file) {
            return BasinModel.load(file).with("Rafts.shading", 0, "%").solve().objective();
        }
    }

    @Test
    void theLibraryChangesAndSolvesIt() throws ReflectiveOperationException {
        Object program = thalweg.load(Program.class).getConstructor().newInstance();
        assertNear(
                142.26e6,
                (Double) Function.class.getMethod("apply", Object.class).invoke(program, MODEL),
                "without shade");
    }

    @Test
    void withoutThePlugInTheModelSaysSo() {
        Cli run = Cli.run("validate", MODEL, "--json").exits(1);
        assertHolds(run.problems().get(0).toString(), "floatingSolar is no kind of element", "plug-in");
        assertEquals(1, run.problems().size(), run.out());
    }
}

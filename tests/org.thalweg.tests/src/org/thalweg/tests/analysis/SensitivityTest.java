package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.sensitivity.Factor;
import org.thalweg.analysis.sensitivity.Plan;
import org.thalweg.analysis.sensitivity.Sensitivity;
import org.thalweg.report.show.Bars;
import org.thalweg.report.show.Curves;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.studies.SensitivityPresenter;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * A synthetic grid uses 100 GWh a year, worth 200 $/MWh. Gas makes it for 50 $/MWh, so the net benefit is 15 M$. The
 * project is a plant that makes 40 GWh a year for 20 $/MWh, and so saves 1.2 M$.
 */
class SensitivityTest {
    private static final String ELEMENTS = """
            powerMarket Grid { demand: 100 GWh/year  value: 200 $/MWh }
            plant Gas { market: Grid  capacity: 100 MW  cost: 50 $/MWh }
            plant "New wind" { market: Grid  capacity: 40 GWh/year  cost: 20 $/MWh  enabled: false }
            scenario Built { enable "New wind" }
            scenario Dear { scale Gas.cost by 2 }
            scenario Firm { reset Grid.value }
            """;

    private Path model = Path.of("");

    @BeforeEach
    void writeModel(@TempDir Path folder) {
        model = Models.write(folder, "grid.basin", Models.text("start: 2023-01  end: 2023-12", ELEMENTS));
    }

    private Cli run(String... options) {
        return Cli.run(Stream.concat(Stream.of("sensitivity", model, "--json"), Stream.of(options))
                .toArray());
    }

    private static double[] numbers(Cli run, String list, String name) {
        return run.exits(0).json().getAsJsonArray("scenarios").asList().stream()
                .flatMap(scenario -> scenario.getAsJsonObject().getAsJsonArray(list).asList().stream())
                .map(item -> item.getAsJsonObject().get(name))
                .mapToDouble(value -> value.isJsonNull() ? Double.NaN : value.getAsDouble())
                .toArray();
    }

    private double[] values(String... options) {
        return numbers(run(options), "points", "value");
    }

    @Test
    void variesOnePropertyAtATimeInEachScenario() {
        assertNear(
                values(
                        "--scenario",
                        "base",
                        "--scenario",
                        "Dear",
                        "--scale",
                        "Gas.cost",
                        "--set",
                        "Grid.value=0.1:0.3:3 $/kWh"),
                "values",
                16e6,
                14e6,
                5e6,
                15e6,
                25e6,
                12e6,
                8e6,
                0,
                10e6,
                20e6);
    }

    @Test
    void triesEveryCombinationOnAGrid() {
        assertNear(
                values("--grid", "--scale", "Grid.demand=50,200 %", "--set", "Gas.cost=40,60 $/MWh"),
                "values",
                8e6,
                7e6,
                32e6,
                28e6);
    }

    @Test
    void movesSeveralPropertiesTogether() {
        // Running costs are 3.8 M$, of 20 M$ in value.
        assertNear(values("--scenario", "Built", "--scale", "plant.cost=2"), "by kind", 12.4e6);
        assertNear(values("--scenario", "Built", "--scale", "*.cost=2"), "by star", 12.4e6);
        assertNear(
                values("--scenario", "Built", "--scale", "\"New wind\".cost + Gas.cost + Gas.cost=2"),
                "by name",
                12.4e6);
    }

    @Test
    void setsWhatIsNoNumber() {
        assertNear(values("--set", "New wind.enabled=false,true"), "switch", 15e6, 16.2e6);
        assertNear(
                values("--scenario", "Built", "--set", "New wind.commissioned=2023-01,2023-07"),
                "date",
                16.2e6,
                15e6 + 1.2e6 * 184 / 365);
    }

    @Test
    void saysSoIfAPropertyMakesNoDifference() {
        String text = Cli.run("sensitivity", model, "--scale", "Gas.capacity", "--scale", "Gas.cost")
                .exits(0)
                .out();
        assertTrue(text.contains("Gas.capacity makes no difference") && !text.contains("Gas.cost makes no"), text);
    }

    @Test
    void measuresAnIndicator() {
        assertNear(values("--scale", "Grid.demand", "--measure", "other_power"), "GWh", 80, 120);
    }

    @Test
    void findsTheBreakEvenOfTwoScenariosOrOfSwitchedElements() {
        // 40 GWh times the saving must cover 0.5 M$, so gas must cost 32.5 $/MWh.
        for (List<String> project :
                List.of(List.of("--project", "New wind"), List.of("--scenario", "Built", "--without", "base"))) {
            Cli run = run(Stream.concat(
                            project.stream(),
                            Stream.of("--cost", "0.5 M$", "--break-even", "--set", "Gas.cost=10,90 $/MWh"))
                    .toArray(String[]::new));
            assertNear(numbers(run, "points", "value"), "values", -0.5e6, 2.3e6);
            assertNear(numbers(run, "breakEvens", "level"), "level", 32.5);
            assertTrue(run.out().contains("\"pays\":\"above\""));
        }
    }

    @Test
    void findsWhereAProjectThatCostsNothingFallsIdle() {
        Cli run = run("--project", "New wind", "--break-even", "--scale", "New wind.cost=0.5,7");
        assertNear(numbers(run, "breakEvens", "level"), "level", 2.5);
        assertTrue(run.out().contains("\"pays\":\"below\""));
        assertTrue(run.json().get("solves").getAsInt() <= 20, run.out());
    }

    @Test
    void discountsAYearlyCostLikeTheBenefits(@TempDir Path folder) {
        model = Models.write(
                folder, "grid.basin", Models.text("start: 2023-01  end: 2024-12  discountRate: 25 %", ELEMENTS));
        assertNear(
                values("--project", "New wind", "--cost", "1 M$/year", "--scale", "Gas.cost=1"), "value", 0.2e6 * 1.8);
    }

    @Test
    void anInfeasibleLevelIsAFinding() {
        Cli run = run("--scenario", "Firm", "--set", "Gas.capacity=1,20 MW");
        assertArrayEquals(new double[] {Double.NaN, -5e6}, numbers(run, "points", "value"), 1);
        assertTrue(run.out().contains("infeasible"));
    }

    @Test
    void theTornadoPutsTheWidestSwingOnTopAndTheModelStaysAsItWas() {
        Study study = Study.open(model);
        Plan plan = new Plan(
                List.of(""),
                Window.WHOLE,
                List.of(Factor.scaling("Gas.cost"), Factor.scaling("Grid.value")),
                false,
                Optional.empty(),
                Optional.empty());
        Presentation shown = SensitivityPresenter.of(Sensitivity.of(study, plan, Batch.silent(), results -> {}));
        Bars tornado = (Bars) shown.figures().get(0);
        assertEquals(List.of("Grid.value × 0.8 to 1.2", "Gas.cost × 0.8 to 1.2"), tornado.categories());
        assertNear(tornado.groups().get(0).values(), "low", 11e6, 16e6);
        assertNear(((Curves) shown.figures().get(1)).lines().get(0).y(), "curve", 16e6, 15e6, 14e6);
        assertNear(
                15e6, Models.solve(Models.ready(study, ""), SolverChoice.AUTO).objective(), "as written");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    1 | --scale Gaz.cost                             | did you mean Gas?
                    1 | --scale Gas.cots                             | did you mean cost?
                    1 | --scale Gas                                  | write Gas.property
                    1 | --scale Gas.market                           | Gas.market has no number to scale
                    1 | --scale Gas.availability=2                   | grid.basin:4:1: error OUT_OF_RANGE: in base at Gas.availability × 2,
                    1 | --set Gas.cost=5MW                           | Gas.cost cannot be 5 MW
                    1 | --set Gas.cost=much                          | Gas.cost cannot be much
                    1 | --scale Gas.cost --project Wind              | there is no Wind
                    1 | --scale Gas.cost --without base              | the same with and without
                    1 | --scale Gas.cost --project Gas --cost 5MW    | give money
                    1 | --scale Gas.cost --project Gas --cost 5EUR   | give it in $
                    1 | --grid --scale Gas.cost=1:2:200 --scale Grid.value=1:2:200 | over 10,000 points
                    2 | --scale Gas.cost=2MW                         | holds no factors
                    2 | --set Gas.cost                               | gives no values
                    2 | --scale Gas.cost --break-even                | concern a project
                    2 | --grid                                       | nothing is varied
                    """)
    void namesTheFaultAndTheRemedy(int exit, String options, String message) {
        String err = run(options.split(" ")).exits(exit).err();
        assertTrue(err.contains(message), err);
    }
}

package org.thalweg.tests.policies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.validation.Case;

/** Optima that others have published. The small cases are those of SDDP.jl (Dowson and Kapelevich 2021). */
class PublishedCasesTest {
    /** A million cubic metres give a megawatt-hour, so that the cases' own numbers can stand. */
    private static final String TURBINE = """
            outlet Sea
            hydropower Turbine { at: Dam  market: Grid  capacity: 1 MW  yield: 1 MWh/Mm3 }
            """;

    private static void assertCost(double published, double cost) {
        assertEquals(published, cost, 1e-6 * published);
    }

    @ParameterizedTest
    @CsvSource({"highs", "ojalgo"})
    void theAcceptanceModelReachesItsExpectedFuelCost(String solver) {
        Cli run = Cli.run("policy", Checkout.acceptance("uncertain"), "--method", "sddp", "--json", "--solver", solver)
                .exits(0);
        assertCost(25e6 / 3, 450e6 - run.json().get("bound").getAsDouble());
        assertEquals(List.of(), run.problems(), "the warning that a run takes the mean is not true of a policy");
        JsonObject simulation = run.json().getAsJsonObject("simulation");
        assertTrue(simulation.get("low").getAsDouble() < 441_666_667
                && 441_666_667 < simulation.get("high").getAsDouble());
    }

    @Test
    void theFastProblem() {
        assertCost(10, -Policies.optimum("start: 2023-01  end: 2023-02", TURBINE + """
                reservoir Dam { capacity: 8 Mm3  initial: 0 Mm3  initialInflow: 6 Mm3/month  inflow: oneOf [2, 10] Mm3/month  to: Sea }
                plant Thermal { market: Grid  capacity: 1 MW  cost: 5 $/MWh }
                powerMarket Grid { demand: 6 MWh/month }
                """));
    }

    /** Each dam feeds a transfer for each piece of the turbine's curve, and one for its spill. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0 | 0 | 835", "0, 20, 50 | 0, 0, 20 | 838.3333333"})
    void twoDamsInCascade(String upperRain, String lowerRain, double published) {
        String dam = """
                node Rain%1$s { inflow: oneOf [%3$s] Mm3/month  initialInflow: 0 Mm3/month  to: Sea }
                transfer Catch%1$s { from: Rain%1$s  to: %1$s }
                reservoir %1$s { capacity: 200 Mm3  initial: 200 Mm3  final: 0 Mm3  maxRelease: 0 m3/s  to: %2$s }
                transfer Spill%1$s { from: %1$s  to: %2$s  cost: 1000 $/Mm3 }
                transfer First%1$s { from: %1$s  to: %2$s  capacity: 50 Mm3/month  cost: [-1.1, -2.2, -3.3] $/Mm3 }
                transfer Second%1$s { from: %1$s  to: %2$s  capacity: 10 Mm3/month  cost: [-1, -2, -3] $/Mm3 }
                transfer Third%1$s { from: %1$s  to: %2$s  capacity: 10 Mm3/month  cost: [-0.5, -1, -1.5] $/Mm3 }
                """;
        assertCost(
                published,
                Policies.optimum(
                        "start: 2023-01  end: 2023-03  jointDraws: true",
                        "outlet Sea\n" + dam.formatted("Upper", "Lower", upperRain)
                                + dam.formatted("Lower", "Sea", lowerRain)));
    }

    /** After 120 steps, a discount of 0.9 a step leaves 3e-6 of the cost. All that leaves the dam past the turbine pays 10. */
    @Test
    void anEndlessHorizon() {
        DoubleFunction<String> falling = first -> IntStream.range(0, 120)
                .mapToObj(t -> first * Math.pow(0.9, t))
                .toList()
                .toString();
        Case study = Policies.model("start: 2021-01  end: 2030-12  jointDraws: true", """
                outlet Sea
                reservoir Dam { capacity: 15 Mm3  minStorage: 5 Mm3  initial: 10 Mm3  final: 0 Mm3  to: Sea
                  inflow: oneOf [0, 5, 10] Mm3/month  maxRelease: 0 m3/s  maxReleasePenalty: %s $/Mm3 }
                hydropower Turbine { at: Dam  market: Grid  capacity: 1 MW  yield: 1 MWh/Mm3  cost: %s $/MWh }
                plant Thermal { market: Grid  capacity: 1 MW  cost: %s $/MWh }
                powerMarket Grid { demand: oneOf [7.5, 5, 2.5] MWh/month }
                """.formatted(
                        falling.apply(10), falling.apply(-10), falling.apply(1)));
        assertEquals(119.167, -Policies.find(study).training().bound(), 1e-4 * 119.167);
    }

    /** The figures are the optima of the whole tree. */
    @ParameterizedTest
    @CsvSource({"1, 245082.9196", "2, 490099.3279", "3, 782309.08"})
    void theBrazilianSystem(int stages, double published, @TempDir Path folder) throws IOException {
        Path model = Brazil.write(Checkout.shared("data/brazil-hydrothermal"), stages, folder);
        JsonObject json =
                Cli.run("policy", model, "--json", "--simulations", 4).exits(0).json();
        assertCost(published, -json.get("bound").getAsDouble() / Brazil.HOURS);
        assertTrue(json.get("notes").toString().contains("82 years from 1931 to 2013, without 1983"));
    }
}

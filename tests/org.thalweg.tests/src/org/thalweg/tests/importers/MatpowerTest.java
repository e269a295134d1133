package org.thalweg.tests.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** {@code import matpower}, on the PGLib cases and on a small case of its own. */
class MatpowerTest {
    /** Both branches have b = 0.4 / (0.09 + 0.16) = 1.6. The bus 9 wants 100 + 5 MW. */
    private static final String CASE = """
            function mpc = small
            mpc.version = '2';
            mpc.baseMVA = 100;
            mpc.bus = [
              4 3   0 0 0 0 1 1 0 110;  % a remark
              9 1 100 0 5 0 1 1 0 0;
            ];
            mpc.bus_name = { 'a; b'; 'c' };
            mpc.gen = [
              4 0 0 0 0 1 100 1 200 0;
              9 0 0 0 0 1 100 1 200 0;
            ];
            mpc.gencost = [
              2 0 0 3 0 10 0;
              2 0 0 3 0 50 0;
            ];
            mpc.branch = [
              4 9 0.3 0.4 0 20 0 0 0 0 1 -30 30;
              4 9 0.3 0.4 0 20 0 0 0 0 1 -30 30;
            ];
            """;

    @TempDir
    Path folder = Path.of("");

    private Cli imported(Path source) {
        return Cli.run("import", "matpower", source, "--out", folder.resolve("out"), "--json");
    }

    private Path model() {
        return folder.resolve("out/model.basin");
    }

    private static Path pglib(String name) {
        return Checkout.shared("data/pglib/" + name);
    }

    @ParameterizedTest
    @CsvSource({"case3_lmbd, 5695.9", "case5_pjm, 17479.897", "case14_ieee, 2051.526", "case30_ieee, 7472.815"})
    void thePglibCasesGiveTheirOptima(String name, double cost) {
        assertEquals(
                List.of(), imported(pglib("pglib_opf_" + name + ".m")).exits(0).problems());
        for (String solver : List.of("ojalgo", "highs")) {
            assertEquals(
                    -cost,
                    Cli.run("run", model(), "--solver", solver, "--json")
                            .exits(0)
                            .objective(),
                    1e-5 * cost);
        }
    }

    @Test
    void theFiveBusCaseHasItsKnownPrices() {
        imported(pglib("pglib_opf_case5_pjm.m")).exits(0);
        double[] prices = {16.977, 26.384, 30, 39.943, 10};
        for (int bus = 1; bus <= 5; bus++) {
            String name = "Bus" + bus + ".price";
            assertEquals(
                    prices[bus - 1],
                    Cli.run("run", model(), "--show", name, "--json").series(name)[0],
                    5e-4);
        }
    }

    @ParameterizedTest
    @CsvSource({"case5_pjm", "case14_ieee"})
    void smallAngleLimitsLeaveNoSolution(String name) {
        imported(pglib("sad/pglib_opf_" + name + "__sad.m")).exits(0);
        Cli.run("run", model()).exits(3);
    }

    /** As written, 40 MW come over the branches at 10 $/MWh, and 65 MW cost 50. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            as written                | mpc.version  | mpc.version             | 3650
            no rating                 | 0 20 0       | 0 0 0                   | 1050
            9 degrees carry 25.13 MW  | 0 20 0 0 0 0 1 -30 30 | 0 0 0 0 0 0 1 -30 9 | 3239.3807017
            no angle limit            | 0 20 0 0 0 0 1 -30 30 | 0 0 0 0 0 0 1 0 0   | 1050
            branches out of service   | 0 1 -30 30   | 0 0 -30 30              | 5250
            a generator out of service | 4 0 0 0 0 1 100 1 | 4 0 0 0 0 1 100 0  | 5250
            an isolated bus           | 4 3   0      | 4 4   7                 | 5250
            a negative load           | 4 3   0      | 4 3 -15                 | 3500
            a least output            | 9 0 0 0 0 1 100 1 200 0 | 9 0 0 0 0 1 100 1 Inf 100 | 5050
            a constant cost           | 0 50 0;      | 0 50 17;                | 3667
            a negative cost           | 0 10 0;      | 0 -10 0;                | 2850
            two coefficients          | 3 0 50 0;    | 2 50 0;                 | 3650
            a quadratic cost          | 0 50 0;      | 0.1 50 0;               | 4072.5
            points                    | 2 0 0 3 0 50 0; | 1 0 0 3 0 0 60 3000 200 17000; | 3900
            commas and continuations  | 9 1 100 0 5  | 9, 1, 1e2, ...~ 0, 5,   | 3650
            """)
    void followsTheConventions(String what, String old, String changed, double cost) {
        imported(Models.write(folder, "c.m", CASE.replace(old, changed.replace('~', '\n'))))
                .exits(0);
        assertNear(-cost, Cli.run("run", model(), "--json").exits(0).objective(), what);
    }

    @Test
    void aGeneratorWithANegativeLeastOutputDrawsPower() {
        // The dear one is paid 50 − 0.2 P for each MWh that it draws, so it takes all its 30 MW: 1,350 − 1,500 + 90.
        String text = CASE.replace("0 20 0", "0 0 0")
                .replace("9 0 0 0 0 1 100 1 200 0", "9 0 0 0 0 1 100 1 200 -30")
                .replace("0 50 0;", "0.1 50 0;");
        imported(Models.write(folder, "c.m", text)).exits(0);
        assertNear(60, Cli.run("run", model(), "--json").exits(0).objective(), "objective");
    }

    @Test
    void theRunReportsEachLine() {
        imported(Models.write(folder, "c.m", CASE)).exits(0);
        assertEquals(
                "[{\"name\":\"Branch1\",\"atLimit\":1.0,\"congestionRent\":800.0},"
                        + "{\"name\":\"Branch2\",\"atLimit\":1.0,\"congestionRent\":800.0}]",
                Cli.run("run", model(), "--json").json().get("lines").toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mpc.gencost    | mpc.other           | 1  | has no mpc.gencost
            = '2'          | = '1'               | 2  | version 2
            = 100;         | = 0;                | 3  | baseMVA is 0
            9 1 100 0 5    | 9 1 1oo 0 5         | 6  | '1oo' is no number
            9 1 100 0 5    | 9 1 100,5 0 5       | 6  | has 11 columns, and the first has 10
            9 1 100 0 5    | 9 1 NaN 0 5         | 6  | NaN for the load
            9 1 100 0 5    | 4 1 100 0 5         | 6  | repeats bus 4
            4 9 0.3        | 4 8 0.3             | 18 | names bus 8
            1 200 0;       | 1 200 300;          | 10 | least output above its greatest
            2 0 0 3 0 10 0; | ''                 | 15 | 1 cost for 2 generators
            2 0 0 3 0 10 0 | 2 0 0 4 0 10 0      | 14 | stands in column 8
            0 0;~];        | 0 0;                | 4  | is not closed
            mpc.bus_name   | mpc.bus(:, 3) = 0;  | 8  | computes mpc.bus
            """)
    void aFaultIsNamedAtItsLineAndNothingIsWritten(String old, String changed, int line, String words) {
        Cli run = imported(Models.write(folder, "c.m", CASE.replace(old.replace('~', '\n'), changed)))
                .exits(1);
        JsonObject problem = run.problems().get(0);
        assertTrue(problem.get("message").getAsString().contains(words), problem::toString);
        assertEquals(line, problem.get("line").getAsInt());
        assertFalse(Files.exists(folder.resolve("out")));
    }
}

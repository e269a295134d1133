package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** A study that cannot go on gives every reason, and the true one. */
class RefusalsTest {
    private static final String QUARTER = "start: 2023-01  end: 2023-03";

    /** One element on each line, from line 3. */
    private static final String AWKWARD = """
            reservoir A { capacity: 9 Mm3  cyclic: true  inflow: oneOf [1, 2] m3/s  to: B }
            reservoir B { capacity: 9 Mm3  cyclic: true  to: C }
            reservoir C { capacity: 9 Mm3  initial: 0 Mm3  to: Sea }
            minimumFlow Delta { at: Sea  flow: 1 m3/s  reliability: 80 % }
            rule Licence { sum: Sea.outflow  over: horizon  atMost: 99 Mm3 }
            plant Sun { market: Grid  capitalCost: 600 $/kW  lifetime: 10 year  costSize: 10 MW  costExponent: 0.7  maxNewCapacity: 30 MW }
            plant Wind { market: Grid  capitalCost: 700 $/kW  lifetime: 10 year  costSize: 10 MW  costExponent: 0.7  maxNewCapacity: 30 MW }
            outlet Sea
            powerMarket Grid { demand: 10 MW  value: 10 $/MWh }
            """;

    @TempDir
    private Path folder;

    private Cli run(String basin, String elements, String command, Object... options) {
        Path model = Models.write(folder, "model.basin", Models.text(basin, elements));
        return Cli.run(
                Stream.concat(Stream.of(command, model), Stream.of(options)).toArray());
    }

    /** Such as {@code 3 UNSTAGEABLE}, by line. */
    private static List<String> errors(Cli run) {
        return run.exits(1).problems().stream()
                .filter(problem -> problem.get("severity").getAsString().equals("error"))
                .map(problem -> problem.get("line").getAsInt() + " "
                        + problem.get("code").getAsString())
                .sorted()
                .toList();
    }

    @Test
    void foresightAndCooperationListAllTheirCauses() {
        assertEquals(
                List.of("7 CONTRADICTION", "8 NOT_LINEAR", "9 NOT_LINEAR"),
                errors(run(QUARTER, AWKWARD, "foresight", "--window", 1, "--json")));
        assertEquals(
                List.of("2 MISSING_PROPERTY", "8 NOT_LINEAR", "9 NOT_LINEAR"),
                errors(run(QUARTER, AWKWARD, "cooperation", "--json")));
    }

    @Test
    void aPolicyListsAllItsCauses() {
        assertEquals(
                List.of(
                        "3 UNSTAGEABLE",
                        "4 UNSTAGEABLE",
                        "6 UNSTAGEABLE",
                        "7 UNSTAGEABLE",
                        "8 NOT_LINEAR",
                        "9 NOT_LINEAR"),
                errors(run(QUARTER, AWKWARD, "policy", "--beyond", 1, "--json")));
        assertEquals(
                List.of(
                        "3 UNSTAGEABLE",
                        "4 UNSTAGEABLE",
                        "5 UNSTAGEABLE",
                        "6 UNSTAGEABLE",
                        "8 NOT_LINEAR",
                        "9 NOT_LINEAR"),
                errors(run(QUARTER, AWKWARD, "policy", "--method", "ssdp", "--json")));
    }

    @Test
    void investListsAllItsCauses() {
        assertEquals(
                List.of("3 UNDECIDABLE", "4 UNDECIDABLE", "5 UNDECIDABLE"),
                errors(run(QUARTER, """
                        reservoir Dam { capacity: 9 Mm3  initial: 0 Mm3  maxRelease: 5 m3/s  to: Sea }
                        transfer Canal { from: Dam  to: Sea }
                        plant Sun { market: Grid  capacity: 1 MW  capitalCost: 600 $/kW  lifetime: 10 year }
                        outlet Sea
                        powerMarket Grid { demand: 10 MW  value: 10 $/MWh }
                        project Water { builds: [Dam, Canal]  capitalCost: 1 M$  life: 20 years }
                        project Power { builds: [Sun]  capitalCost: 1 M$  life: 20 years }
                        """, "invest", "--json")));
    }

    @Test
    void foresightNamesWhatStretchesItsWindow() {
        String elements = """
                reservoir Dam { capacity: 9 Mm3  initial: 0 Mm3  inflow: 2 m3/s  to: Sea }
                outlet Sea
                rule Treaty { sum: Dam.outflow  over: year  atLeast: 1 Mm3/year }
                """;
        String said =
                run(QUARTER, elements, "foresight", "--window", 1).exits(0).out();
        assertTrue(said.contains("goes by the year: the rule Treaty."), said);
        said = run(QUARTER, elements + """
                powerMarket Grid { demand: 10 MW  value: 10 $/MWh }
                plant Sun { market: Grid  capitalCost: 600 $/kW  lifetime: 10 year }
                """, "foresight", "--window", 1).exits(0).out();
        assertTrue(said.contains("the new capacity of Sun") && said.contains("the rule Treaty"), said);
        assertFalse(said.contains("crops"), said);
    }

    /** The dam begins with 1 Mm3, so the driest January has 3 of the 6 Mm3. */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void anInfeasiblePolicyNamesTheRequirementTheStepTheAmountAndTheDraw(String solver) {
        String said = run(QUARTER, """
                reservoir Dam { inflow: oneOf [10, 2, 18] Mm3/month  capacity: 2 Mm3  initial: 1 Mm3  final: 0 Mm3  to: Sea }
                outlet Sea
                minimumFlow Fish { at: Dam  flow: 6 Mm3/month }
                """, "policy", "--solver", solver).exits(3).err();
        assertTrue(
                said.contains("Fish's minimum flow in 2023-01 under every sequence of draws: it is missed by 3 Mm3 if"
                        + " Dam.inflow draws 2 Mm3/month in 2023-01;"),
                said);
    }

    /** Three dry months bring 3 of the 4.5 Mm3, and nothing is missed before the last. */
    @ParameterizedTest
    @ValueSource(strings = {"sddp", "ssdp"})
    void itNamesASequenceOfDraws(String method) {
        String said = run(QUARTER, """
                reservoir Dam { capacity: 9 Mm3  initial: 0 Mm3  final: 4.5 Mm3  inflow: oneOf [5, 1] Mm3/month  to: Sea }
                outlet Sea
                """, "policy", "--method", method).exits(3).err();
        assertTrue(
                said.contains(
                        "missed by about 1.5 Mm3 if Dam.inflow draws 1 Mm3/month in each step from 2023-01 to 2023-03"),
                said);
    }

    /** The second year's March brings 2 of the 6 Mm3, and no other month of the record is dry. */
    @Test
    void itNamesTheYearOfARecord() {
        String flows = "9, ".repeat(14) + "2" + ", 9".repeat(9);
        String said = run("start: 2023-01  end: 2024-12", """
                node River { inflow: [%s] Mm3/month  to: Sea }
                outlet Sea
                minimumFlow Fish { at: River  flow: 6 Mm3/month }
                """.formatted(flows), "policy", "--inflows", "history")
                .exits(3)
                .err();
        assertTrue(said.contains("missed by 4 Mm3 if the inflows are those of 2024 in 2024-03"), said);
    }
}

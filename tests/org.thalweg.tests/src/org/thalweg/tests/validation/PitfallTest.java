package org.thalweg.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.data.Problem;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Faults that got past the checks of other tools. */
class PitfallTest {
    private static final String MANY = Valley.TEXT + """
            node A { inflow: 1 m3/s  to: Grid }
            plant P { market: Grid  capacity: 5 MW  cost: 50 $/kWh }
            user U { at: Dam  demand: 5 }
            fuel Peat
            scenario S { set Dam.initial = 501 Mm3 }
            """;

    private static List<Problem> withData(Path folder, String rows, String elements) {
        Models.write(folder, "flows.csv", "date,A,B\n" + rows);
        Path model = Models.write(folder, "m.basin", Models.text("start: 2023-01  end: 2023-03", elements));
        return Study.open(model).checkAll(Window.WHOLE);
    }

    private static Problem onlyWithData(Path folder, String rows) {
        List<Problem> problems = withData(folder, rows, "outlet Sea { inflow: csv(\"flows.csv\", \"A\") m3/s }");
        assertEquals(1, problems.size(), problems::toString);
        assertTrue(problems.get(0).isError());
        assertTrue(problems.get(0).toString().contains("flows.csv"), problems::toString);
        return problems.get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "5 Mm3", "5 MW"})
    void aFlowSaysPerWhatTime(String value) {
        Problem problem = Valley.only(Valley.faulty("user U { at: Dam  demand: " + value + " }"));
        assertEquals("WRONG_DIMENSION", problem.code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "-9999"})
    void aGapNeverReachesTheSolver(String cell, @TempDir Path folder) {
        Problem gap = onlyWithData(folder, "2023-01,1,1\n2023-02," + cell + ",1\n2023-03,1,1\n");
        assertEquals("SERIES_GAP", gap.code());
        assertTrue(gap.message().contains("2023-02"), gap::toString);
    }

    @Test
    void aSeriesMustCoverTheHorizon(@TempDir Path folder) {
        assertEquals(
                "SERIES_GAP", onlyWithData(folder, "2023-01,1,1\n2023-02,1,1\n").code());
    }

    @Test
    void aRepeatedDateIsRefusedBeforeSolving(@TempDir Path folder) {
        assertEquals(
                "DUPLICATE",
                onlyWithData(folder, "2023-01,1,1\n2023-02,1,1\n2023-02,2,1\n2023-03,1,1\n")
                        .code());
    }

    @Test
    void aMissingFileIsOneFaultHoweverManySeriesNameIt(@TempDir Path folder) {
        List<Problem> problems = withData(folder, "", """
                node A { inflow: csv("lost.csv", "A") m3/s  to: Sea }
                outlet Sea { inflow: csv("lost.csv", "B") m3/s }
                scenario S { set A.inflow = csv("lost.csv", "C") m3/s }
                """);
        assertEquals(
                List.of("FILE_UNREADABLE"), problems.stream().map(Problem::code).toList());
    }

    @Test
    void anUnknownKeyIsAnErrorThatListsTheAllowedOnes() {
        Problem problem = Valley.only(Valley.faulty("minimumFlow M { at: Dam  discharge: 1 m3/s }"));
        assertTrue(problem.isError());
        assertEquals(26, problem.place().column());
        assertTrue(problem.remedy().contains("at, flow, method, natural"), problem::toString);
    }

    @Test
    void aPumpIntoItsOwnLakeAndARiverInACircleAreErrors() {
        assertTrue(
                Valley.only(Valley.faulty("transfer T { from: Dam  to: Dam }")).isError());
        assertTrue(Valley.only(Valley.TEXT.replace("to: Sea", "to: Hills")).isError());
    }

    @Test
    void aNodeThatNothingFeedsIsListedOnceForAllMonthsAndScenarios() {
        Problem problem = Valley.only(Valley.faulty("""
                node A { to: Sea }  user U { at: A  demand: 1 m3/s }
                scenario Long { set basin.end = 2060-12 }"""));
        assertEquals("no water reaches A, so there is none for U", problem.cause());
    }

    @Test
    void allFaultsComeInOneRun() {
        assertEquals(
                List.of("12 WRONG_KIND", "13 ODD_MAGNITUDE", "14 WRONG_DIMENSION", "15 ORPHAN", "16 CONTRADICTION"),
                Valley.problems(MANY).stream()
                        .map(problem -> problem.place().line() + " " + problem.code())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"validate", "run"})
    void theCommandsAndTheEditorShareOneValidator(String command, @TempDir Path folder) {
        List<JsonObject> printed = Cli.run(command, Models.write(folder, "m.basin", MANY), "--scenario", "S", "--json")
                .exits(1)
                .problems();
        assertEquals(
                Valley.study(MANY).check("S", Window.WHOLE).problems().stream()
                        .map(Problem::message)
                        .toList(),
                printed.stream()
                        .map(entry -> entry.get("message").getAsString())
                        .toList());
    }

    @Test
    void aLinkThatLostAnEndStaysInTheModelAndCanBeMended() {
        String text = Valley.faulty("transfer Canal { from: Dam  to: Gone }");
        Study study = Valley.study(text);
        Study.Checked checked = study.check("", Window.WHOLE);
        assertEquals(33, checked.problems().get(0).place().column());
        assertTrue(checked.model().orElseThrow().getElements().stream()
                .anyMatch(element -> "Canal".equals(element.getName())));
        assertEquals(
                Map.of(Valley.FILE, text.replace("Gone", "Sea")),
                new Rewriter(study.reading()).set(List.of("Canal"), "to", "Sea").changed());
    }
}

package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Near.assertNear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.lp.Certificate;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.highs.HighsSolver;
import org.thalweg.lp.ojalgo.OjAlgoSolver;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.audit.Audit;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Models;

/** The interface that both back ends keep to. */
class SolverTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    static List<Solver> solvers() {
        return List.of(new OjAlgoSolver(), new HighsSolver(""));
    }

    private static Solution solve(Solver solver, LinearProgram program, Control control) {
        return solver.solve(program, new double[program.rows()], control);
    }

    /** Hillier and Lieberman's Wyndor Glass: the most of 3x + 5y, with x ≤ 4, 2y ≤ 12 and 3x + 2y ≤ 18. */
    private static ProgramBuilder wyndor() {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addGain(builder.addColumn(0, NONE), 3);
        builder.addGain(builder.addColumn(0, NONE), 5);
        builder.addTerm(builder.addRow(-NONE, 4), 0, 1);
        builder.addTerm(builder.addRow(-NONE, 12), 1, 2);
        builder.addTerm(builder.addRow(-NONE, 18), 0, 3);
        builder.addTerm(2, 1, 2);
        return builder;
    }

    /** A packing problem that takes either solver many seconds, so that it is still at work when it is stopped. */
    private static LinearProgram laborious() {
        Random random = new Random(1);
        ProgramBuilder builder = new ProgramBuilder();
        int size = 4000;
        for (int i = 0; i < size; i++) {
            builder.addRow(-NONE, 1 + random.nextDouble());
        }
        for (int j = 0; j < 2 * size; j++) {
            builder.addGain(builder.addColumn(0, NONE), 1 + random.nextDouble());
            for (int k = 0; k < 10; k++) {
                builder.addTerm(random.nextInt(size), j, 0.1 + random.nextDouble());
            }
        }
        return builder.build();
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void findsTheTextbookOptimumAndItsShadowPrices(Solver solver) {
        Solution.Optimal optimum =
                assertInstanceOf(Solution.Optimal.class, solve(solver, wyndor().build(), Control.NONE));
        assertNear(optimum.values(), "values", 2, 6);
        assertNear(optimum.duals(), "duals", 0, 1.5, 1);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void tellsUnboundedFromInfeasible(Solver solver) {
        ProgramBuilder builder = wyndor();
        builder.addGain(builder.addColumn(0, NONE), 1);
        assertEquals(Solution.None.UNBOUNDED, solve(solver, builder.build(), Control.NONE));
        // x + y reaches 8 at most.
        builder.addTerm(builder.addRow(9, NONE), 0, 1);
        builder.addTerm(3, 1, 1);
        assertEquals(Solution.None.INFEASIBLE, solve(solver, builder.build(), Control.NONE));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void reportsProgressAndStopsWhenCancelled(Solver solver) {
        List<Control.Progress> reports = Collections.synchronizedList(new ArrayList<>());
        Control control = new Control(NONE, () -> reports.size() >= 2, reports::add);
        assertEquals(Solution.None.CANCELLED, solve(solver, laborious(), control));
        assertTrue(solver.name().equalsIgnoreCase(reports.get(1).solver()));
        assertEquals(solver instanceof HighsSolver, reports.get(1).iterations().isPresent());
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void stopsAtTheTimeLimit(Solver solver) {
        assertEquals(
                Solution.None.TIME_LIMIT, solve(solver, wyndor().build(), new Control(0, () -> false, progress -> {})));
        assertEquals(
                Solution.None.TIME_LIMIT, solve(solver, laborious(), new Control(0.2, () -> false, progress -> {})));
    }

    @Test
    void progressNamesSecondsOnceThereAreAny() {
        assertEquals("solving with HiGHS", new Control.Progress("HiGHS", 0.01, OptionalInt.empty()).toString());
        assertEquals(
                "solving with HiGHS: 3 s, 12,000 iterations",
                new Control.Progress("HiGHS", 3.2, OptionalInt.of(12_000)).toString());
    }

    @ParameterizedTest
    @CsvSource({"2, 6, 1.5, true", "2, 5, 1.5, false", "3, 6, 1.5, false", "2, 6, 0, false", "2, 6, 2, false"})
    void theCertificateAcceptsOnlyTheOptimum(double x, double y, double dual, boolean accepted) {
        Solution.Optimal claim = new Solution.Optimal(new double[] {x, y}, new double[] {0, dual, 1});
        assertEquals(accepted, Certificate.fault(wyndor().build(), claim).isEmpty());
    }

    @Test
    void autoChoosesBySize() {
        List<String> notices = new ArrayList<>();
        assertEquals("ojalgo", SolverChoice.AUTO.pick(20, notices::add).name());
        assertEquals("highs", SolverChoice.AUTO.pick(5000, notices::add).name());
        assertEquals(List.of(), notices);
    }

    @Test
    void theAuditFindsResultsThatDoNotBalance() {
        Results results = Models.solve(new RandomBasin(1).text(0, 0, 0), SolverChoice.HIGHS);
        Map<Commodity, Double> units = Map.of(Commodity.WATER, 1e4, Commodity.ENERGY, 1e10);
        assertEquals(List.of(), Audit.faults(results, units));
        results.find("P0.localInflow").orElseThrow().values()[1] += 0.01;
        results.find("Gas.output").orElseThrow().values()[2] += 0.01;
        assertEquals(
                List.of("water does not balance at P0 in 2023-01-02", "power does not balance at City in 2023-01-03"),
                Audit.faults(results, units));
    }
}

package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.lp.Control;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.model.energy.Plant;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.audit.PriceAudit;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** Gains and amounts that lie below a solver's tolerances, and prices that contradict the decisions. */
class OwnTermsTest {
    private static Solver solver(String name) {
        return SolverChoice.named(name).pick(0, notice -> {});
    }

    /** Of 10 units the best use takes 4, the next 5 and the worst 1, so the worst sets the price. */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void gainsFarBelowTheToleranceAreTakenInTheirOrder(String name) {
        ProgramBuilder builder = new ProgramBuilder();
        int row = builder.addRow(Double.NEGATIVE_INFINITY, 10);
        double[][] uses = {{5, 1e-10}, {4, 1e3}, {5, 2e-10}};
        for (double[] use : uses) {
            int column = builder.addColumn(0, use[0]);
            builder.addGain(column, use[1]);
            builder.addTerm(row, column, 1);
        }
        Solution.Optimal optimum = (Solution.Optimal) solver(name).solve(builder.build(), Control.NONE);
        assertArrayEquals(new double[] {1, 4, 5}, optimum.values(), 1e-9);
        assertEquals(1e-10, optimum.duals()[0], 1e-16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void aTinyGainWithoutALimitIsUnbounded(String name) {
        ProgramBuilder builder = new ProgramBuilder();
        int row = builder.addRow(0, 0);
        for (int sign = -1; sign <= 1; sign += 2) {
            int column = builder.addColumn(0, Double.POSITIVE_INFINITY);
            builder.addGain(column, 1e-10);
            builder.addTerm(row, column, sign);
        }
        builder.addGain(builder.addColumn(0, 1), 1);
        assertEquals(Solution.None.UNBOUNDED, solver(name).solve(builder.build(), Control.NONE));
    }

    /** 60 MW cost 20 · 60 + 0.1 · 60² = 1,560 $ in the hour. */
    @Test
    void aCostCurveIsRightOverAHugeCapacityOrRefused(@TempDir Path folder) {
        String model = Models.text("start: 2023-01-01T00:00  end: 2023-01-01T00:00  step: hour", """
                powerMarket Grid { demand: 60 MW }
                plant Gas { market: Grid  capacity: SIZE MW  costCurve: polynomial [0, 20, 0.1] MW -> $/h }""");
        Path large = Models.write(folder, "large.basin", model.replace("SIZE", "1e7"));
        assertEquals(-1560, Cli.run("run", large, "--json").exits(0).objective(), 1e-3);
        String said = Cli.run("run", Models.write(folder, "huge.basin", model.replace("SIZE", "1e30")))
                .exits(1)
                .err();
        assertTrue(said.contains("a curve of money of Gas would have to span"), said);
    }

    /** Gas at 80 $/MWh meets a firm demand alone, so only a price of 80 fits. */
    @Test
    void theAuditNamesWhatRunsAtALossOrIsHeldBack() {
        Case study = Models.ready(Models.open(Models.text("start: 2023-01  end: 2023-01", """
                powerMarket Grid { demand: 1 MW }
                plant Gas { market: Grid  capacity: 10 MW }""")), "");
        Plant gas = study.all(Plant.class).get(0);
        Build build = new Build(study, false);
        Family family = build.bySlot(gas, "output", Commodity.ENERGY).does(Action.GENERATE);
        Sum output = family.column(0);
        build.ledger().pay(gas, Account.RUNNING_COST, 0, output, 80 / 3.6e9);
        build.power(gas.getMarket()).give(0, output, 1);
        build.power(gas.getMarket()).take(0, Sum.constant(3.6e12), 1);
        Programme.Finished finished = build.programme().finish();
        Solution.Optimal right =
                (Solution.Optimal) solver("highs").solve(finished.rescaled().program(), Control.NONE);

        assertEquals(Optional.empty(), PriceAudit.fault(build, finished, right));
        for (double share : new double[] {0, 1.25}) {
            String fault = PriceAudit.fault(
                            build, finished, new Solution.Optimal(right.values(), new double[] {share * right.duals()[0]
                            }))
                    .orElseThrow();
            String expected = share == 0 ? "running Gas loses 80 $/MWh in 2023-01" : "running Gas would gain 20 $/MWh";
            assertTrue(fault.startsWith(expected), fault);
        }
    }
}

package org.thalweg.lp.highs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.lp.Amendment;
import org.thalweg.lp.HeldProgram;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;

/** A programme that stays in an instance of HiGHS, which changes it in place and goes on from its last basis. */
final class HeldHighs extends HeldProgram {
    private static final int DEVEX = 1;

    private final HighsApi api;
    private final HighsInstance instance;

    HeldHighs(HighsApi api, LinearProgram program, Solver cold) {
        super(program, cold);
        this.api = api;
        instance = new HighsInstance(api);
        api.setStringOptionValue(instance.pointer(), "presolve", "off");
        // Exact edge weights cost more to set up after each new row than they save.
        api.setIntOptionValue(instance.pointer(), "simplex_dual_edge_weight_strategy", DEVEX);
        try {
            HighsModel.pass(api, instance.pointer(), program);
        } catch (SolverFailure failure) {
            instance.close();
            throw failure;
        }
    }

    @Override
    public void amend(Amendment change) {
        super.amend(change);
        if (change.bounded().length > 0) {
            check(api.changeColsBoundsBySet(
                    instance.pointer(), change.bounded().length, change.bounded(), change.lower(), change.upper()));
        }
        if (change.priced().length > 0) {
            check(api.changeColsCostBySet(instance.pointer(), change.priced().length, change.priced(), change.gain()));
        }
        if (change.rows().length > 0) {
            check(api.changeRowsBoundsBySet(
                    instance.pointer(), change.rows().length, change.rows(), change.rowLower(), change.rowUpper()));
        }
        for (int k = 0; k < change.entries().length; k++) {
            check(api.changeCoeff(
                    instance.pointer(), change.entryRows()[k], change.entryColumns()[k], change.entries()[k]));
        }
    }

    @Override
    public void bound(int[] columns, double[] least, double[] most) {
        super.bound(columns, least, most);
        if (columns.length > 0) {
            check(api.changeColsBoundsBySet(instance.pointer(), columns.length, columns, least, most));
        }
    }

    @Override
    public void append(List<Extra> rows) {
        super.append(rows);
        if (rows.isEmpty()) {
            return;
        }
        int[] starts = new int[rows.size()];
        Arrays.setAll(starts, i -> i == 0 ? 0 : starts[i - 1] + rows.get(i - 1).columns().length);
        int[] columns =
                rows.stream().flatMapToInt(row -> Arrays.stream(row.columns())).toArray();
        check(api.addRows(
                instance.pointer(),
                rows.size(),
                rows.stream().mapToDouble(row -> Double.NEGATIVE_INFINITY).toArray(),
                rows.stream().mapToDouble(Extra::most).toArray(),
                columns.length,
                starts,
                columns,
                rows.stream()
                        .flatMapToDouble(row -> Arrays.stream(row.coefficients()))
                        .toArray()));
    }

    @Override
    public void remove(int[] rows) {
        super.remove(rows);
        if (rows.length > 0) {
            check(api.deleteRowsBySet(instance.pointer(), rows.length, rows));
        }
    }

    private static void check(int status) {
        if (status == HighsApi.ERROR) {
            throw new SolverFailure("HiGHS refused a change, whose numbers span too many magnitudes");
        }
    }

    @Override
    public Optional<Vertex> solve() {
        long start = System.nanoTime();
        api.run(instance.pointer());
        spent(start);
        int status = api.getModelStatus(instance.pointer());
        if (status == HighsApi.INFEASIBLE) {
            return Optional.empty();
        }
        if (status == HighsApi.OPTIMAL) {
            Vertex vertex = new Vertex(
                    api.getObjectiveValue(instance.pointer()),
                    new double[columns()],
                    new double[columns()],
                    new double[rows()]);
            api.getSolution(instance.pointer(), vertex.values(), vertex.reducedGains(), null, vertex.duals());
            // After thousands of updates the basis's factors can drift, and HiGHS still calls its answer optimal.
            if (isConsistent(vertex.values(), vertex.reducedGains(), vertex.duals())) {
                return Optional.of(vertex);
            }
        }
        api.clearSolver(instance.pointer());
        return super.solve();
    }

    @Override
    public void close() {
        instance.close();
    }
}

package org.thalweg.tests.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.Near.assertNear;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Benefit;
import org.thalweg.solver.results.Bottleneck;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** A model solved by both solvers. Every assertion must hold for each. */
final class Optimum {
    private static final List<SolverChoice> SOLVERS = List.of(SolverChoice.OJALGO, SolverChoice.HIGHS);
    private static final double MM3_IN_A_MONTH_OF_ONE_M3_S = 30 * 86_400 / 1e6;

    private final Map<SolverChoice, Results> answers = new LinkedHashMap<>();

    private Optimum(Case study) {
        SOLVERS.forEach(solver -> answers.put(solver, Models.solve(study, solver)));
    }

    /** So many months from January 2023, each of 30 days or 720 hours. */
    static String months(int count) {
        return "start: 2023-01  end: " + (2023 + (count - 1) / 12) + "-" + ((count - 1) % 12 + 1)
                + "  monthLength: 30 day ";
    }

    static Optimum of(String basin, String elements) {
        return new Optimum(study(basin, elements));
    }

    static void assertNone(Outcome.Status expected, String basin, String elements) {
        Case study = study(basin, elements);
        SOLVERS.forEach(
                solver -> assertEquals(expected, Models.outcome(study, solver).status(), solver.toString()));
    }

    private static Case study(String basin, String elements) {
        return Models.ready(Models.open(Models.text(basin, elements)), "");
    }

    /** The objective, which the benefits of the elements must also add up to. */
    Optimum earns(double money) {
        answers.forEach((solver, results) -> {
            assertNear(money, results.objective(), solver + " objective");
            assertNear(
                    money,
                    results.benefits().stream().mapToDouble(Benefit::total).sum(),
                    solver + " benefits");
        });
        return this;
    }

    Optimum books(Account account, double money) {
        answers.forEach((solver, results) -> assertNear(
                money,
                results.benefits().stream()
                        .filter(benefit -> benefit.account() == account)
                        .mapToDouble(Benefit::total)
                        .sum(),
                solver + " " + account));
        return this;
    }

    /** A result in its declared unit, by step, slot or year. */
    Optimum has(String name, double... values) {
        answers.forEach((solver, results) -> assertNear(
                results.find(name)
                        .orElseThrow(() -> new AssertionError("no result " + name))
                        .values(),
                solver + " " + name,
                values));
        return this;
    }

    /** Where a smooth curve peaks. The objective is flat there, so the place is known only to a thousandth. */
    Optimum peaksAt(String name, double... values) {
        answers.forEach((solver, results) -> {
            double[] found = results.find(name).orElseThrow().values();
            assertEquals(values.length, found.length);
            for (int i = 0; i < values.length; i++) {
                assertEquals(values[i], found[i], 1e-3 * Math.abs(values[i]), solver + " " + name);
            }
        });
        return this;
    }

    /** A flow, as Mm3 in each month of 30 days. */
    Optimum moves(String name, double... volumes) {
        return has(
                name,
                Arrays.stream(volumes)
                        .map(volume -> volume / MM3_IN_A_MONTH_OF_ONE_M3_S)
                        .toArray());
    }

    /** A bottleneck's worth for each {@code unit}, and its rent. */
    Optimum binds(String name, double worth, String unit, double rent) {
        answers.forEach((solver, results) -> {
            Bottleneck limit = results.bottlenecks().stream()
                    .filter(found -> found.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(name + " does not bind"));
            assertEquals(unit, limit.unit().symbol());
            assertNear(worth, limit.worth(), solver + " worth of " + name);
            assertNear(rent, limit.rent(), solver + " rent of " + name);
        });
        return this;
    }
}

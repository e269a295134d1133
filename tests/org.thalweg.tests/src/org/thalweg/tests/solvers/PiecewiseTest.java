package org.thalweg.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.thalweg.lp.Control;
import org.thalweg.lp.curved.Answer;
import org.thalweg.lp.curved.Shape;
import org.thalweg.model.basin.Element;
import org.thalweg.model.water.Outlet;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Solved;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** Two uses share 100 Mm3, and each has a curve of benefit. */
class PiecewiseTest {
    private static final double ALL = 100e6;
    private static final List<SolverChoice> SOLVERS = List.of(SolverChoice.OJALGO, SolverChoice.HIGHS);

    private record Split(double first, double money, double price) {}

    private static Split share(Shape first, Shape second, SolverChoice solver) {
        Case study = Models.ready(
                Models.open(Models.text("start: 2023-01  end: 2023-01", "outlet Sea { inflow: 1 m3/s }")), "");
        Build build = new Build(study, false);
        Element owner = study.all(Outlet.class).get(0);
        Family family = build.byStep(owner, "use", Commodity.WATER);
        Sum a = family.column(0);
        Sum b = family.column(0);
        Limit all = family.atMost(0, a.times(1).add(b, 1), ALL);
        build.ledger().earn(owner, Account.RUNNING_COST, 0, build.nonlinear().benefit(family, 0, a, first, 0, ALL), 1);
        build.ledger().earn(owner, Account.RUNNING_COST, 0, build.nonlinear().benefit(family, 0, b, second, 0, ALL), 1);
        Programme.Finished finished = build.programme().finish();
        Answer answer =
                finished.solve(solver.pick(0, notice -> {}), finished.rescaled().program(), Control.NONE);
        Solved solved = finished.solved(answer);
        return new Split(solved.value(a), build.results(solved).objective(), all.worth(solved));
    }

    /** 3000 √a + 4000 √b is greatest at a : b = 9 : 16, where it is 5000 √100e6 and its slope 0.25. */
    @Test
    void concaveCurvesAreMetExactly() {
        for (SolverChoice solver : SOLVERS) {
            Split split = share(Shape.smooth(a -> 3000 * Math.sqrt(a)), Shape.smooth(b -> 4000 * Math.sqrt(b)), solver);
            assertEquals(50e6, split.money(), 0.5);
            assertEquals(36e6, split.first(), 1e-4 * ALL);
            assertEquals(0.25, split.price(), 1e-4);
        }
    }

    /** The last 20 Mm3 of the first use earn 2 $/m3, but only after 80 that earn 0.1: 48 M$ in all, against 50. */
    @Test
    void aLaterSegmentIsNotFilledFirst() {
        Shape late = new Shape(a -> 0.1 * a + 1.9 * Math.max(0, a - 80e6), new double[] {80e6}, true);
        for (SolverChoice solver : SOLVERS) {
            Split split = share(late, new Shape(b -> 0.5 * b, new double[0], true), solver);
            assertEquals(50e6, split.money(), 1);
            assertEquals(0, split.first(), 1);
        }
    }

    /** Economies of scale against falling returns, by a search along the whole range. */
    @Property(tries = 12, seed = "8")
    void aCurveThatIsNotConcaveReachesTheBestOfAllSplits(@ForAll long seed) {
        Random random = new Random(seed);
        double power = 0.5 + 0.4 * random.nextDouble();
        double capital = (20 + 60 * random.nextDouble()) * 1e6;
        double rival = 1000 + 4000 * random.nextDouble();
        DoubleUnaryOperator first = a -> a - capital * Math.pow(a / ALL, power);
        DoubleUnaryOperator second = b -> rival * Math.sqrt(b);
        double best = IntStream.rangeClosed(0, 100_000)
                .mapToDouble(i -> first.applyAsDouble(ALL * i / 1e5) + second.applyAsDouble(ALL - ALL * i / 1e5))
                .max()
                .orElseThrow();
        for (SolverChoice solver : SOLVERS) {
            Split split = share(Shape.smooth(first), Shape.smooth(second), solver);
            assertEquals(best, split.money(), 1e-4 * best, solver.toString());
            assertEquals(
                    first.applyAsDouble(split.first()) + second.applyAsDouble(Math.max(0, ALL - split.first())),
                    split.money(),
                    1e-6 * best);
        }
    }
}

package org.thalweg.tests.invariants;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Models;

/** What economics says of any basin. Sixteen seeds give each sort of {@link RandomNexus} twice. */
class InvariantsTest {
    /** As shares of all benefits and costs. */
    private static final double LINEAR = 1e-9;

    /** Two local optima are allowed what one is against dynamic programming. */
    private static final double LOCAL = 1e-3;

    private static final List<String> ISLAND = List.of(
            "outlet Bay",
            "node Spring { inflow: 5 m3/s  to: Bay }",
            "user Hamlet { at: Spring  demand: 4 m3/s  value: 1e-4 $/m3 }",
            "user Palace { at: Spring  demand: 2 m3/s  value: 1e9 $/m3 }");

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("thalweg.models", 16));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void holdWithBothSolvers(int seed) {
        RandomNexus basin = new RandomNexus(seed);
        List<Results> both = new ArrayList<>();
        for (SolverChoice solver : List.of(SolverChoice.HIGHS, SolverChoice.OJALGO)) {
            Results results = Models.solve(basin.text(), solver);
            MarketRules.check(results, solver + " on\n" + basin.text());
            both.add(results);
        }
        assertEquals(both.get(0).objective(), both.get(1).objective(), tolerance(basin, both.get(0)), basin.text());
        assertSameStorage(basin, both.get(0), both.get(1), name -> name);

        // ojAlgo is slow, so it takes the variants of every fourth sort of basin, in turn.
        SolverChoice solver = (seed + seed / 8) % 4 == 0 ? SolverChoice.OJALGO : SolverChoice.HIGHS;
        Random random = new Random(7919L * seed);
        assertNoLoss(basin, both.get(0), Variants.eased(basin.lines(), random), solver);
        assertNoLoss(basin, both.get(0), Variants.wetter(basin.lines(), random), solver);
        assertDisguiseChangesNothing(basin, both.get(0), random, solver);
        assertAnIslandChangesNothing(basin, both.get(0), solver);
    }

    private static double tolerance(RandomNexus basin, Results results) {
        return (basin.isCurved() ? LOCAL : LINEAR)
                * results.benefits().stream()
                        .mapToDouble(term -> Math.abs(term.total()))
                        .sum();
    }

    private static void assertNoLoss(RandomNexus basin, Results before, List<String> lines, SolverChoice solver) {
        String text = basin.text(lines);
        double gain = Models.solve(text, solver).objective() - before.objective();
        assertTrue(gain >= -tolerance(basin, before), solver + " loses " + -gain + " on\n" + text);
    }

    private static void assertDisguiseChangesNothing(
            RandomNexus basin, Results plain, Random random, SolverChoice solver) {
        double money = Math.pow(10, random.nextDouble(-4, 4));
        String text = basin.text(Variants.disguised(basin.lines(), money, random));
        Results disguised = Models.solve(text, solver);
        assertEquals(plain.objective(), disguised.objective() / money, tolerance(basin, plain), text);
        assertSameStorage(basin, plain, disguised, Variants::alias);
    }

    /** A river of its own, with the greatest and the least of values: the hamlet gets the 3 m3/s that are left. */
    private static void assertAnIslandChangesNothing(RandomNexus basin, Results alone, SolverChoice solver) {
        List<String> lines = new ArrayList<>(basin.lines());
        lines.addAll(ISLAND);
        String text = basin.text(lines);
        Results joined = Models.solve(text, solver);
        double mainland = joined.benefits().stream()
                .filter(term ->
                        !List.of("Hamlet", "Palace").contains(term.element().getName()))
                .mapToDouble(term -> term.total())
                .sum();
        assertEquals(alone.objective(), mainland, tolerance(basin, alone), text);
        for (int t = 0; t < joined.study().horizon().steps(); t++) {
            assertEquals(3, joined.find("Hamlet.delivery").orElseThrow().values()[t], 1e-6, text);
            assertEquals(1e-4, joined.find("Spring.waterValue").orElseThrow().values()[t], 1e-10, text);
        }
    }

    /** In Mm3. Local optima that earn the same may still differ in their storage. */
    private static void assertSameStorage(RandomNexus basin, Results one, Results other, UnaryOperator<String> alias) {
        one.all()
                .filter(series ->
                        !basin.isCurved() && "storage".equals(series.info().name()))
                .forEach(series -> assertArrayEquals(
                        series.values(),
                        other.find(alias.apply(series.element().getName()) + ".storage")
                                .orElseThrow()
                                .values(),
                        1e-4,
                        series.name() + " of\n" + basin.text()));
    }
}

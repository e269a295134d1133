package org.thalweg.analysis.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.lp.HeldProgram.Vertex;
import org.thalweg.lp.LinearProgram;

/**
 * Spares solves of a stage whose states are fixed at both ends. The states then only shift the bounds of some rows, and
 * many storages and inflows give the same shifts, since they release as much. The optimum is concave in a row's
 * right-hand side, so it is also known between two solves of which one lies on the other's tangent.
 */
final class KnownBenefits {
    /** In the solver's units. Shifts that round to the same multiple are the same. */
    private static final double GRAIN = 1e-9;

    private final Stage stage;
    private final int[] columns;
    private final int[] rows;
    private final Map<Integer, Posed> outcomes = new HashMap<>();
    private final Map<List<Double>, Integer> families = new HashMap<>();
    private final Map<List<Long>, NavigableMap<Double, Tangent>> known = new HashMap<>();

    /** Outcomes of one family differ only in the bounds of the rows that hold states. */
    private record Posed(LinearProgram program, int family) {}

    private record Tangent(double value, double slope) {}

    /**
     * @param rest all that sets the programme apart but for {@code side}
     * @param side of the first row, less what the states put there
     * @param own what the states themselves gain
     */
    record Question(List<Long> rest, double side, double own) {}

    KnownBenefits(Stage stage) {
        this.stage = stage;
        columns = IntStream.concat(Arrays.stream(stage.incomingColumns()), Arrays.stream(stage.outgoingColumns()))
                .toArray();
        LinearProgram program = stage.template();
        rows = Arrays.stream(columns)
                .flatMap(j -> Arrays.stream(program.entryRows(), program.starts()[j], program.starts()[j + 1]))
                .distinct()
                .sorted()
                .toArray();
    }

    private Posed pose(int outcome) {
        LinearProgram p = stage.program(outcome, new double[stage.incoming().size()]);
        double[] lower = p.rowLower().clone();
        double[] upper = p.rowUpper().clone();
        for (int row : rows) {
            upper[row] = lower[row] == upper[row] ? 0 : 1;
            lower[row] = 0;
        }
        double[] pattern = IntStream.concat(Arrays.stream(p.starts()), Arrays.stream(p.entryRows()))
                .asDoubleStream()
                .toArray();
        List<Double> numbers = Stream.of(p.gain(), p.lower(), p.upper(), lower, upper, p.entries(), pattern)
                .flatMapToDouble(Arrays::stream)
                .boxed()
                .toList();
        families.putIfAbsent(numbers, families.size());
        return new Posed(p, families.getOrDefault(numbers, 0));
    }

    /**
     * Empty if the stage is of no kind that can be spared, or the aim is out of bounds.
     *
     * @param aim in the solver's units
     */
    Optional<Question> question(int outcome, double[] states, double[] aim) {
        Posed posed = outcomes.computeIfAbsent(outcome, this::pose);
        LinearProgram p = posed.program();
        if (rows.length == 0 || p.rowLower()[rows[0]] != p.rowUpper()[rows[0]]) {
            return Optional.empty();
        }
        double[] shifts = new double[rows.length];
        double own = 0;
        for (int i = 0; i < columns.length; i++) {
            int j = columns[i];
            double value = i < states.length ? states[i] / stage.unit(j) : aim[i - states.length];
            if (i >= states.length && (value < p.lower()[j] - GRAIN || value > p.upper()[j] + GRAIN)) {
                return Optional.empty();
            }
            own += p.gain()[j] * value;
            for (int k = p.starts()[j]; k < p.starts()[j + 1]; k++) {
                int place = Arrays.binarySearch(rows, p.entryRows()[k]);
                if (place < 0) {
                    return Optional.empty();
                }
                shifts[place] += p.entries()[k] * value;
            }
        }
        List<Long> rest = new ArrayList<>();
        rest.add((long) posed.family());
        for (int i = 1; i < rows.length; i++) {
            rest.add(Math.round((p.rowLower()[rows[i]] - shifts[i]) / GRAIN));
            rest.add(Math.round((p.rowUpper()[rows[i]] - shifts[i]) / GRAIN));
        }
        return Optional.of(new Question(rest, p.rowLower()[rows[0]] - shifts[0], own));
    }

    /** The objective, if earlier solves prove it. */
    OptionalDouble answer(Question question) {
        NavigableMap<Double, Tangent> line = known.get(question.rest());
        double side = question.side();
        Map.Entry<Double, Tangent> below = line == null ? null : line.floorEntry(side + GRAIN);
        Map.Entry<Double, Tangent> above = line == null ? null : line.ceilingEntry(side - GRAIN);
        if (below == null || above == null) {
            return OptionalDouble.empty();
        }
        double width = above.getKey() - below.getKey();
        Tangent left = below.getValue();
        if (width <= 0) {
            return OptionalDouble.of(question.own() + left.value());
        }
        double slope = (above.getValue().value() - left.value()) / width;
        double off = Math.min(
                Math.abs(slope - left.slope()),
                Math.abs(slope - above.getValue().slope()));
        return off * width <= 1e-12 * (1 + Math.abs(left.value()))
                ? OptionalDouble.of(question.own() + left.value() + slope * (side - below.getKey()))
                : OptionalDouble.empty();
    }

    /** Of a solve that reached its aim. */
    void learn(Question question, Vertex vertex) {
        known.computeIfAbsent(question.rest(), rest -> new TreeMap<>())
                .put(question.side(), new Tangent(vertex.objective() - question.own(), vertex.duals()[rows[0]]));
    }
}

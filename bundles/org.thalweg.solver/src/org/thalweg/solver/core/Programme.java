package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Rescaled;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.curved.Answer;
import org.thalweg.lp.curved.Curvature;

/** The linear programme as it is built. Every row and column remembers its element, role and time. */
public final class Programme {
    /** Typical bounds come to about this in the solver's units, well above its tolerances. */
    private static final double TYPICAL_SIZE = 100;

    /** In customary units. A greater bound is a way to write "no limit", and says nothing of the model's size. */
    private static final double BEYOND_REACH = 1e9;

    private static final double NUDGE = 1e-5;

    private final ProgramBuilder builder = new ProgramBuilder();
    private final Origins columns = new Origins();
    private final Origins rows = new Origins();
    private final Prospects prospects = new Prospects();
    private final Nonlinear nonlinear = new Nonlinear(this);
    private final int mostIterations;
    private final BitSet nudged = new BitSet();
    private final List<Bound> bounds = new ArrayList<>();
    private final List<Slack> slacks = new ArrayList<>();

    private static final class Origins {
        private final List<Family> families = new ArrayList<>();
        private int[] indices = new int[64];

        void add(Family family, int index) {
            if (families.size() == indices.length) {
                indices = Arrays.copyOf(indices, 2 * indices.length);
            }
            indices[families.size()] = index;
            families.add(family);
        }

        DoubleStream of(Commodity commodity, double[] numbers) {
            return IntStream.range(0, numbers.length)
                    .filter(i -> families.get(i).commodity() == commodity)
                    .mapToDouble(i -> numbers[i]);
        }

        double[] units(Map<Commodity, Double> units) {
            return families.stream()
                    .mapToDouble(family -> units.getOrDefault(family.commodity(), 1.0))
                    .toArray();
        }
    }

    /** What a row or column stands for. */
    public record Meaning(Family family, int index) {}

    /**
     * The finished programme.
     *
     * @param units the size in SI units of what the solver counts as one
     * @param curvature among the original's columns
     */
    public record Finished(
            LinearProgram original,
            Rescaled rescaled,
            Map<Commodity, Double> units,
            double[] nudge,
            Curvature curvature) {
        /** Solves the rescaled programme, or one with other gains and bounds and with more rows and columns at its end. */
        public Answer solve(Solver solver, LinearProgram program, Control control) {
            return curvature.in(rescaled).solve(solver, program, Arrays.copyOf(nudge, program.rows()), control);
        }

        /** The columns that the choice of a solver goes by. Many solves, or a search, count as a large programme. */
        public int workload() {
            return curvature.isLinear() ? rescaled.program().columns() : Integer.MAX_VALUE;
        }

        /** The optimum of such an answer, in SI units. */
        public Solved solved(Answer answer) {
            return new Solved(
                    rescaled.restore(answer.program()), rescaled.restore((Solution.Optimal) answer.solution()));
        }

        /** The same with the answer's last linear stand-in as its programme. */
        public Finished at(Answer answer) {
            if (answer.program() == rescaled.program()) {
                return this;
            }
            LinearProgram last = rescaled.restore(answer.program());
            return new Finished(last, rescaled.with(last, answer.program()), units, nudge, curvature);
        }
    }

    Programme(int mostIterations) {
        this.mostIterations = mostIterations;
    }

    public Nonlinear nonlinear() {
        return nonlinear;
    }

    ProgramBuilder builder() {
        return builder;
    }

    Prospects prospects() {
        return prospects;
    }

    int addColumn(Family family, int index, double least) {
        columns.add(family, index);
        return builder.addColumn(least, Double.POSITIVE_INFINITY);
    }

    int addRow(Family family, int index, double least, double most) {
        rows.add(family, index);
        return builder.addRow(least, most);
    }

    void addTerms(int row, Sum sum, double factor) {
        for (int i = 0; i < sum.size(); i++) {
            builder.addTerm(row, sum.column(i), sum.coefficient(i) * factor);
        }
        builder.shiftRow(row, -sum.constant() * factor);
    }

    void nudge(int row) {
        nudged.set(row);
    }

    void add(Bound bound) {
        bounds.add(bound);
    }

    void add(Slack slack) {
        slacks.add(slack);
    }

    /** The limits that can be named. */
    public List<Bound> bounds() {
        return Collections.unmodifiableList(bounds);
    }

    public List<Slack> slacks() {
        return Collections.unmodifiableList(slacks);
    }

    /** Whether the row is a lazy constraint. */
    public boolean isLazy(int row) {
        return rows.families.get(row).isLazy();
    }

    public Meaning row(int row) {
        return new Meaning(rows.families.get(row), rows.indices[row]);
    }

    public Meaning column(int column) {
        return new Meaning(columns.families.get(column), columns.indices[column]);
    }

    public Finished finish() {
        LinearProgram original = builder.build();
        Map<Commodity, Double> units = new EnumMap<>(Commodity.class);
        for (Commodity commodity : EnumSet.complementOf(EnumSet.of(Commodity.DECISION))) {
            double customary = commodity.customary().inSi();
            DoubleStream bounds = DoubleStream.concat(
                    rows.of(commodity, original.rowUpper()), columns.of(commodity, original.upper()));
            DoubleStream sizes = bounds.map(bound -> bound / customary).filter(size -> Math.abs(size) < BEYOND_REACH);
            units.put(commodity, customary * Rescaled.typical(sizes.map(size -> size / TYPICAL_SIZE)));
        }
        double[] nudge = new double[original.rows()];
        nudged.stream().forEach(row -> nudge[row] = NUDGE);
        Rescaled rescaled = new Rescaled(original, rows.units(units), columns.units(units));
        Curvature curvature =
                nonlinear.curvature(mostIterations).preferring(StoragePreference.of(rescaled, this::column));
        return new Finished(original, rescaled, units, nudge, curvature);
    }
}

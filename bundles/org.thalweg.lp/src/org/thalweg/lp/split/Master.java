package org.thalweg.lp.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.lp.Control;
import org.thalweg.lp.EditableProgram;
import org.thalweg.lp.HeldProgram;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;

/** Chooses the links, knowing each block by its cuts alone. After the links come the columns of the blocks' gains. */
final class Master implements AutoCloseable {
    /** A cut that has not counted for so many rounds is dropped. */
    private static final int PATIENCE = 20;

    private final Split split;
    private final LinearProgram whole;
    private final int links;
    private final int ownRows;
    private final HeldProgram held;
    private final List<Kept> cuts = new ArrayList<>();

    /** Each block's gain is counted from its first, or tolerances would drown in its size. */
    private final double[] offsets;

    private int round;
    private double[] duals = new double[0];

    private static final class Kept {
        private final Cut cut;
        private int counted;
        private double weight;

        Kept(Cut cut, int round) {
            this.cut = cut;
            counted = round;
        }
    }

    /** The best links by the cuts, and the most that the whole can gain near there. */
    record Proposal(double[] point, double bound) {}

    Master(Split split, double[] offsets, Solver solver) {
        this.split = split;
        this.offsets = offsets;
        whole = split.program();
        links = split.links().length;
        ownRows = split.rows(split.master()).length;
        ProgramBuilder builder = split.begin(split.master());
        for (int link = 0; link < links; link++) {
            int j = split.links()[link];
            split.copy(j, split.master(), 1, builder, builder.addColumn(whole.lower()[j], whole.upper()[j]));
            builder.addGain(link, split.blocksOf(link).length == 0 ? whole.gain()[j] : 0);
        }
        for (int block = 0; block < split.blocks(); block++) {
            builder.addGain(builder.addColumn(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY), 1);
        }
        held = solver.hold(builder.build());
    }

    /** The point nearest to the wish that keeps the master's own rows. */
    static double[] nearest(Split split, double[] wish, Solver solver) {
        LinearProgram whole = split.program();
        ProgramBuilder builder = split.begin(split.master());
        double[] point = new double[wish.length];
        for (int link = 0; link < wish.length; link++) {
            int j = split.links()[link];
            point[link] = Math.max(whole.lower()[j], Math.min(whole.upper()[j], wish[link]));
            split.copy(j, split.master(), 1, builder, builder.addColumn(point[link], point[link]));
            split.copy(j, split.master(), 1, builder, builder.addColumn(0, whole.upper()[j] - point[link]));
            split.copy(j, split.master(), -1, builder, builder.addColumn(0, point[link] - whole.lower()[j]));
            builder.addGain(3 * link + 1, -1);
            builder.addGain(3 * link + 2, -1);
        }
        if (!(solver.solve(builder.build(), Control.NONE) instanceof Solution.Optimal moves)) {
            throw new SolverFailure("the links cannot keep their rows");
        }
        Arrays.setAll(point, link -> point[link] + moves.values()[3 * link + 1] - moves.values()[3 * link + 2]);
        return point;
    }

    void add(List<Cut> fresh) {
        int[] idle = IntStream.range(0, cuts.size())
                .filter(k -> round - cuts.get(k).counted > PATIENCE)
                .map(k -> ownRows + k)
                .toArray();
        held.remove(idle);
        cuts.removeIf(kept -> round - kept.counted > PATIENCE);
        fresh.forEach(cut -> cuts.add(new Kept(cut, round)));
        held.append(fresh.stream().map(this::row).toList());
    }

    private EditableProgram.Extra row(Cut cut) {
        int[] columns = Arrays.copyOf(split.linksOf(cut.block()), cut.slopes().length + 1);
        columns[cut.slopes().length] = links + cut.block();
        double[] coefficients = new double[columns.length];
        Arrays.setAll(coefficients, i -> i < cut.slopes().length ? -cut.slopes()[i] : 1);
        return new EditableProgram.Extra(columns, coefficients, cut.constant() - offsets[cut.block()]);
    }

    /** Links with no bound of their own stay near the last point and the best. */
    Proposal propose(double[] last, double[] best) {
        double[] least = new double[links];
        double[] most = new double[links];
        double usual = Arrays.stream(best).map(Math::abs).average().orElse(0);
        for (int link = 0; link < links; link++) {
            int j = split.links()[link];
            double reach = 1 + Math.max(Math.abs(best[link]), usual / 10) / 2;
            least[link] =
                    Double.isFinite(whole.lower()[j]) ? whole.lower()[j] : Math.min(last[link], best[link]) - reach;
            most[link] =
                    Double.isFinite(whole.upper()[j]) ? whole.upper()[j] : Math.max(last[link], best[link]) + reach;
        }
        held.bound(IntStream.range(0, links).toArray(), least, most);
        HeldProgram.Vertex vertex = held.solve().orElseThrow(() -> new SolverFailure("the master has no optimum"));
        round++;
        duals = vertex.duals();
        for (int k = 0; k < cuts.size(); k++) {
            Kept kept = cuts.get(k);
            kept.weight = duals[ownRows + k];
            kept.counted = kept.weight != 0 ? round : kept.counted;
        }
        return new Proposal(
                Arrays.copyOf(vertex.values(), links),
                vertex.objective() + Arrays.stream(offsets).sum());
    }

    /** Duals of the whole programme that prove the last bound: each block's are those of its cuts, by their weights. */
    double[] duals() {
        double[] all = new double[whole.rows()];
        for (int i = 0; i < ownRows; i++) {
            all[split.rows(split.master())[i]] = duals[i];
        }
        for (Kept kept : cuts) {
            int[] rows = split.rows(kept.cut.block());
            for (int i = 0; i < rows.length && kept.weight != 0; i++) {
                all[rows[i]] += kept.weight * kept.cut.duals()[i];
            }
        }
        return all;
    }

    @Override
    public void close() {
        held.close();
    }
}

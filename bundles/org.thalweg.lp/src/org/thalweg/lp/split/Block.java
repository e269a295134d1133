package org.thalweg.lp.split;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.lp.Amendment;
import org.thalweg.lp.HeldProgram;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;

/**
 * One block's programme, with its links held where the master wants them. It may stray from them at a penalty, so that
 * every proposal has an answer. Each link has three columns here: itself, more of it, and less.
 */
final class Block implements AutoCloseable {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Split split;
    private final LinearProgram whole;
    private final int block;
    private final int[] links;
    private final int own;
    private final int[] linkColumns;
    private final HeldProgram held;
    private double[] at = new double[0];
    private HeldProgram.Vertex vertex = new HeldProgram.Vertex(0, at, at, at);

    Block(Split split, int block, double penalty, Solver solver) {
        this.split = split;
        this.block = block;
        whole = split.program();
        links = split.linksOf(block);
        own = split.ownColumns(block).length;
        linkColumns = IntStream.range(own, own + 3 * links.length).toArray();
        ProgramBuilder builder = split.begin(block);
        for (int j : split.ownColumns(block)) {
            add(builder, j, 1, whole.gain()[j], whole.lower()[j], whole.upper()[j]);
        }
        for (int link : links) {
            int j = split.links()[link];
            int shares = split.blocksOf(link).length;
            double gain = whole.gain()[j] / shares;
            double range = whole.upper()[j] - whole.lower()[j];
            // Left free, a store would start each year full and end it empty.
            boolean stays = shares > 1 && Double.isFinite(range);
            double middle = whole.lower()[j] + range * 0.6;
            add(builder, j, 1, gain, stays ? middle : whole.lower()[j], stays ? middle : whole.upper()[j]);
            add(builder, j, 1, gain - penalty, 0, stays ? NO_LIMIT : 0);
            add(builder, j, -1, -gain - penalty, 0, stays ? NO_LIMIT : 0);
        }
        held = solver.hold(builder.build());
    }

    private void add(ProgramBuilder builder, int column, int sign, double gain, double least, double most) {
        int added = builder.addColumn(least, most);
        builder.addGain(added, gain);
        split.copy(column, block, sign, builder, added);
    }

    /**
     * Solves for what the block would choose by itself. From then on its rows are moved by so much, if they can be.
     *
     * @throws SolverFailure if it has no optimum
     */
    void open(double[] nudge) {
        shift(nudge);
        vertex = held.solve().orElseGet(() -> {
            shift(new double[nudge.length]);
            return solved();
        });
    }

    void shift(double[] nudge) {
        int[] rows = split.rows(block);
        double[] none = new double[0];
        int[] nowhere = new int[0];
        held.amend(new Amendment(
                nowhere,
                none,
                none,
                nowhere,
                none,
                IntStream.range(0, rows.length).toArray(),
                Arrays.stream(rows)
                        .mapToDouble(i -> whole.rowLower()[i] + nudge[i])
                        .toArray(),
                Arrays.stream(rows)
                        .mapToDouble(i -> whole.rowUpper()[i] + nudge[i])
                        .toArray(),
                nowhere,
                nowhere,
                none));
        at = none;
    }

    /** Adds its share of the last solve's choice of each link. */
    void vote(double[] point) {
        for (int i = 0; i < links.length; i++) {
            double[] values = vertex.values();
            int k = own + 3 * i;
            point[links[i]] += (values[k] + values[k + 1] - values[k + 2]) / split.blocksOf(links[i]).length;
        }
    }

    /** Empty if its links have not moved. */
    Optional<Cut> solve(double[] point) {
        double[] now = Arrays.stream(links).mapToDouble(link -> point[link]).toArray();
        if (Arrays.equals(now, at) && links.length > 0) {
            return Optional.empty();
        }
        at = now;
        double[] least = new double[linkColumns.length];
        double[] most = new double[linkColumns.length];
        Arrays.setAll(least, k -> k % 3 == 0 ? now[k / 3] : 0);
        Arrays.setAll(most, k -> k % 3 == 0 ? now[k / 3] : NO_LIMIT);
        held.bound(linkColumns, least, most);
        vertex = solved();
        double[] slopes = new double[links.length];
        double constant = vertex.objective();
        for (int i = 0; i < links.length; i++) {
            slopes[i] = vertex.reducedGains()[own + 3 * i];
            constant -= slopes[i] * now[i];
        }
        return Optional.of(new Cut(block, constant, slopes, vertex.duals()));
    }

    private HeldProgram.Vertex solved() {
        return held.solve().orElseThrow(() -> new SolverFailure("a block has no optimum"));
    }

    /** Of the last solve. */
    double gain() {
        return vertex.objective();
    }

    /** Writes the last solve's values into those of the whole programme. */
    void report(double[] values) {
        for (int i = 0; i < own; i++) {
            values[split.ownColumns(block)[i]] = vertex.values()[i];
        }
    }

    @Override
    public void close() {
        held.close();
    }
}

package org.thalweg.lp.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.lp.Certificate;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.Watch;

/**
 * Benders' decomposition, with a cut for each block in each round and the blocks in parallel. The result does not depend
 * on the number of threads. It is an optimum with a certificate, but no vertex, and it leaves no basis.
 */
public final class Benders {
    /** Of the blocks' gains; half of what a certificate allows. */
    private static final double GAP = 5e-9;

    /** Going only part of the way to the master's proposal damps its swings, and spares the blocks pivots. */
    private static final double STRIDE = 0.4;

    /** Times the greatest gain of a column. If straying pays even so, the certificate fails. */
    private static final double PENALTY = 10;

    private static final int MOST_ROUNDS = 200;

    private final Split split;
    private final LinearProgram whole;
    private final Solver solver;
    private final Watch watch;
    private final List<Block> blocks = new ArrayList<>();
    private final ExecutorService threads =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());

    private Benders(Split split, Solver solver, Control control) {
        this.split = split;
        this.solver = solver;
        whole = split.program();
        watch = new Watch(control, solver.name() + ", year by year");
    }

    /**
     * As {@link Solver#solve}. Empty if this way leads to no proven optimum, as when there is none; then only a solve of
     * the whole can tell.
     */
    public static Optional<Solution> solve(Split split, Solver solver, double[] nudge, Control control) {
        Benders benders = new Benders(split, solver, control);
        try {
            return benders.solve(nudge);
        } catch (SolverFailure noOptimum) {
            return Optional.empty();
        } finally {
            benders.threads.shutdown();
            benders.blocks.forEach(Block::close);
        }
    }

    private Optional<Solution> solve(double[] nudge) {
        double penalty =
                PENALTY * Arrays.stream(whole.gain()).map(Math::abs).max().orElse(0) + 1;
        for (int block = 0; block < split.blocks(); block++) {
            blocks.add(new Block(split, block, penalty, solver));
        }
        Optional<Solution> early = stop();
        if (early.isPresent()) {
            return early;
        }
        inParallel(block -> {
            block.open(nudge);
            return block;
        });
        double[] wish = new double[split.links().length];
        blocks.forEach(block -> block.vote(wish));
        double[] point = Master.nearest(split, wish, solver);
        List<Cut> cuts = cutsAt(point);
        try (Master master =
                new Master(split, blocks.stream().mapToDouble(Block::gain).toArray(), solver)) {
            master.add(cuts);
            return converge(master, point);
        }
    }

    private Optional<Solution> converge(Master master, double[] first) {
        double[] point = first;
        double[] best = first;
        double bestGain = Double.NEGATIVE_INFINITY;
        int[] unshared = IntStream.range(0, first.length)
                .filter(link -> split.blocksOf(link).length == 0)
                .toArray();
        double expected = Double.POSITIVE_INFINITY;
        double stride = STRIDE;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double gain = blocks.stream().mapToDouble(Block::gain).sum();
            for (int link : unshared) {
                gain += whole.gain()[split.links()[link]] * point[link];
            }
            if (gain > bestGain) {
                bestGain = gain;
                best = point;
            }
            Master.Proposal proposal = master.propose(point, best);
            double size =
                    blocks.stream().mapToDouble(Block::gain).map(Math::abs).sum();
            if (proposal.bound() - bestGain <= GAP * size) {
                return optimum(best, master.duals());
            }
            Optional<Solution> stop = stop();
            if (stop.isPresent()) {
                return stop;
            }
            // Where the last stride gained most of what the cuts promised, they are good enough to be followed further.
            stride = gain > expected ? Math.min(1, 2 * stride) : STRIDE;
            expected = gain + 0.8 * stride * (proposal.bound() - gain);
            point = towards(point, proposal.point(), stride);
            master.add(cutsAt(point));
        }
        return Optional.empty();
    }

    private static double[] towards(double[] from, double[] to, double share) {
        double[] point = new double[from.length];
        Arrays.setAll(point, i -> from[i] + share * (to[i] - from[i]));
        return point;
    }

    /** The values come from the rows as they are, and the duals from the nudged ones. */
    private Optional<Solution> optimum(double[] point, double[] duals) {
        double[] unmoved = new double[whole.rows()];
        blocks.forEach(block -> block.shift(unmoved));
        cutsAt(point);
        double[] values = new double[whole.columns()];
        blocks.forEach(block -> block.report(values));
        for (int link = 0; link < point.length; link++) {
            values[split.links()[link]] = point[link];
        }
        Solution.Optimal optimum = new Solution.Optimal(values, duals);
        return Certificate.fault(whole, optimum).isEmpty() ? Optional.of(optimum) : Optional.empty();
    }

    private List<Cut> cutsAt(double[] point) {
        return inParallel(block -> block.solve(point)).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** A failure waits until all blocks rest, since they are closed next. */
    private <T> List<T> inParallel(Function<Block, T> work) {
        List<CompletableFuture<T>> tasks = blocks.stream()
                .map(block -> CompletableFuture.supplyAsync(() -> work.apply(block), threads))
                .toList();
        try {
            CompletableFuture.allOf(tasks.toArray(CompletableFuture<?>[]::new)).join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
        return tasks.stream().map(CompletableFuture::join).toList();
    }

    private Optional<Solution> stop() {
        return watch.poll(OptionalInt::empty).map(Solution.class::cast);
    }
}

package org.thalweg.lp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A search that any back end can do. It dives from the most promising open branch, so as to find points early. */
final class BranchAndBound {
    private static final double WHOLE = 1e-7;

    private final LinearProgram program;
    private final int[] whole;
    private final Queue<Branch> open =
            new PriorityQueue<>(Comparator.comparingDouble(Branch::bound).reversed());
    private Optional<double[]> best = Optional.empty();
    private double bestGain = Double.NEGATIVE_INFINITY;
    private double prunedBound = Double.NEGATIVE_INFINITY;

    /** The limits of the whole-numbered columns, and what the branch that it was split from could gain. */
    private record Branch(double[] least, double[] most, double bound) {}

    BranchAndBound(LinearProgram program, int[] whole) {
        this.program = program;
        this.whole = whole;
    }

    Search run(Solver solver, double gap, Control control) {
        Watch watch = new Watch(control, solver.name());
        Control quiet =
                new Control(control.timeLimit(), control.cancelled(), progress -> watch.poll(OptionalInt::empty));
        Branch next = new Branch(pick(program.lower()), pick(program.upper()), Double.POSITIVE_INFINITY);
        while (next != null) {
            Branch branch = next;
            next = null;
            if (promises(branch.bound, gap)) {
                Solution solution = solver.solve(within(branch), quiet.after(watch.seconds()));
                if (solution instanceof Solution.Optimal optimum) {
                    next = visit(branch, optimum.values(), gap);
                } else if (solution != Solution.None.INFEASIBLE) {
                    open.add(branch);
                    return new Search(best, bound(), Optional.of((Solution.None) solution));
                }
            }
            next = next == null ? open.poll() : next;
        }
        return best.isEmpty() ? Search.without(Solution.None.INFEASIBLE) : new Search(best, bound(), Optional.empty());
    }

    private double bound() {
        return Math.max(Math.max(bestGain, prunedBound), open.isEmpty() ? bestGain : open.element().bound);
    }

    private boolean promises(double bound, double gap) {
        if (best.isEmpty() || bound > bestGain + gap * Math.abs(bestGain)) {
            return true;
        }
        prunedBound = Math.max(prunedBound, bound);
        return false;
    }

    /** Keeps a point that is whole; otherwise splits at the least whole column, and returns the nearer half. */
    private @Nullable Branch visit(Branch branch, double[] values, double gap) {
        double gain = program.objective(values);
        if (!promises(gain, gap)) {
            return null;
        }
        double[] found = pick(values);
        Arrays.setAll(found, i -> Math.max(branch.least[i], Math.min(branch.most[i], found[i])));
        IntToDoubleFunction fraction = i -> Math.abs(found[i] - Math.rint(found[i]));
        int split = IntStream.range(0, whole.length)
                .filter(i -> fraction.applyAsDouble(i) > WHOLE)
                .reduce((one, other) -> fraction.applyAsDouble(other) > fraction.applyAsDouble(one) ? other : one)
                .orElse(-1);
        if (split < 0) {
            best = Optional.of(values);
            bestGain = gain;
            return null;
        }
        Branch down = new Branch(branch.least, branch.most.clone(), gain);
        Branch up = new Branch(branch.least.clone(), branch.most, gain);
        down.most[split] = Math.floor(found[split]);
        up.least[split] = Math.ceil(found[split]);
        boolean rises = Math.rint(found[split]) > found[split];
        open.add(rises ? down : up);
        return rises ? up : down;
    }

    private double[] pick(double[] byColumn) {
        return Arrays.stream(whole).mapToDouble(j -> byColumn[j]).toArray();
    }

    private LinearProgram within(Branch branch) {
        double[] lower = program.lower().clone();
        double[] upper = program.upper().clone();
        for (int i = 0; i < whole.length; i++) {
            lower[whole[i]] = branch.least[i];
            upper[whole[i]] = branch.most[i];
        }
        return program.within(lower, upper);
    }
}

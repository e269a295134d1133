package org.thalweg.analysis.sddp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.stages.Plane;
import org.thalweg.analysis.stages.Planes;
import org.thalweg.analysis.stages.Safeguard;

/**
 * All the cuts on what one step leaves. The step's programme holds only those that are the lowest at some point that has
 * been tried: the "level 1" selection of de Matos, Philpott and Finardi (2015). Another comes back when it is lowest at a
 * new point.
 */
final class CutPool {
    /** A cut that lowers the value by a smaller share only repeats another. */
    private static final double LEAST_GAIN = 1e-12;

    /** Taking rows out can cost the basis, so it waits until there are so many to take. */
    private static final int FEWEST_DROPPED = 8;

    private final List<String> states;
    private final boolean selective;
    private final List<Plane> cuts = new ArrayList<>();
    private final List<Tried> tried = new ArrayList<>();
    private final List<Safeguard> safeguards = new ArrayList<>();
    private final BitSet held = new BitSet();
    private @Nullable Planes current;

    /** A point, with the cut that is lowest there. */
    private static final class Tried {
        final double[] point;
        double value = Double.POSITIVE_INFINITY;
        int cut = -1;

        Tried(double[] point) {
            this.point = point;
        }

        boolean offer(Plane plane, int index) {
            double offered = plane.at(point);
            boolean lower = offered < value - LEAST_GAIN * Math.abs(offered);
            if (lower) {
                value = offered;
                cut = index;
            }
            return lower;
        }
    }

    CutPool(List<String> states, boolean selective) {
        this.states = states;
        this.selective = selective;
    }

    /**
     * Returns whether the step's programme changes. A point that a new safeguard rules out needs no cut but a first. Its
     * duals lie on the edge of what is feasible, and would grow from step to step until no solver could bear them.
     */
    boolean add(double[] point, Plane cut, Optional<Safeguard> safeguard) {
        boolean ruledOut = safeguard.isPresent() && isNew(safeguard.get(), point);
        if (ruledOut) {
            safeguards.add(safeguard.get());
        }
        boolean changed = (!ruledOut || cuts.isEmpty()) && addCut(point, cut) || ruledOut;
        current = changed ? null : current;
        return changed;
    }

    private boolean addCut(double[] point, Plane cut) {
        Tried trial = new Tried(point);
        for (int i = 0; i < cuts.size(); i++) {
            trial.offer(cuts.get(i), i);
        }
        if (trial.offer(cut, cuts.size())) {
            tried.forEach(earlier -> earlier.offer(cut, cuts.size()));
            cuts.add(cut);
        }
        boolean changed = !held.get(trial.cut);
        if (changed) {
            held.set(trial.cut);
            tried.add(trial);
        }

        return changed;
    }

    private boolean isNew(Safeguard safeguard, double[] point) {
        double depth = safeguard.plane().at(point);
        return safeguards.stream().noneMatch(known -> known.plane().at(point) <= depth * (1 - 1e-9));
    }

    /** The same object until something changes. */
    Planes value() {
        if (current == null) {
            BitSet lowest = new BitSet();
            tried.forEach(trial -> lowest.set(trial.cut));
            if (selective
                    && held.cardinality() - lowest.cardinality()
                            >= Math.max(FEWEST_DROPPED, lowest.cardinality() / 8)) {
                held.and(lowest);
            }
            current = new Planes(states, held.stream().mapToObj(cuts::get).toList(), List.copyOf(safeguards));
        }
        return current;
    }

    int made() {
        return cuts.size();
    }
}

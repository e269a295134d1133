package org.thalweg.solver.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Adds up what enters and leaves each place in each period. */
final class Tally {
    private static final double TOLERANCE = 1e-6;

    private final int periods;
    private final double unit;
    private final Map<String, double[]> net = new LinkedHashMap<>();
    private final Map<String, double[]> gross = new HashMap<>();

    /** The tolerance is relative to what passes through a place, and to the solver's {@code unit}. */
    Tally(int periods, double unit) {
        this.periods = periods;
        this.unit = unit;
    }

    void enter(String place, IntToDoubleFunction amount) {
        double[] sums = net.computeIfAbsent(place, p -> new double[periods]);
        double[] sizes = gross.computeIfAbsent(place, p -> new double[periods]);
        for (int i = 0; i < periods; i++) {
            double value = amount.applyAsDouble(i);
            sums[i] += value;
            sizes[i] += Math.abs(value);
        }
    }

    void leave(String place, IntToDoubleFunction amount) {
        enter(place, i -> -amount.applyAsDouble(i));
    }

    /** A link that loses a share of what is sent either way, given its net flow and its losses. */
    void link(String from, String to, IntToDoubleFunction flow, IntToDoubleFunction lost, double[] loss) {
        IntToDoubleFunction lostOnward = i -> (lost.applyAsDouble(i) + loss[i] * flow.applyAsDouble(i)) / 2;
        leave(from, i -> flow.applyAsDouble(i) + lost.applyAsDouble(i) - lostOnward.applyAsDouble(i));
        enter(to, i -> flow.applyAsDouble(i) - lostOnward.applyAsDouble(i));
    }

    /** The first fault of each place. */
    List<String> faults(String what, boolean surplusAllowed, IntFunction<Object> when) {
        List<String> faults = new ArrayList<>();
        net.forEach((place, sums) -> {
            double[] sizes = Objects.requireNonNull(gross.get(place));
            IntStream.range(0, periods)
                    .filter(i -> !((surplusAllowed ? -sums[i] : Math.abs(sums[i])) <= TOLERANCE * (sizes[i] + unit)))
                    .findFirst()
                    .ifPresent(i -> faults.add(what + " does not balance at " + place + " in " + when.apply(i)));
        });
        return faults;
    }
}

package org.thalweg.solver.energy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.thalweg.model.derived.AngleLimits;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;

/**
 * DC power flow: {@code flow = V²/X · (angle at from − angle at to)}. An angle is measured as the energy that it would
 * drive through a typical line, which keeps coefficients near 1. One market in each island has the angle zero.
 */
final class PowerFlow {
    private final Build build;
    private final double typicalSusceptance;
    private final Map<PowerMarket, PowerMarket> joinedTo = new HashMap<>();
    private final Map<PowerMarket, Sum[]> angles = new HashMap<>();

    PowerFlow(Build build) {
        this.build = build;
        List<Line> lines = build.study().all(Line.class).stream()
                .filter(line -> line.getReactance() != null)
                .toList();
        typicalSusceptance = Math.exp(lines.stream()
                .mapToDouble(line -> Math.log(Math.abs(susceptance(line))))
                .average()
                .orElse(0));
        for (Line line : lines) {
            PowerMarket from = reference(line.getFrom());
            PowerMarket to = reference(line.getTo());
            if (from != to) {
                joinedTo.put(to, from);
            }
        }
    }

    /** In watts for each radian. */
    static double susceptance(Line line) {
        return Math.pow(line.getVoltage().inSi(), 2) / line.getReactance().inSi();
    }

    private PowerMarket reference(PowerMarket market) {
        PowerMarket root = market;
        for (PowerMarket next = joinedTo.get(root); next != null; next = joinedTo.get(root)) {
            root = next;
        }
        // Shortens the way for the next search, or a long grid would take time in the square of its size.
        for (PowerMarket at = market; at != root; ) {
            at = Objects.requireNonNull(joinedTo.put(at, root));
        }
        return root;
    }

    void impose(Line line, int slot, Sum flow) {
        double ratio = susceptance(line) / typicalSusceptance;
        Sum mismatch = flow.times(1).add(angles(line.getFrom())[slot], -ratio).add(angles(line.getTo())[slot], ratio);
        build.bySlot(line, "reactance", Commodity.ENERGY)
                .limits(null, "reactance")
                .equal(slot, mismatch, 0);
        Family limit = build.bySlot(line, "angleLimit", Commodity.ENERGY).limits(null, "angle limit");
        double[] range = range(line);
        limit.atLeast(slot, flow, range[0] * build.segments().seconds(slot));
        limit.atMost(slot, flow, range[1] * build.segments().seconds(slot));
    }

    /** The least and the greatest flow that its limits on the angle allow, in watts. */
    static double[] range(Line line) {
        AngleLimits angles = AngleLimits.of(line);
        double one = angles.least() * susceptance(line);
        double other = angles.most() * susceptance(line);
        return new double[] {Math.min(one, other), Math.max(one, other)};
    }

    private Sum[] angles(PowerMarket market) {
        int slots = build.segments().slots();
        return angles.computeIfAbsent(
                market,
                m -> joinedTo.containsKey(m)
                        ? IntStream.range(0, slots)
                                .mapToObj(build.bySlot(m, "angle", Commodity.ENERGY)::freeColumn)
                                .toArray(Sum[]::new)
                        : Sum.array(slots));
    }
}

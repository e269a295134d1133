package org.thalweg.analysis.stages;

import java.util.List;
import java.util.Optional;
import org.thalweg.lp.HeldProgram.Vertex;

/** What a step does from some states under one outcome. Amounts are in SI units, and money is discounted. */
public final class Decision {
    private static final double DUST = 1e-11;

    private final Stage stage;
    private final Vertex vertex;
    private final double offset;
    private final Optional<Shortfall> shortfall;
    private final Optional<Plane> bound;

    /**
     * The step could not keep all that is hard, and missed the least.
     *
     * @param safeguard keeps the step before from leaving such states
     * @param depth how much is missed, to compare with other outcomes
     * @param missed the requirements of this very step that it missed, such as {@code Delta's minimum flow}
     * @param possible false if even that did not help, and it began from other states
     */
    public record Shortfall(Safeguard safeguard, double depth, List<String> missed, boolean possible) {}

    Decision(Stage stage, Vertex vertex, double offset, Optional<Shortfall> shortfall) {
        this(stage, vertex, offset, shortfall, Optional.empty());
    }

    /** {@code bound} stands in for the tangent. */
    Decision(Stage stage, Vertex vertex, double offset, Optional<Shortfall> shortfall, Optional<Plane> bound) {
        this.bound = bound;
        this.stage = stage;
        this.vertex = vertex;
        this.offset = offset;
        this.shortfall = shortfall;
    }

    /** The step's own net benefit. */
    public double benefit() {
        return (vertex.objective() - vertex.values()[vertex.values().length - 1]) * stage.gainUnit();
    }

    /** The worth of what it leaves. */
    public double future() {
        return (vertex.values()[vertex.values().length - 1] + offset) * stage.gainUnit();
    }

    public double total() {
        return (vertex.objective() + offset) * stage.gainUnit();
    }

    /** The outgoing states. */
    public double[] next() {
        return values(stage.outgoingColumns());
    }

    /** What one more unit of each incoming state adds to the total. */
    public double[] slopes() {
        int[] columns = stage.incomingColumns();
        double[] slopes = new double[columns.length];
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = clean(vertex.reducedGains()[columns[i]]) * stage.gainUnit() / stage.unit(columns[i]);
        }
        return slopes;
    }

    /** Lies above the total everywhere, and touches it at the incoming states unless those are all but infeasible. */
    public Plane tangent() {
        return bound.orElseGet(() -> Plane.through(values(stage.incomingColumns()), total(), slopes()));
    }

    public double value(int column) {
        return clean(vertex.values()[column]) * stage.unit(column);
    }

    private double[] values(int[] columns) {
        double[] values = new double[columns.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(columns[i]);
        }
        return values;
    }

    double dual(int row) {
        return clean(vertex.duals()[row])
                * stage.gainUnit()
                / stage.layout().rows().get(row).unit();
    }

    private static double clean(double scaled) {
        return Math.abs(scaled) < DUST ? 0 : scaled;
    }

    public Optional<Shortfall> shortfall() {
        return shortfall;
    }
}

package org.thalweg.lp;

/** How a solve ended. */
public sealed interface Solution {
    /** Whether it was cut short, and so says nothing of the programme. */
    default boolean isStopped() {
        return this == None.TIME_LIMIT || this == None.CANCELLED;
    }

    /**
     * The optimum.
     *
     * @param duals for each row, the gain from raising its bounds by one
     */
    record Optimal(double[] values, double[] duals) implements Solution {}

    /** No optimum, and why. */
    enum None implements Solution {
        INFEASIBLE,
        UNBOUNDED,
        TIME_LIMIT,
        CANCELLED
    }
}

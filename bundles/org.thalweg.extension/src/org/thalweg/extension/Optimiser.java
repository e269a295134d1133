package org.thalweg.extension;

/** A solver of linear programmes. Thalweg checks each optimum, and does whole numbers and curves by many solves. */
public interface Optimiser {
    /** May be called on several threads at once. */
    void solve(Task task);

    /**
     * Maximise {@code gain · x}, with each column and row between its bounds, which may be infinite. A solver that
     * returns without a verdict has failed, unless it was told to stop.
     */
    interface Task {
        double[] gain();

        double[] lower();

        double[] upper();

        double[] rowLower();

        double[] rowUpper();

        /** Where each column's entries begin, and at the end their number. */
        int[] starts();

        int[] entryRows();

        double[] entries();

        /** Whether the time is up, or the user has cancelled. */
        boolean shouldStop();

        /** @param duals for each row, the gain from raising its bounds by one */
        void optimal(double[] values, double[] duals);

        void infeasible();

        void unbounded();
    }
}

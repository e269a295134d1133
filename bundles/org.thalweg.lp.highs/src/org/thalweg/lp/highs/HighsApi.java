package org.thalweg.lp.highs;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C interface that is used. Each name stands for the function {@code Highs_name}. */
public interface HighsApi extends Library {
    int ERROR = -1;
    int BY_COLUMN = 1;
    int MAXIMISE = -1;
    int SIMPLEX_INTERRUPT = 1;
    int MIP_INTERRUPT = 6;
    int INTEGER = 1;
    int AT_LOWER = 0;
    int BASIC = 1;
    int FEASIBLE_POINT = 2;

    int OPTIMAL = 7;
    int INFEASIBLE = 8;
    int UNBOUNDED_OR_INFEASIBLE = 9;
    int UNBOUNDED = 10;
    int TIME_LIMIT = 13;
    int ITERATION_LIMIT = 14;
    int INTERRUPTED = 17;

    /** Called on every iteration. The first int that {@code in} points at asks for an interrupt. */
    interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
    }

    Pointer create();

    void destroy(Pointer highs);

    int getSizeofHighsInt(Pointer highs);

    int setBoolOptionValue(Pointer highs, String option, int value);

    int setIntOptionValue(Pointer highs, String option, int value);

    int setDoubleOptionValue(Pointer highs, String option, double value);

    int passLp(
            Pointer highs,
            int columns,
            int rows,
            int nonzeros,
            int format,
            int sense,
            double offset,
            double[] cost,
            double[] lower,
            double[] upper,
            double[] rowLower,
            double[] rowUpper,
            int[] starts,
            int[] indices,
            double[] values);

    int changeColsCostBySet(Pointer highs, int count, int[] set, double[] cost);

    int changeColsBoundsBySet(Pointer highs, int count, int[] set, double[] lower, double[] upper);

    int changeRowsBoundsBySet(Pointer highs, int count, int[] set, double[] lower, double[] upper);

    int getBasis(Pointer highs, int[] columns, int[] rows);

    int setBasis(Pointer highs, int[] columns, int[] rows);

    double getRunTime(Pointer highs);

    int stopCallback(Pointer highs, int type);

    int changeColIntegrality(Pointer highs, int column, int integrality);

    int getIntInfoValue(Pointer highs, String name, int[] value);

    int getDoubleInfoValue(Pointer highs, String name, double[] value);

    int setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

    int startCallback(Pointer highs, int type);

    Pointer getCallbackDataOutItem(Pointer out, String item);

    int run(Pointer highs);

    int setStringOptionValue(Pointer highs, String option, String value);

    int changeCoeff(Pointer highs, int row, int column, double value);

    int addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int nonzeros,
            int[] starts,
            int[] columns,
            double[] values);

    int deleteRowsBySet(Pointer highs, int count, int[] set);

    int clearSolver(Pointer highs);

    double getObjectiveValue(Pointer highs);

    int getModelStatus(Pointer highs);

    int getSolution(
            Pointer highs, double[] values, double[] reducedCosts, double @Nullable [] activities, double[] duals);
}

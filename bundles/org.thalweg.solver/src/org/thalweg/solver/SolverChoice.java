package org.thalweg.solver;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.highs.HighsSolver;
import org.thalweg.lp.ojalgo.OjAlgoSolver;

/** Which solver to use. */
public enum SolverChoice {
    AUTO,
    OJALGO,
    HIGHS;

    /** Names a HiGHS library to load in place of the one that ships with Thalweg. */
    public static final String HIGHS_VARIABLE = "THALWEG_HIGHS";

    /** Up to here ojAlgo is quick enough, and small models then need no native code. */
    private static final int SMALL_COLUMNS = 200;

    SolverChoice forSize(int columns) {
        return this != AUTO ? this : columns > SMALL_COLUMNS ? HIGHS : OJALGO;
    }

    /** If HiGHS cannot be loaded, this says so to {@code notices} and takes ojAlgo. */
    public Solver pick(int columns, Consumer<String> notices) {
        if (forSize(columns) == HIGHS) {
            try {
                return new HighsSolver(Objects.requireNonNullElse(System.getenv(HIGHS_VARIABLE), ""));
            } catch (SolverFailure failure) {
                notices.accept("HiGHS cannot be loaded (" + failure.getMessage()
                        + "); using ojAlgo, which is much slower on large models");
            }
        }
        return new OjAlgoSolver();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

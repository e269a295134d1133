package org.thalweg.tests.speed;

import java.io.IOException;
import java.nio.file.Path;

/** Sets the two back ends side by side in a fresh process, where loading them counts. */
public final class SolversBenchmark {
    private static final int[] MONTHS = {3, 6, 12, 24, 48, 96, 192};
    private static final int VALLEYS = 2;

    private SolversBenchmark() {}

    /** Takes the launcher and a scratch folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Goals goals = new Goals();
        for (int months : MONTHS) {
            Path model = Valleys.write(Path.of(arguments[1]), VALLEYS, months);
            Timed java = Timed.run(arguments[0], model, "--solver", "ojalgo");
            Timed highs = Timed.run(arguments[0], model, "--solver", "highs");
            Goals.print("%5d columns: ojAlgo %5.2f s, HiGHS %5.2f s", java.columns(), java.solve(), highs.solve());
            goals.agree("ojAlgo", java.objective(), highs.objective());
        }
        goals.exit();
    }
}

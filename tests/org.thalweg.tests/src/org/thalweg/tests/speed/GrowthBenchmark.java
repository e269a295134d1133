package org.thalweg.tests.speed;

import java.io.IOException;
import java.nio.file.Path;

/** Runs a synthetic basin, then ten times its elements, then ten times its steps, with tables and report. */
public final class GrowthBenchmark {
    private static final int VALLEYS = 20;
    private static final int MONTHS = 120;
    private static final double MOST_GROWTH = 12;

    private GrowthBenchmark() {}

    /** Takes the launcher and a scratch folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Goals goals = new Goals();
        Timed small = run(arguments, VALLEYS, MONTHS, goals);
        for (Timed large :
                new Timed[] {run(arguments, 10 * VALLEYS, MONTHS, goals), run(arguments, VALLEYS, 10 * MONTHS, goals)
                }) {
            goals.atMost("all but the solve, s", large.allButSolve(), small.allButSolve(), MOST_GROWTH);
            goals.atMost("peak memory, GB", large.gigabytes(), small.gigabytes(), MOST_GROWTH);
            Goals.print("  the solve grows %.1f-fold", large.solve() / small.solve());
        }
        goals.exit();
    }

    private static Timed run(String[] arguments, int valleys, int months, Goals goals)
            throws IOException, InterruptedException {
        Path model = Valleys.write(Path.of(arguments[1]), valleys, months);
        Timed timed = Timed.run(
                arguments[0],
                model,
                "--out",
                model.resolveSibling(valleys + "-" + months).toString());
        Baseline baseline = Baseline.of(model, "");
        Goals.print(
                "%d valleys, %d months: %d columns, solved in %.2f s (baseline %.2f)",
                valleys, months, timed.columns(), timed.solve(), baseline.seconds());
        goals.agree("this size", timed.objective(), baseline.objective());
        return timed;
    }
}

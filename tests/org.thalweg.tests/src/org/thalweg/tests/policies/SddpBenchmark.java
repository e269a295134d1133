package org.thalweg.tests.policies;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.sddp.Aversion;
import org.thalweg.analysis.sddp.Sddp;
import org.thalweg.analysis.sddp.Training;
import org.thalweg.lp.Control;
import org.thalweg.solver.SolverChoice;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Times SDDP on one thread and on two. {@code ./benchmark sddp} runs it. */
public final class SddpBenchmark {
    private static final double LEAST_SHARE = 0.8;
    private static final double LEAST_SPEED_UP = 1.6;

    private SddpBenchmark() {}

    /** The arguments are the model and the number of iterations. */
    public static void main(String[] arguments) {
        Study study = Study.open(Path.of(arguments[0]));
        int iterations = Integer.parseInt(arguments[1]);
        Case whole = study.check("", Window.WHOLE).ready().orElseThrow();
        Window firstYear =
                new Window(Optional.empty(), Optional.of(whole.horizon().period(11)));
        // Java compiles its code while it runs, which would count against whichever run came first.
        train(study.check("", firstYear).ready().orElseThrow(), 2, 2);
        Training one = train(whole, iterations, 1);
        Training two = train(whole, iterations, 2);
        for (Training training : List.of(one, two)) {
            System.out.printf(
                    Locale.ROOT,
                    "%d thread(s): %,d solves in %.1f s, %.1f s of solver time; bound %,.0f%n",
                    training.threads(),
                    training.solves(),
                    training.seconds(),
                    training.solverSeconds(),
                    training.bound());
        }
        boolean met = show("share inside the solver", one.solverSeconds() / one.seconds(), LEAST_SHARE)
                & show("speed-up on two threads", one.seconds() / two.seconds(), LEAST_SPEED_UP);
        boolean same = one.course().equals(two.course()) && one.bound() == two.bound();
        System.out.println("the bounds of all iterations are " + (same ? "the same" : "NOT the same"));
        System.exit(met && same ? 0 : 1);
    }

    private static Training train(Case study, int iterations, int threads) {
        Sddp.Request request = new Sddp.Request(
                Optional.empty(),
                iterations,
                Sddp.Request.USUAL.passes(),
                Aversion.NONE,
                0,
                new Operation.Paths(1, 1, false));
        Batch batch = new Batch(SolverChoice.HIGHS, threads, Control.NONE, progress -> {}, System.err::println);
        return Sddp.of(study, request, batch).training();
    }

    private static boolean show(String name, double value, double goal) {
        System.out.printf(
                Locale.ROOT, "%-28s%8.2f  goal %.2f  %s%n", name, value, goal, value >= goal ? "met" : "MISSED");
        return value >= goal;
    }
}

package org.thalweg.tests.pareto;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.analysis.pareto.Pareto;
import org.thalweg.lp.Control;
import org.thalweg.solver.GoalProgramme;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.objectives.Aim;
import org.thalweg.solver.objectives.Goals;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * Times the paper's 1,606 runs of a model, or as many as the second argument says, and then some of their points solved
 * cold. The warm time is all that the batch takes after the payoff table, over the runs that it did not skip.
 */
public final class ParetoBenchmark {
    private static final int PAPERS_RUNS = 1606;
    private static final int COLD_POINTS = 100;
    private static final double LEAST_SPEED_UP = 5;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private ParetoBenchmark() {}

    public static void main(String[] arguments) {
        int runs = arguments.length > 1 ? Integer.parseInt(arguments[1]) : PAPERS_RUNS;
        Study study = Study.open(Path.of(arguments[0]));
        Case ready = study.check("", Window.WHOLE).ready().orElseThrow();
        System.out.println(new Optimisation(ready).size());
        AtomicReference<Double> tabled = new AtomicReference<>();
        Batch batch = Batch.silent().heardBy(progress -> {
            if (progress.done() == progress.total()) {
                tabled.compareAndSet(null, processorSeconds());
            }
            if (progress.running().isEmpty()) {
                System.err.printf(Locale.ROOT, "%.1f s: %s%n", processorSeconds(), progress);
            }
        });
        long start = System.nanoTime();
        double before = processorSeconds();
        Front front = Pareto.of(study, ready, new Pareto.Request(List.of(), runs, 1, runs), batch);
        double after = processorSeconds();
        double table = Objects.requireNonNull(tabled.get());
        Front.Effort effort = front.effort();
        print(
                "%,d runs on %d threads: %.0f s, and %.0f s of processor time, of which the payoff table took %.0f s",
                effort.runs(), batch.workers(), (System.nanoTime() - start) / 1e9, after - before, table - before);
        print(
                "%,d points, %d runs infeasible, %d skipped, %d failed",
                front.points().size(),
                effort.infeasible(),
                effort.skipped(),
                effort.failures().size());
        int solved = effort.runs() - effort.skipped() - front.objectives().size();
        double warm = (after - table) / solved;
        double cold = cold(study, front, Batch.silent());
        print(
                "a run takes %.2f s warm (mean of %,d) and %.2f s cold: %.1f times as long; the goal is %.0f",
                warm, solved, cold, cold / warm, LEAST_SPEED_UP);
        System.exit(cold / warm >= LEAST_SPEED_UP && effort.failures().isEmpty() ? 0 : 1);
    }

    /** The mean time to solve points from all over the front without a basis, on as many threads as the batch had. */
    private static double cold(Study study, Front front, Batch batch) {
        List<Front.Point> points = front.points().stream()
                .filter(point -> point.aim().stages().size() == 1)
                .toList();
        int count = Math.min(COLD_POINTS, points.size());
        List<Double> seconds = batch.map(
                IntStream.range(0, count)
                        .mapToObj(i -> points.get((2 * i + 1) * points.size() / (2 * count)))
                        .toList(),
                point -> "",
                (point, own) -> cold(study, front, point));
        return seconds.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    /** Building the programme is left out. */
    private static double cold(Study study, Front front, Front.Point point) {
        Case ready = study.check("", Window.WHOLE).ready().orElseThrow();
        try (GoalProgramme programme = new GoalProgramme(
                ready, Goals.declared(ready), SolverChoice.HIGHS, Control.NONE, System.err::println)) {
            long start = THREADS.getCurrentThreadCpuTime();
            double cold = worth(front, point.aim(), programme.reach(point.aim()).values());
            double seconds = (THREADS.getCurrentThreadCpuTime() - start) / 1e9;
            double warm = worth(front, point.aim(), point.values());
            if (Math.abs(cold - warm) > 1e-6 * (1 + Math.abs(cold))) {
                throw new AssertionError("warm " + warm + ", cold " + cold);
            }
            return seconds;
        }
    }

    private static double worth(Front front, Aim aim, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(
                        k -> front.objectives().get(k).sign() * aim.stages().get(0)[k] * values[k])
                .sum();
    }

    private static double processorSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    private static void print(String line, Object... values) {
        System.out.println(String.format(Locale.ROOT, line, values));
    }
}

package org.thalweg.analysis;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.thalweg.analysis.runner.Answer;
import org.thalweg.analysis.runner.Job;
import org.thalweg.analysis.runner.Runner;
import org.thalweg.analysis.runner.Venue;
import org.thalweg.lp.Control;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.core.StartingPoint;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/**
 * Runs the solves of an analysis in parallel. The callbacks may be called on any thread.
 *
 * <p>Memory is bounded because no more than {@code workers} jobs are under way: a job should build its own case and
 * programme, and return only the figures that the analysis needs.
 *
 * @param control its time limit holds for each solve
 */
public record Batch(
        SolverChoice solver,
        int workers,
        Control control,
        Consumer<Progress> listener,
        Consumer<String> notices,
        Venue venue) {
    /** Forty years of a large basin take about this much, in the heap and in the solver together. */
    private static final long BYTES_PER_WORKER = 768L << 20;

    /** How far one call of {@link #run} or {@link #map} has come. */
    public record Progress(int done, int total, List<String> running) {
        @Override
        public String toString() {
            return done + " of " + total + " done"
                    + (running.isEmpty() ? "" : "; solving " + String.join(", ", running));
        }
    }

    /** On this process's threads, without resuming. */
    public Batch(
            SolverChoice solver, int workers, Control control, Consumer<Progress> listener, Consumer<String> notices) {
        this(solver, workers, control, listener, notices, Venue.HERE);
    }

    public Batch at(Venue other) {
        return new Batch(solver, workers, control, listener, notices, other);
    }

    public Batch heardBy(Consumer<Progress> other) {
        return new Batch(solver, workers, control, other, notices, venue);
    }

    /** With as many workers as the machine bears, and no time limit. */
    public static Batch of(SolverChoice solver, BooleanSupplier cancelled, Consumer<Progress> listener) {
        Control control = new Control(Double.POSITIVE_INFINITY, cancelled, progress -> {});
        return new Batch(solver, defaultWorkers(), control, listener, notice -> {});
    }

    /** For a caller that neither watches nor cancels. */
    public static Batch silent() {
        return of(SolverChoice.AUTO, () -> false, progress -> {});
    }

    /** One for each processor, as far as memory allows. */
    public static int defaultWorkers() {
        Runtime runtime = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_PER_WORKER));
    }

    /**
     * Builds and solves one case on this thread.
     *
     * @throws CancellationException if the batch is cancelled
     */
    public Outcome solve(Case study) {
        return solve(study, Optional.empty());
    }

    /** The same, seeking a local optimum near the point. */
    public Outcome solve(Case study, Optional<StartingPoint> point) {
        stopIfCancelled();
        Outcome outcome = new Optimisation(study, point).solve(solver, control, notices);
        if (outcome.status() == Outcome.Status.CANCELLED) {
            throw new CancellationException(outcome.message());
        }
        return outcome;
    }

    /** @throws CancellationException if the batch is cancelled */
    public void stopIfCancelled() {
        if (control.cancelled().getAsBoolean()) {
            throw new CancellationException("the analysis was cancelled");
        }
    }

    /**
     * Solves the members at the venue, and then hands over their answers one at a time, in order, on this thread. The
     * study must have checked the cases that the job starts from, so that it knows their data files.
     *
     * @throws CancellationException if the batch is cancelled
     * @throws org.thalweg.analysis.runner.Cluster.Lost if the cluster fails as a whole
     */
    public <M, A> void run(Study study, Job<M, A> job, List<M> members, BiConsumer<M, Answer<A>> receiver) {
        new Runner<>(this, study, job, members).run(receiver);
    }

    /**
     * Does the work for each job in this process, and returns the answers in the jobs' order. The work gets a batch of one worker to
     * solve with. The first job to throw stops the others, and its exception is thrown here once they have ended.
     *
     * @throws CancellationException if the batch is cancelled, or this thread is interrupted
     */
    public <J, R> List<R> map(List<J> jobs, Function<J, String> label, BiFunction<J, Batch, R> work) {
        return new Round<>(this, jobs, label, work).run();
    }
}

package org.thalweg.analysis.stages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.lp.Solver;

/**
 * A fixed number of lanes, each with its own solver for every stage, which threads take turns to run. Which of several
 * equal optima a warm solver finds depends on what it solved before. So jobs go to lanes by their number and never by
 * which thread is free, and the results are the same for any number of threads.
 */
public final class Lanes implements AutoCloseable {
    private final Stages stages;
    private final Batch batch;
    private final Solver solver;
    private final List<Lane> lanes;
    private final ExecutorService helpers;
    private final int threads;

    /** One thread's solvers at a time. */
    public final class Lane {
        private final Map<Integer, StageSolver> solvers = new HashMap<>();

        /** That of a step, with this value on what it leaves. */
        public StageSolver at(int step, FutureValue future) {
            batch.stopIfCancelled();
            StageSolver one = solvers.computeIfAbsent(step, t -> new StageSolver(stages.get(t), solver));
            one.expect(future);
            return one;
        }

        /** Decides each step of a path in turn. */
        public List<Decision> follow(int[] path, List<? extends FutureValue> futures) {
            List<Decision> decisions = new ArrayList<>();
            double[] states = stages.initial();
            for (int t = 0; t < path.length; t++) {
                decisions.add(at(t, futures.get(t)).solve(path[t], states));
                states = decisions.get(t).next();
            }
            return decisions;
        }
    }

    public Lanes(Stages stages, int count, Batch batch) {
        this.stages = stages;
        this.batch = batch;
        // Only HiGHS starts warm, which matters more here than the size of a step.
        solver = batch.solver().pick(Integer.MAX_VALUE, batch.notices());
        lanes = Stream.generate(Lane::new).limit(count).toList();
        threads = Math.max(1, Math.min(batch.workers(), count));
        helpers = Executors.newFixedThreadPool(threads, work -> new Thread(work, "Thalweg stages"));
    }

    public String solver() {
        return solver.name();
    }

    public int threads() {
        return threads;
    }

    /** The answers in the jobs' order. If jobs throw, this throws the exception of the first lane among them. */
    public <J, R> List<R> map(List<J> jobs, BiFunction<Lane, J, R> work) {
        int used = Math.min(lanes.size(), jobs.size());
        List<FutureTask<List<R>>> tasks = IntStream.range(0, used)
                .mapToObj(lane ->
                        new FutureTask<>(() -> IntStream.iterate(lane, job -> job < jobs.size(), job -> job + used)
                                .mapToObj(job -> work.apply(lanes.get(lane), jobs.get(job)))
                                .toList()))
                .toList();
        // A task runs only once, so each thread passes over those that another has taken.
        Runnable serve = () -> tasks.forEach(FutureTask::run);
        IntStream.range(1, Math.min(threads, used)).forEach(helper -> helpers.execute(serve));
        serve.run();
        List<CompletableFuture<List<R>>> ended =
                tasks.stream().map(Lanes::ended).toList();
        try {
            return IntStream.range(0, jobs.size())
                    .mapToObj(job -> ended.get(job % used).join().get(job / used))
                    .toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        }
    }

    /** Waits even if interrupted, since no solver may be closed while it runs. */
    private static <T> CompletableFuture<T> ended(FutureTask<T> task) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return CompletableFuture.completedFuture(task.get());
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (ExecutionException e) {
                    return CompletableFuture.failedFuture(new CompletionException(e.getCause()));
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Stream<StageSolver> solvers() {
        return lanes.stream().flatMap(lane -> lane.solvers.values().stream());
    }

    public long solves() {
        return solvers().mapToLong(StageSolver::solves).sum();
    }

    /** Summed over the threads. */
    public double solverSeconds() {
        return solvers().mapToDouble(StageSolver::solverSeconds).sum();
    }

    @Override
    public void close() {
        helpers.shutdown();
        solvers().forEach(StageSolver::close);
    }
}

package org.thalweg.analysis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.lp.Control;

/** One list of jobs on its way through a batch's workers. */
final class Round<J, R> {
    private final Batch batch;
    private final List<J> jobs;
    private final Function<J, String> label;
    private final BiFunction<J, Batch, R> work;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final Map<Integer, String> running = new TreeMap<>();
    private final Map<Integer, R> answers = new TreeMap<>();

    Round(Batch batch, List<J> jobs, Function<J, String> label, BiFunction<J, Batch, R> work) {
        this.batch = batch;
        this.jobs = jobs;
        this.label = label;
        this.work = work;
    }

    List<R> run() {
        List<Thread> threads = IntStream.range(0, Math.min(Math.max(1, batch.workers()), jobs.size()))
                .mapToObj(worker -> new Thread(this::serve, "Thalweg solve " + (worker + 1)))
                .toList();
        threads.forEach(Thread::start);
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    failure.compareAndSet(null, new CancellationException("the analysis was interrupted"));
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
        return List.copyOf(answers.values());
    }

    private void serve() {
        Control outer = batch.control();
        Control control = new Control(
                outer.timeLimit(),
                () -> failure.get() != null || outer.cancelled().getAsBoolean(),
                progress -> {
                    outer.listener().accept(progress);
                    announce(() -> {});
                });
        Batch own = new Batch(batch.solver(), 1, control, progress -> {}, batch.notices(), batch.venue());
        try {
            for (int job = next.getAndIncrement(); job < jobs.size(); job = next.getAndIncrement()) {
                own.stopIfCancelled();
                perform(job, own);
            }
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
        }
    }

    private void perform(int job, Batch own) {
        announce(() -> running.put(job, label.apply(jobs.get(job))));
        R answer = work.apply(jobs.get(job), own);
        announce(() -> {
            running.remove(job);
            answers.put(job, answer);
        });
    }

    /** Under one lock, so that the listener never sees the count go back. */
    private synchronized void announce(Runnable change) {
        change.run();
        batch.listener().accept(new Batch.Progress(answers.size(), jobs.size(), List.copyOf(running.values())));
    }
}

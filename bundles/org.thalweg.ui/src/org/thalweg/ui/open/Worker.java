package org.thalweg.ui.open;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.thalweg.data.BadInput;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;

/** A background thread whose answers come back on the UI thread. Nothing that reads a file or solves runs elsewhere. */
public final class Worker {
    private final ExecutorService thread;
    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final AtomicInteger newest = new AtomicInteger();
    private final Consumer<String> faults;
    private int pending;
    private volatile boolean closed;

    /** A task that fails says why to {@code faults}. */
    public Worker(String name, Consumer<String> faults) {
        this.faults = faults;
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(0, 1, 20, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                    Thread worker = new Thread(task, "Thalweg " + name);
                    worker.setDaemon(true);
                    return worker;
                });
        thread = pool;
    }

    public <T> void ask(Supplier<T> task, Consumer<T> answer) {
        submit(task, answer, () -> true);
    }

    /** Of several such tasks, only the last is sure to run and only the last is answered. */
    public <T> void askAnew(Supplier<T> task, Consumer<T> answer) {
        int number = newest.incrementAndGet();
        submit(task, answer, () -> newest.get() == number);
    }

    public void run(Runnable task) {
        ask(
                () -> {
                    task.run();
                    return true;
                },
                done -> {});
    }

    private <T> void submit(Supplier<T> task, Consumer<T> answer, BooleanSupplier wanted) {
        if (closed) {
            return;
        }
        pending++;
        thread.execute(() -> {
            Runnable reply = wanted.getAsBoolean() ? attempt(task, answer) : () -> {};
            later(() -> {
                pending--;
                if (wanted.getAsBoolean()) {
                    reply.run();
                }
            });
        });
    }

    private <T> Runnable attempt(Supplier<T> task, Consumer<T> answer) {
        try {
            T value = task.get();
            return () -> answer.accept(value);
        } catch (BadInput fault) {
            return () -> faults.accept(describe(fault));
        } catch (OutOfMemoryError e) {
            return () -> faults.accept(
                    "There is not enough memory; shorten the horizon, or allow more with THALWEG_JAVA_OPTIONS=-Xmx8g.");
        } catch (RuntimeException | LinkageError | StackOverflowError bug) {
            ILog.of(Worker.class).error("A background task failed", bug);
            return () -> faults.accept("Thalweg met a fault of its own; your work is unharmed. The details are in "
                    + Platform.getLogFileLocation() + ".");
        }
    }

    /** A fault as a sentence for each cause, with its file if it names one. */
    public static String describe(BadInput fault) {
        return String.join(
                "\n", fault.causes().stream().map(Worker::describeCause).toList());
    }

    private static String describeCause(BadInput fault) {
        Problem problem = fault.at(Place.startOf(Path.of("")));
        return fault.hasPlace() ? problem.place().file() + ": " + problem.message() + "." : sentence(problem.message());
    }

    public static String sentence(String message) {
        return message.substring(0, 1).toUpperCase(Locale.ROOT)
                + message.substring(1)
                + (message.endsWith("?") ? "" : ".");
    }

    /** Runs on the UI thread, unless this worker is closed by then. May be called on any thread. */
    public void later(Runnable action) {
        if (!closed && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!closed) {
                    action.run();
                }
            });
        }
    }

    public boolean isBusy() {
        return pending > 0;
    }

    /** Drops all answers. Tasks that were given still run. */
    public void close() {
        closed = true;
        thread.shutdown();
    }

    /** Closes, and gives the tasks a moment, since the process may be about to end. */
    void finish() {
        close();
        try {
            thread.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

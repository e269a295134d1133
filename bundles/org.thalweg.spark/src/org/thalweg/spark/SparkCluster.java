package org.thalweg.spark;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.thalweg.analysis.runner.Cluster;
import org.thalweg.analysis.runner.Inputs;
import org.thalweg.analysis.runner.Parcel;
import org.thalweg.validation.Study;

/** Each chain is a Spark job of its own, so that one which fails on every executor takes no other with it. */
final class SparkCluster implements Cluster {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final JavaSparkContext spark;
    private final String master;
    private final Consumer<String> notices;
    private final Map<Files, Broadcast<byte[]>> shipped = new HashMap<>();
    private final long begun = System.nanoTime();
    private volatile boolean heard;
    private volatile boolean closing;

    /** A study may read further data files from one round to the next. */
    private record Files(Study study, List<Path> data) {}

    SparkCluster(JavaSparkContext spark, Consumer<String> notices) {
        this.spark = spark;
        this.notices = notices;
        master = spark.master();
        spark.sc().addSparkListener(new SparkListener() {
            @Override
            public void onTaskStart(SparkListenerTaskStart start) {
                heard = true;
            }

            @Override
            public void onExecutorRemoved(SparkListenerExecutorRemoved removal) {
                if (!closing) {
                    notices.accept("Spark lost executor " + removal.executorId() + "; others take over its work");
                }
            }
        });
    }

    @Override
    public int width() {
        return ask(spark::defaultParallelism);
    }

    @Override
    public synchronized Ticket start(Study study, byte[] chain) {
        JavaFutureAction<List<byte[]>> job = ask(() -> {
            Broadcast<byte[]> inputs = shipped.computeIfAbsent(
                    new Files(study, study.dataFiles()), files -> spark.broadcast(Parcel.pack(Inputs.of(study))));
            return spark.parallelize(List.of(chain), 1).map(new Errand(inputs)).collectAsync();
        });
        return new Ticket() {
            @Override
            public boolean isDone() {
                return job.isDone();
            }

            @Override
            public byte[] answers() throws ExecutionException, InterruptedException {
                try {
                    return job.get().get(0);
                } catch (ExecutionException failure) {
                    throw new ExecutionException(gist(failure), failure);
                }
            }

            @Override
            public void cancel() {
                job.cancel(true);
            }
        };
    }

    private <T> T ask(Supplier<T> question) {
        try {
            return question.get();
        } catch (IllegalStateException stopped) {
            check();
            throw stopped;
        }
    }

    @Override
    public void check() {
        if (spark.sc().isStopped()) {
            throw new Lost("Spark's master " + master + " does not answer, or has ended the application");
        }
        if (!heard && System.nanoTime() - begun > PATIENCE_NANOS) {
            heard = true;
            notices.accept("waiting for executors; check that " + master + " has workers with free cores and memory");
        }
    }

    /** The first line of the deepest cause. */
    static String gist(Throwable fault) {
        Throwable cause = fault.getCause();
        return cause != null
                ? gist(cause)
                : Objects.toString(fault.getMessage(), fault.toString())
                        .lines()
                        .findFirst()
                        .orElse("");
    }

    @Override
    public void close() {
        closing = true;
        spark.close();
    }
}

package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.thalweg.analysis.Batch;
import org.thalweg.lp.Control;
import org.thalweg.solver.SolverChoice;

class BatchTest {
    private static final List<Integer> JOBS = List.of(1, 2, 3, 4, 5, 6);

    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final List<Batch.Progress> seen = new CopyOnWriteArrayList<>();

    private Batch batch(int workers) {
        Control control = new Control(Double.POSITIVE_INFINITY, cancelled::get, progress -> {});
        return new Batch(SolverChoice.AUTO, workers, control, seen::add, notice -> {});
    }

    @Test
    @Timeout(60)
    void runsAsManyJobsAtOnceAsItHasWorkersAndKeepsTheirOrder() {
        Phaser pair = new Phaser(2);
        List<Integer> squares = batch(2).map(JOBS, job -> "job " + job, (job, own) -> {
            pair.arriveAndAwaitAdvance();
            return job * job;
        });
        assertEquals(List.of(1, 4, 9, 16, 25, 36), squares);
        assertEquals(
                2,
                seen.stream()
                        .mapToInt(progress -> progress.running().size())
                        .max()
                        .orElseThrow());
        assertEquals("6 of 6 done", seen.get(seen.size() - 1).toString());
    }

    @Test
    void startsNoJobOnceCancelled() {
        List<Integer> started = new CopyOnWriteArrayList<>();
        assertThrows(CancellationException.class, () -> batch(1).map(JOBS, String::valueOf, (job, own) -> {
            cancelled.set(job == 2);
            return started.add(job);
        }));
        assertEquals(List.of(1, 2), started);
    }

    @Test
    @Timeout(60)
    void aFailingJobStopsTheOthersAndIsTheOneReported() {
        IllegalStateException thrown =
                assertThrows(IllegalStateException.class, () -> batch(2).map(JOBS, String::valueOf, (job, own) -> {
                    while (job != 2) {
                        own.stopIfCancelled();
                        Thread.onSpinWait();
                    }
                    throw new IllegalStateException("job 2");
                }));
        assertEquals("job 2", thrown.getMessage());
    }
}

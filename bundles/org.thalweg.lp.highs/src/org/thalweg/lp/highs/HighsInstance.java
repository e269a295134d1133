package org.thalweg.lp.highs;

import com.sun.jna.Pointer;
import java.util.concurrent.atomic.AtomicBoolean;

/** The owner of one native instance of HiGHS. Every instance is made here, so that all are silent and single-threaded. */
final class HighsInstance implements AutoCloseable {
    private final HighsApi api;
    private final Pointer pointer;
    private final AtomicBoolean closed = new AtomicBoolean();

    HighsInstance(HighsApi api) {
        this.api = api;
        pointer = api.create();
        api.setBoolOptionValue(pointer, "output_flag", 0);
        // Otherwise each cold solve starts and joins idle workers, which on Windows crash a JVM with an old C++
        // runtime.
        api.setIntOptionValue(pointer, "threads", 1);
    }

    /** @throws IllegalStateException once it is closed, since native code would then read freed memory */
    Pointer pointer() {
        if (closed.get()) {
            throw new IllegalStateException("this instance of HiGHS is closed");
        }
        return pointer;
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            api.destroy(pointer);
        }
    }
}

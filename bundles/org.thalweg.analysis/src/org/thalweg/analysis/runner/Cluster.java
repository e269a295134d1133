package org.thalweg.analysis.runner;

import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.thalweg.validation.Study;

/** Other processes that solve chains. */
public interface Cluster extends AutoCloseable {
    /** How many chains it can solve at once, as far as it knows. */
    int width();

    /**
     * Has {@link Chain#perform} called somewhere, on the study as {@link Inputs} carry it.
     *
     * @throws Lost if the cluster takes no more work
     */
    Ticket start(Study study, byte[] chain);

    /** @throws Lost if the cluster takes no more work */
    void check();

    @Override
    void close();

    /** A chain that is under way. */
    interface Ticket {
        boolean isDone();

        /** @throws ExecutionException if the chain could not be solved anywhere */
        byte[] answers() throws ExecutionException, InterruptedException;

        void cancel();
    }

    /** Found as a service, so that nothing else depends on what a cluster is made of. */
    interface Provider {
        /**
         * @throws IllegalArgumentException if that is no address
         * @throws Lost if it cannot be reached
         */
        Cluster connect(String master, Consumer<String> notices);
    }

    /** The cluster as a whole has failed. */
    final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Lost(String reason) {
            super(reason);
        }
    }
}

package org.thalweg.analysis.runner;

import java.util.concurrent.Future;
import org.thalweg.validation.Study;

/** Other processes that solve chains. */
public interface Cluster extends AutoCloseable {
    /** How many chains it can solve at once, as far as it knows. */
    int width();

    /**
     * Has {@link Chain#perform} called somewhere, on the study as {@link Inputs} carry it. The future fails if that
     * chain cannot be solved anywhere.
     *
     * @throws Lost if the cluster takes no more work
     */
    Future<byte[]> start(Study study, byte[] chain);

    /** @throws Lost if the cluster takes no more work */
    void check();

    @Override
    void close();

    /** Found as a service, so that nothing else depends on what a cluster is made of. */
    interface Provider {
        /** @throws Lost if it cannot be reached */
        Cluster connect(String master);
    }

    /** The cluster as a whole has failed. */
    final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Lost(String reason) {
            super(reason);
        }
    }
}

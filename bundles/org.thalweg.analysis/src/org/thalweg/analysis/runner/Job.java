package org.thalweg.analysis.runner;

import org.thalweg.validation.Study;

/**
 * What to do for each member of a batch. A job, its members and their answers are {@linkplain Parcel plain data}, so
 * that they can go into a journal and to another machine.
 *
 * <p>The members are cut into chains, whose length does not depend on the machine. Each chain gets a new worker, which
 * solves its members in order. Where optima tie, a warm start decides between them; as no chain sees another, that
 * choice is the same on any number of threads or machines, and after an interruption.
 */
public interface Job<M, A> {
    /** Called for each chain, and again after a member has failed. */
    Worker<M, A> open(Study study, Bench bench);

    /** What progress and messages call the member. */
    String label(M member);

    /** Long chains make few cold starts; short ones spread over more workers, and lose less to an interruption. */
    default int chain(int members) {
        return (int) Math.min(Math.min(50, Math.sqrt(members)), Math.ceil(members / 8.0));
    }

    /** Solves the members of one chain, on one thread. */
    @FunctionalInterface
    interface Worker<M, A> extends AutoCloseable {
        /** An exception fails this member alone. */
        A solve(M member);

        @Override
        default void close() {}
    }
}

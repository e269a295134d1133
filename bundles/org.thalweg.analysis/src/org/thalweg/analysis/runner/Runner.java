package org.thalweg.analysis.runner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.thalweg.analysis.Batch;
import org.thalweg.data.Numbers;
import org.thalweg.validation.Study;

/** One job's members on their way: chains that the journal lacks are solved into it, and then all are read in order. */
public final class Runner<M, A> {
    private static final long POLL_MILLIS = 20;

    private final Batch batch;
    private final Study study;
    private final Job<M, A> job;
    private final List<M> members;
    private final int length;
    private final List<String> keys = new ArrayList<>();
    private final Map<Integer, String> lost = new HashMap<>();
    private final Map<Integer, String> running = new TreeMap<>();
    private int done;

    public Runner(Batch batch, Study study, Job<M, A> job, List<M> members) {
        this.batch = batch;
        this.study = study;
        this.job = job;
        this.members = members;
        length = Math.max(1, job.chain(members.size()));
        for (int c = 0; (long) c * length < members.size(); c++) {
            keys.add(Parcel.digest(Parcel.pack(chain(c))));
        }
    }

    private Chain<M, A> chain(int index) {
        int from = index * length;
        List<M> own = new ArrayList<>(members.subList(from, from + size(index)));
        return new Chain<>(job, own, batch.solver(), batch.control().timeLimit());
    }

    private int size(int chain) {
        return Math.min(length, members.size() - chain * length);
    }

    /** See {@link Batch#run}. */
    public void run(BiConsumer<M, Answer<A>> receiver) {
        if (members.isEmpty()) {
            return;
        }
        Venue venue = batch.venue();
        Journal journal = venue.archive()
                .map(archive -> archive.journal(study, job, keys))
                .orElseGet(Journal::temporary);
        try {
            List<Integer> open = IntStream.range(0, keys.size())
                    .filter(c -> !journal.has(keys.get(c)))
                    .boxed()
                    .toList();
            done = members.size() - open.stream().mapToInt(this::size).sum();
            if (done > 0) {
                batch.notices()
                        .accept("resuming: " + done + " of " + Numbers.count(members.size(), "run") + " done before");
            }
            venue.cluster().ifPresentOrElse(cluster -> send(open, cluster, journal), () -> solve(open, journal));
            for (int c = 0; c < keys.size(); c++) {
                batch.stopIfCancelled();
                List<Answer<A>> answers = answers(c, journal);
                for (int i = 0; i < answers.size(); i++) {
                    receiver.accept(members.get(c * length + i), answers.get(i));
                }
            }
        } finally {
            if (venue.archive().isEmpty()) {
                journal.close(false);
            }
        }
    }

    private List<Answer<A>> answers(int chain, Journal journal) {
        String reason = lost.get(chain);
        if (reason != null) {
            return Collections.nCopies(size(chain), Answer.failed(reason));
        }
        // The key is the digest of the job, so the entry holds its kind of answer.
        @SuppressWarnings("unchecked")
        Chain.Done<A> entry = Parcel.unpack(journal.get(keys.get(chain)), Chain.Done.class);
        entry.notices().forEach(batch.notices());
        return entry.answers();
    }

    private void solve(List<Integer> chains, Journal journal) {
        batch.heardBy(progress -> announce(() -> {})).map(chains, chain -> "", (chain, own) -> {
            int[] counted = {0};
            Chain.Done<A> entry = chain(chain)
                    .solve(
                            study,
                            own.control(),
                            label -> announce(() -> {
                                if (running.put(chain, label) != null) {
                                    counted[0]++;
                                    done++;
                                }
                            }));
            journal.put(keys.get(chain), Parcel.pack(entry));
            announce(() -> {
                running.remove(chain);
                done += size(chain) - counted[0];
            });
            return chain;
        });
    }

    /** Only so many chains are under way that the cluster stays busy, since their answers wait in memory. */
    private void send(List<Integer> chains, Cluster cluster, Journal journal) {
        Iterator<Integer> waiting = chains.iterator();
        Map<Integer, Cluster.Ticket> sent = new LinkedHashMap<>();
        try {
            while (waiting.hasNext() || !sent.isEmpty()) {
                batch.stopIfCancelled();
                cluster.check();
                while (waiting.hasNext() && sent.size() < 2 * cluster.width()) {
                    int chain = waiting.next();
                    sent.put(chain, cluster.start(study, Parcel.pack(chain(chain))));
                }
                announce(() -> {});
                Thread.sleep(POLL_MILLIS);
                for (int chain : List.copyOf(sent.keySet())) {
                    Cluster.Ticket ticket = sent.get(chain);
                    if (ticket != null && ticket.isDone()) {
                        sent.remove(chain);
                        receive(chain, ticket, cluster, journal);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the analysis was interrupted");
        } finally {
            sent.values().forEach(Cluster.Ticket::cancel);
        }
    }

    private void receive(int chain, Cluster.Ticket ticket, Cluster cluster, Journal journal)
            throws InterruptedException {
        try {
            journal.put(keys.get(chain), ticket.answers());
        } catch (ExecutionException failure) {
            cluster.check();
            lost.put(chain, "no executor finished it (" + failure.getMessage() + "); run the command again");
            batch.venue().archive().ifPresent(Archive::keep);
        }
        announce(() -> done += size(chain));
    }

    /** Under one lock, so that the listener never sees the count go back. */
    private synchronized void announce(Runnable change) {
        change.run();
        batch.listener().accept(new Batch.Progress(done, members.size(), List.copyOf(running.values())));
    }
}

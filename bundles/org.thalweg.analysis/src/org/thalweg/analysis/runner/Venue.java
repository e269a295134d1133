package org.thalweg.analysis.runner;

import java.util.Optional;

/**
 * Where a batch runs, and where it keeps its answers.
 *
 * @param cluster in place of this process's threads
 * @param archive without one, a batch cannot be resumed
 */
public record Venue(Optional<Cluster> cluster, Optional<Archive> archive) {
    public static final Venue HERE = new Venue(Optional.empty(), Optional.empty());
}

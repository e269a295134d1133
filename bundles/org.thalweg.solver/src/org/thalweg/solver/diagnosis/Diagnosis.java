package org.thalweg.solver.diagnosis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.data.Numbers;
import org.thalweg.solver.results.Finding;

/**
 * Why there is no optimum, as plain data.
 *
 * @param causes the earliest first. For an infeasible model they are the least relaxation: all together mend it.
 */
public record Diagnosis(List<Cause> causes) {
    public static final Diagnosis NONE = new Diagnosis(List.of());

    public Diagnosis {
        causes = causes.stream()
                .sorted(Comparator.comparingInt(cause -> cause.finding().step()))
                .toList();
    }

    /**
     * A requirement that cannot be met, or elements that together earn without limit.
     *
     * @param finding over the whole horizon
     * @param episodes one for each period, in order of time
     */
    public record Cause(Finding finding, String remedy, List<Episode> episodes) {
        public Cause {
            episodes = List.copyOf(episodes);
        }

        /** The first of those with the greatest amount. */
        public Episode worst() {
            return episodes.stream()
                    .reduce((one, other) ->
                            other.finding().amount() > one.finding().amount() * (1 + 1e-9) ? other : one)
                    .orElseThrow();
        }
    }

    /**
     * A cause in one period.
     *
     * @param involved the limits that conflict with the requirement, or what each earner does; their steps may differ
     *     from the episode's, as when a dam was full a month before
     */
    public record Episode(Finding finding, List<Finding> involved) {
        public Episode {
            involved = List.copyOf(involved);
        }
    }

    /** The first cause with its remedy, and how many more there are. */
    public Optional<String> message() {
        return causes.stream()
                .findFirst()
                .map(first -> first.finding().sentence() + "; " + first.remedy()
                        + (causes.size() > 1 ? " (and " + Numbers.count(causes.size() - 1L, "more cause") + ")" : ""));
    }

    /** What to point at in a step: the causes then, each followed by what is involved in it. */
    public List<Finding> at(int step) {
        return causes.stream()
                .flatMap(cause -> cause.episodes().stream())
                .filter(episode -> episode.finding().steps().contains(step))
                .flatMap(episode -> Stream.concat(Stream.of(episode.finding()), episode.involved().stream()))
                .distinct()
                .toList();
    }
}

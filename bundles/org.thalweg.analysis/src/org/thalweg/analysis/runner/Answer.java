package org.thalweg.analysis.runner;

import java.util.Optional;

/**
 * What became of one member.
 *
 * @param failure why there is no value; otherwise empty
 */
public record Answer<A>(Optional<A> value, String failure) {
    static <A> Answer<A> of(A value) {
        return new Answer<>(Optional.of(value), "");
    }

    static <A> Answer<A> failed(String reason) {
        return new Answer<>(Optional.empty(), reason);
    }
}

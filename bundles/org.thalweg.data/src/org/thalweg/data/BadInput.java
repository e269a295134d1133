package org.thalweg.data;

import org.jspecify.annotations.Nullable;

/** A fault in a user's input, on its way to whoever knows where the input was written. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Code code;
    private final String reason;
    private final String remedy;
    private final transient @Nullable Place place;

    public BadInput(Code code, String reason, String remedy) {
        this(code, null, reason, remedy);
    }

    public BadInput(Code code, @Nullable Place place, String reason, String remedy) {
        super(reason + "; " + remedy);
        this.code = code;
        this.place = place;
        this.reason = reason;
        this.remedy = remedy;
    }

    public boolean hasPlace() {
        return place != null;
    }

    public boolean is(Code other) {
        return code == other;
    }

    /** The same, at the given place if it has none. */
    public BadInput placed(Place fallback) {
        return place == null ? new BadInput(code, fallback, reason, remedy) : this;
    }

    /** The problem at its own place or, if it has none, at the given one. */
    public Problem at(Place fallback) {
        return code.at(place == null ? fallback : place, reason, remedy);
    }

    /** The same, naming what the faulty value was meant for. */
    public Problem at(Place fallback, String subject) {
        return place == null ? code.at(fallback, subject + ": " + reason, remedy) : at(place);
    }
}

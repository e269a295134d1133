package org.thalweg.data;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** A finding about a user's input: what is wrong, where, and what to do about it. */
public record Problem(Severity severity, String code, Place place, String cause, String remedy) {
    /** File by file, from the top. */
    public static final Comparator<Problem> READING_ORDER = Comparator.comparing(
                    (Problem p) -> p.place().file())
            .thenComparingInt(p -> p.place().line())
            .thenComparingInt(p -> p.place().column());

    /** An error stops a run; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static boolean anyError(Collection<Problem> problems) {
        return problems.stream().anyMatch(Problem::isError);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public boolean is(Code kind) {
        return code.equals(kind.name());
    }

    public String message() {
        return cause + "; " + remedy;
    }

    @Override
    public String toString() {
        return place + ": " + severity + " " + code + ": " + message();
    }
}

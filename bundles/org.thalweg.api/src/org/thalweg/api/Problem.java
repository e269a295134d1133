package org.thalweg.api;

import java.nio.file.Path;
import java.util.List;

/** An error or a warning about a model. It prints as the command line does. */
public final class Problem {
    private final org.thalweg.data.Problem found;

    private Problem(org.thalweg.data.Problem found) {
        this.found = found;
    }

    static List<Problem> of(List<org.thalweg.data.Problem> found) {
        return found.stream().map(Problem::new).toList();
    }

    /** An error stops a solve; a warning does not. */
    public boolean isError() {
        return found.isError();
    }

    /** Such as {@code WRONG_DIMENSION}; the language reference lists them. */
    public String code() {
        return found.code();
    }

    /** What is wrong, and what to do. */
    public String message() {
        return found.message();
    }

    public Path file() {
        return found.place().file();
    }

    /** From 1. */
    public int line() {
        return found.place().line();
    }

    /** From 1. */
    public int column() {
        return found.place().column();
    }

    @Override
    public String toString() {
        return found.toString();
    }
}

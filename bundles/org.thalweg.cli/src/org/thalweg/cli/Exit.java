package org.thalweg.cli;

/** The exit codes, which scripts rely on. */
final class Exit {
    static final int DONE = 0;
    static final int INVALID_INPUT = 1;
    static final int WRONG_USAGE = 2;
    static final int NO_OPTIMUM = 3;
    static final int LIMIT = 4;

    private Exit() {}
}

package org.thalweg.api;

import java.util.List;
import java.util.stream.Collectors;

/** A model, or a change to it, has errors. The message has a line for each. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient List<Problem> problems;

    ModelException(List<Problem> problems) {
        super(problems.stream().filter(Problem::isError).map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = problems;
    }

    /** The errors, with any warnings that were found along with them. */
    public List<Problem> problems() {
        return problems;
    }
}

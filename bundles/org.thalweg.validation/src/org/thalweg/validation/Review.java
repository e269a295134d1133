package org.thalweg.validation;

import java.util.List;
import org.thalweg.data.Problem;

/** All that validation found, in reading order: the problems that stand, and the warnings that the model waives. */
public record Review(List<Problem> problems, List<Waived> waived) {
    /** A warning with the reason that its waiver gives. */
    public record Waived(Problem problem, String reason) {}
}

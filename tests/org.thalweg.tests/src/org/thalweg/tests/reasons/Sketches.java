package org.thalweg.tests.reasons;

import java.util.List;
import java.util.stream.Stream;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.Finding;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** Small models with months of 30 days or 720 hours, and what both solvers make of them. */
final class Sketches {
    static final String ONE_MONTH = until("2023-01");
    static final String TWO_MONTHS = until("2023-02");
    static final String THREE_MONTHS = until("2023-03");
    static final String ONE_YEAR = until("2023-12");

    private Sketches() {}

    static String until(String end) {
        return "start: 2023-01  end: " + end + "  monthLength: 30 day ";
    }

    static List<Outcome> outcomes(String basin, String elements) {
        Case study = Models.ready(Models.open(Models.text(basin, elements)), "");
        return Stream.of(SolverChoice.OJALGO, SolverChoice.HIGHS)
                .map(solver -> Models.outcome(study, solver))
                .toList();
    }

    static List<String> sentences(List<Finding> findings) {
        return findings.stream().map(Finding::sentence).toList();
    }
}

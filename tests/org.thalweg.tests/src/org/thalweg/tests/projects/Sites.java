package org.thalweg.tests.projects;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.projects.Setting;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.tests.Models;
import org.thalweg.validation.Window;

/** Small synthetic models. Their years have 8,760 hours, so a megawatt that displaces Gas saves 0.876 M$ in each. */
final class Sites {
    static final String GRID = """
            powerMarket Grid { demand: 10 MW  value: 200 $/MWh }
            plant Gas { market: Grid  capacity: 20 MW  cost: 100 $/MWh }
            plant Solar { market: Grid  capacity: 5 MW }
            """;

    private Sites() {}

    /** From 2025 to 2027. */
    static String text(String basin, String elements) {
        return Models.text("start: 2025-01  end: 2027-12  monthLength: 730 hours  " + basin, elements);
    }

    static Setting setting(String basin, String elements) {
        return new Setting(Models.open(text(basin, elements)), "", Window.WHOLE);
    }

    static Batch batch(SolverChoice solver) {
        return Batch.of(solver, () -> false, progress -> {});
    }

    static double[] millions(double[] amounts) {
        return Arrays.stream(amounts).map(amount -> amount / 1e6).toArray();
    }

    /** The mean of a result in each of the three years. */
    static double[] yearly(Results results, String name) {
        ResultSeries series = results.find(name).orElseThrow();
        return IntStream.range(0, 3)
                .mapToDouble(y -> results.study().horizon().meanOver(y, t -> results.atStep(series, t)))
                .toArray();
    }
}

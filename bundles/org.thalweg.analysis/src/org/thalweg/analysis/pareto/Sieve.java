package org.thalweg.analysis.pareto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.solver.objectives.Payoff;

/** Keeps the points of which no other is as good in every objective. Of equal ones, the first stays. */
final class Sieve {
    private final Payoff payoff;
    private final double[] tolerances;
    private final List<Front.Point> points = new ArrayList<>();

    Sieve(Payoff payoff) {
        this.payoff = payoff;
        tolerances = IntStream.range(0, payoff.objectives().size())
                .mapToDouble(payoff::tolerance)
                .toArray();
    }

    void offer(Front.Point point) {
        if (points.stream().noneMatch(kept -> covers(kept, point))) {
            points.removeIf(kept -> covers(point, kept));
            points.add(point);
        }
    }

    private boolean covers(Front.Point one, Front.Point other) {
        for (int k = 0; k < tolerances.length; k++) {
            if (payoff.objectives().get(k).sign() * (other.values()[k] - one.values()[k]) > tolerances[k]) {
                return false;
            }
        }
        return true;
    }

    /** In the order in which they came. */
    List<Front.Point> points() {
        return Collections.unmodifiableList(points);
    }
}

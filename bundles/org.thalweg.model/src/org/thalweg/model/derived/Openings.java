package org.thalweg.model.derived;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.model.planning.Budget;
import org.thalweg.model.planning.Project;

/** The steps in which a candidate may start. */
public final class Openings {
    private Openings() {}

    /** In rising order: the budgets' dates or, in a model without budgets, the start of each planning year. */
    public static List<Integer> of(Project project, List<Budget> budgets, Horizon horizon) {
        long first = project.getEarliest() == null ? 0 : Service.firstStepFrom(project.getEarliest(), horizon);
        Stream<Long> offered = budgets.isEmpty()
                ? Stream.concat(
                        Stream.of(first),
                        IntStream.range(0, horizon.years()).mapToObj(year -> (long) horizon.firstStepOf(year)))
                : budgets.stream().flatMap(budget -> dates(budget, horizon));
        Stream<Long> allowed = offered.filter(step -> step >= first
                && (project.getLatest() == null
                        || step <= horizon.stepsTo(project.getLatest().end().minusSeconds(1))));
        return Stream.concat(allowed, project.getUnder().stream().map(fixed -> step(fixed.getBudget(), horizon)))
                .filter(step -> step >= 0 && step < horizon.steps())
                .map(Long::intValue)
                .distinct()
                .sorted()
                .toList();
    }

    /** When the budget's money comes; that may lie outside the horizon. */
    public static long step(Budget budget, Horizon horizon) {
        return budget.getDate() == null ? 0 : Service.firstStepFrom(budget.getDate(), horizon);
    }

    private static Stream<Long> dates(Budget budget, Horizon horizon) {
        Period date = budget.getDate() == null ? horizon.period(0) : budget.getDate();
        LocalDateTime end = (budget.getUntil() == null ? date : budget.getUntil()).end();
        return Stream.iterate(date.start(), moment -> moment.isBefore(end), moment -> moment.plusYears(1))
                .map(moment -> Service.firstStepFrom(new Period(moment, date.length()), horizon));
    }
}

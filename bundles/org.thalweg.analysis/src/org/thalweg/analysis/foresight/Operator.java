package org.thalweg.analysis.foresight;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.analysis.pieces.Decider;
import org.thalweg.analysis.pieces.Piece;
import org.thalweg.analysis.pieces.WholeOptimum;
import org.thalweg.analysis.stages.FutureValue;
import org.thalweg.data.time.Horizon;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.OperatingPoint;
import org.thalweg.solver.core.Programme.Meaning;
import org.thalweg.solver.results.Results;

/** Goes through the horizon: plans over the window, carries out the present step, and plans again. */
final class Operator {
    private final OperatingPoint point;

    /** By real column, the storages of perfect foresight; empty unless the model is linearised. */
    private final Map<Integer, Double> anchors = new HashMap<>();

    private final Outlook outlook;
    private final Foresight.Request request;
    private final int window;
    private final Diary diary;
    private final Horizon horizon;
    private final Decider decider;
    private final double[] values;
    private final List<FutureValue> futures;

    Operator(
            OpenProgramme real,
            OperatingPoint point,
            Results perfect,
            Diary diary,
            Outlook outlook,
            Foresight.Request request,
            int window,
            Decider decider) {
        this.point = point;
        if (real.isLinearised()) {
            IntStream.range(0, real.program().columns())
                    .filter(j -> WholeOptimum.isStorage(real, j))
                    .forEach(j -> anchors.put(j, storage(perfect, real.column(j))));
        }
        this.outlook = outlook;
        this.request = request;
        this.diary = diary;
        this.decider = decider;
        horizon = real.study().horizon();
        this.window = Math.min(window, horizon.steps());
        futures = request.policy().map(policy -> policy.over(real.study())).orElse(List.of());
        values = new double[real.program().columns()];
        Arrays.setAll(
                values,
                j -> YearlyLinks.isGiven(real.program(), j) ? real.program().lower()[j] : 0);
    }

    private static double storage(Results results, Meaning column) {
        return results.find(column.family().owner().getName() + ".storage")
                .orElseThrow()
                .inSi(column.index());
    }

    /** A value for each real column. Each step is announced when it is done. */
    double[] operate(IntConsumer done) {
        int steps = horizon.steps();
        for (int now = 0; now < steps; ) {
            // Once the rest is known, a new plan could not be better than this one.
            boolean certain = request.forecast() instanceof Forecast.Perfect && now + window >= steps;
            int next = certain ? steps : now + 1;
            decide(now, next);
            IntStream.range(now, next).forEach(done);
            now = next;
        }
        return values;
    }

    /**
     * A plan begins one period early, with that period's decisions fixed. So the formulation's own rows carry whatever
     * links one period to the next.
     */
    private void decide(int now, int next) {
        int foreseen = Math.min(horizon.steps(), now + window);
        int from = diary.isYearly() ? horizon.firstStepOf(Math.max(0, horizon.yearOf(now) - 1)) : Math.max(0, now - 1);
        int to = diary.isYearly() ? horizon.firstStepOf(horizon.yearOf(foreseen - 1) + 1) : foreseen;
        OpenProgramme plan = new OpenProgramme(outlook.seen(from, now + 1, foreseen, to, request.ending()), point);
        int[] real = diary.match(plan, from);
        double[] past =
                Arrays.stream(real).mapToDouble(j -> j < 0 ? 0 : values[j]).toArray();
        double[] gain = plan.program().gain().clone();
        for (int j = 0; j < gain.length && next < horizon.steps(); j++) {
            // Water that the plan has no use for is kept, not spilt: the next plan may have one.
            if (diary.decided(real[j]) == now && plan.column(j).family().action() == Action.STORE) {
                gain[j] += Piece.tieBreak(plan, j);
            }
        }
        // A last plan knows the rest, so it gives nothing away by staying where the stand-ins are best.
        IntPredicate anchored =
                j -> next == horizon.steps() && diary.decided(real[j]) >= now && anchors.containsKey(real[j]);
        Arrays.setAll(
                past,
                j -> anchored.test(j)
                        ? Math.max(
                                plan.program().lower()[j],
                                Math.min(plan.program().upper()[j], anchors.getOrDefault(real[j], 0.0)))
                        : past[j]);
        Piece open = new Piece(
                "the plan of " + horizon.period(now),
                j -> diary.decided(real[j]) >= now,
                i -> true,
                gain,
                anchored,
                now - from);
        boolean valued = !futures.isEmpty() && to < horizon.steps();
        double[] planned =
                decider.best(plan, valued ? open.leaving(EndValue.of(futures.get(to - 1), plan)) : open, past);
        for (int j = 0; j < real.length; j++) {
            if (diary.decided(real[j]) < next) {
                values[real[j]] = planned[j];
            }
        }
    }
}

package org.thalweg.lp.curved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Search;
import org.thalweg.lp.Solution;

/**
 * Alternates between a search for the whole numbers and a succession for all else, until the search finds nothing new.
 * In between, a knot of each stepped curve moves to where the curve is used.
 */
final class Choices {
    private static final double SEARCH_GAP = 1e-7;
    private static final double CHORD_ERROR = 1e-6;
    private static final int MOST_ROUNDS = 8;

    private final LinearProgram base;
    private final List<Relation> relations;
    private final int[] whole;
    private final Effort effort;

    Choices(LinearProgram base, List<Relation> relations, int[] whole, Effort effort) {
        this.base = base;
        this.relations = new ArrayList<>(relations);
        this.whole = whole;
        this.effort = effort;
    }

    Answer solve(double[] nudge, Optional<double[]> start) {
        boolean local = relations.stream().anyMatch(Relation::isLocal);
        LinearProgram program = base;
        if (local) {
            // The choice is made among stand-ins that are already near the truth.
            Answer loose = new Succession(base, relations, effort).solve(new double[base.rows()], start);
            if (!(loose.solution() instanceof Solution.Optimal near)) {
                return loose;
            }
            program = redrawn(near.values());
        }
        Answer best = null;
        double bestGain = Double.NEGATIVE_INFINITY;
        Set<List<Long>> tried = new HashSet<>();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Search search = effort.search(program, whole, SEARCH_GAP);
            Answer answer = search.stop().isPresent()
                    ? Answer.plain(search.stop().get(), program)
                    : new Succession(fixed(program, search.best().orElseThrow()), relations, effort)
                            .solve(nudge, Optional.empty());
            if (!(answer.solution() instanceof Solution.Optimal optimum)) {
                return best != null && answer.solution() == Solution.None.INFEASIBLE ? ended(best, true) : answer;
            }
            if (base.objective(optimum.values()) >= bestGain) {
                bestGain = base.objective(optimum.values());
                best = answer;
            }
            boolean fresh = tried.add(Arrays.stream(whole)
                    .mapToObj(column -> Math.round(optimum.values()[column]))
                    .toList());
            if (!moveKnots(optimum.values(), (Solution.Optimal) answer.vertex()) && !(local && fresh)) {
                // Between its knots a smooth curve may hide a slightly better point.
                return ended(
                        Objects.requireNonNull(best),
                        local || relations.stream().anyMatch(Relation.Steps.class::isInstance));
            }
            program = redrawn(optimum.values());
        }
        return ended(Objects.requireNonNull(best), true);
    }

    private Answer ended(Answer best, boolean local) {
        Convergence own = best.convergence().orElseThrow();
        return new Answer(
                best.solution(),
                best.program(),
                best.vertex(),
                Optional.of(new Convergence(
                        effort.reached(local).iterations(), own.gap(), own.residual(), own.accuracy(), local)));
    }

    private LinearProgram fixed(LinearProgram program, double[] values) {
        double[] lower = program.lower().clone();
        double[] upper = program.upper().clone();
        for (int column : whole) {
            lower[column] = Math.rint(values[column]);
            upper[column] = lower[column];
        }
        return program.within(lower, upper);
    }

    /** Returns whether any chord was so far off that its knot moved. */
    private boolean moveKnots(double[] values, Solution.Optimal vertex) {
        boolean moved = false;
        for (int i = 0; i < relations.size(); i++) {
            if (relations.get(i) instanceof Relation.Steps curve) {
                double truth = curve.truth(values);
                if (Math.abs(truth - vertex.values()[curve.result()]) > CHORD_ERROR * (1 + Math.abs(truth))) {
                    double x = curve.argument(values);
                    double[] knots = curve.knots().clone();
                    int nearest = IntStream.range(1, knots.length - 1)
                            .boxed()
                            .min(Comparator.comparingDouble(k -> Math.abs(knots[k] - x)))
                            .orElseThrow();
                    knots[nearest] = x;
                    relations.set(i, curve.withKnots(knots));
                    moved = true;
                }
            }
        }
        return moved;
    }

    private LinearProgram redrawn(double[] values) {
        Redraft draft = new Redraft(base);
        Tangents tangents = new Tangents(relations, base, base.columns());
        tangents.write(draft, tangents.exact(values));
        for (Relation relation : relations) {
            if (relation instanceof Relation.Steps curve) {
                double[] knots = curve.knots();
                Shape shape = curve.shape();
                draft.define(curve.row(), curve.result(), shape.at(knots[0]));
                draft.define(curve.argumentRow(), curve.argument(), knots[0]);
                for (int k = 0; k < knots.length - 1; k++) {
                    draft.add(curve.row(), curve.first() + k, shape.at(knots[k + 1]) - shape.at(knots[k]));
                    draft.add(curve.argumentRow(), curve.first() + k, knots[k + 1] - knots[k]);
                }
            }
        }
        return draft.build();
    }
}

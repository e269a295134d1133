package org.thalweg.solver;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.WarmSolver;
import org.thalweg.lp.curved.Answer;
import org.thalweg.lp.curved.Curvature;
import org.thalweg.lp.curved.NotConverged;
import org.thalweg.lp.curved.Relation;
import org.thalweg.lp.ojalgo.OjAlgoSolver;
import org.thalweg.solver.audit.Audit;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Solved;
import org.thalweg.solver.diagnosis.Diagnosis;
import org.thalweg.solver.objectives.Aim;
import org.thalweg.solver.objectives.Criterion;
import org.thalweg.solver.objectives.Goal;
import org.thalweg.solver.objectives.Scores;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/** A case's programme, built once and solved for one aim after another, each from the last basis. For one thread only. */
public final class GoalProgramme implements AutoCloseable {
    /** A value that was reached may be just out of reach as a limit. It is then eased by these shares. */
    private static final double[] LEEWAYS = {0, 1e-10, 1e-8, 1e-6};
    /** A succession ends much further from its optimum than the simplex does. */
    private static final double[] CURVED_LEEWAYS = {1e-6, 1e-4};

    /** As a share of the net benefit. */
    private static final double ROUNDING = 1e-7;

    private final Build build;
    private final List<Criterion> criteria;
    private final Scores scores;
    private final Programme.Finished finished;
    private final Curvature curvature;
    private final Control control;
    private final Consumer<String> notices;
    private SolverChoice choice;
    private WarmSolver solver;

    /**
     * How a solve ended, as plain data.
     *
     * @param values of the objectives, if it ended in an optimum
     * @param prices at an optimum, what easing each limit by one unit would gain, on a scale that depends on the weights
     * @param message otherwise, why it did not
     */
    public record Reached(Outcome.Status status, double[] values, double[] prices, String message) {
        public static Reached none(Outcome.Status status, String message) {
            return new Reached(status, new double[0], new double[0], message);
        }

        public boolean isOptimal() {
            return status == Outcome.Status.OPTIMAL;
        }
    }

    /** The last answer of an aim's stages, and the limits that keep what they have won. */
    private record Stand(Answer answer, double[] limits) {}

    /** The time limit of the control holds for each solve. */
    public GoalProgramme(Case study, List<Goal> goals, SolverChoice choice, Control control, Consumer<String> notices) {
        criteria = goals.stream().map(Goal::criterion).toList();
        this.choice = choice;
        this.control = control;
        this.notices = notices;
        build = Formulations.of(study, false);
        scores = new Scores(build, goals);
        finished = scores.finished();
        curvature = finished.curvature().in(finished.rescaled());
        solver = choice.pick(finished.workload(), notices).warm();
    }

    /** @throws BadInput if an objective holds a result that is not linear in the decisions */
    public static void check(Case study, List<Goal> goals) {
        if (goals.stream().anyMatch(goal -> goal.objective().getSum() != null)) {
            Build trial = Formulations.of(study, false);
            goals.forEach(goal -> goal.sum(trial));
        }
    }

    /** Whether optima and verdicts of infeasibility are certain, and the front is made of flat faces. */
    public boolean isLinear() {
        return curvature.isLinear();
    }

    /** Whether its optima may be local ones, as with tangents, or with integer segments on a smooth curve. */
    public boolean isLocal() {
        return curvature.relations().stream()
                .anyMatch(relation -> relation.isLocal() || relation instanceof Relation.Steps);
    }

    public List<Criterion> criteria() {
        return criteria;
    }

    public WarmSolver solver() {
        return solver;
    }

    /** @throws CancellationException if the control says so */
    public Reached reach(Aim aim) {
        try {
            Solution solution = pursue(aim, false).answer().solution();
            if (solution instanceof Solution.Optimal optimum) {
                return new Reached(
                        Outcome.Status.OPTIMAL, scores.values(optimum.values()), scores.prices(optimum.duals()), "");
            }
            Outcome none = Outcome.without((Solution.None) solution, Diagnosis.NONE, solver.name(), 0);
            return Reached.none(none.status(), none.message());
        } catch (SolverFailure failure) {
            return Reached.none(Outcome.Status.LIMIT, advice(failure));
        }
    }

    /**
     * The results of an aim. Among its optima it takes the one with the greatest net benefit, so the prices are those of
     * money with the objectives held where they are.
     *
     * @throws CancellationException if the control says so
     */
    public Outcome results(Aim aim) {
        long start = System.nanoTime();
        try {
            Stand stand = aim.stages().isEmpty() ? null : pursue(aim, true);
            Optional<Answer> priced = stand == null ? Optional.of(richest(aim.limits())) : richest(stand);
            Answer answer = priced.orElseGet(() -> Objects.requireNonNull(stand).answer());
            double seconds = (System.nanoTime() - start) / 1e9;
            if (answer.solution() instanceof Solution.None reason) {
                return Outcome.without(reason, Diagnosis.NONE, solver.name(), seconds);
            }
            Results found = priced.isPresent()
                    ? build.results(finished.solved(answer))
                    : unpriced((Solution.Optimal) answer.solution());
            List<String> faults = Audit.faults(found, finished.units());
            if (!faults.isEmpty()) {
                throw new SolverFailure("the solver's answer fails the check: " + faults.get(0));
            }
            return new Outcome(
                    Outcome.Status.OPTIMAL, solver.name(), seconds, Optional.of(found.after(answer.convergence())), "");
        } catch (SolverFailure failure) {
            return new Outcome(
                    Outcome.Status.LIMIT,
                    solver.name(),
                    (System.nanoTime() - start) / 1e9,
                    Optional.empty(),
                    advice(failure));
        }
    }

    private static String advice(SolverFailure failure) {
        return failure.getMessage()
                + (failure instanceof NotConverged
                        ? "; raise maxIterations in the basin"
                        : "; try the other solver, and look for values of very different sizes");
    }

    /** The duals of an aim are in no money. */
    private Results unpriced(Solution.Optimal optimum) {
        double[] values = finished.rescaled().restore(optimum).values();
        Results all = build.results(new Solved(
                finished.original(),
                new Solution.Optimal(values, new double[finished.original().rows()])));
        notices.accept("the non-linear solve found no prices at this point, so the results have none");
        return all.withoutPrices();
    }

    /** Empty if an optimum is known, and no prices for it. */
    private Optional<Answer> richest(Stand stand) {
        Answer known = stand.answer();
        if (!(known.vertex() instanceof Solution.Optimal vertex)) {
            return Optional.of(known);
        }
        Optional<Answer> near = isLinear() ? Optional.empty() : pricedInPlace(known, vertex);
        if (curvature.whole().length == 0
                && near.filter(priced -> !gains(priced, vertex)).isPresent()) {
            return near;
        }
        Answer best = orElse(() -> richest(stand.limits()), known);
        return best == known ? near : Optional.of(best);
    }

    /**
     * The same point with the duals of money, from the stand-in that its succession ended with. That one is sure to hold
     * the point, which a new succession may never find, since the limits leave no room around it.
     */
    private Optional<Answer> pricedInPlace(Answer known, Solution.Optimal vertex) {
        double[] money = finished.rescaled().program().gain();
        double[] values = ((Solution.Optimal) known.solution()).values();
        for (double leeway : LEEWAYS) {
            LinearProgram program = scores.program(known.program(), money, scores.values(vertex.values()), leeway);
            try {
                Solution solution = solver.solve(program, finished.nudge(), control);
                if (solution instanceof Solution.Optimal priced) {
                    return Optional.of(new Answer(
                            new Solution.Optimal(values, priced.duals()), program, priced, known.convergence()));
                }
                if (solution == Solution.None.CANCELLED) {
                    throw new CancellationException("the analysis was cancelled");
                }
            } catch (SolverFailure onTheEdge) {
                solver.forget();
            }
        }
        return Optional.empty();
    }

    /** Whether the stand-in has found more money than the point earns, so that a richer optimum is worth seeking. */
    private static boolean gains(Answer priced, Solution.Optimal point) {
        double before = priced.program().objective(point.values());
        return priced.program().objective(((Solution.Optimal) priced.vertex()).values()) - before
                > ROUNDING * Math.abs(before);
    }

    private Answer richest(double[] limits) {
        Answer answer = solve(finished.rescaled().program().gain(), limits, finished.nudge(), true);
        return isLinear() && answer.vertex() instanceof Solution.Optimal vertex
                ? curvature.preferred(vertex, answer.program(), solver, control)
                : answer;
    }

    private Stand pursue(Aim aim, boolean lenient) {
        double[] limits = aim.limits().clone();
        double[] still = new double[finished.nudge().length];
        Answer answer = null;
        for (double[] weights : aim.stages()) {
            double[] gain = scores.gain(weights);
            answer = answer == null
                    ? solve(gain, limits, still, lenient)
                    : orElse(() -> solve(gain, limits, still, true), answer);
            if (!(answer.solution() instanceof Solution.Optimal optimum)) {
                break;
            }
            double[] values = scores.values(optimum.values());
            for (int k = 0; k < limits.length; k++) {
                if (weights[k] > 0 || criteria.get(k).sign() * (values[k] - limits[k]) < 0) {
                    limits[k] = values[k];
                }
            }
        }
        return new Stand(Objects.requireNonNull(answer), limits);
    }

    /** A succession starts afresh, and may not find its way back to a point that is known to be there. */
    private Answer orElse(Supplier<Answer> next, Answer known) {
        if (isLinear()) {
            return next.get();
        }
        try {
            Answer answer = next.get();
            return answer.solution() == Solution.None.INFEASIBLE ? known : answer;
        } catch (SolverFailure lost) {
            return known;
        }
    }

    private Answer solve(double[] gain, double[] limits, double[] nudge, boolean lenient) {
        double[] leeways = !lenient ? new double[] {0} : isLinear() ? LEEWAYS : CURVED_LEEWAYS;
        for (int i = 0; i < leeways.length - 1; i++) {
            try {
                Answer answer = solve(scores.program(gain, limits, leeways[i]), nudge);
                if (answer.solution() != Solution.None.INFEASIBLE) {
                    return answer;
                }
            } catch (SolverFailure onTheEdge) {
                solver.forget();
            }
        }
        return solve(scores.program(gain, limits, leeways[leeways.length - 1]), nudge);
    }

    private Answer solve(LinearProgram program, double[] nudge) {
        try {
            Answer answer = curvature.solve(solver, program, nudge, control);
            if (answer.solution() == Solution.None.CANCELLED) {
                throw new CancellationException("the analysis was cancelled");
            }
            return answer;
        } catch (SolverFailure failure) {
            if (failure instanceof NotConverged
                    || choice != SolverChoice.AUTO
                    || !(solver.cold() instanceof OjAlgoSolver)) {
                throw failure;
            }
            choice = SolverChoice.HIGHS;
            solver = choice.pick(0, notices).warm();
            return solve(program, nudge);
        }
    }

    @Override
    public void close() {
        solver.close();
    }
}

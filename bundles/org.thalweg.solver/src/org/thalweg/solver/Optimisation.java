package org.thalweg.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.thalweg.lp.Control;
import org.thalweg.lp.KktResiduals;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Lookout;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.WarmSolver;
import org.thalweg.lp.curved.Answer;
import org.thalweg.lp.curved.Convergence;
import org.thalweg.lp.curved.Curvature;
import org.thalweg.lp.curved.NotConverged;
import org.thalweg.lp.ojalgo.OjAlgoSolver;
import org.thalweg.solver.audit.Audit;
import org.thalweg.solver.audit.PriceAudit;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Labels;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Solved;
import org.thalweg.solver.core.StartingPoint;
import org.thalweg.solver.diagnosis.Diagnosis;
import org.thalweg.solver.diagnosis.Earners;
import org.thalweg.solver.diagnosis.Relaxation;
import org.thalweg.solver.explain.Explainer;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/** A case as a linear programme, ready to be solved or exported. */
public final class Optimisation {
    /** Below this, even a slow verdict of infeasibility comes within seconds. */
    private static final int LARGE_COLUMNS = 20_000;

    /** What a warm start may spend before it is given up. */
    private static final int ROWS_PER_PIVOT = 32;

    private static final int LEAST_PIVOTS = 2_000;

    private final Build build;
    private final Programme.Finished finished;
    private final Optional<StartingPoint> startingPoint;

    /** The size of the programme that the solver gets. */
    public record Size(int rows, int columns, int nonzeros) {}

    public Optimisation(Case study) {
        this(study, Optional.empty());
    }

    /** If the optimum is a local one, it is sought near the point, which may be that of another case. */
    public Optimisation(Case study, Optional<StartingPoint> startingPoint) {
        this.startingPoint = startingPoint;
        build = Formulations.of(study, false);
        finished = build.programme().finish();
    }

    public Size size() {
        LinearProgram program = finished.rescaled().program();
        return new Size(program.rows(), program.columns(), program.nonzeros());
    }

    /** The names of the results that an optimum will have. */
    public List<String> resultNames() {
        return build.reports().names();
    }

    /** The names of the results that {@link Explainer} will explain. */
    public List<String> priceNames() {
        return List.copyOf(build.reports().prices().keySet());
    }

    /** Solves, and checks the answer or finds out why there is none. Numerical trouble never ends in a result. */
    public Outcome solve(SolverChoice choice, Control control, Consumer<String> notices) {
        return solve(choice, control, notices, answer -> {});
    }

    /** The same, handing each attempt's answer to {@code answers}. An optimal outcome comes from the last of them. */
    Outcome solve(SolverChoice choice, Control control, Consumer<String> notices, Consumer<Answer> answers) {
        long start = System.nanoTime();
        try (Solvers solvers = new Solvers(choice)) {
            return solve(solvers, solvers.pick(finished.workload(), notices), control, notices, answers, start);
        }
    }

    /** The same, going on from where the solvers ended last time. */
    public Outcome solve(Solvers solvers, Control control, Consumer<String> notices) {
        long start = System.nanoTime();
        WarmSolver solver =
                solvers.pick(Labels.of(build.programme(), finished.rescaled()), finished.workload(), notices);
        return solve(solvers, solver, control, notices, answer -> {}, start);
    }

    /** The time since {@code start} includes loading a solver, and a first one's failed attempt. */
    private Outcome solve(
            Solvers solvers,
            WarmSolver solver,
            Control control,
            Consumer<String> notices,
            Consumer<Answer> answers,
            long start) {
        try {
            Answer answer = answer(solver, control);
            answers.accept(answer);
            double seconds = since(start);
            if (answer.vertex() instanceof Solution.Optimal vertex) {
                Programme.Finished last = finished.at(answer);
                refuse(PriceAudit.fault(build, last, vertex).stream().toList());
                Results results = audited(last.solved(answer)).after(answer.convergence());
                return new Outcome(
                        Outcome.Status.OPTIMAL,
                        solver.name(),
                        seconds,
                        Optional.of(results),
                        "",
                        Diagnosis.NONE,
                        Optional.of(new Explainer(build, last, vertex, solver.cold())),
                        answer.convergence()
                                .filter(Convergence::local)
                                .map(reached -> local(results, vertex, reached)));
            }
            Solution.None reason = (Solution.None) answer.solution();
            Diagnosis diagnosis = diagnose(reason, solver.cold(), control.after(seconds));
            return Outcome.without(reason, diagnosis, solver.name(), since(start));
        } catch (NotConverged failure) {
            String message = failure.getMessage()
                    + ", so there is no result; raise maxIterations in the basin, or look for a curve with a sudden jump";
            return new Outcome(Outcome.Status.LIMIT, solver.name(), since(start), Optional.empty(), message);
        } catch (SolverFailure failure) {
            if (solvers.choice() == SolverChoice.AUTO && solver.cold() instanceof OjAlgoSolver) {
                notices.accept(failure.getMessage() + "; trying HiGHS");
                try (Solvers other = new Solvers(SolverChoice.HIGHS)) {
                    return solve(other, other.pick(0, notices), control, notices, answers, start);
                }
            }
            String message =
                    failure.getMessage() + "; try the other solver, and look for values of very different sizes";
            return new Outcome(Outcome.Status.LIMIT, solver.name(), since(start), Optional.empty(), message);
        }
    }

    private LocalSolution local(Results results, Solution.Optimal vertex, Convergence reached) {
        return new LocalSolution(
                results.objective(),
                StartingPoint.of(build.programme(), finished, vertex.values()),
                reached.accuracy() * finished.rescaled().gainUnit());
    }

    private Answer answer(WarmSolver solver, Control control) {
        long start = System.nanoTime();
        LinearProgram program = finished.rescaled().program();
        Curvature curvature = finished.curvature().in(finished.rescaled());
        if (!curvature.isLinear()) {
            return curvature.solve(
                    solver,
                    program,
                    finished.nudge(),
                    startingPoint.map(point -> point.in(build.programme(), finished.rescaled())),
                    control);
        }
        Solution solution = program.columns() >= LARGE_COLUMNS
                ? solveLazily(solver, program, control)
                : solver.solve(program, finished.nudge(), control);
        return curvature.preferred(solution, program, solver, control.after(since(start)));
    }

    /** Without the lazy constraints first. Only an answer that breaks one goes on, from its basis, with all of them. */
    private Solution solveLazily(WarmSolver solver, LinearProgram program, Control control) {
        long start = System.nanoTime();
        Solution solution = solveLarge(solver, program.freeing(build.programme()::isLazy), control);
        boolean stands = solution instanceof Solution.Optimal optimum
                ? new KktResiduals(program, optimum).isOptimal()
                : solution != Solution.None.UNBOUNDED;
        return stands ? solution : solver.solve(program, finished.nudge(), control.after(since(start)));
    }

    /** A long way from an old basis takes several times as long as a cold start, whose pivots are far cheaper. */
    private Solution solveLarge(WarmSolver solver, LinearProgram program, Control control) {
        long start = System.nanoTime();
        return solver.solveNearby(
                        program, finished.nudge(), control, Math.max(LEAST_PIVOTS, program.rows() / ROWS_PER_PIVOT))
                .orElseGet(() -> Lookout.solve(solver, program, finished.nudge(), control.after(since(start))));
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private Diagnosis diagnose(Solution.None reason, Solver solver, Control control) {
        try {
            return causes(reason, solver, control);
        } catch (NotConverged unexplained) {
            // The verdict stands without its reason.
            return Diagnosis.NONE;
        }
    }

    private Diagnosis causes(Solution.None reason, Solver solver, Control control) {
        return switch (reason) {
            case INFEASIBLE ->
                Relaxation.of(Formulations.of(build.study(), true).programme(), solver, control);
            case UNBOUNDED ->
                Earners.of(build.programme(), finished, build.study().currency(), solver, control);
            case TIME_LIMIT, CANCELLED -> Diagnosis.NONE;
        };
    }

    private Results audited(Solved solved) {
        Results results = build.results(solved);
        refuse(Audit.faults(results, finished.units()));
        return results;
    }

    private static void refuse(List<String> faults) {
        if (!faults.isEmpty()) {
            throw new SolverFailure("the solver's answer fails the check: " + faults.get(0));
        }
    }

    Build build() {
        return build;
    }

    Programme.Finished finished() {
        return finished;
    }
}

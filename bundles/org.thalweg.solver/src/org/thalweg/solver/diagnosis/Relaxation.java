package org.thalweg.solver.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Rescaled;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.curved.Answer;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Slack;
import org.thalweg.solver.core.Solved;

/**
 * Finds the least by which requirements must be missed. Money plays no part, or the shortfall would appear where it
 * costs least and not where the fault is.
 */
public final class Relaxation {
    /** Enough to break ties, and too little to change what is least. */
    private static final double TIE_BREAK = 1e-3;

    private final Programme programme;
    private final Programme.Finished finished;
    private final Solver solver;
    private final Control control;
    private final long start = System.nanoTime();
    private final List<Slack> requirements;
    private final List<Slack> nature;

    /** The linear programme that the last duals belong to. */
    private LinearProgram last;

    private Relaxation(Programme relaxed, Solver solver, Control control) {
        programme = relaxed;
        finished = relaxed.finish();
        last = finished.original();
        this.solver = solver;
        this.control = control;
        List<Slack> hard = relaxed.slacks().stream()
                .filter(slack -> !slack.requirement().isSoft())
                .toList();
        requirements = hard.stream()
                .filter(slack -> slack.kind() != Slack.Kind.LACKING)
                .toList();
        nature = hard.stream()
                .filter(slack -> slack.kind() == Slack.Kind.LACKING)
                .toList();
    }

    /**
     * Takes a programme in which every requirement may be missed. The diagnosis is empty if the search was stopped.
     *
     * @throws SolverFailure if nothing need be missed, so that the verdict of infeasibility was wrong
     */
    public static Diagnosis of(Programme relaxed, Solver solver, Control control) {
        return new Relaxation(relaxed, solver, control).search();
    }

    /** Water from nowhere would mend several requirements at once and hide them, so it is the last resort. */
    private Diagnosis search() {
        List<Diagnosis.Cause> causes = new ArrayList<>();
        LinearProgram program = finished.original();
        Solution solution = least(requirements, fixed(nature, new double[program.columns()]));
        if (solution == Solution.None.INFEASIBLE && !nature.isEmpty()) {
            solution = least(nature, program);
            if (solution instanceof Solution.Optimal lacking) {
                causes.addAll(new Conflicts(programme, new Solved(priced(nature), lacking)).of(nature));
                solution = least(requirements, fixed(nature, lacking.values()));
            }
        }
        if (solution instanceof Solution.Optimal least) {
            causes.addAll(new Conflicts(programme, new Solved(priced(requirements), least)).of(requirements));
            if (causes.isEmpty()) {
                throw new SolverFailure(solver.name() + " finds no solution, though no requirement need be missed");
            }
        }
        return new Diagnosis(causes);
    }

    private LinearProgram priced(List<Slack> slacks) {
        return finished.curvature().isLinear() ? finished.original().withGain(weights(slacks)) : last;
    }

    private LinearProgram fixed(List<Slack> slacks, double[] values) {
        double[] lower = finished.original().lower().clone();
        double[] upper = finished.original().upper().clone();
        for (Slack slack : slacks) {
            lower[slack.column()] = values[slack.column()];
            upper[slack.column()] = values[slack.column()];
        }
        return finished.original().within(lower, upper);
    }

    private Solution least(List<Slack> slacks, LinearProgram program) {
        Rescaled rescaled = finished.rescaled().alike(program.withGain(weights(slacks)));
        Answer answer = finished.curvature()
                .in(rescaled)
                .solve(
                        solver,
                        rescaled.program(),
                        new double[program.rows()],
                        control.after((System.nanoTime() - start) / 1e9));
        if (!(answer.solution() instanceof Solution.Optimal optimum)) {
            return answer.solution();
        }
        last = rescaled.restore(answer.program());
        return rescaled.restore(optimum);
    }

    /**
     * Amounts count in the solver's units. Among equals the latest is missed, when the stores have run dry, and an end
     * condition before all others.
     */
    private double[] weights(List<Slack> slacks) {
        List<Slack> ranked = slacks.stream()
                .sorted(Comparator.comparing(Slack::endsHorizon)
                        .thenComparingInt(slack -> slack.family().clock().lastStep(slack.index()))
                        .reversed())
                .toList();
        double[] gain = new double[finished.original().columns()];
        for (int rank = 0; rank < ranked.size(); rank++) {
            Slack slack = ranked.get(rank);
            gain[slack.column()] = -(1 + TIE_BREAK * rank / ranked.size())
                    / finished.units().getOrDefault(slack.family().commodity(), 1.0);
        }
        return gain;
    }
}

package org.thalweg.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.lp.Control;
import org.thalweg.lp.EditableProgram;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Rescaled;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.solver.audit.Audit;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.LinearisationError;
import org.thalweg.solver.core.Nonlinear;
import org.thalweg.solver.core.OperatingPoint;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Programme.Meaning;
import org.thalweg.solver.core.Slack;
import org.thalweg.solver.core.Solved;
import org.thalweg.solver.core.Sowing;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.water.Starts;
import org.thalweg.validation.Case;

/**
 * A case's programme laid open, for analyses that settle its columns a few at a time. Decisions taken in that way can
 * put a requirement out of reach, so each has an <em>escape</em>: a column for what is missed.
 */
public final class OpenProgramme {
    /** In the solver's units; a smaller miss lies within its tolerances. */
    private static final double LEAST_MISS = 1e-6;

    private static final double ROUNDING = 1e-7;

    private final Build build;
    private final Programme.Finished finished;
    private final double gainUnit;
    private final Map<Integer, Slack> hard = new HashMap<>();

    /** Products and physical curves are linearised about the point. */
    public OpenProgramme(Case study, OperatingPoint point) {
        this(Formulations.fill(new Build(study, true, point)));
    }

    /** With a fixed column for each initial storage, so that the first step can begin at other levels too. */
    public static OpenProgramme withStarts(Case study, OperatingPoint point) {
        Build build = new Build(study, true, point);
        Starts.of(build).open();
        return new OpenProgramme(Formulations.fill(build));
    }

    private OpenProgramme(Build build) {
        this.build = build;
        finished = build.programme().finish();
        gainUnit = ownGainUnit();
        build.programme().slacks().stream()
                .filter(slack -> !slack.requirement().isSoft())
                .forEach(slack -> hard.put(slack.column(), slack));
    }

    public Case study() {
        return build.study();
    }

    /** In SI units and discounted money. */
    public LinearProgram program() {
        return finished.original();
    }

    public Meaning column(int column) {
        return build.programme().column(column);
    }

    public Meaning row(int row) {
        return build.programme().row(row);
    }

    /** Whether the column is an initial storage. */
    public boolean isStart(int column) {
        return Starts.of(build).isStart(column(column).family());
    }

    /** Whether it depends on its operating point. */
    public boolean isLinearised() {
        return nonlinear().has(Nonlinear.Kind.SUCCESSIVE);
    }

    /** The programme holds only a linear stand-in for each of these terms. */
    public Nonlinear nonlinear() {
        return build.nonlinear();
    }

    /**
     * Of the linearisation, at a value for every column. A price would misjudge a head that changes much, or a turbine
     * that is full. So this holds the storages, and solves once with the stand-ins and once with the true heads and lifts.
     */
    public LinearisationError error(double[] values, SolverChoice choice, Control control) {
        return nonlinear().error(values, trueHeads -> {
            Solver solver = choice.pick(program().columns(), notice -> {});
            LinearProgram held = holding(values);
            ProgramBuilder exact = new EditableProgram(held).builder();
            trueHeads.accept(exact);
            double gain = optimum(exact.build(), solver, control) - optimum(held, solver, control);
            return Double.isNaN(gain) ? OptionalDouble.empty() : OptionalDouble.of(gain);
        });
    }

    /** With these storages, and no greater misses, but for the solver's rounding. */
    private LinearProgram holding(double[] values) {
        double[] lower = program().lower().clone();
        double[] upper = program().upper().clone();
        for (int j = 0; j < values.length; j++) {
            boolean stored = column(j).family().action() == Action.STORE;
            if (stored || isEscape(j)) {
                double room = ROUNDING * unit(column(j));
                double value = Math.max(lower[j], Math.min(upper[j], values[j]));
                lower[j] = stored ? Math.max(lower[j], value - room) : lower[j];
                upper[j] = Math.min(upper[j], value + room);
            }
        }
        return program().within(lower, upper);
    }

    /** NaN if there is none. */
    private double optimum(LinearProgram program, Solver solver, Control control) {
        Rescaled rescaled = finished.rescaled().alike(program);
        try {
            return solver.solve(rescaled.program(), control) instanceof Solution.Optimal optimum
                    ? program.objective(rescaled.restore(optimum).values())
                    : Double.NaN;
        } catch (SolverFailure failure) {
            return Double.NaN;
        }
    }

    public Sowing sowing() {
        return Sowing.of(build);
    }

    /** The size in SI units of what the solver counts as one. */
    public double unit(Meaning meaning) {
        return finished.units().getOrDefault(meaning.family().commodity(), 1.0);
    }

    /** A typical gain from one of the solver's units. */
    public double gainUnit() {
        return gainUnit;
    }

    /** The worth of a change of head may have any size, and says nothing of the model's scale. */
    private double ownGainUnit() {
        Sum credits = build.ledger().sum((element, account) -> account.isLinearised());
        if (credits.size() == 0) {
            return finished.rescaled().gainUnit();
        }
        double[] gain = program().gain().clone();
        IntStream.range(0, credits.size()).forEach(term -> gain[credits.column(term)] = 0);
        return finished.rescaled().alike(program().withGain(gain)).gainUnit();
    }

    /** For each row, as {@link Solver#solve} takes it. */
    public double[] nudge() {
        return finished.nudge();
    }

    /** The hard requirement that the column lets be missed, if any. */
    public Optional<Slack> slack(int column) {
        return Optional.ofNullable(hard.get(column));
    }

    /** Whether the model as written keeps the column at zero. */
    public boolean isEscape(int column) {
        return hard.containsKey(column) || sowing().isFailure(column(column).family());
    }

    /** The hard requirements that these values miss, in one list for each. */
    public List<List<Slack>> missed(double[] values) {
        return Slack.used(
                build.programme().slacks().stream()
                        .filter(slack -> !slack.requirement().isSoft())
                        .filter(slack -> values[slack.column()] > LEAST_MISS * unit(column(slack.column())))
                        .toList(),
                solved(values));
    }

    public Solved solved(double[] values) {
        return new Solved(
                program(), new Solution.Optimal(values, new double[program().rows()]));
    }

    /**
     * The results of a value for every column. They are no optimum of this programme, and so come without prices.
     *
     * @throws SolverFailure if they break a row or a balance
     */
    public Results results(double[] values) {
        return results(solved(values), Set.of());
    }

    /** The same, with the prices that these duals put on the balances. */
    public Results results(double[] values, double[] duals) {
        return results(
                new Solved(program(), new Solution.Optimal(values, duals)),
                build.reports().prices().keySet());
    }

    private Results results(Solved solved, Set<String> prices) {
        double[] values = solved.optimum().values();
        checkRows(values);
        Results all = build.results(new Solved(
                solved.program(),
                new Solution.Optimal(
                        finished.curvature().priced(solved.optimum().values()),
                        solved.optimum().duals())));
        Results results = new Results(
                study(),
                all.objective(),
                all.all()
                        .filter(one -> one.info().unit().dimension().money() == 0 || prices.contains(one.name()))
                        .toList(),
                all.benefits(),
                List.of(),
                all.breaches());
        // Water that is lacking, or a cycle that stays open, is reported as a miss and is in no result.
        boolean closed = hard.values().stream()
                .filter(slack -> values[slack.column()] > 0)
                .noneMatch(slack -> slack.kind() == Slack.Kind.LACKING
                        || slack.family().stated().property() == WaterPackage.Literals.STORE__CYCLIC);
        List<String> faults = closed ? Audit.faults(results, finished.units()) : List.of();
        if (!faults.isEmpty()) {
            throw new SolverFailure("the decisions together fail the check: " + faults.get(0));
        }
        return results;
    }

    private void checkRows(double[] values) {
        LinearProgram program = program();
        double[] activities = program.activities(values);
        for (int i = 0; i < activities.length; i++) {
            double beyond = Math.max(program.rowLower()[i] - activities[i], activities[i] - program.rowUpper()[i]);
            if (beyond > LEAST_MISS * (unit(row(i)) + Math.abs(activities[i]))) {
                Family family = row(i).family();
                throw new SolverFailure("the decisions together break the row " + family.role() + " of "
                        + family.owner().getName() + " " + family.clock().when(row(i).index()));
            }
        }
    }
}

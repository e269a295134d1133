package org.thalweg.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.lp.Control;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Rescaled;
import org.thalweg.lp.Search;
import org.thalweg.lp.Solution;
import org.thalweg.lp.Solver;
import org.thalweg.model.Origin;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.LinearisationError.Deviation;
import org.thalweg.solver.core.Nonlinear;
import org.thalweg.solver.core.OperatingPoint;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.planning.Candidate;
import org.thalweg.solver.planning.Portfolio;
import org.thalweg.validation.Case;
import org.thalweg.validation.Plan;

/** The choice of projects as a mixed-integer programme. It yields only the plan; a run of that gives the results. */
public final class Selection {
    /** Small, because demands that are met in any plan make up most of a net benefit. */
    public static final double DEFAULT_GAP = 1e-8;

    private static final double SHARE_OF_COST = 1e-3;
    private static final double SLIVER = 1e-6;

    /** A smaller part of a project is the solver's rounding. */
    private static final double LEAST_SIZE = 1e-9;

    private final Nonlinear nonlinear;
    private final Portfolio portfolio;
    private final Rescaled rescaled;
    private final int[] segments;
    private final IntFunction<Programme.Meaning> rows;
    private final Map<Integer, Integer> positions = new HashMap<>();

    /**
     * How the search ended.
     *
     * @param plan the best that was found, for every candidate
     * @param bound no plan has a greater net benefit; infinite if that is not known
     * @param stop empty if the plan lies within the gap that was asked for
     * @param estimate the plan's net benefit in this programme; NaN without a plan
     * @param deviations of the linearised terms, at the operation that was found with the plan
     */
    public record Choice(
            String solver,
            Optional<Plan> plan,
            double bound,
            Optional<Solution.None> stop,
            double estimate,
            List<Deviation> deviations) {}

    /**
     * The case must come from {@link Plan#OPEN}.
     *
     * @throws BadInput if a candidate cannot be decided on, or decided projects overrun a budget
     */
    public Selection(Case study) {
        this(study, OperatingPoint.USUAL, Set.of());
    }

    /** Linearised about the point, and among the plans that build the {@code forced} candidates. */
    public Selection(Case study, OperatingPoint point, Set<String> forced) {
        Build build = new Build(study, false, point);
        nonlinear = build.nonlinear();
        portfolio = new Portfolio(build);
        portfolio.require(forced);
        Formulations.fill(build);
        BadInput.throwAll(build.undecidable());
        Programme.Finished finished = build.programme().finish();
        rescaled = finished.rescaled();
        rows = build.programme()::row;
        segments = finished.curvature().in(rescaled).whole();
        for (int j = 0; j < rescaled.program().columns(); j++) {
            int original = rescaled.originalColumn(j);
            if (build.programme().column(original).family().commodity() == Commodity.DECISION) {
                positions.put(original, j);
            }
        }
    }

    /** If so, its bound holds only for the linearised programme. */
    public boolean isLinearised() {
        return nonlinear.has(Nonlinear.Kind.SUCCESSIVE);
    }

    /**
     * Stops once the bound exceeds the best plan by no more than the share {@code gap} of its net benefit. At the
     * default gap or less, it also goes on until no project could hide in that share of a huge benefit or penalty.
     *
     * @throws SolverFailure after numerical trouble
     */
    public Choice solve(SolverChoice choice, double gap, Control control, Consumer<String> notices) {
        Solver solver = choice.pick(rescaled.program().columns(), notices);
        int[] whole = portfolio.whole().stream()
                .flatMapToInt(column -> position(column).stream().mapToInt(Integer::intValue))
                .toArray();
        int[] integers =
                IntStream.concat(Arrays.stream(whole), Arrays.stream(segments)).toArray();
        long start = System.nanoTime();
        Search search = solver.search(rescaled.program(), integers, gap, control);
        double fine = search.best().map(this::gapOfCheapest).orElse(gap);
        if (search.stop().isEmpty() && gap <= DEFAULT_GAP && fine < gap) {
            Search again =
                    solver.search(rescaled.program(), integers, fine, control.after((System.nanoTime() - start) / 1e9));
            search = again.best().isPresent() ? again : new Search(search.best(), search.bound(), again.stop());
        }
        search.best().ifPresent(this::refuseTrickle);
        return new Choice(
                solver.name(),
                search.best().map(this::plan),
                search.bound() * rescaled.gainUnit(),
                search.stop(),
                search.best()
                        .map(values -> rescaled.program().objective(values) * rescaled.gainUnit())
                        .orElse(Double.NaN),
                search.best().map(this::deviations).orElse(List.of()));
    }

    /** A millionth of a huge capacity is a real one, and a solver takes so little of a project for none of it. */
    private void refuseTrickle(double[] values) {
        LinearProgram program = rescaled.program();
        double[] slivers = new double[values.length];
        positions.values().forEach(j -> slivers[j] = Math.abs(values[j]) < SLIVER ? values[j] : 0);
        double[] lent = program.activities(slivers);
        IntStream.range(0, lent.length)
                .filter(i -> Math.abs(lent[i]) > 1)
                .findFirst()
                .ifPresent(i -> {
                    Family limit = rows.apply(i).family();
                    throw new BadInput(
                            Code.UNDECIDABLE,
                            Origin.of(limit.owner()).place(),
                            "invest cannot decide on " + limit.owner().getName() + ", whose " + limit.role()
                                    + " is so large that a millionth of it would serve",
                            "give it the size that it would really have");
                });
    }

    /** A small share of the cheapest candidate's cost, as a share of this plan's net benefit. */
    private double gapOfCheapest(double[] values) {
        double cheapest = portfolio.open().stream()
                .mapToDouble(candidate -> candidate.options().stream()
                        .flatMap(option -> position(option.size()).stream())
                        .mapToDouble(j -> Math.abs(rescaled.program().gain()[j]))
                        .max()
                        .orElse(0))
                .filter(cost -> cost > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return SHARE_OF_COST * cheapest / Math.abs(rescaled.program().objective(values));
    }

    private List<Deviation> deviations(double[] values) {
        Solution.Optimal inSi = rescaled.restore(
                new Solution.Optimal(values, new double[rescaled.program().rows()]));
        return nonlinear.error(inSi.values(), heads -> OptionalDouble.empty()).deviations();
    }

    /** Empty for a column that can only be zero. */
    private Optional<Integer> position(Sum column) {
        return Optional.ofNullable(positions.get(column.column(0)));
    }

    private Plan plan(double[] values) {
        Map<String, List<Plan.Start>> starts = new HashMap<>();
        for (Candidate candidate : portfolio.open()) {
            List<Plan.Start> chosen = new ArrayList<>();
            for (Candidate.Option option : candidate.options()) {
                double found = position(option.size()).map(j -> values[j]).orElse(0.0);
                double size = candidate.project().isDivisible() ? Numbers.clean(found) : Math.rint(found);
                if (size > LEAST_SIZE) {
                    chosen.add(new Plan.Start(option.stage().start(), size));
                }
            }
            starts.put(candidate.project().getName(), chosen);
        }
        return new Plan(starts);
    }
}

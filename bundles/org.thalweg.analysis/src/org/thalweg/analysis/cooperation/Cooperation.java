package org.thalweg.analysis.cooperation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pieces.Decider;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.analysis.pieces.Miss;
import org.thalweg.analysis.pieces.Piece;
import org.thalweg.analysis.pieces.WholeOptimum;
import org.thalweg.data.BadInput;
import org.thalweg.lp.Solution;
import org.thalweg.model.basin.Element;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.LinearisationError;
import org.thalweg.solver.results.Benefit;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/**
 * The joint optimum beside another way to share the basin. All benefits are unweighted, and no results have prices. The
 * functions throw {@link Halt} if a solve has no optimum.
 *
 * @param tolerance a smaller difference in net benefit comes only from how ties are broken
 */
public record Cooperation(Rule rule, Allocation joint, Allocation other, Set<String> solvers, double tolerance) {
    /** How the other allocation comes about. */
    public sealed interface Rule {}

    /**
     * Each region for itself.
     *
     * @param order the regions by their turns; empty stands for places in no region
     * @param guests the elements that draw at another region's place, and so are served in its turn
     */
    public record InTurn(List<String> order, List<String> guests) implements Rule {}

    /** One planner, who favours some. */
    public record Weighted(Weights weights) implements Rule {}

    /**
     * @param benefits they add up to {@link #charged}
     * @param error of the linearisation at these decisions, if the model is not linear
     */
    public record Allocation(
            Results results, Map<Party, Double> benefits, List<Miss> misses, LinearisationError error) {
        /** The net benefit, less the charges for what is missed. */
        public double charged() {
            return results.objective() - Miss.charges(misses);
        }

        public double benefit(Predicate<Party> among) {
            return benefits.entrySet().stream()
                    .filter(entry -> among.test(entry.getKey()))
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
        }
    }

    /** @throws BadInput if the regions have no order from upstream to downstream */
    public static Cooperation without(Case study, Batch batch) {
        Territory territory = new Territory(study);
        List<BadInput> faults = BadInput.thrownBy(territory::turns);
        List<Territory.Turn> order = faults.isEmpty() ? territory.turns() : List.of();
        int total = order.size() + 1;
        Joint joint = Joint.of(study, faults, batch, total);
        Turns turns = new Turns(joint.whole(), territory, joint.optimum().values(), joint.decider());
        for (int k = 0; k < order.size(); k++) {
            batch.listener().accept(new Batch.Progress(k + 1, total, List.of("turn " + (k + 1))));
            turns.take(order.get(k));
        }
        Rule rule = new InTurn(
                order.stream().map(Territory.Turn::region).toList(),
                territory.guests().stream().map(Element::getName).toList());
        return joint.beside(rule, turns.values());
    }

    /** @throws BadInput if a weight is for no region of the case */
    public static Cooperation weighted(Case study, Weights weights, Batch batch) {
        Joint joint = Joint.of(study, BadInput.thrownBy(() -> weights.check(study)), batch, 2);
        batch.listener().accept(new Batch.Progress(1, 2, List.of("with weights")));
        Piece all =
                new Piece("the weighted model", column -> true, joint.accounts().gains(weights), 0);
        return joint.beside(
                new Weighted(weights),
                joint.decider().best(joint.whole(), all, joint.optimum().values()));
    }

    private record Joint(
            OpenProgramme whole, Solution.Optimal optimum, Accounts accounts, Decider decider, double tolerance) {
        static Joint of(Case study, List<BadInput> faults, Batch batch, int solves) {
            batch.listener().accept(new Batch.Progress(0, solves, List.of("the joint optimum")));
            Decider decider = new Decider(batch);
            String otherwise = "compare scenarios with and without a rule";
            WholeOptimum best = WholeOptimum.of(
                    study,
                    one -> Stream.concat(faults.stream(), one.nonlinear().notConvex("cooperation", otherwise).stream())
                            .toList(),
                    decider,
                    batch);
            OpenProgramme whole = best.whole();
            Solution.Optimal optimum = best.optimum();
            List<Benefit> ledger = decider.results(whole, optimum.values()).benefits();
            return new Joint(whole, optimum, new Accounts(whole, optimum.duals(), ledger), decider, best.tolerance());
        }

        Cooperation beside(Rule rule, double[] values) {
            return new Cooperation(
                    rule, allocation(optimum.values()), allocation(values), decider.solvers(), tolerance);
        }

        private Allocation allocation(double[] values) {
            List<Miss> misses = Miss.of(whole, values, optimum.duals());
            return new Allocation(
                    decider.results(whole, values),
                    Map.copyOf(accounts.benefits(values, misses)),
                    misses,
                    decider.error(whole, values));
        }
    }

    /** Those that have a benefit in either allocation, by region and sector. */
    public List<Party> parties() {
        return Stream.of(joint, other)
                .flatMap(allocation -> allocation.benefits().entrySet().stream())
                .filter(entry -> Math.abs(entry.getValue()) > noise())
                .map(Map.Entry::getKey)
                .distinct()
                .sorted(Comparator.comparing((Party party) -> party.region().isEmpty())
                        .thenComparing(Party::region)
                        .thenComparing(Party::sector))
                .toList();
    }

    /** What these parties have in the joint optimum beyond what they have otherwise. */
    public double gain(Predicate<Party> among) {
        double gain = joint.benefit(among) - other.benefit(among);
        return Math.abs(gain) > noise() ? gain : 0;
    }

    private double noise() {
        return 1e-11 * joint.benefits().values().stream().mapToDouble(Math::abs).sum() + tolerance;
    }
}

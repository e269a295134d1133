package org.thalweg.solver.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Expression;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.model.derived.Allowance;
import org.thalweg.model.rules.LinearRule;
import org.thalweg.model.rules.RulesPackage.Literals;
import org.thalweg.model.rules.Span;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Clock;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Solved;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Bottleneck;

/** {@code atLeast ≤ sum ≤ atMost} in each of a rule's periods. SHOM's Eq. 6 and 7 are two such rules. */
public final class RuleFormulation {
    private final LinearRule rule;
    private final Build build;
    private final Allowance units;
    private final Resolution resolution;
    private final int[] starts;
    private final Sum[] sums;
    private final List<Limit[]> limits = new ArrayList<>();

    private RuleFormulation(LinearRule rule, Build build) {
        this.rule = rule;
        this.build = build;
        units = Allowance.of(rule.getSum()).orElseThrow();
        resolution = rule.getOver() == Span.STEP ? Resolution.STEP : Resolution.YEAR;
        starts = Allowance.periods(rule.getOver(), build.horizon());
        sums = sums(rule.getOver());
    }

    public static void add(LinearRule rule, Build build) {
        new RuleFormulation(rule, build).add();
    }

    private void add() {
        Sum[] shown = rule.getOver() == Span.HORIZON ? sums(Span.YEAR) : sums;
        build.reports().addAs(rule, "total", units.amount(), resolution, Reports.of(shown));
        if (rule.getAtMost() != null) {
            impose(Literals.LINEAR_RULE__AT_MOST, rule.getAtMost(), 1);
        }
        if (rule.getAtLeast() != null) {
            impose(Literals.LINEAR_RULE__AT_LEAST, rule.getAtLeast(), -1);
        }
        Clock clock = build.clock(resolution);
        build.reports()
                .addAs(
                        rule,
                        "shadowPrice",
                        units.price(),
                        resolution,
                        (solved, i) -> limits.stream()
                                        .mapToDouble(side -> side[rule.getOver() == Span.HORIZON ? 0 : i].worth(solved))
                                        .sum()
                                / clock.discount(i));
    }

    private Sum[] sums(Span span) {
        int[] firsts = Allowance.periods(span, build.horizon());
        return IntStream.range(0, firsts.length - 1)
                .mapToObj(i -> Expressions.of(build).over(rule.getSum(), firsts[i], firsts[i + 1]))
                .toArray(Sum[]::new);
    }

    /** The side is 1 for an upper limit and −1 for a lower one. */
    private void impose(EAttribute property, Series written, int side) {
        Sampler sampler = build.study().sampler();
        double[] amounts = Allowance.limits(rule, written, sampler);
        Requirement requirement = Requirement.of(
                family(property.getName()).limits(property, side > 0 ? "upper limit" : "lower limit"),
                Literals.LINEAR_RULE__PENALTY,
                build);
        if (rule.getPenalty() != null) {
            requirement.charging(Allowance.byPeriod(rule.getOver(), rule.getPenalty(), false, sampler));
            // What a rule over the horizon misses stands in the first year, where its penalty is booked.
            build.reports()
                    .addAs(
                            rule,
                            side > 0 ? "excess" : "shortfall",
                            units.amount(),
                            resolution,
                            (solved, i) -> i < sums.length
                                    ? Math.max(
                                            0,
                                            side
                                                    * solved.value(Sum.constant(-amounts[i])
                                                            .add(sums[i], 1)))
                                    : 0);
        }
        Limit[] kept = new Limit[sums.length];
        Arrays.setAll(
                kept,
                i -> side > 0
                        ? requirement.atMost(i, sums[i], amounts[i])
                        : requirement.notBelow(i, sums[i], amounts[i]));
        limits.add(kept);
        Unit unit = written.unit().equals(Unit.ONE) ? units.amount() : written.unit();
        double[] sizes = Allowance.limits(rule, Series.of(new Quantity(1, unit)), sampler);
        build.reports().addBottleneck(solved -> {
            double[] worth = Arrays.stream(kept)
                    .mapToDouble(limit -> limit.worth(solved))
                    .toArray();
            int binding = (int) Arrays.stream(worth).filter(gain -> gain > 0).count();
            int scale = rule.getOver() == Span.HORIZON ? build.years() : 1;
            return new Bottleneck(
                    rule,
                    "",
                    property.getName(),
                    unit,
                    IntStream.range(0, worth.length)
                            .mapToDouble(i -> worth[i] * sizes[i])
                            .sum(),
                    IntStream.range(0, worth.length)
                            .mapToDouble(i -> worth[i] * size(i, amounts[i], solved))
                            .sum(),
                    binding * scale,
                    worth.length * scale,
                    resolution == Resolution.YEAR);
        });
    }

    /** What the rent is reckoned on. A share of a flow has the limit zero, so there it is what the other terms come to. */
    private double size(int period, double limit, Solved solved) {
        if (limit != 0) {
            return Math.abs(limit);
        }
        return rule.getSum().terms().stream()
                .map(term ->
                        Expressions.of(build).over(new Expression(List.of(term)), starts[period], starts[period + 1]))
                .mapToDouble(term -> Math.max(0, solved.value(term)))
                .sum();
    }

    /** What a sum's rows measure. */
    public static Commodity commodity(Expression sum) {
        return Arrays.stream(Commodity.values())
                .filter(known -> known.customary().dimension().equals(sum.dimension()))
                .findFirst()
                .orElse(Commodity.ACTIVITY);
    }

    private Family family(String role) {
        Commodity commodity = commodity(rule.getSum());
        return switch (rule.getOver()) {
            case STEP -> build.byStep(rule, role, commodity);
            case YEAR -> build.byYear(rule, role, commodity);
            case HORIZON -> build.overHorizon(rule, role, commodity);
        };
    }
}

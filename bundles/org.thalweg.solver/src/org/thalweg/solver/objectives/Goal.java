package org.thalweg.solver.objectives;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Allowance;
import org.thalweg.model.derived.Counted;
import org.thalweg.model.objectives.Objective;
import org.thalweg.model.objectives.Sense;
import org.thalweg.model.objectives.Spell;
import org.thalweg.model.objectives.Yardstick;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Slack;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Benefit;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.rules.Expressions;
import org.thalweg.validation.Case;

/** An objective in one case. It is read twice: from the columns for a solve, and from the results for a reader. */
public record Goal(Objective objective, Case study) {
    public String name() {
        return objective.getName();
    }

    private boolean is(Yardstick measure) {
        return objective.isSetMeasure() && objective.getMeasure() == measure;
    }

    public Criterion criterion() {
        boolean maximised = objective.getSum() == null
                ? is(Yardstick.BENEFIT) || is(Yardstick.EXPORT)
                : objective.getSense() == Sense.MAX;
        return new Criterion(
                name(), maximised, amount().symbolIn(study.currency()) + (isYearly() ? "/year" : ""), meaning());
    }

    private boolean isYearly() {
        return objective.getPer() == Spell.YEAR;
    }

    private Unit amount() {
        if (objective.getSum() != null) {
            return Allowance.of(objective.getSum()).orElseThrow().amount();
        }
        return Unit.of(
                switch (objective.getMeasure()) {
                    case BENEFIT -> "$";
                    case IRRIGATION_DEFICIT, ENVIRONMENTAL_DEFICIT, FLOOD_STORAGE -> "Mm3";
                    case POWER_DEFICIT, EXPORT -> "GWh";
                    case CO2 -> "t";
                });
    }

    /** One of its units, in SI units over the horizon. */
    public double size() {
        return amount().inSi() * (isYearly() ? study.horizon().span() : 1);
    }

    /** An amount over the horizon or a rate, in its unit; empty if that measures something else. */
    public OptionalDouble convert(Quantity given) {
        Unit unit = given.unit();
        if (unit.equals(Unit.ONE)) {
            return OptionalDouble.of(given.value());
        }
        if (!unit.currency().isEmpty() && !Unit.sameCurrency(unit.currency(), study.currency())) {
            return OptionalDouble.empty();
        }
        if (unit.dimension().equals(amount().dimension())) {
            return OptionalDouble.of(given.inSi() / size());
        }
        boolean accrues = objective.getSum() == null || objective.getSum().accrues();
        return accrues && unit.dimension().equals(amount().dimension().per(Dimension.TIME))
                ? OptionalDouble.of(
                        Arrays.stream(study.sampler().totals(Series.of(given))).sum() / size())
                : OptionalDouble.empty();
    }

    private String meaning() {
        if (objective.getSum() != null) {
            return objective.getSum().toString();
        }
        String what =
                switch (objective.getMeasure()) {
                    case BENEFIT -> objective.isSetSector() ? "net benefit of " + objective.getSector() : "net benefit";
                    case IRRIGATION_DEFICIT -> "demand for water that is not met";
                    case ENVIRONMENTAL_DEFICIT -> "what minimum flows lack";
                    case FLOOD_STORAGE -> "storage above the rule curve, summed over the steps";
                    case POWER_DEFICIT -> "demand for power that is not met";
                    case EXPORT -> "power sold to the outside, less power bought";
                    case CO2 -> "emissions of CO2";
                };
        List<String> named = objective.getOf().stream().map(Element::getName).toList();
        return what
                + (named.isEmpty()
                        ? ""
                        : " at "
                                + (named.size() > 3
                                        ? Numbers.count(named.size(), "element")
                                        : String.join(", ", named)))
                + (objective.getRegion() == null
                        ? ""
                        : " in " + objective.getRegion().getName());
    }

    boolean counts(Element element, Account account) {
        return Counted.covers(objective, element)
                && (!objective.isSetSector()
                        || objective
                                .getSector()
                                .getLiteral()
                                .equals(account.sector().toString()));
    }

    /** In SI units. */
    public Sum sum(Build build) {
        if (objective.getSum() != null) {
            return Expressions.of(build).over(objective.getSum(), 0, build.steps());
        }
        if (is(Yardstick.BENEFIT)) {
            return build.ledger().sum(this::counts);
        }
        Map<Element, List<Slack>> slacks = build.programme().slacks().stream()
                .collect(Collectors.groupingBy(slack -> slack.family().owner()));
        Sum sum = new Sum();
        for (Counted counted : Counted.by(objective, study.model())) {
            Stream<Sum> amounts = counted.requirement()
                    .map(missed -> slacks.getOrDefault(counted.element(), List.of()).stream()
                            .filter(slack -> slack.family().stated().property() == missed)
                            .map(Slack::sum))
                    .orElseGet(() -> build.reports().linear(counted.element(), "", counted.quantity()).stream()
                            .flatMap(Arrays::stream));
            amounts.forEach(amount -> sum.add(amount, 1));
        }
        return sum;
    }

    /** In its own unit. */
    public double value(Results results) {
        if (objective.getSum() != null) {
            return Expressions.value(
                            objective.getSum(), results, 0, study.horizon().steps())
                    / size();
        }
        if (is(Yardstick.BENEFIT)) {
            return results.benefits().stream()
                            .filter(term -> counts(term.element(), term.account()))
                            .mapToDouble(Benefit::total)
                            .sum()
                    / size();
        }
        return Counted.by(objective, study.model()).stream()
                        .flatMap(counted -> results.find(counted.element(), "", counted.quantity()).stream())
                        .mapToDouble(series -> series.info().isRate()
                                ? results.integral(series)
                                : Arrays.stream(series.values()).sum()
                                        * series.info().unit().inSi())
                        .sum()
                / size();
    }
}

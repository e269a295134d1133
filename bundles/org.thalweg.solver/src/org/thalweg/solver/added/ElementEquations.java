package org.thalweg.solver.added;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Unit;
import org.thalweg.extension.Amount;
import org.thalweg.extension.Block;
import org.thalweg.extension.Equations;
import org.thalweg.extension.registry.Misuse;
import org.thalweg.model.Exchange;
import org.thalweg.model.Kinds;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.water.OpenWater;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.water.Shade;
import org.thalweg.validation.CaseView;

/** What a plug-in's formulation writes to. Its amounts are rates, where balances and reports hold totals of a step. */
final class ElementEquations implements Equations {
    private static final Map<Dimension, Commodity> COMMODITIES = Map.of(
            Dimension.VOLUME, Commodity.WATER,
            Dimension.FLOW, Commodity.FLOW,
            Dimension.ENERGY, Commodity.ENERGY,
            Dimension.POWER, Commodity.POWER,
            Dimension.AREA, Commodity.LAND,
            Dimension.MASS, Commodity.CROP);

    private final Element element;
    private final Build build;
    private final Service service;
    private final double[] capacity;
    private final Map<String, Family> decisions = new HashMap<>();
    private final Map<String, Family> limits = new HashMap<>();
    private final Map<String, Requirement> needs = new HashMap<>();
    private final Map<String, Sum[]> reported = new LinkedHashMap<>();

    /** Its sum is never changed. */
    private record Linear(Sum sum) implements Amount {
        @Override
        public Amount plus(Amount other) {
            return new Linear(sum.times(1).add(sumOf(other), 1));
        }

        @Override
        public Amount times(double factor) {
            return new Linear(sum.times(finite(factor)));
        }
    }

    ElementEquations(Element element, Build build) {
        this.element = element;
        this.build = build;
        service = element instanceof Asset asset ? build.service(asset) : new Service(0, build.steps());
        capacity = build.inputs().means(element instanceof Generator plant ? plant.getCapacity() : null, 0);
    }

    private static Sum sumOf(Amount amount) {
        if (amount instanceof Linear linear) {
            return linear.sum;
        }
        throw new Misuse("an Amount must be one that Thalweg gave");
    }

    private static double finite(double number) {
        if (!Double.isFinite(number)) {
            throw new Misuse("an amount would be " + number);
        }
        return number;
    }

    private boolean serves(int step) {
        return service.in(Objects.checkIndex(step, build.steps()));
    }

    @Override
    public CaseView model() {
        return new CaseView(build.study());
    }

    @Override
    public Amount decision(String result, int step) {
        Family family = decisions.computeIfAbsent(
                result, name -> family(name, info(name).unit()).does(Action.PROCESS));
        return new Linear(serves(step) ? family.column(step) : new Sum());
    }

    @Override
    public Amount fixed(int step, double value) {
        return new Linear(
                serves(step) ? build.prospects().standing(element, step).times(finite(value)) : new Sum());
    }

    @Override
    public Amount inherited(String result, int step) {
        if (element instanceof Generator && "capacity".equals(result)) {
            return capacity(step);
        }
        ResultInfo info = info(result);
        if (!isInherited(result) || info.unit().dimension().money() != 0) {
            throw new Misuse(result + " is no inherited result that follows from the decisions");
        }
        Sum sum = new Sum();
        double factor = info.isRate() ? 1 / build.horizon().seconds(step) : 1;
        for (Sum[] periods : build.reports().linear(element, "", result)) {
            build.clock(info.resolution()).at(step).forEach(index -> sum.add(periods[index], factor));
        }
        return new Linear(sum);
    }

    private Amount capacity(int step) {
        if (!serves(step)) {
            return new Linear(new Sum());
        }
        Sum fromProjects = build.prospects().beyondAdded(new Sum(), element, step, -1);
        return fixed(step, capacity[step]).plus(inherited("newCapacity", step)).plus(new Linear(fromProjects));
    }

    private boolean isInherited(String result) {
        return element.eClass().getEAllSuperTypes().stream()
                .anyMatch(type -> !Kinds.isAdded(type) && ResultInfo.of(type).containsKey(result));
    }

    @Override
    public void atMost(String name, int step, Amount amount, double most) {
        if (serves(step) && most != Inputs.NO_LIMIT) {
            limit(name, step, amount, most, (sum, bound) -> limit(name).atMost(step, sum, bound));
        }
    }

    @Override
    public void atLeast(String name, int step, Amount amount, double least) {
        if (serves(step) && least != -Inputs.NO_LIMIT) {
            Requirement need = needs.computeIfAbsent(
                    name,
                    key -> new Requirement(
                            limit(name),
                            "ease " + element.getName() + "'s "
                                    + limit(name).stated().noun(),
                            build));
            limit(name, step, amount, least, (sum, bound) -> need.notBelow(step, sum, bound));
        }
    }

    @Override
    public void equal(String name, int step, Amount amount, double value) {
        if (serves(step)) {
            limit(name, step, amount, value, (sum, bound) -> limit(name).equal(step, sum, bound));
        }
    }

    /** A family scales a property's limit with how much of a project's element stands, and this does the others. */
    private void limit(String name, int step, Amount amount, double bound, ObjDoubleConsumer<Sum> impose) {
        finite(bound);
        if (build.prospects().isOpen(element) && limit(name).stated().property() == null) {
            impose.accept(sumOf(amount.plus(fixed(step, -bound))), 0);
        } else {
            impose.accept(sumOf(amount), bound);
        }
    }

    private Family limit(String name) {
        return limits.computeIfAbsent(name, key -> {
            PropertyInfo property = Kinds.properties(element.eClass()).get(name);
            return property != null && property.unit().isPresent()
                    ? family(name, property.unit().get()).limits((EAttribute) property.feature(), name)
                    : family(name, info(name).unit()).limits(null, "limit on " + name);
        });
    }

    private Family family(String role, Unit unit) {
        return build.byStep(element, role, COMMODITIES.getOrDefault(unit.dimension(), Commodity.ACTIVITY));
    }

    private ResultInfo info(String result) {
        ResultInfo info = ResultInfo.of(element.eClass()).get(result);
        if (info == null) {
            throw new Misuse("a " + Kinds.keyword(element.eClass()) + " has no result " + result);
        }
        return info;
    }

    @Override
    public void earn(int step, Amount money) {
        Account account = element instanceof Generator ? Account.OTHER_ENERGY : Account.OTHER_WATER;
        if (serves(step)) {
            Sum sum = sumOf(money);
            if (sum.constant() != 0) {
                // The ledger takes no constant, so that goes on a column that is 1.
                sum = sum.times(1).add(Sum.constant(sum.constant()), -1).add(one(step), sum.constant());
            }
            build.ledger().earn(element, account, step, sum, 1);
        }
    }

    private Sum one(int step) {
        Family family = build.byStep(element, "standing", Commodity.ACTIVITY);
        Sum one = family.column(step);
        family.equal(step, one, 1);
        return one;
    }

    @Override
    public Amount shade(Block water, int step, Amount area) {
        if (!(CaseView.part(water) instanceof OpenWater surface)) {
            throw new Misuse(water.name() + " is no reservoir or lake");
        }
        return new Linear(serves(step) ? Shade.of(build).add(surface, step, sumOf(area)) : new Sum());
    }

    @Override
    public void report(String result, int step, Amount amount) {
        ResultInfo info = info(result);
        if (isInherited(result)) {
            throw new Misuse("Thalweg reports " + result + " itself");
        }
        double factor = (info.isRate() ? build.horizon().seconds(step) : 1)
                * (info.unit().dimension().money() == 0
                        ? 1
                        : build.clock(info.resolution()).discount(step));
        Sum[] totals = reported.computeIfAbsent(result, name -> Sum.array(build.steps()));
        totals[step] = sumOf(amount).times(serves(step) ? factor : 0);
    }

    /** Hands the results to the reports, and those that are taken or given to their balances. */
    void close() {
        reported.forEach((result, totals) -> build.reports().add(element, result, Reports.of(totals)));
        for (Exchange exchange : Exchange.of(element.eClass())) {
            Sum[] totals = reported.getOrDefault(exchange.result(), new Sum[0]);
            exchange.partner(element).ifPresent(partner -> {
                for (int t = 0; t < totals.length; t++) {
                    if (partner instanceof PowerMarket market) {
                        build.drawPower(market, t, totals[t], exchange.sign());
                    } else {
                        build.water(partner).take(t, totals[t], exchange.sign());
                    }
                }
            });
        }
    }
}

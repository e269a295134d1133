package org.thalweg.solver.energy;

import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.Generator;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.NewCapacity;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/** WHAT-IF Eq. 28 and WEEF e.27: a generator's new capacity pays a rent on its capital, and its upkeep. */
final class Expansion {
    private Expansion() {}

    /** Returns the added capacity that stands in each year; none without a capital cost. */
    static Sum[] add(Generator generator, Build build) {
        if (generator.getCapitalCost() == null) {
            return Sum.array(build.years());
        }
        NewCapacity added = NewCapacity.add(
                build.byYear(generator, "newCapacity", Commodity.POWER)
                        .limits(EnergyPackage.Literals.GENERATOR__MAX_NEW_CAPACITY, "greatest new capacity"),
                generator.getMaxNewCapacity(),
                new NewCapacity.Cost(
                        build.inputs().means(generator.getCapitalCost()),
                        generator.getLifetime(),
                        generator.getCostExponent().inSi(),
                        generator.getCostSize() == null
                                ? 1
                                : generator.getCostSize().inSi(),
                        Account.CAPITAL_COST),
                build);
        Service service = build.service(generator);
        double[] upkeep = build.inputs().totals(generator.getFixedCost(), 0);
        for (int y = 0; y < build.years(); y++) {
            build.ledger()
                    .payInSteps(
                            generator, Account.FIXED_COST, y, added.standing()[y], t -> service.in(t) ? upkeep[t] : 0);
        }
        build.reports().add(generator, "newCapacity", Reports.of(added.standing()));
        added.reportLimit(generator, "expansionValue", EnergyPackage.Literals.GENERATOR__MAX_NEW_CAPACITY, build);
        return added.standing();
    }
}

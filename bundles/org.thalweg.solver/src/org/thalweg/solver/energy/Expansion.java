package org.thalweg.solver.energy;

import org.thalweg.data.time.Horizon;
import org.thalweg.data.units.Unit;
import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.Plant;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/**
 * WHAT-IF Eq. 28: added capacity pays a yearly rent of {@code capital / lifetime + upkeep} for as long as it stands, and
 * never shrinks. With a discount rate the capital's share is its annuity.
 */
final class Expansion {
    private Expansion() {}

    /** Returns the added capacity that stands in each year. */
    static Sum[] add(Plant plant, Build build) {
        Horizon horizon = build.horizon();
        Service service = build.service(plant);
        double[] capital = build.inputs().means(plant.getCapitalCost());
        double[] upkeep = build.inputs().totals(plant.getFixedCost(), 0);
        double[] most = build.inputs().yearlyMeans(plant.getMaxNewCapacity(), Inputs.NO_LIMIT);
        double annuity = annuity(
                build.study().basin().getDiscountRate().inSi(),
                plant.getLifetime().inSi() / Unit.MEAN_YEAR_SECONDS);
        Family family = build.byYear(plant, "newCapacity", Commodity.POWER).does(Action.EXPAND);
        Family ceiling = family.limits(EnergyPackage.Literals.PLANT__MAX_NEW_CAPACITY, "greatest new capacity");
        Sum[] standing = Sum.array(build.years());
        Limit[] limits = Limit.array(build.years());
        for (int y = 0; y < build.years(); y++) {
            if (horizon.sumOver(y, t -> service.in(t) ? 1 : 0) == 0) {
                continue;
            }
            standing[y] = family.column(y);
            limits[y] = ceiling.atMost(y, standing[y], most[y]);
            if (y > 0) {
                family.atLeast(y, standing[y].times(1).add(standing[y - 1], -1), 0);
            }
            double rent = annuity * horizon.sumOver(y, t -> service.in(t) ? capital[t] * horizon.shareOfYear(t) : 0);
            build.ledger().payInYear(plant, Account.CAPITAL_COST, y, standing[y], rent);
            build.ledger()
                    .payInYear(
                            plant,
                            Account.FIXED_COST,
                            y,
                            standing[y],
                            horizon.sumOver(y, t -> service.in(t) ? upkeep[t] : 0));
        }
        build.reports().add(plant, "newCapacity", Reports.of(standing));
        if (plant.getMaxNewCapacity() != null) {
            build.reports()
                    .addLimit(
                            plant,
                            "",
                            "expansionValue",
                            Reports.of(limits),
                            EnergyPackage.Literals.PLANT__MAX_NEW_CAPACITY,
                            y -> most[y]);
        }
        return standing;
    }

    /** Paid at the start of each year, like all else, so that a lifetime of rents is worth just the capital. */
    private static double annuity(double rate, double years) {
        return rate == 0 ? 1 / years : rate / (1 + rate) / (1 - Math.pow(1 + rate, -years));
    }
}

package org.thalweg.solver.industry;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Series;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.derived.Service;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.industry.IndustryPackage;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/** An activity up to a capacity, with a fixed amount of each input and output for each unit of it. */
public final class ConversionFormulation {
    private ConversionFormulation() {}

    public static void add(Conversion process, Build build) {
        Service service = build.service(process);
        double[] capacity = build.inputs().means(process.getCapacity(), Inputs.NO_LIMIT);
        double[] cost = build.inputs().means(process.getCost());
        Family family = build.byStep(process, "activity", Commodity.ACTIVITY).does(Action.PROCESS);
        Family size = family.limits(IndustryPackage.Literals.CONVERSION__CAPACITY, "capacity");
        Sum[] activity = Sum.array(build.steps());
        Limit[] full = Limit.array(build.steps());
        for (int t = 0; t < build.steps(); t++) {
            if (service.in(t)) {
                activity[t] = family.column(t);
                double seconds = build.horizon().seconds(t);
                full[t] = size.atMost(
                        t, build.prospects().beyondAdded(activity[t], process, t, seconds), capacity[t] * seconds);
                build.ledger().pay(process, Account.PROCESS_COST, t, activity[t], cost[t]);
            }
        }
        exchange(process, activity, build);
        build.reports().add(process, "activity", Reports.of(activity));
        build.reports()
                .addLimit(
                        process,
                        "",
                        "capacityValue",
                        Reports.of(full),
                        IndustryPackage.Literals.CONVERSION__CAPACITY,
                        t -> capacity[t]);
    }

    private static void exchange(Conversion process, Sum[] activity, Build build) {
        Horizon horizon = build.horizon();
        Outlay water = (t, amount) -> build.water(process.getAt()).take(t, activity[t], amount);
        Outlay power = (t, amount) -> build.drawPower(process.getMarket(), t, activity[t], amount);
        Outlay land = (t, amount) -> build.land(process.getZone()).take(horizon.yearOf(t), activity[t], amount);
        Function<Crop, Outlay> crops = crop ->
                (t, amount) -> build.crop(process.getCropMarket(), crop).take(horizon.yearOf(t), activity[t], amount);
        water.each(process.getWaterUsed(), 1, build);
        water.each(process.getWaterMade(), -1, build);
        power.each(process.getEnergyUsed(), 1, build);
        power.each(process.getEnergyMade(), -1, build);
        land.each(process.getLandUsed(), 1, build);
        land.each(process.getLandMade(), -1, build);
        crops.apply(process.getCropIn()).each(process.getCropUsed(), 1, build);
        crops.apply(process.getCropOut()).each(process.getCropMade(), -1, build);
    }

    /** Takes so much from a balance for each unit of a step's activity. */
    @FunctionalInterface
    private interface Outlay {
        void take(int step, double amount);

        default void each(@Nullable Series perUnit, int sign, Build build) {
            if (perUnit != null) {
                double[] amounts = build.inputs().means(perUnit);
                for (int t = 0; t < amounts.length; t++) {
                    take(t, sign * amounts[t]);
                }
            }
        }
    }
}

package org.thalweg.solver.energy;

import java.util.List;
import java.util.function.IntFunction;
import org.thalweg.model.derived.LoadShape;
import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Segments;

/** WHAT-IF Eq. 26 and 31 to 33: {@code output ≤ (capacity + added) · availability · hours}, at a running cost. */
final class Generation {
    private Generation() {}

    /** Returns the energy by slot; {@code added} gives the new capacity by year. */
    static Sum[] add(Generator generator, IntFunction<Sum> added, Build build) {
        Segments segments = build.segments();
        double[] capacity = build.inputs().means(generator.getCapacity(), 0);
        double[] cost = build.inputs().means(generator.getCost());
        double[] seconds = runningSeconds(generator, build);
        Family family = build.bySlot(generator, "output", Commodity.ENERGY)
                .does(generator instanceof Hydropower ? Action.TURBINE : Action.GENERATE);
        Family size = family.limits(EnergyPackage.Literals.GENERATOR__CAPACITY, "available capacity");
        Sum[] output = Sum.array(segments.slots());
        Limit[] full = Limit.array(segments.slots());
        for (int slot = 0; slot < output.length; slot++) {
            int t = segments.stepOf(slot);
            if (seconds[slot] > 0) {
                output[slot] = family.column(slot);
                Sum beyondAdded =
                        output[slot].times(1).add(added.apply(build.horizon().yearOf(t)), -seconds[slot]);
                full[slot] = size.atMost(
                        slot,
                        build.prospects().beyondAdded(beyondAdded, generator, t, seconds[slot]),
                        capacity[t] * seconds[slot]);
                build.power(generator.getMarket()).give(slot, output[slot], 1);
                build.ledger().pay(generator, Account.RUNNING_COST, t, output[slot], cost[t]);
            }
        }
        build.reports().add(generator, "output", Reports.of(output));
        Reports.Reading worth = (solved, t) -> segments.sumOver(t, slot -> full[slot].worth(solved) * seconds[slot]);
        if (generator.getCapacity() == null) {
            build.reports().add(generator, "capacityValue", worth);
        } else {
            build.reports()
                    .addLimit(
                            generator,
                            "",
                            "capacityValue",
                            worth,
                            EnergyPackage.Literals.GENERATOR__CAPACITY,
                            t -> capacity[t]);
        }
        return output;
    }

    /** For how long in each slot it can run at full capacity. */
    private static double[] runningSeconds(Generator generator, Build build) {
        Segments segments = build.segments();
        Service service = build.service(generator);
        List<double[]> availability = segments.declared().isEmpty()
                ? List.of(build.inputs().means(generator.getAvailability()))
                : segments.declared().stream()
                        .map(segment -> build.inputs().means(LoadShape.availability(generator, segment)))
                        .toList();
        double[] seconds = new double[segments.slots()];
        for (int slot = 0; slot < seconds.length; slot++) {
            int t = segments.stepOf(slot);
            seconds[slot] = service.in(t) ? availability.get(segments.segmentOf(slot))[t] * segments.seconds(slot) : 0;
        }
        return seconds;
    }
}

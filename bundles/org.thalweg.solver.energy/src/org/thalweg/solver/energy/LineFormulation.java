package org.thalweg.solver.energy;

import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Prospects;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Segments;

/** WHAT-IF Eq. 34 and 36: power sent up to the capacity, less a loss and at a cost. */
public final class LineFormulation {
    private LineFormulation() {}

    public static void add(Line line, Build build) {
        Segments segments = build.segments();
        Service service = build.service(line);
        double[] capacity = build.inputs().means(line.getCapacity(), Inputs.NO_LIMIT);
        double[] loss = build.inputs().means(line.getLoss());
        double[] cost = build.inputs().means(line.getCost());
        String from = line.getFrom().getName();
        String to = line.getTo().getName();
        Family onward = build.bySlot(line, "flow", Commodity.ENERGY).does(Action.TRANSMIT, to);
        Family backward = build.bySlot(line, "flowBack", Commodity.ENERGY).does(Action.TRANSMIT, from);
        Family either = onward.does(Action.SHIFT, to, from);
        Family size = onward.limits(EnergyPackage.Literals.LINE__CAPACITY, "capacity");
        Sum[] flow = Sum.array(segments.slots());
        Sum[] lost = Sum.array(segments.slots());
        Sum[] sentOn = Sum.array(segments.slots());
        Sum[] sentBack = Sum.array(segments.slots());
        Limit[] fullOnward = Limit.array(segments.slots());
        Limit[] fullBack = Limit.array(segments.slots());
        for (int slot = 0; slot < flow.length; slot++) {
            int t = segments.stepOf(slot);
            if (!service.in(t)) {
                continue;
            }
            double most = capacity[t] * segments.seconds(slot);
            // With neither loss nor cost, one column of either sign does for both ways.
            boolean signed = !line.isOneWay() && loss[t] == 0 && cost[t] == 0;
            Sum out = signed ? either.freeColumn(slot) : onward.column(slot);
            Sum back = signed || line.isOneWay() ? new Sum() : backward.column(slot);
            Prospects prospects = build.prospects();
            double seconds = segments.seconds(slot);
            fullOnward[slot] = size.atMost(slot, prospects.beyondAdded(out, line, t, seconds), most);
            fullBack[slot] = signed
                    ? size.atLeast(slot, prospects.beyondAdded(out, line, t, -seconds), -most)
                    : size.atMost(slot, prospects.beyondAdded(back, line, t, seconds), most);
            send(line.getFrom(), line.getTo(), slot, out, loss[t], build);
            send(line.getTo(), line.getFrom(), slot, back, loss[t], build);
            Sum sent = out.times(1).add(back, 1);
            build.ledger().pay(line, Account.TRANSMISSION_COST, t, sent, cost[t]);
            lost[slot] = sent.times(loss[t]);
            sentOn[slot] = out;
            sentBack[slot] = back;
            flow[slot] = out.times(1).add(back, -1);
            if (line.getReactance() != null) {
                build.shared(PowerFlow.class, PowerFlow::new).impose(line, slot, flow[slot]);
            }
        }
        build.reports().add(line, "flow", Reports.of(flow));
        build.reports().add(line, "losses", Reports.of(lost));
        Congestion.report(line, sentOn, sentBack, build);
        Reports.Reading worth = (solved, t) -> segments.sumOver(
                t, slot -> (fullOnward[slot].worth(solved) + fullBack[slot].worth(solved)) * segments.seconds(slot));
        build.reports()
                .addLimit(line, "", "capacityValue", worth, EnergyPackage.Literals.LINE__CAPACITY, t -> capacity[t]);
    }

    private static void send(PowerMarket from, PowerMarket to, int slot, Sum energy, double loss, Build build) {
        build.power(from).take(slot, energy, 1);
        build.power(to).give(slot, energy, 1 - loss);
    }
}

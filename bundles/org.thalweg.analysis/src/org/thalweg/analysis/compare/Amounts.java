package org.thalweg.analysis.compare;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Series;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.CropDemand;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Freight;
import org.thalweg.model.energy.Line;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/** Results as SI amounts for each period. An element without a result has zeros. */
record Amounts(Results results) {
    /** What leaves each end of a line or a route. */
    record Traffic(double onward, double back) {
        /** The loss tells how much went both ways at once. */
        static Traffic of(double net, double lost, double loss) {
            double gross = loss > 0 ? Math.max(Math.abs(net), lost / loss) : Math.abs(net);
            return new Traffic((gross + net) / 2, (gross - net) / 2);
        }
    }

    Case study() {
        return results.study();
    }

    Horizon horizon() {
        return study().horizon();
    }

    IntToDoubleFunction of(Element element, String item, String quantity) {
        return results.find(element, item, quantity)
                .<IntToDoubleFunction>map(series -> series::inSi)
                .orElse(index -> 0);
    }

    IntToDoubleFunction of(Element element, String quantity) {
        return of(element, "", quantity);
    }

    /** A rate summed over each step, whether or not it has load segments. */
    IntToDoubleFunction byStep(Element element, String quantity) {
        return results.find(element, "", quantity)
                .<IntToDoubleFunction>map(series -> t -> results.atStep(series, t)
                        * series.info().unit().inSi()
                        * horizon().seconds(t))
                .orElse(t -> 0);
    }

    IntToDoubleFunction bySlot(Element element, String quantity) {
        IntToDoubleFunction rate = of(element, quantity);
        return slot -> rate.applyAsDouble(slot) * results.segments().seconds(slot);
    }

    IntToDoubleFunction input(@Nullable Series series) {
        if (series == null) {
            return t -> 0;
        }
        double[] means = study().sampler().means(series);
        return t -> means[t];
    }

    IntFunction<Traffic> traffic(Line line) {
        IntToDoubleFunction net = bySlot(line, "flow");
        IntToDoubleFunction lost = bySlot(line, "losses");
        IntToDoubleFunction loss = input(line.getLoss());
        return slot -> Traffic.of(
                net.applyAsDouble(slot),
                lost.applyAsDouble(slot),
                loss.applyAsDouble(results.segments().stepOf(slot)));
    }

    IntFunction<Traffic> traffic(Route route, Crop crop) {
        IntToDoubleFunction net = of(route, crop.getName(), "sent");
        IntToDoubleFunction lost = of(route, crop.getName(), "lost");
        double[] loss = study().sampler().yearlyMeans(Freight.loss(route, crop));
        return y -> Traffic.of(net.applyAsDouble(y), lost.applyAsDouble(y), loss[y]);
    }

    double overSteps(IntToDoubleFunction amount) {
        return IntStream.range(0, horizon().steps()).mapToDouble(amount).sum();
    }

    double overSlots(IntToDoubleFunction amount) {
        return IntStream.range(0, results.segments().slots())
                .mapToDouble(amount)
                .sum();
    }

    double overYears(IntToDoubleFunction amount) {
        return IntStream.range(0, horizon().years()).mapToDouble(amount).sum();
    }

    /** The demands that can go short. Where any amount can be bought, as in a world market, going without is a choice. */
    static List<CropDemand> needs(CropMarket market) {
        return market.getTrades().stream()
                .filter(trade -> trade.getSupplyCost() == null && trade.getPrice() == null)
                .toList();
    }
}

package org.thalweg.solver.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Series;
import org.thalweg.model.Exchange;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Freight;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.PowerDraw;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.Transfer;
import org.thalweg.model.water.Upstream;
import org.thalweg.model.water.WaterSupply;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Segments;
import org.thalweg.validation.Case;

/** The check that every optimum passes before it is shown. */
public final class Audit {
    private final Results results;
    private final Case study;
    private final Horizon horizon;
    private final Segments segments;
    private final Tally water;
    private final Tally power;
    private final Tally crops;

    private Audit(Results results, Map<Commodity, Double> units) {
        this.results = results;
        study = results.study();
        horizon = study.horizon();
        segments = results.segments();
        water = new Tally(horizon.steps(), units.getOrDefault(Commodity.WATER, 0.0));
        power = new Tally(segments.slots(), units.getOrDefault(Commodity.ENERGY, 0.0));
        crops = new Tally(horizon.years(), units.getOrDefault(Commodity.CROP, 0.0));
    }

    /** What does not add up; {@code units} are the solver's, below which its tolerances lie. */
    public static List<String> faults(Results results, Map<Commodity, Double> units) {
        Audit audit = new Audit(results, units);
        audit.countWater();
        audit.countPower();
        audit.countCrops();
        audit.study.all(Conversion.class).forEach(audit::countProcess);
        audit.study.model().getElements().forEach(audit::countExchanges);
        Horizon horizon = audit.horizon;
        List<String> faults = new ArrayList<>(audit.water.faults("water", false, horizon::period));
        faults.addAll(audit.power.faults("power", false, slot -> horizon.period(audit.segments.stepOf(slot))));
        faults.addAll(audit.crops.faults("a crop", true, horizon::yearLabel));
        faults.addAll(RuleAudit.faults(results, units));
        Tally money = new Tally(1, 1);
        results.benefits().forEach(benefit -> money.enter("the objective", i -> benefit.total()));
        money.leave("the objective", i -> results.objective());
        faults.addAll(money.faults("money", false, i -> horizon));
        return faults;
    }

    private void countWater() {
        for (RiverNode node : study.all(RiverNode.class)) {
            water.enter(node.getName(), volume(node, "localInflow"));
            water.leave(node.getName(), volume(node, "outflow"));
            water.leave(node.getName(), volume(node, "netEvaporation"));
            if (node instanceof Upstream upstream) {
                water.enter(upstream.getTo().getName(), lessLoss(volume(node, "outflow"), upstream.getLoss()));
            }
        }
        study.all(Store.class).forEach(this::countStorage);
        for (Aquifer aquifer : study.all(Aquifer.class)) {
            IntToDoubleFunction recharge = mean(aquifer.getRecharge());
            water.enter(aquifer.getName(), t -> recharge.applyAsDouble(t) * horizon.seconds(t));
            move(aquifer, aquifer.getTo(), volume(aquifer, "baseflow"));
            move(aquifer.getTo(), aquifer, volume(aquifer, "infiltrated"));
        }
        for (Transfer transfer : study.all(Transfer.class)) {
            move(transfer.getFrom(), null, volume(transfer, "flow"));
            move(null, transfer.getTo(), lessLoss(volume(transfer, "flow"), transfer.getLoss()));
        }
        for (WaterSupply site : study.all(WaterSupply.class)) {
            move(site.getAt(), null, volume(site, "withdrawal"));
            move(site.getAquifer(), null, volume(site, "pumping"));
            move(null, Plumbing.returnPoint(site), volume(site, "returned"));
            move(null, Plumbing.seepsTo(site), volume(site, "seepage"));
            countSupply(site);
        }
    }

    /** What reaches a site and what it uses, at the efficiencies that were chosen. */
    private void countSupply(WaterSupply site) {
        IntToDoubleFunction delivery = volume(site, "delivery");
        if (!site.isOutsideSupply()) {
            IntToDoubleFunction withdrawal = volume(site, "withdrawal");
            double gain = result(site, "", "conveyanceGain").applyAsDouble(0);
            String place = site.getName() + "'s supply";
            water.enter(place, lessLoss(withdrawal, site.getLoss()));
            water.enter(place, t -> gain * withdrawal.applyAsDouble(t));
            water.enter(place, volume(site, "pumping"));
            water.enter(place, volume(site, "reused"));
            water.leave(place, delivery);
        }
        if (site.isSetApplicationEfficiency()) {
            IntToDoubleFunction efficiency = mean(site.getApplicationEfficiency());
            double gain = result(site, "", "applicationGain").applyAsDouble(0);
            water.enter(
                    site.getName() + "'s use", t -> delivery.applyAsDouble(t) * (efficiency.applyAsDouble(t) + gain));
            water.leave(site.getName() + "'s use", volume(site, "used"));
        }
    }

    private void countStorage(Store store) {
        ResultSeries storage = results.get(store, "storage");
        boolean serves =
                store instanceof Asset asset ? Service.of(asset, horizon).in(0) : store.isEnabled();
        int last = horizon.steps() - 1;
        double start = serves && study.isCyclic(store)
                ? storage.inSi(last) + result(store, "", "finalShortfall").applyAsDouble(last)
                : serves ? store.getInitial().inSi() : 0;
        water.enter(store.getName(), t -> t == 0 ? start : storage.inSi(t - 1));
        water.leave(store.getName(), storage::inSi);
    }

    private void move(@Nullable Element from, @Nullable Element to, IntToDoubleFunction volume) {
        if (from != null) {
            water.leave(from.getName(), volume);
        }
        if (to != null) {
            water.enter(to.getName(), volume);
        }
    }

    private void countPower() {
        for (PowerMarket market : study.all(PowerMarket.class)) {
            IntToDoubleFunction supplied = energy(market, "supplied");
            IntToDoubleFunction loss = mean(market.getLoss());
            power.leave(
                    market.getName(),
                    slot -> supplied.applyAsDouble(slot) / (1 - loss.applyAsDouble(segments.stepOf(slot))));
            power.leave(market.getName(), energy(market, "sales"));
        }
        study.all(Generator.class)
                .forEach(plant -> power.enter(plant.getMarket().getName(), energy(plant, "output")));
        for (PowerDraw draw : study.all(PowerDraw.class)) {
            if (draw.getPowerFrom() != null) {
                power.leave(draw.getPowerFrom().getName(), evenly(volume(draw, "powerUse")));
            }
            if (draw.getFuelFrom() != null) {
                power.leave(draw.getFuelFrom().getName(), evenly(volume(draw, "fuelUse")));
            }
        }
        for (Line line : study.all(Line.class)) {
            double[] loss = IntStream.range(0, segments.slots())
                    .map(segments::stepOf)
                    .mapToDouble(mean(line.getLoss()))
                    .toArray();
            power.link(
                    line.getFrom().getName(),
                    line.getTo().getName(),
                    energy(line, "flow"),
                    energy(line, "losses"),
                    loss);
        }
    }

    private void countCrops() {
        for (Plant plant : study.all(Plant.class)) {
            if (plant.getCrop() != null) {
                crops.leave(
                        stall(plant.getCropMarket(), plant.getCrop()),
                        result(plant, plant.getCrop().getName(), "cropUse"));
            }
        }
        for (Crop crop : study.all(Crop.class)) {
            for (FarmZone zone : study.all(FarmZone.class)) {
                if (zone.getMarket() != null) {
                    crops.enter(stall(zone.getMarket(), crop), result(zone, crop.getName(), "harvest"));
                }
            }
            for (CropMarket market : study.all(CropMarket.class)) {
                crops.enter(stall(market, crop), result(market, crop.getName(), "purchases"));
                crops.leave(stall(market, crop), result(market, crop.getName(), "consumption"));
            }
            for (Route route : study.all(Route.class)) {
                crops.link(
                        stall(route.getFrom(), crop),
                        stall(route.getTo(), crop),
                        result(route, crop.getName(), "sent"),
                        result(route, crop.getName(), "lost"),
                        study.sampler().yearlyMeans(Freight.loss(route, crop)));
            }
        }
    }

    private void countProcess(Conversion process) {
        IntToDoubleFunction activity = result(process, "", "activity");
        Function<@Nullable Series, IntToDoubleFunction> total = perUnit -> {
            IntToDoubleFunction amount = mean(perUnit);
            return t -> activity.applyAsDouble(t) * amount.applyAsDouble(t);
        };
        move(process.getAt(), null, total.apply(process.getWaterUsed()));
        move(null, process.getAt(), total.apply(process.getWaterMade()));
        if (process.getMarket() != null) {
            power.leave(process.getMarket().getName(), evenly(total.apply(process.getEnergyUsed())));
            power.enter(process.getMarket().getName(), evenly(total.apply(process.getEnergyMade())));
        }
        if (process.getCropUsed() != null) {
            crops.leave(
                    stall(process.getCropMarket(), process.getCropIn()),
                    y -> horizon.sumOver(y, total.apply(process.getCropUsed())));
        }
        if (process.getCropMade() != null) {
            crops.enter(
                    stall(process.getCropMarket(), process.getCropOut()),
                    y -> horizon.sumOver(y, total.apply(process.getCropMade())));
        }
    }

    private void countExchanges(Element element) {
        for (Exchange exchange : Exchange.of(element.eClass())) {
            IntToDoubleFunction total = volume(element, exchange.result());
            IntToDoubleFunction taken = t -> exchange.sign() * total.applyAsDouble(t);
            exchange.partner(element).ifPresent(partner -> {
                if (partner instanceof PowerMarket) {
                    power.leave(partner.getName(), evenly(taken));
                } else {
                    water.leave(partner.getName(), taken);
                }
            });
        }
    }

    private static String stall(CropMarket market, Crop crop) {
        return market.getName() + "." + crop.getName();
    }

    /** An element without the result, such as a rainfed zone's withdrawal, adds nothing. */
    private IntToDoubleFunction result(Element element, String item, String quantity) {
        return results.find(element, item, quantity)
                .<IntToDoubleFunction>map(series -> series::inSi)
                .orElse(i -> 0);
    }

    private IntToDoubleFunction volume(Element element, String quantity) {
        IntToDoubleFunction rate = result(element, "", quantity);
        return t -> rate.applyAsDouble(t) * horizon.seconds(t);
    }

    private IntToDoubleFunction energy(Element element, String quantity) {
        IntToDoubleFunction rate = result(element, "", quantity);
        return slot -> rate.applyAsDouble(slot) * segments.seconds(slot);
    }

    private IntToDoubleFunction evenly(IntToDoubleFunction byStep) {
        return slot -> byStep.applyAsDouble(segments.stepOf(slot)) * segments.share(slot);
    }

    private IntToDoubleFunction mean(@Nullable Series series) {
        double[] means =
                series == null ? new double[horizon.steps()] : study.sampler().means(series);
        return t -> means[t];
    }

    private IntToDoubleFunction lessLoss(IntToDoubleFunction volume, Series loss) {
        IntToDoubleFunction share = mean(loss);
        return t -> volume.applyAsDouble(t) * (1 - share.applyAsDouble(t));
    }
}

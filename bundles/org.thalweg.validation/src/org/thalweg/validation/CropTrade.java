package org.thalweg.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.Code;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.AgriculturePackage.Literals;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.CropDemand;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.industry.Conversion;

/** Every harvest can reach a buyer, and every demand for a crop a seller. */
final class CropTrade implements Rule {
    /** The markets in which one crop is offered and wanted. */
    private record Trade(
            Set<Element> sellers, Set<Element> buyers, Map<Element, FarmZone> farms, Map<Element, CropDemand> demands) {
        Trade() {
            this(new HashSet<>(), new HashSet<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        }
    }

    @Override
    public void checkModel(Model model, Findings findings) {
        List<CropMarket> markets = Parts.ofKind(model, CropMarket.class);
        if (Stream.of(Literals.CROP, Literals.CROP_MARKET, Literals.CULTURE).anyMatch(findings.doubts()::aboutLinksTo)
                || markets.stream().anyMatch(findings.doubts()::about)) {
            return;
        }
        Map<Crop, Trade> trades = new HashMap<>();
        Parts.ofKind(model, Crop.class).forEach(crop -> trades.put(crop, new Trade()));
        markets.forEach(market -> market.getTrades().forEach(demand -> add(market, demand, trades)));
        Parts.ofKind(model, FarmZone.class).forEach(zone -> add(zone, trades));
        for (Conversion process : Parts.ofKind(model, Conversion.class)) {
            if (process.getCropMarket() != null) {
                of(process.getCropOut(), trades).sellers.add(process.getCropMarket());
                of(process.getCropIn(), trades).buyers.add(process.getCropMarket());
            }
        }
        for (Plant plant : Parts.ofKind(model, Plant.class)) {
            if (plant.getCropMarket() != null) {
                of(plant.getCrop(), trades).buyers.add(plant.getCropMarket());
            }
        }
        Graph routes = new Graph();
        Link.routes(model).forEach(routes::link);
        trades.forEach((crop, trade) -> check(crop.getName(), trade, routes, findings));
    }

    /** What is noted for no crop is dropped. */
    private static Trade of(@Nullable Crop crop, Map<Crop, Trade> trades) {
        Trade trade = trades.get(crop);
        return trade == null ? new Trade() : trade;
    }

    private static void add(CropMarket market, CropDemand demand, Map<Crop, Trade> trades) {
        Trade trade = of(demand.getCrop(), trades);
        if (demand.getPrice() != null || demand.getSupplyCost() != null) {
            trade.sellers.add(market);
        }
        if (demand.getPrice() != null || demand.getDemand() != null || demand.getMinimum() != null) {
            trade.buyers.add(market);
        }
        if (!Values.isNone(demand.getDemand()) || !Values.isNone(demand.getMinimum())) {
            trade.demands.put(market, demand);
        }
    }

    private static void add(FarmZone zone, Map<Crop, Trade> trades) {
        if (zone.getMarket() == null) {
            return;
        }
        for (Planting planting : Planting.in(zone)) {
            Trade trade = of(planting.culture().getCrop(), trades);
            trade.sellers.add(zone.getMarket());
            if (planting.get(Cultivation::getMaxArea).filter(Values::isNone).isEmpty()) {
                trade.farms.putIfAbsent(zone.getMarket(), zone);
            }
        }
    }

    private static void check(String crop, Trade trade, Graph routes, Findings findings) {
        Set<Element> selling = routes.upstream(trade.buyers);
        trade.farms.forEach((market, zone) -> {
            if (!selling.contains(market)) {
                selling.addAll(routes.around(market, other -> !selling.contains(other)));
                findings.report(
                        Code.NO_MARKET,
                        zone,
                        Literals.FARM_ZONE__MARKET,
                        zone.getName() + " grows " + crop + ", which nobody buys in " + market.getName()
                                + " or beyond it",
                        "add trades " + crop + " with a demand or a price there, or a route to a market that has one");
            }
        });
        Set<Element> supplied = routes.downstream(trade.sellers);
        trade.demands.forEach((market, demand) -> {
            if (!supplied.contains(market)) {
                supplied.addAll(routes.around(market, other -> !supplied.contains(other)));
                findings.report(
                        Code.NO_SUPPLY,
                        demand,
                        "no " + crop + " can reach the demand in " + market.getName(),
                        "add a farm zone that grows it, a route from one, or a supplyCost");
            }
        });
    }
}

package org.thalweg.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Unit;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.agriculture.AgriculturePackage;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.CropDemand;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.Freight;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.PowerMarket;

/** No fixed price exceeds the cost of bringing goods there without limit. Prices are compared by their means. */
final class Arbitrage implements Rule {
    /** Any amount in {@code market} at a cost in SI units, which was first bought in {@code origin}. */
    private record Offer(Element market, double cost, Element origin) {}

    /** What a link takes: a cost for each unit sent, and a share of it. */
    private record Toll(Series cost, Series loss) {}

    @Override
    public void checkSeries(Case study, Findings findings) {
        List<Offer> offers = new ArrayList<>();
        Map<Element, Part> buyers = new HashMap<>();
        for (PowerMarket market : study.all(PowerMarket.class)) {
            if (market.getPrice() != null && !findings.doubts().about(market)) {
                offer(study, market, market.getPrice(), offers);
                buyers.put(market, market);
            }
        }
        List<Link> lines = Link.lines(study.model()).stream()
                .filter(link -> link.element() instanceof Line line
                        && line.getCapacity() == null
                        && line.getReactance() == null)
                .toList();
        spread(study, offers, exits(study, lines, findings), link -> {
                    Line line = (Line) link.element();
                    return new Toll(line.getCost(), line.getLoss());
                })
                .forEach(offer ->
                        compare(study, offer, buyers, EnergyPackage.Literals.POWER_MARKET__PRICE, "power", findings));
        checkCrops(study, findings);
    }

    private static void checkCrops(Case study, Findings findings) {
        Map<Crop, List<Offer>> offers = new LinkedHashMap<>();
        Map<Crop, Map<Element, Part>> buyers = new LinkedHashMap<>();
        for (CropMarket market : study.all(CropMarket.class)) {
            for (CropDemand trade : findings.doubts().about(market) ? List.<CropDemand>of() : market.getTrades()) {
                List<Offer> ofCrop = offers.computeIfAbsent(trade.getCrop(), any -> new ArrayList<>());
                offer(study, market, trade.getPrice(), ofCrop);
                offer(study, market, trade.getSupplyCost(), ofCrop);
                if (trade.getPrice() != null && trade.getCrop() != null) {
                    buyers.computeIfAbsent(trade.getCrop(), any -> new HashMap<>())
                            .put(market, trade);
                }
            }
        }
        List<Link> routes = Link.routes(study.model()).stream()
                .filter(link -> ((Route) link.element()).getCapacity() == null)
                .toList();
        Map<Element, List<Link>> exits = exits(study, routes, findings);
        EAttribute price = AgriculturePackage.Literals.CROP_DEMAND__PRICE;
        buyers.forEach((crop, markets) -> spread(study, offers.getOrDefault(crop, List.of()), exits, link -> {
                    Route route = (Route) link.element();
                    return new Toll(Freight.cost(route, crop), Freight.loss(route, crop));
                })
                .forEach(offer -> compare(study, offer, markets, price, crop.getName(), findings)));
    }

    private static void offer(Case study, Element market, @Nullable Series price, List<Offer> offers) {
        if (price != null) {
            offers.add(new Offer(market, Values.mean(study, price), market));
        }
    }

    private static Map<Element, List<Link>> exits(Case study, List<Link> links, Findings findings) {
        Map<Element, List<Link>> exits = new HashMap<>();
        for (Link link : links) {
            if (FreeLoops.servesAtTheEnd(study, link) && !findings.doubts().about(link.element())) {
                (link.oneWay() ? List.of(link.from()) : List.of(link.from(), link.to()))
                        .forEach(end -> exits.computeIfAbsent(end, any -> new ArrayList<>())
                                .add(link));
            }
        }
        return exits;
    }

    /** The cheapest offer in each market that one reaches, by Dijkstra's method. */
    private static List<Offer> spread(
            Case study, List<Offer> offers, Map<Element, List<Link>> exits, Function<Link, Toll> tolls) {
        Queue<Offer> open = new PriorityQueue<>(Comparator.comparingDouble(Offer::cost));
        open.addAll(offers);
        Set<Element> settled = new HashSet<>();
        List<Offer> cheapest = new ArrayList<>();
        while (!open.isEmpty()) {
            Offer offer = open.remove();
            if (settled.add(offer.market)) {
                cheapest.add(offer);
                for (Link link : exits.getOrDefault(offer.market, List.of())) {
                    Toll toll = tolls.apply(link);
                    double landed = (offer.cost + Values.mean(study, toll.cost)) / (1 - Values.mean(study, toll.loss));
                    open.add(new Offer(link.from() == offer.market ? link.to() : link.from(), landed, offer.origin));
                }
            }
        }
        return cheapest;
    }

    private static void compare(
            Case study, Offer offer, Map<Element, Part> buyers, EAttribute property, String goods, Findings findings) {
        Part buyer = buyers.get(offer.market);
        double price = buyer == null ? Double.NaN : Values.mean(study, (Series) buyer.eGet(property));
        if (buyer != null && price - offer.cost > 1e-9 * Math.abs(price)) {
            Unit unit = PropertyInfo.of(property).unit().orElseThrow();
            String symbol = " " + unit.symbolIn(study.currency());
            findings.report(
                    Code.ARBITRAGE,
                    buyer,
                    property,
                    offer.market.getName() + " pays " + Numbers.readable(price / unit.inSi()) + symbol
                            + " for any amount of " + goods + ", which " + offer.origin.getName() + " delivers for "
                            + Numbers.readable(offer.cost / unit.inSi()) + symbol + ", so the benefit has no limit",
                    offer.origin == offer.market
                            ? "raise the supplyCost, or lower the price"
                            : "give a link between the two a capacity, or change a price");
        }
    }
}

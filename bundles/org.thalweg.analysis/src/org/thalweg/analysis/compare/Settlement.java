package org.thalweg.analysis.compare;

import static org.thalweg.analysis.compare.Welfare.Kind.CONSUMER_SURPLUS;
import static org.thalweg.analysis.compare.Welfare.Kind.PRODUCER_SURPLUS;
import static org.thalweg.analysis.compare.Welfare.Kind.TRADE_RENT;
import static org.thalweg.analysis.compare.Welfare.Kind.TRANSMISSION_RENT;
import static org.thalweg.analysis.compare.Welfare.Kind.WATER_RENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.model.Exchange;
import org.thalweg.model.Kinds;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.agriculture.Scheme;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Sited;
import org.thalweg.model.derived.Freight;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.derived.Regions;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.environment.Ecosystem;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.industry.Industry;
import org.thalweg.model.planning.Project;
import org.thalweg.model.water.OpenWater;
import org.thalweg.model.water.PowerDraw;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Upstream;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterSupply;
import org.thalweg.solver.core.PresentValue;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Benefit;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Sector;
import org.thalweg.solver.results.Segments;
import org.thalweg.validation.Case;

/**
 * Each element keeps its terms of the objective, and pays the shadow price for what it takes from a balance. Since every
 * balance clears or has no price, the payments cancel, and the shares add up to the objective.
 */
final class Settlement {
    private final Amounts amounts;
    private final Case study;
    private final Segments segments;
    private final PresentValue discount;
    private final Map<Party, Double> sums = new TreeMap<>(
            Comparator.comparing(Party::region).thenComparing(Party::sector).thenComparing(Party::kind));

    private final Map<RiverNode, List<IntToDoubleFunction>> returns = new HashMap<>();
    private final Map<RiverNode, List<IntToDoubleFunction>> instreamValues = new HashMap<>();
    private final Map<RiverNode, double[]> worthBelow = new HashMap<>();

    private record Party(String region, Sector sector, Welfare.Kind kind) {
        Party as(Welfare.Kind other) {
            return new Party(region, sector, other);
        }
    }

    Settlement(Results results) {
        amounts = new Amounts(results);
        study = results.study();
        segments = results.segments();
        discount = new PresentValue(study);
    }

    Welfare welfare() {
        amounts.results().benefits().forEach(this::keep);
        study.all(PowerMarket.class).forEach(this::settle);
        study.all(Generator.class)
                .forEach(plant -> book(party(plant), power(plant.getMarket(), amounts.bySlot(plant, "output"))));
        for (PowerDraw draw : study.all(PowerDraw.class)) {
            book(party(draw), -evenPower(draw.getPowerFrom(), amounts.byStep(draw, "powerUse")));
            book(party(draw), -evenPower(draw.getFuelFrom(), amounts.byStep(draw, "fuelUse")));
        }
        study.all(Plant.class).stream()
                .filter(plant -> plant.getCrop() != null)
                .forEach(plant -> book(
                        party(plant),
                        -crop(
                                plant.getCropMarket(),
                                plant.getCrop(),
                                amounts.of(plant, plant.getCrop().getName(), "cropUse"))));
        study.all(FarmZone.class).forEach(this::rentLand);
        study.all(Line.class).forEach(this::settle);
        groupByNode();
        study.all(WaterSupply.class).forEach(this::settle);
        study.all(Conversion.class).forEach(this::settle);
        study.all(Crop.class).forEach(this::settle);
        study.model().getElements().forEach(this::settleExchanges);
        double dust = 1e-11 * sums.values().stream().mapToDouble(Math::abs).sum();
        return new Welfare(sums.entrySet().stream()
                .filter(sum -> Math.abs(sum.getValue()) > dust)
                .map(sum -> new Welfare.Share(
                        sum.getKey().region(),
                        sum.getKey().sector(),
                        sum.getKey().kind(),
                        sum.getValue()))
                .toList());
    }

    private void book(Party party, double amount) {
        sums.merge(party, amount, Double::sum);
    }

    private void pay(Party payer, Party payee, double amount) {
        book(payer, -amount);
        book(payee, amount);
    }

    private static Party party(Element element) {
        String region = Regions.of(element);
        if (element instanceof User) {
            return new Party(region, Sector.WATER, CONSUMER_SURPLUS);
        } else if (element instanceof PowerMarket) {
            return new Party(region, Sector.ENERGY, CONSUMER_SURPLUS);
        } else if (element instanceof Generator) {
            return new Party(region, Sector.ENERGY, PRODUCER_SURPLUS);
        } else if (element instanceof Line) {
            return new Party(region, Sector.ENERGY, TRANSMISSION_RENT);
        } else if (element instanceof CropMarket) {
            return new Party(region, Sector.AGRICULTURE, CONSUMER_SURPLUS);
        } else if (element instanceof FarmZone || element instanceof Scheme) {
            return new Party(region, Sector.AGRICULTURE, PRODUCER_SURPLUS);
        } else if (element instanceof Route) {
            return new Party(region, Sector.AGRICULTURE, TRADE_RENT);
        } else if (element instanceof Conversion || element instanceof Industry) {
            return new Party(region, Sector.INDUSTRY, PRODUCER_SURPLUS);
        } else if (element instanceof Ecosystem) {
            return new Party(region, Sector.ENVIRONMENT, CONSUMER_SURPLUS);
        } else if (element instanceof Project) {
            return new Party(region, Sector.PROJECTS, PRODUCER_SURPLUS);
        }
        if (Kinds.isAdded(element.eClass())) {
            return new Party(region, Sector.WATER, PRODUCER_SURPLUS);
        }
        // Storing and moving water is paid for out of the rent that it raises.
        return new Party(region, Sector.WATER, WATER_RENT);
    }

    private void keep(Benefit term) {
        Party party = party(term.element());
        boolean market = term.element() instanceof PowerMarket || term.element() instanceof CropMarket;
        boolean consumed = term.account() == Account.POWER_BENEFIT || term.account() == Account.CROP_BENEFIT;
        Welfare.Kind kind = market && !consumed ? TRADE_RENT : party.kind();
        book(
                new Party(
                        party.region(),
                        term.account().sector(),
                        term.account() == Account.PENALTY ? Welfare.Kind.PENALTY : kind),
                term.total());
    }

    private double power(@Nullable PowerMarket market, IntToDoubleFunction bySlot) {
        if (market == null) {
            return 0;
        }
        IntToDoubleFunction price = amounts.of(market, "price");
        return amounts.overSlots(slot ->
                price.applyAsDouble(slot) * bySlot.applyAsDouble(slot) * discount.ofStep(segments.stepOf(slot)));
    }

    private double evenPower(@Nullable PowerMarket market, IntToDoubleFunction byStep) {
        return power(market, slot -> byStep.applyAsDouble(segments.stepOf(slot)) * segments.share(slot));
    }

    private double stepwise(IntToDoubleFunction price, IntToDoubleFunction amount) {
        return amounts.overSteps(t -> price.applyAsDouble(t) * amount.applyAsDouble(t) * discount.ofStep(t));
    }

    private double yearly(IntToDoubleFunction price, IntToDoubleFunction amount) {
        return amounts.overYears(y -> price.applyAsDouble(y) * amount.applyAsDouble(y) * discount.ofYear(y));
    }

    private double water(@Nullable Element place, IntToDoubleFunction byStep) {
        return place == null ? 0 : stepwise(amounts.of(place, "waterValue"), byStep);
    }

    private double crop(@Nullable CropMarket market, @Nullable Crop crop, IntToDoubleFunction byYear) {
        return market == null || crop == null ? 0 : yearly(amounts.of(market, crop.getName(), "price"), byYear);
    }

    private void settle(PowerMarket market) {
        IntToDoubleFunction supplied = amounts.bySlot(market, "supplied");
        IntToDoubleFunction loss = amounts.input(market.getLoss());
        book(
                party(market),
                -power(market, slot -> supplied.applyAsDouble(slot) / (1 - loss.applyAsDouble(segments.stepOf(slot)))));
        book(party(market).as(TRADE_RENT), -power(market, amounts.bySlot(market, "sales")));
    }

    private void settle(Line line) {
        IntFunction<Amounts.Traffic> traffic = amounts.traffic(line);
        IntToDoubleFunction loss = amounts.input(line.getLoss());
        IntToDoubleFunction onward = slot -> traffic.apply(slot).onward();
        IntToDoubleFunction back = slot -> traffic.apply(slot).back();
        UnaryOperator<IntToDoubleFunction> arriving =
                sent -> slot -> sent.applyAsDouble(slot) * (1 - loss.applyAsDouble(segments.stepOf(slot)));
        book(party(line), power(line.getTo(), arriving.apply(onward)) - power(line.getFrom(), onward));
        Party importer = importerAtStart(line, line.getFrom());
        book(importer, power(line.getFrom(), arriving.apply(back)) - power(line.getTo(), back));
        pay(importer, party(line), stepwise(amounts.input(line.getCost()), t -> segments.sumOver(t, back)));
    }

    /** As in WHAT-IF, the importer bears the loss and the cost and keeps the rent, unless the link names its region. */
    private static Party importerAtStart(Sited link, Element start) {
        Party party = party(link);
        return link.getRegion() == null ? new Party(Regions.of(start), party.sector(), party.kind()) : party;
    }

    private void settle(Crop crop) {
        String name = crop.getName();
        for (FarmZone zone : study.all(FarmZone.class)) {
            book(party(zone), crop(zone.getMarket(), crop, amounts.of(zone, name, "harvest")));
        }
        for (CropMarket market : study.all(CropMarket.class)) {
            book(party(market), -crop(market, crop, amounts.of(market, name, "consumption")));
            book(party(market).as(TRADE_RENT), crop(market, crop, amounts.of(market, name, "purchases")));
        }
        for (Route route : study.all(Route.class)) {
            IntFunction<Amounts.Traffic> traffic = amounts.traffic(route, crop);
            double[] loss = study.sampler().yearlyMeans(Freight.loss(route, crop));
            double[] cost = study.sampler().yearlyMeans(Freight.cost(route, crop));
            IntToDoubleFunction onward = y -> traffic.apply(y).onward();
            IntToDoubleFunction back = y -> traffic.apply(y).back();
            UnaryOperator<IntToDoubleFunction> arriving = sent -> y -> sent.applyAsDouble(y) * (1 - loss[y]);
            book(party(route), crop(route.getTo(), crop, arriving.apply(onward)) - crop(route.getFrom(), crop, onward));
            Party importer = importerAtStart(route, route.getFrom());
            book(importer, crop(route.getFrom(), crop, arriving.apply(back)) - crop(route.getTo(), crop, back));
            pay(importer, party(route), yearly(y -> cost[y], back));
        }
    }

    /** The rent stays in the region and sector that use the water, since no model says who owns it. */
    private void settle(WaterSupply site) {
        IntToDoubleFunction returned = amounts.byStep(site, "returned");

        double taken = water(site.getAt(), amounts.byStep(site, "withdrawal"))
                + water(site.getAquifer(), amounts.byStep(site, "pumping"));
        double given = returnsInPlace(site)
                ? stepwise(worthBelow(site.getAt()), returned)
                : water(site.getReturnTo(), returned);
        double seeped = water(Plumbing.seepsTo(site), amounts.byStep(site, "seepage"));
        pay(party(site), party(site).as(WATER_RENT), taken - given - seeped);
    }

    /** What a plug-in's kind takes and gives is bought and sold at the prices there. */
    private void settleExchanges(Element element) {
        Party owner = party(element);
        for (Exchange exchange : Exchange.of(element.eClass())) {
            IntToDoubleFunction amount = amounts.byStep(element, exchange.result());
            exchange.partner(element).ifPresent(partner -> {
                if (partner instanceof PowerMarket market) {
                    book(owner, -exchange.sign() * evenPower(market, amount));
                } else {
                    pay(owner, owner.as(WATER_RENT), exchange.sign() * water(partner, amount));
                }
            });
        }
    }

    private void rentLand(FarmZone zone) {
        FarmZone donor = zone.getNewLandFrom();
        if (donor != null) {
            pay(party(zone), party(donor), yearly(amounts.of(donor, "landRent"), amounts.of(zone, "newLand")));
        }
    }

    private static boolean returnsInPlace(WaterSupply site) {
        return site.getAt() != null && (site.getReturnTo() == null || site.getReturnTo() == site.getAt());
    }

    /** Once for all, since thousands of users may share a point. */
    private void groupByNode() {
        study.all(WaterSupply.class).stream()
                .filter(Settlement::returnsInPlace)
                .forEach(site -> at(returns, site.getAt()).add(amounts.of(site, "returned")));
        study.all(MinimumFlow.class)
                .forEach(flow -> at(instreamValues, flow.getAt()).add(amounts.of(flow, "marginalCost")));
        for (Ecosystem ecosystem : study.all(Ecosystem.class)) {
            at(instreamValues, ecosystem.getAt()).add(amounts.of(ecosystem, "marginalCost"));
            at(instreamValues, ecosystem.getAt()).add(amounts.of(ecosystem, "marginalBenefit"));
        }
    }

    private static List<IntToDoubleFunction> at(Map<RiverNode, List<IntToDoubleFunction>> groups, RiverNode node) {
        return groups.computeIfAbsent(node, any -> new ArrayList<>());
    }

    private IntToDoubleFunction worthBelow(RiverNode node) {
        double[] byStep = worthBelow.computeIfAbsent(node, this::findWorthBelow);
        return t -> byStep[t];
    }

    /** A return flow joins below its point. It frees water at the point only while the river itself flows past. */
    private double[] findWorthBelow(RiverNode node) {
        IntToDoubleFunction here = amounts.of(node, "waterValue");
        IntToDoubleFunction outflow = amounts.of(node, "outflow");
        List<IntToDoubleFunction> uses = new ArrayList<>(at(instreamValues, node));
        if (node instanceof Upstream upstream) {
            IntToDoubleFunction next = amounts.of(upstream.getTo(), "waterValue");
            IntToDoubleFunction loss = amounts.input(upstream.getLoss());
            uses.add(t -> next.applyAsDouble(t) * (1 - loss.applyAsDouble(t)));
        }
        return IntStream.range(0, study.horizon().steps())
                .mapToDouble(t -> !(node instanceof OpenWater)
                                && outflow.applyAsDouble(t) > (1 + 1e-6) * sum(at(returns, node), t)
                        ? here.applyAsDouble(t)
                        : sum(uses, t))
                .toArray();
    }

    private static double sum(List<IntToDoubleFunction> terms, int index) {
        return terms.stream().mapToDouble(term -> term.applyAsDouble(index)).sum();
    }

    private void settle(Conversion process) {
        IntToDoubleFunction activity = amounts.of(process, "activity");
        BiFunction<@Nullable Series, @Nullable Series, IntToDoubleFunction> net = (made, used) -> {
            IntToDoubleFunction out = amounts.input(made);
            IntToDoubleFunction in = amounts.input(used);
            return t -> activity.applyAsDouble(t) * (out.applyAsDouble(t) - in.applyAsDouble(t));
        };
        UnaryOperator<IntToDoubleFunction> byYear =
                byStep -> y -> study.horizon().sumOver(y, byStep);
        Party owner = party(process);
        pay(
                owner.as(WATER_RENT),
                owner,
                water(process.getAt(), net.apply(process.getWaterMade(), process.getWaterUsed())));
        book(owner, evenPower(process.getMarket(), net.apply(process.getEnergyMade(), process.getEnergyUsed())));
        book(
                owner,
                crop(
                        process.getCropMarket(),
                        process.getCropIn(),
                        byYear.apply(net.apply(null, process.getCropUsed()))));
        book(
                owner,
                crop(
                        process.getCropMarket(),
                        process.getCropOut(),
                        byYear.apply(net.apply(process.getCropMade(), null))));
        if (process.getZone() != null) {
            IntToDoubleFunction land = byYear.apply(net.apply(process.getLandMade(), process.getLandUsed()));
            pay(party(process.getZone()), owner, yearly(amounts.of(process.getZone(), "landRent"), land));
        }
    }
}

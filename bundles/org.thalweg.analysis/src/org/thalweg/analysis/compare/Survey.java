package org.thalweg.analysis.compare;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Unit;
import org.thalweg.model.agriculture.Allotment;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.CropDemand;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.agriculture.Scheme;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.CropSeason;
import org.thalweg.model.derived.Energies;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.derived.Regions;
import org.thalweg.model.derived.StepPart;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.industry.Industry;
import org.thalweg.model.water.Outlet;
import org.thalweg.model.water.PowerDraw;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterSupply;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/** Reads the indicators off a run. */
final class Survey {
    /** Firm power is what a plant reaches in all but this share of the steps. */
    private static final double UNFIRM_SHARE = 0.01;

    private static final double DUST = 1e-10;

    private final Amounts amounts;
    private final Case study;
    private final Horizon horizon;
    private final Map<Indicators.Key, Ratio> ratios = new TreeMap<>();

    private record Ratio(double sum, double weight) {
        Ratio plus(Ratio other) {
            return new Ratio(sum + other.sum, weight + other.weight);
        }
    }

    Survey(Results results) {
        amounts = new Amounts(results);
        study = results.study();
        horizon = study.horizon();
    }

    Indicators indicators() {
        study.all(RiverNode.class).forEach(this::survey);
        study.all(WaterSupply.class).forEach(this::survey);
        study.all(MinimumFlow.class).forEach(this::survey);
        study.all(Generator.class).forEach(this::survey);
        study.all(PowerMarket.class).stream().filter(Energies::isElectric).forEach(this::survey);
        study.all(Line.class).stream().filter(Energies::isElectric).forEach(this::survey);
        study.all(FarmZone.class).forEach(this::surveyLand);
        study.all(Scheme.class).forEach(this::surveyLand);
        study.all(CropMarket.class).forEach(this::survey);
        study.all(Route.class).forEach(this::survey);
        for (Conversion process : study.all(Conversion.class)) {
            perYear(Indicator.PROCESS_ACTIVITY, process, amounts.overSteps(amounts.of(process, "activity")));
        }
        for (Industry industry : study.all(Industry.class)) {
            perYear(Indicator.INDUSTRIAL_PRODUCTION, industry, amounts.overSteps(amounts.of(industry, "production")));
        }
        for (PowerDraw draw : study.all(PowerDraw.class)) {
            if (draw.getFuelFrom() != null) {
                perYear(Indicator.CO2, draw, amounts.overSteps(amounts.of(draw, "fuelEmissions")));
            }
        }
        Map<Indicators.Key, Double> values = new TreeMap<>();
        ratios.forEach((key, ratio) -> {
            double value = ratio.sum() / (key.indicator().isMean() ? ratio.weight() : 1);
            if (Double.isFinite(value)) {
                double shown = value / key.indicator().unit().inSi();
                values.put(key, Math.abs(shown) < DUST ? 0 : shown);
            }
        });
        return new Indicators(Collections.unmodifiableMap(values));
    }

    private void add(Indicator indicator, Element element, double sum, double weight) {
        Ratio ratio = new Ratio(sum, weight);
        ratios.merge(new Indicators.Key(indicator, Indicators.Level.BASIN, ""), ratio, Ratio::plus);
        ratios.merge(new Indicators.Key(indicator, Indicators.Level.ELEMENT, element.getName()), ratio, Ratio::plus);
        String region = Regions.of(element);
        if (!region.isEmpty()) {
            ratios.merge(new Indicators.Key(indicator, Indicators.Level.REGION, region), ratio, Ratio::plus);
        }
    }

    private void perYear(Indicator indicator, Element element, double total) {
        add(indicator, element, total / horizon.span() / Unit.MEAN_YEAR_SECONDS, 1);
    }

    private double total(Element element, String quantity) {
        return amounts.overSteps(amounts.byStep(element, quantity));
    }

    private double totalOfItems(Element element, String quantity) {
        return amounts.results().of(element).stream()
                .filter(series -> series.info().name().equals(quantity))
                .mapToDouble(series -> amounts.overYears(series::inSi))
                .sum();
    }

    private void survey(RiverNode node) {
        perYear(Indicator.INFLOW, node, total(node, "localInflow"));
        perYear(Indicator.EVAPORATION, node, total(node, "netEvaporation"));
        if (node instanceof Outlet) {
            perYear(Indicator.OUTFLOW, node, total(node, "outflow"));
        } else {
            Results results = amounts.results();
            ResultSeries value = results.get(node, "waterValue");
            add(
                    Indicator.WATER_VALUE,
                    node,
                    results.mean(value) * value.info().unit().inSi(),
                    1);
        }
    }

    /** What neither returns nor seeps into an aquifer of the model is consumed, and so is water from outside. */
    private void survey(WaterSupply site) {
        IntToDoubleFunction delivery = amounts.byStep(site, "delivery");
        IntToDoubleFunction pumping = amounts.byStep(site, "pumping");
        IntToDoubleFunction reused = amounts.byStep(site, "reused");
        IntToDoubleFunction gain = amounts.of(site, "conveyanceGain");
        IntToDoubleFunction loss = amounts.input(site.getLoss());
        double surface =
                amounts.overSteps(t -> (delivery.applyAsDouble(t) - pumping.applyAsDouble(t) - reused.applyAsDouble(t))
                        / (1 - loss.applyAsDouble(t) + gain.applyAsDouble(0)));
        double consumed = surface
                + total(site, "pumping")
                - total(site, "returned")
                - (Plumbing.seepsTo(site) == null ? 0 : total(site, "seepage"));
        if (site instanceof User) {
            perYear(Indicator.USER_CONSUMPTION, site, consumed);
            perYear(Indicator.WATER_SHORTAGE, site, total(site, "shortage"));
        } else if (site instanceof Industry || site instanceof Plant) {
            if (Plumbing.hasSource(site)) {
                perYear(Indicator.USER_CONSUMPTION, site, consumed);
            }
        } else {
            perYear(Indicator.IRRIGATION_CONSUMPTION, site, consumed);
        }
        if (site.getAquifer() != null) {
            perYear(Indicator.GROUNDWATER_PUMPED, site, total(site, "pumping"));
        }
        if (site instanceof User user && user.getPowerDemand() != null) {
            perYear(Indicator.POWER_SHORTAGE, site, total(site, "powerShortage"));
        }
    }

    private void survey(MinimumFlow requirement) {
        IntToDoubleFunction cost = amounts.of(requirement, "marginalCost");
        IntToDoubleFunction required = amounts.byStep(requirement, "required");
        add(
                Indicator.ENVIRONMENTAL_FLOW,
                requirement,
                total(requirement.getAt(), "outflow"),
                amounts.overSteps(horizon::seconds));
        perYear(
                Indicator.ENVIRONMENTAL_DEFICIT,
                requirement,
                Arrays.stream(Need.of(requirement, amounts).lacking()).sum());
        perYear(
                Indicator.ENVIRONMENTAL_COST,
                requirement,
                amounts.overSteps(t -> cost.applyAsDouble(t) * required.applyAsDouble(t)));
    }

    private void survey(Generator generator) {
        IntToDoubleFunction output = amounts.byStep(generator, "output");
        double added = IntStream.range(0, horizon.years())
                .mapToDouble(amounts.of(generator, "newCapacity"))
                .max()
                .orElse(0);
        if (generator instanceof Plant plant) {
            // Sunshine may be declared as a fuel, for its emissions, but has no price.
            boolean buysFuel = plant.getCrop() != null
                    || Energies.burnsFromMarket(plant)
                    || amounts.results().benefits().stream()
                            .anyMatch(term -> term.element() == plant && term.account() == Account.FUEL_COST);
            perYear(
                    Energies.isElectric(plant) ? Indicator.OTHER_POWER : Indicator.FUEL_MADE,
                    plant,
                    amounts.overSteps(output));
            perYear(Indicator.CO2, plant, amounts.overSteps(amounts.of(plant, "emissions")));
            add(buysFuel ? Indicator.NEW_FUELLED_CAPACITY : Indicator.NEW_OTHER_CAPACITY, plant, added, 1);
        } else if (generator instanceof Hydropower) {
            perYear(Indicator.HYDROPOWER, generator, amounts.overSteps(output));
            if (generator.getCapitalCost() != null) {
                add(Indicator.NEW_OTHER_CAPACITY, generator, added, 1);
            }
            double[] powers = IntStream.range(0, horizon.steps())
                    .mapToDouble(t -> output.applyAsDouble(t) / horizon.seconds(t))
                    .sorted()
                    .toArray();
            perYear(
                    Indicator.FIRM_HYDROPOWER,
                    generator,
                    powers[(int) (UNFIRM_SHARE * powers.length)] * amounts.overSteps(horizon::seconds));
        } else {
            perYear(
                    Energies.isElectric(generator) ? Indicator.OTHER_POWER : Indicator.FUEL_MADE,
                    generator,
                    amounts.overSteps(output));
            add(Indicator.NEW_OTHER_CAPACITY, generator, added, 1);
        }
    }

    private void survey(PowerMarket market) {
        IntToDoubleFunction price = amounts.of(market, "price");
        IntToDoubleFunction supplied = amounts.bySlot(market, "supplied");
        IntToDoubleFunction unserved = amounts.bySlot(market, "unserved");
        IntToDoubleFunction sales = amounts.bySlot(market, "sales");
        IntToDoubleFunction demand = slot -> supplied.applyAsDouble(slot) + unserved.applyAsDouble(slot);
        add(
                Indicator.POWER_PRICE,
                market,
                amounts.overSlots(slot -> price.applyAsDouble(slot) * demand.applyAsDouble(slot)),
                amounts.overSlots(demand));
        perYear(Indicator.POWER_SHORTAGE, market, amounts.overSlots(unserved));
        perYear(Indicator.POWER_EXPORTS, market, amounts.overSlots(slot -> Math.max(0, sales.applyAsDouble(slot))));
        perYear(Indicator.POWER_IMPORTS, market, amounts.overSlots(slot -> Math.max(0, -sales.applyAsDouble(slot))));
    }

    private void survey(Line line) {
        IntFunction<Amounts.Traffic> traffic = amounts.traffic(line);
        trade(
                Indicator.POWER_EXPORTS,
                Indicator.POWER_IMPORTS,
                line.getFrom(),
                line.getTo(),
                amounts.overSlots(slot -> traffic.apply(slot).onward()));
        trade(
                Indicator.POWER_EXPORTS,
                Indicator.POWER_IMPORTS,
                line.getTo(),
                line.getFrom(),
                amounts.overSlots(slot -> traffic.apply(slot).back()));
    }

    private void survey(Route route) {
        for (Crop crop : study.all(Crop.class)) {
            IntFunction<Amounts.Traffic> traffic = amounts.traffic(route, crop);
            trade(
                    Indicator.CROP_EXPORTS,
                    Indicator.CROP_IMPORTS,
                    route.getFrom(),
                    route.getTo(),
                    amounts.overYears(y -> traffic.apply(y).onward()));
            trade(
                    Indicator.CROP_EXPORTS,
                    Indicator.CROP_IMPORTS,
                    route.getTo(),
                    route.getFrom(),
                    amounts.overYears(y -> traffic.apply(y).back()));
        }
    }

    /** What stays within a region is no trade. */
    private void trade(Indicator exports, Indicator imports, Element from, Element to, double sent) {
        if (Regions.of(from).isEmpty() || !Regions.of(from).equals(Regions.of(to))) {
            perYear(exports, from, sent);
            perYear(imports, to, sent);
        }
    }

    /** A year's land is the most that is under crops at one time. */
    private void surveyLand(Scheme scheme) {
        IntToDoubleFunction used = amounts.of(scheme, "landUsed");
        double land = amounts.overYears(y -> IntStream.range(horizon.firstStepOf(y), horizon.firstStepOf(y + 1))
                .mapToDouble(used)
                .max()
                .orElse(0));
        add(Indicator.IRRIGATED_LAND, scheme, land / horizon.years(), 1);
        for (Allotment allotment : scheme.getGrows()) {
            IntToDoubleFunction area = amounts.of(scheme, allotment.getName(), "area");
            CropSeason.of(allotment.getCalendar(), horizon).forEach(season -> {
                // A season that the horizon cuts counts by the part that it holds.
                double months = 12
                        * season.parts().stream()
                                .mapToDouble(part -> part.share() * horizon.shareOfYear(part.step()))
                                .sum();
                boolean cut = season.first().step() == 0 || season.last().step() == horizon.steps() - 1;
                double share = cut ? Math.min(1, Math.rint(months) / CropSeason.months(allotment.getCalendar())) : 1;
                StepPart fullest = Collections.max(season.parts(), Comparator.comparingDouble(StepPart::share));
                double sown = area.applyAsDouble(fullest.step()) / fullest.share();
                add(Indicator.IRRIGATED_AREA, scheme, share * sown / horizon.years(), 1);
            });
        }
    }

    private void surveyLand(FarmZone zone) {
        boolean irrigated = amounts.results().find(zone, "", "delivery").isPresent();
        add(
                irrigated ? Indicator.IRRIGATED_LAND : Indicator.RAINFED_LAND,
                zone,
                totalOfItems(zone, "landUsed") / horizon.years(),
                1);
        if (irrigated) {
            add(Indicator.IRRIGATED_AREA, zone, totalOfItems(zone, "area") / horizon.years(), 1);
        }
        perYear(Indicator.HARVEST, zone, totalOfItems(zone, "harvest"));
        if (zone.getMarket() != null) {
            for (CropDemand trade : zone.getMarket().getTrades()) {
                IntToDoubleFunction harvest = amounts.of(zone, trade.getName(), "harvest");
                double[] value = statedValue(trade);
                perYear(Indicator.HARVEST_VALUE, zone, amounts.overYears(y -> value[y] * harvest.applyAsDouble(y)));
            }
        }
    }

    private double[] statedValue(CropDemand trade) {
        Series value = trade.getValue() == null ? trade.getPrice() : trade.getValue();
        return value == null ? new double[horizon.years()] : study.sampler().yearlyMeans(value);
    }

    /** The index prices the basket of stated demands, against its stated values. */
    private void survey(CropMarket market) {
        for (CropDemand need : Amounts.needs(market)) {
            perYear(Indicator.CROP_SHORTAGE, market, amounts.overYears(amounts.of(market, need.getName(), "shortage")));
            if (need.getDemand() != null && need.getValue() != null) {
                IntToDoubleFunction price = amounts.of(market, need.getName(), "price");
                double[] basket = study.sampler().yearlyTotals(need.getDemand());
                double[] value = statedValue(need);
                add(
                        Indicator.CROP_PRICE_INDEX,
                        market,
                        amounts.overYears(y -> basket[y] * price.applyAsDouble(y)),
                        amounts.overYears(y -> basket[y] * value[y]));
            }
        }
        for (CropDemand trade : market.getTrades()) {
            IntToDoubleFunction bought = amounts.of(market, trade.getName(), "purchases");
            // A market that only stands for the world trades through its routes, which are counted already.
            if (study.all(FarmZone.class).stream().anyMatch(zone -> zone.getMarket() == market)) {
                perYear(Indicator.CROP_IMPORTS, market, amounts.overYears(y -> Math.max(0, bought.applyAsDouble(y))));
                perYear(Indicator.CROP_EXPORTS, market, amounts.overYears(y -> Math.max(0, -bought.applyAsDouble(y))));
            }
        }
    }
}

package org.thalweg.analysis.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.model.agriculture.FarmType;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Field;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.derived.Weather;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/** The farmers' own problem: one zone in one year, at fixed crop prices, which may buy any water at a price. */
final class LoneFarm {
    private static final int POINTS = 32;
    private static final int MOST_DOUBLINGS = 30;

    /** Free water may be taken and not used, so the least price is this share of its mean value. */
    private static final double LEAST_PRICE = 1e-5;

    private final Case alone;
    private final FarmZone zone;
    private final Batch batch;

    /** The profit is before the cost of the water. */
    private record Response(double price, double water, double profit, Results results) {}

    /** @param base gives the prices of the markets that the zone deals in, if there are any */
    private LoneFarm(FarmZone original, Case year, Supplier<Results> base, Batch batch) {
        this.batch = batch;
        alone = year.copy();
        zone = alone.all(FarmZone.class).get(year.all(FarmZone.class).indexOf(original));
        alone.basin().unsetDiscountRate();
        zone.setEvaporation(Weather.evaporation(zone).orElse(null));
        zone.setRainfall(Weather.rainfall(zone).orElse(null));
        zone.setWeather(null);
        zone.setNewLandFrom(null);
        if (zone.getMarket() != null) {
            Unit unit = Unit.of("$/t");
            for (Planting planting : Planting.in(original)) {
                Culture culture =
                        alone.all(Culture.class).get(year.all(Culture.class).indexOf(planting.culture()));
                double price = Fitting.price(original, planting, base.get());
                Fitting.own(zone, culture).setPrice(Series.of(new Quantity(price / unit.inSi(), unit)));
            }
            zone.setMarket(null);
        }
        supplyProperties().stream()
                .filter(property -> property != WaterPackage.Literals.WATER_SUPPLY__RETURN_FLOW)
                .filter(property -> !usesEnergy(original) || !isForMachines(property))
                .forEach(zone::eUnset);
        zone.setOutsideSupply(true);
        List<PowerMarket> markets = Stream.of(zone.getPowerFrom(), zone.getFuelFrom())
                .filter(Objects::nonNull)
                .toList();
        for (PowerMarket market : markets) {
            ResultSeries price = base.get().find(market.getName() + ".price").orElseThrow();
            FixedPrices.impose(
                    market,
                    Series.of(new Quantity(base.get().mean(price), price.info().unit())));
        }
        alone.model()
                .getElements()
                .removeIf(element -> element != zone && !markets.contains(element) && !describesCrops(element));
    }

    private static boolean describesCrops(Element element) {
        return element instanceof Crop
                || element instanceof Culture
                || element instanceof Field
                || element instanceof FarmType;
    }

    /** Whether its fields take power or fuel, beside what its pumps take. */
    static boolean usesEnergy(FarmZone zone) {
        return Planting.in(zone).stream()
                .anyMatch(planting -> planting.get(Cultivation::getPowerNeed).isPresent()
                        || planting.get(Cultivation::getFuelNeed).isPresent());
    }

    private static boolean isForMachines(EStructuralFeature property) {
        return property.getEContainingClass() == WaterPackage.Literals.POWER_DRAW
                && property != WaterPackage.Literals.POWER_DRAW__ENERGY_USE;
    }

    /** How water gets to a zone, and where it lies: what a user in its place takes over. */
    static List<EStructuralFeature> supplyProperties() {
        return WaterPackage.Literals.WATER_SUPPLY.getEAllStructuralFeatures().stream()
                .filter(property -> !BasinPackage.Literals.ELEMENT
                        .getEAllStructuralFeatures()
                        .contains(property))
                .toList();
    }

    /**
     * Empty for a zone that has no source of water, or no use for any. A zone that has observed areas and no fitted costs
     * is calibrated first, with all the water that it wants.
     *
     * @param year a case of one planning year
     */
    static Optional<WaterDemand> demand(FarmZone zone, Case year, Supplier<Results> base, Batch batch) {
        if (!Plumbing.hasSource(zone)) {
            return Optional.empty();
        }
        LoneFarm farm = new LoneFarm(zone, year, base, batch);
        if (Planting.in(zone).stream().noneMatch(planting -> planting.get(Cultivation::getCostRise)
                        .isPresent())
                && !Fitting.zones(farm.alone).isEmpty()) {
            Fitting.of(farm.alone.copy(), batch).forEach(farm::adopt);
        }
        return farm.sweep();
    }

    private void adopt(CropFit fit) {
        Unit unit = Unit.of("$/ha");
        for (Planting planting : Planting.in(zone)) {
            if (planting.culture().getName().equals(fit.culture())) {
                Cultivation own = Fitting.own(zone, planting.culture());
                own.setUnobservedCost(new Quantity(fit.unobservedCost(), unit));
                own.setCostRise(new Quantity(fit.costRise(), unit));
            }
        }
    }

    private Optional<WaterDemand> sweep() {
        Response free = at(0);
        double scale = Math.abs(free.profit()) / free.water();
        Response full = free.water() > 0 ? at(LEAST_PRICE * scale) : free;
        if (full.water() <= 0) {
            return Optional.empty();
        }
        // By falling price, and so by rising amount.
        List<Response> found = new ArrayList<>(List.of(new Response(0, full.water(), full.profit(), full.results())));
        for (int i = 0; i < MOST_DOUBLINGS && found.get(0).water() > 1e-9 * full.water(); i++) {
            found.add(0, at(scale * Math.pow(2, i)));
        }
        for (int solves = found.size(); solves < POINTS; solves++) {
            int widest = IntStream.range(1, found.size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> doubt(found.get(i - 1), found.get(i))))
                    .orElseThrow();
            found.add(
                    widest,
                    at((found.get(widest - 1).price() + found.get(widest).price()) / 2));
        }
        return Optional.of(demand(found, full));
    }

    /** The benefit between two points is known to within the rectangle that they span. */
    private static double doubt(Response dearer, Response cheaper) {
        return (dearer.price() - cheaper.price()) * (cheaper.water() - dearer.water());
    }

    private WaterDemand demand(List<Response> found, Response full) {
        while (found.get(1).water() <= 1e-9 * full.water()) {
            found.remove(0);
        }
        Response least = found.get(0);
        double dry = least.profit() - least.price() * least.water();
        // Any price above the first drop's value buys nothing, so that value comes from the benefit of the next point.
        Response next = found.get(1);
        double first = Math.min(least.price(), 2 * (next.profit() - dry) / next.water() - next.price());
        List<WaterDemand.Point> points = new ArrayList<>(List.of(new WaterDemand.Point(
                0, least.water() > 1e-9 * full.water() ? least.price() : Math.max(first, next.price()), 0)));
        found.stream()
                .filter(one -> one.water() > 1e-9 * full.water())
                .forEach(one -> points.add(
                        new WaterDemand.Point(Math.min(one.water(), full.water()), one.price(), one.profit() - dry)));
        Horizon horizon = alone.horizon();
        double[] flow = full.results().inTime(full.results().get(zone, "delivery"));
        double[] shares = new double[12];
        for (int t = 0; t < horizon.steps(); t++) {
            shares[horizon.startOf(t).getMonthValue() - 1] += flow[t] * horizon.seconds(t) / full.water();
        }
        double returned = full.results().integral(full.results().get(zone, "returned"));
        return new WaterDemand(zone.getName(), List.copyOf(points), shares, returned / full.water());
    }

    private Response at(double price) {
        zone.setSupplyCost(Series.of(new Quantity(price, Unit.of("$/m3"))));
        Outcome outcome = batch.solve(alone);
        Results results = outcome.results().orElseThrow(() -> new Halt(outcome));
        double water = results.integral(results.get(zone, "delivery"));
        return new Response(price, water, results.objective() + price * water, results);
    }
}

package org.thalweg.analysis.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.model.agriculture.FarmType;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Field;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinFactory;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.derived.Weather;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.solver.Outcome;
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

    private LoneFarm(FarmZone original, Results base, Batch batch) {
        this.batch = batch;
        Case study = base.study();
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Model model = BasinFactory.eINSTANCE.createModel();
        model.setBasin((Basin) copier.copy(study.basin()));
        model.getElements()
                .addAll(copier.copyAll(study.model().getElements().stream()
                        .filter(element -> element == original || describesCrops(element))
                        .toList()));
        copier.copyReferences();
        model.getBasin().unsetDiscountRate();
        zone = (FarmZone) Objects.requireNonNull(copier.get(original));
        zone.setEvaporation(Weather.evaporation(original).orElse(null));
        zone.setRainfall(Weather.rainfall(original).orElse(null));
        zone.setWeather(null);
        zone.setMarket(null);
        supplyProperties().forEach(zone::eUnset);
        zone.setReturnFlow(original.getReturnFlow());
        zone.setOutsideSupply(true);
        Unit price = Unit.of("$/t");
        for (Planting planting : Planting.in(original)) {
            Fitting.own(zone, (Culture) Objects.requireNonNull(copier.get(planting.culture())))
                    .setPrice(Series.of(new Quantity(Fitting.price(original, planting, base) / price.inSi(), price)));
        }
        alone = new Case(model, study.scenario(), study.horizon(), study.sampler(), study.currency());
    }

    private static boolean describesCrops(Element element) {
        return element instanceof Crop
                || element instanceof Culture
                || element instanceof Field
                || element instanceof FarmType;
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
     * Empty for a zone that has no source of water, or no use for any.
     *
     * @param base an optimum of the base year, which gives the prices of crops
     */
    static Optional<WaterDemand> demand(FarmZone zone, Results base, Batch batch) {
        return base.find(zone, "", "delivery").flatMap(irrigated -> new LoneFarm(zone, base, batch).sweep());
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

package org.thalweg.analysis.calibration;

import java.util.List;
import java.util.Optional;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Origin;
import org.thalweg.model.agriculture.AgricultureFactory;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.derived.GrowingSeason;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.derived.Service;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/**
 * Howitt's (1995) first two stages. With every culture held at its observed area, the duals of those bounds tell what
 * keeps farmers from sowing more; a cost that rises with the area then takes the bounds' place.
 */
final class Fitting {
    static final Unit HECTARE = Unit.of("ha");

    /** The bounds are loose by so much, and more so below, so that scarce land or water keeps a dual of its own. */
    private static final double ABOVE = 1e-5;

    private static final double BELOW = 3e-4;

    /** The least profitable culture has no dual, and with a level cost its area would leap at any change. */
    private static final double MOST_ELASTIC = 50;

    private static final int DIGITS = 7;

    private Fitting() {}

    /** The zones with an observed area. */
    static List<FarmZone> zones(Case study) {
        return study.all(FarmZone.class).stream()
                .filter(zone -> Planting.in(zone).stream().anyMatch(Fitting::isObserved))
                .toList();
    }

    private static boolean isObserved(Planting planting) {
        return planting.get(Cultivation::getObservedArea).isPresent();
    }

    /**
     * Changes the case, whose horizon is the base year.
     *
     * @throws Halt if the observed areas cannot be sown
     */
    static List<CropFit> of(Case study, Batch batch) {
        List<FarmZone> zones = zones(study);
        zones.forEach(zone -> hold(zone, study));
        Outcome outcome = batch.solve(study);
        Results held = outcome.results().orElseThrow(() -> new Halt(outcome));
        return zones.stream()
                .flatMap(zone -> Planting.in(zone).stream()
                        .filter(Fitting::isObserved)
                        .map(planting -> fit(zone, planting, held)))
                .toList();
    }

    private static void hold(FarmZone zone, Case study) {
        List<Planting> plantings = Planting.in(zone);
        for (int i = 0; i < plantings.size(); i++) {
            Planting planting = plantings.get(i);
            check(zone, planting, study);
            if (isObserved(planting)) {
                double observed = observed(planting);
                // Cultures of one field share a column, and equal bounds would each claim its whole dual.
                double apart = 1 + (double) i / plantings.size();
                Cultivation own = own(zone, planting.culture());
                own.setMaxArea(hectares(observed * (1 + ABOVE * apart)));
                own.setMinArea(hectares(observed * (1 - BELOW * apart)));
            }
        }
        for (Planting planting : Planting.in(zone)) {
            for (Cultivation source : planting.sources()) {
                if (isObserved(planting)) {
                    source.setCostRise(null);
                    source.setMinAreaPenalty(null);
                }
            }
        }
    }

    private static void check(FarmZone zone, Planting planting, Case study) {
        Place place = Origin.of(planting.sources().get(0)).place();
        String name = planting.culture().getName() + " in " + zone.getName();
        double most = hectares(planting.get(Cultivation::getMaxArea), Double.POSITIVE_INFINITY, study);
        if (!isObserved(planting)) {
            if (most > 0) {
                throw new BadInput(
                        Code.MISSING_PROPERTY,
                        place,
                        name + " has no observedArea, though other cultures there have",
                        "add it or, if none was sown, give it maxArea: 0 ha");
            }
            return;
        }
        double observed = observed(planting);
        if (observed > most * (1 + 1e-9)
                || observed < hectares(planting.get(Cultivation::getMinArea), 0, study) * (1 - 1e-9)) {
            throw new BadInput(
                    Code.CONTRADICTION,
                    place,
                    "the observedArea of " + name + " lies outside its minArea and maxArea",
                    "widen those, or remove them");
        }
        if (!new GrowingSeason(planting.culture(), study.horizon(), study.sampler()).isWhole(0)
                || !Service.of(zone, study.horizon()).throughout(0, study.horizon())) {
            throw new BadInput(
                    Code.HORIZON,
                    place,
                    name + " cannot be sown in the base year, " + study.horizon(),
                    "start with a planning year that holds its whole season, and in which the zone serves");
        }
    }

    private static double hectares(Optional<Series> area, double absent, Case study) {
        return area.map(series -> study.sampler().yearlyMeans(series)[0] / HECTARE.inSi())
                .orElse(absent);
    }

    private static Series hectares(double area) {
        return Series.of(new Quantity(area, HECTARE));
    }

    private static double observed(Planting planting) {
        return planting.get(Cultivation::getObservedArea).orElseThrow().inSi() / HECTARE.inSi();
    }

    /** The zone's own block for the culture, which is added if only its type has one. */
    static Cultivation own(FarmZone zone, Culture culture) {
        return zone.getGrows().stream()
                .filter(block -> block.getCulture() == culture)
                .findFirst()
                .orElseGet(() -> {
                    Cultivation block = AgricultureFactory.eINSTANCE.createCultivation();
                    block.setName(culture.getName());
                    block.setCulture(culture);
                    Origin.attach(block, Origin.of(zone).place());
                    zone.getGrows().add(block);
                    return block;
                });
    }

    private static CropFit fit(FarmZone zone, Planting planting, Results held) {
        String culture = planting.culture().getName();
        double dual = first(held, zone, culture, "areaValue") - first(held, zone, culture, "minAreaCost");
        double fullYield = held.study()
                .sampler()
                .yearlyMeans(planting.get(Cultivation::getYield).orElseThrow())[0];
        double revenue = fullYield * price(zone, planting, held) * HECTARE.inSi();
        // Twice the dual keeps the mean cost at the observed one.
        double rise = planting.get(Cultivation::getSupplyElasticity)
                .map(elasticity -> revenue / elasticity.inSi())
                .orElse(Math.max(2 * Math.abs(dual), revenue / MOST_ELASTIC));
        if (!(rise > 0)) {
            throw new BadInput(
                    Code.CONTRADICTION,
                    Origin.of(planting.sources().get(0)).place(),
                    culture + " in " + zone.getName()
                            + " earns nothing in the base year, so its area has no price to follow",
                    "give it a yield, and a price or a buyer");
        }
        return new CropFit(zone.getName(), culture, observed(planting), revenue, rounded(dual), rounded(rise));
    }

    /** In SI units, in the first year. */
    static double price(FarmZone zone, Planting planting, Results results) {
        if (zone.getMarket() == null) {
            return planting.get(Cultivation::getPrice)
                    .map(price -> results.study().sampler().yearlyMeans(price)[0])
                    .orElse(0.0);
        }
        return results.find(zone.getMarket(), planting.culture().getCrop().getName(), "price")
                .map(price -> price.inSi(0))
                .orElse(0.0);
    }

    /** In the result's own unit. */
    static double first(Results results, FarmZone zone, String item, String quantity) {
        return results.find(zone, item, quantity).orElseThrow().values()[0];
    }

    private static double rounded(double value) {
        return Double.parseDouble(Numbers.significant(value, DIGITS));
    }
}

package org.thalweg.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.model.agriculture.AgriculturePackage.Literals;
import org.thalweg.model.agriculture.Allotment;
import org.thalweg.model.agriculture.Cargo;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Field;
import org.thalweg.model.agriculture.Phase;
import org.thalweg.model.agriculture.Rationing;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.agriculture.Scheme;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.water.WaterPackage;

/** Marks what the formulations of farms, routes and crop markets read. */
final class FarmInputs {
    private FarmInputs() {}

    static void mark(UsedInputs used) {
        used.all(Culture.class).forEach(culture -> mark(culture, used));
        Map<Culture, List<Field>> fields = new HashMap<>();
        used.all(Field.class).forEach(field -> field.getCultures()
                .forEach(culture -> fields.computeIfAbsent(culture, any -> new ArrayList<>())
                        .add(field)));
        used.all(FarmZone.class).forEach(zone -> mark(zone, fields, used));
        for (Scheme scheme : used.all(Scheme.class)) {
            for (Allotment crop : scheme.getGrows()) {
                used.markIf(crop.getValue() == null, crop.getCalendar(), Literals.CROP_CALENDAR__VALUE);
            }
        }
        for (CropMarket market : used.all(CropMarket.class)) {
            used.markIf(
                    market.getTrades().stream().anyMatch(trade -> trade.getElasticity() != null),
                    market,
                    Literals.CROP_MARKET__DEMAND_RANGE,
                    Literals.CROP_MARKET__DEMAND_STEPS);
        }
        int crops = used.all(Crop.class).size();
        for (Route route : used.all(Route.class)) {
            List<Cargo> own = route.getCarries();
            used.markIf(
                    own.stream().filter(cargo -> cargo.getCost() != null).count() < crops, route, Literals.ROUTE__COST);
            used.markIf(
                    own.stream().filter(cargo -> cargo.getLoss() != null).count() < crops, route, Literals.ROUTE__LOSS);
        }
    }

    private static void mark(Culture culture, UsedInputs used) {
        for (Phase phase : culture.getPhase()) {
            used.markIf(phase.getKc() == null, culture, Literals.CULTURE__KC);
            used.markIf(
                    phase.getLength() != null, culture, Literals.CULTURE__SOWING_MONTH, Literals.CULTURE__SOWING_DAY);
        }
    }

    private static void mark(FarmZone zone, Map<Culture, List<Field>> fields, UsedInputs used) {
        used.markIf(
                used.markWeather(zone, WaterPackage.Literals.EXPOSED__RAINFALL),
                zone,
                Literals.FARM_ZONE__EFFECTIVE_RAIN);
        used.markIf(
                used.horizon().map(horizon -> horizon.years() > 1).orElse(true),
                zone,
                Literals.FARM_ZONE__FIXED_PATTERN);
        List<Planting> plantings = Planting.in(zone);
        if (plantings.stream()
                .allMatch(planting -> planting.get(Cultivation::getWaterNeed).isPresent())) {
            used.markPattern(zone, WaterPackage.Literals.EXPOSED__EVAPORATION);
        } else {
            used.markWeather(zone, WaterPackage.Literals.EXPOSED__EVAPORATION);
        }
        Set<Culture> grown = plantings.stream().map(Planting::culture).collect(Collectors.toSet());
        for (Planting planting : plantings) {
            List<Field> own = fields.get(planting.culture());
            if (own == null || own.stream().anyMatch(field -> grown.containsAll(field.getCultures()))) {
                mark(zone, planting, used);
            }
        }
    }

    private static void mark(FarmZone zone, Planting planting, UsedInputs used) {
        Rationing rationing = zone.getRationing();
        used.markIf(rationing == Rationing.WORST_STAGE, planting.culture(), Literals.CULTURE__SEASONAL_KC);
        if (rationing == Rationing.DEFICIT || rationing == Rationing.PLOTS) {
            double ky = 0;
            for (Phase phase : planting.culture().getPhase()) {
                used.mark(phase, Literals.PHASE__KY);
                ky += phase.getKy() == null ? 0 : phase.getKy().inSi();
            }
            used.markIf(ky > 1, zone, Literals.FARM_ZONE__CROP_FAILURE);
        }
        for (EAttribute property : Literals.CULTIVATION.getEAttributes()) {
            boolean read = property == Literals.CULTIVATION__PRICE
                    ? zone.getMarket() == null
                    : property != Literals.CULTIVATION__RETURN_FLOW || Plumbing.hasSource(zone);
            planting.sources().stream()
                    .filter(source -> source.eIsSet(property))
                    .findFirst()
                    .ifPresent(source -> used.markIf(read, source, property));
        }
    }
}

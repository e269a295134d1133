package org.thalweg.validation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.AgriculturePackage.Literals;
import org.thalweg.model.agriculture.CropDemand;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Phase;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.GrowingSeason;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.derived.Weather;

/** A culture has a calendar, and a zone has land, weather, yields and somewhere to sell. */
final class FarmRules implements Rule {
    /** Lets shares pass that were rounded to two digits. */
    private static final double ROUNDING = 0.02;

    @Override
    public void checkModel(Model model, Findings findings) {
        Parts.ofKind(model, Culture.class).forEach(culture -> checkCulture(culture, findings));
        Parts.ofKind(model, FarmZone.class).forEach(zone -> checkZone(zone, findings));
        for (CropMarket market : Parts.ofKind(model, CropMarket.class)) {
            for (CropDemand demand : market.getTrades()) {
                findings.requireWith(demand, Literals.CROP_DEMAND__VALUE, Literals.CROP_DEMAND__DEMAND);
                findings.requireWith(demand, Literals.CROP_DEMAND__ELASTICITY, Literals.CROP_DEMAND__VALUE);
            }
        }
    }

    private static void checkCulture(Culture culture, Findings findings) {
        if (culture.getPhase().isEmpty() && !Origin.of(culture).hasMisspelling()) {
            findings.add(Code.MISSING_PROPERTY.at(
                    Origin.of(culture).place(),
                    culture.getName() + " has no growth phase",
                    "add one, such as phase All { length: 120 day  kc: 1  ky: 1 }"));
        }
        double days = 0;
        for (Phase phase : culture.getPhase()) {
            findings.require(phase, "", Literals.PHASE__LENGTH, Literals.PHASE__SHARE);
            findings.forbidBoth(phase, Literals.PHASE__LENGTH, Literals.PHASE__SHARE);
            if (!Findings.isGiven(culture, Literals.CULTURE__KC)) {
                findings.require(phase, "nor has its culture", Literals.PHASE__KC);
            }
            if (phase.getLength() != null) {
                findings.require(culture, "from which its phases count", Literals.CULTURE__SOWING_MONTH);
                days += phase.getLength().inSi() / 86_400;
            }
        }
        if (days > 366 && culture.getPhase().size() > 1) {
            findings.add(Code.OUT_OF_RANGE.at(
                    Origin.of(culture).place(),
                    "the phases of " + culture.getName() + " last " + Numbers.readable(days) + " days",
                    "keep them within a year"));
        }
    }

    private static void checkZone(FarmZone zone, Findings findings) {
        if (Weather.evaporation(zone).isEmpty() && !hasFaultyWeather(zone)) {
            findings.add(Code.MISSING_PROPERTY.at(
                    Origin.of(zone).place(),
                    zone.getName() + " has no evaporation, from which its crops' thirst follows",
                    "add 'evaporation:', or 'weather:' with an element that has it"));
        }
        checkNewLand(zone, findings);
        if (zone.getGrows().isEmpty()) {
            findings.require(zone, "and no block such as grows Maize { yield: 5 t/ha }", Literals.FARM_ZONE__TYPE);
        }
        if (Findings.isFaulty(zone, Literals.FARM_ZONE__TYPE)) {
            return;
        }
        for (Planting planting : Planting.in(zone)) {
            if (!gives(planting, Literals.CULTIVATION__YIELD)) {
                findings.require(planting.sources().get(0), "", Literals.CULTIVATION__YIELD);
            }
            if (!gives(planting, Literals.CULTIVATION__MAX_AREA)) {
                findings.require(zone, "so its area has no limit", Literals.FARM_ZONE__LAND);
            }
            if (!gives(planting, Literals.CULTIVATION__PRICE)) {
                findings.require(zone, "and no price for what it grows", Literals.FARM_ZONE__MARKET);
            }
        }
    }

    private static void checkNewLand(FarmZone zone, Findings findings) {
        findings.requireWith(zone, Literals.FARM_ZONE__NEW_LAND_COST, Literals.FARM_ZONE__NEW_LAND_LIFETIME);
        findings.requireWith(zone, Literals.FARM_ZONE__NEW_LAND_COST, Literals.FARM_ZONE__LAND);
        findings.requireWith(zone, Literals.FARM_ZONE__MAX_NEW_LAND, Literals.FARM_ZONE__NEW_LAND_COST);
        FarmZone donor = zone.getNewLandFrom();
        if (donor == zone) {
            findings.report(
                    Code.SELF_LINK,
                    zone,
                    Literals.FARM_ZONE__NEW_LAND_FROM,
                    zone.getName() + " takes its new land from itself",
                    "name another zone, or none");
        } else if (donor != null) {
            findings.require(donor, "of which " + zone.getName() + " may take some", Literals.FARM_ZONE__LAND);
        }
    }

    private static boolean hasFaultyWeather(FarmZone zone) {
        return Stream.of(zone, zone.getWeather(), zone.getAt())
                .filter(Objects::nonNull)
                .anyMatch(part -> Origin.of(part).hasMisspelling()
                        || part.eClass().getEAllStructuralFeatures().stream()
                                .anyMatch(property -> Findings.isFaulty(part, property)));
    }

    private static boolean gives(Planting planting, EAttribute property) {
        return planting.sources().stream()
                .anyMatch(source ->
                        Findings.isGiven(source, property) || Origin.of(source).hasMisspelling());
    }

    @Override
    public void checkSeries(Case study, Findings findings) {
        Set<Culture> grown = new LinkedHashSet<>();
        for (FarmZone zone : study.all(FarmZone.class)) {
            for (Planting planting : Planting.in(zone)) {
                grown.add(planting.culture());
                findings.requireOrder(
                        study,
                        planting.sources().get(0),
                        Literals.CULTIVATION__MIN_AREA,
                        Literals.CULTIVATION__MAX_AREA);
            }
        }
        study.all(Culture.class).forEach(culture -> checkShares(study, culture, findings));
        grown.stream()
                .filter(culture -> !findings.doubts().about(culture))
                .forEach(culture -> checkSeason(study, culture, findings));
    }

    private static void checkShares(Case study, Culture culture, Findings findings) {
        if (findings.doubts().about(culture)) {
            return;
        }
        List<double[]> shares = culture.getPhase().stream()
                .flatMap(phase -> Findings.sample(study, phase.getShare()).stream())
                .toList();
        for (int t = 0; shares.size() > 1 && t < study.horizon().steps(); t++) {
            double sum = 0;
            for (double[] share : shares) {
                sum += share[t];
            }
            if (sum > 1 + ROUNDING) {
                findings.report(
                        Code.SHARES,
                        culture,
                        "the phases of " + culture.getName() + " fill " + Numbers.readable(100 * sum) + " % of "
                                + study.horizon().period(t),
                        "make their shares add up to at most 1 in each step");
                return;
            }
        }
    }

    private static void checkSeason(Case study, Culture culture, Findings findings) {
        if (culture.getPhase().stream().anyMatch(phase -> isUnreadable(study, phase))
                || culture.getKc() != null
                        && Findings.sample(study, culture.getKc()).isEmpty()) {
            return;
        }
        Horizon horizon = study.horizon();
        GrowingSeason season = new GrowingSeason(culture, horizon, study.sampler());
        String years = IntStream.range(0, horizon.years())
                .filter(year -> !season.isWhole(year))
                .mapToObj(year -> Integer.toString(horizon.yearLabel(year)))
                .collect(Collectors.joining(" and "));
        if (!years.isEmpty()) {
            findings.report(
                    Code.PARTIAL_SEASON,
                    culture,
                    culture.getName() + " is not sown in " + years + ", because the horizon cuts its season",
                    "run whole planning years, or set the basin's yearStart");
        }
        // One year that follows itself has last year's crop standing as it begins.
        if (horizon.years() > 1 || !study.basin().isCyclic()) {
            IntStream.range(0, horizon.years())
                    .filter(season::isWhole)
                    .mapToObj(season::lateSowing)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(month -> findings.report(
                            Code.WRAPPED_SEASON,
                            culture,
                            culture.getName() + " is sown in " + month
                                    + " and stands past the end of the planning year, so"
                                    + " each year's crop is watered and harvested in the months before it is sown",
                            "set the basin's yearStart to a month in which no season is under way, such as " + month
                                    + " for this one; or waive this if the years are much alike"));
        }
    }

    /** A fault in a data file has its place there, and so casts no doubt on the culture. */
    private static boolean isUnreadable(Case study, Phase phase) {
        return Stream.of(phase.getShare(), phase.getKc())
                .anyMatch(series ->
                        series != null && Findings.sample(study, series).isEmpty());
    }
}

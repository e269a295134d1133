package org.thalweg.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.analysis.Batch;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Origin;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.rules.LinearRule;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterFactory;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/**
 * A case in which each irrigated farm zone has become a user of the same name, with the zone's demand curves by month.
 * Nothing but storage then links a season's steps.
 */
public record StandIns(Case study, List<WaterDemand> demands) {
    /**
     * The curves are those of the first whole planning year.
     *
     * @throws BadInput if a zone has other ties to the model than its water
     * @throws Halt if a zone has no optimum by itself
     */
    public static StandIns of(Case original, Batch batch) {
        Case study = original.copy();
        List<WaterDemand> demands = new ArrayList<>();
        for (FarmZone zone : study.all(FarmZone.class)) {
            if (Plumbing.hasSource(zone)) {
                checkTies(zone, study);
                Supplier<Results> noMarkets = () -> {
                    throw new IllegalStateException(zone.getName() + " deals in a market");
                };
                WaterDemand demand = LoneFarm.demand(zone, wholeYear(study), noMarkets, batch)
                        .orElseThrow(() ->
                                refusal(zone, "it wants no water in the first year", "check its season and its rain"));
                demands.add(demand);
                EcoreUtil.replace(zone, user(zone, demand));
            }
        }
        return new StandIns(study, List.copyOf(demands));
    }

    private static Case wholeYear(Case study) {
        Horizon horizon = study.horizon();
        int year = IntStream.range(0, horizon.years())
                .filter(y -> horizon.sumOver(y, horizon::shareOfYear) > 0.98)
                .findFirst()
                .orElse(0);
        Horizon steps = horizon.window(
                horizon.period(horizon.firstStepOf(year)), horizon.period(horizon.firstStepOf(year + 1) - 1));
        return new Case(study.model(), study.scenario(), steps, study.sampler().over(steps), study.currency());
    }

    private static void checkTies(FarmZone zone, Case study) {
        String remedy = "write a user in its place, as calibrate --out does, or use policy --method sddp";
        if (zone.getMarket() != null || LoneFarm.usesEnergy(zone) || zone.getNewLandFrom() != null) {
            throw refusal(zone, "it deals in a market, or in land", remedy);
        }
        for (Element other : study.model().getElements()) {
            boolean counts = other instanceof LinearRule rule
                    && rule.getSum().terms().stream()
                            .anyMatch(term -> term.element().equals(zone.getName())
                                    && !ResultInfo.of(WaterPackage.Literals.USER)
                                            .containsKey(term.result().name()));
            if (counts
                    || other instanceof Conversion process && process.getZone() == zone
                    || other instanceof FarmZone farm && farm.getNewLandFrom() == zone) {
                throw refusal(zone, other.getName() + " depends on its land or its crops", remedy);
            }
        }
    }

    private static BadInput refusal(FarmZone zone, String cause, String remedy) {
        return new BadInput(
                Code.UNSTAGEABLE,
                Origin.of(zone).place(),
                "no demand curve can stand for " + zone.getName() + ": " + cause,
                remedy);
    }

    private static User user(FarmZone zone, WaterDemand demand) {
        User user = WaterFactory.eINSTANCE.createUser();
        user.setName(zone.getName());
        Origin.of(zone).copyTo(user);
        LoneFarm.supplyProperties().stream().filter(zone::eIsSet).forEach(property -> {
            Object value = zone.eGet(property);
            user.eSet(property, value instanceof List<?> blocks ? List.copyOf(blocks) : value);
        });
        user.setReturnFlow(Series.of(new Quantity(demand.returnShare(), Unit.ONE)));
        user.setDemand(demand.monthly());
        user.setValueCurve(demand.curve());
        return user;
    }
}

package org.thalweg.validation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.LoadShape;
import org.thalweg.model.energy.EnergyPackage.Literals;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.energy.LoadSegment;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.PowerMarket;

/** Plants say how much they can make, and load segments make up a whole step. */
final class PowerRules implements Rule {
    /** Lets three times 33.3 % pass. */
    private static final double ROUNDING = 0.002;

    @Override
    public void checkModel(Model model, Findings findings) {
        for (Generator plant : Parts.ofKind(model, Generator.class)) {
            if (plant instanceof Hydropower && !Findings.isGiven(plant, Literals.GENERATOR__CAPITAL_COST)) {
                findings.require(plant, "", Literals.GENERATOR__CAPACITY);
            } else {
                findings.require(plant, "", Literals.GENERATOR__CAPACITY, Literals.GENERATOR__CAPITAL_COST);
            }
            findings.requireWith(plant, Literals.GENERATOR__CAPITAL_COST, Literals.GENERATOR__LIFETIME);
            findings.requireWith(plant, Literals.GENERATOR__MAX_NEW_CAPACITY, Literals.GENERATOR__CAPITAL_COST);
            if (plant.getCostExponent().inSi() != 1) {
                findings.requireWith(plant, Literals.GENERATOR__COST_EXPONENT, Literals.GENERATOR__COST_SIZE);
                findings.requireWith(plant, Literals.GENERATOR__COST_EXPONENT, Literals.GENERATOR__MAX_NEW_CAPACITY);
            }
        }
        for (Hydropower plant : Parts.ofKind(model, Hydropower.class)) {
            findings.require(
                    plant, "", Literals.HYDROPOWER__YIELD, Literals.HYDROPOWER__HEAD, Literals.HYDROPOWER__TAILWATER);
            findings.forbidBoth(plant, Literals.HYDROPOWER__YIELD, Literals.HYDROPOWER__HEAD);
            findings.forbidBoth(plant, Literals.HYDROPOWER__YIELD, Literals.HYDROPOWER__TAILWATER);
            findings.forbidBoth(plant, Literals.HYDROPOWER__HEAD, Literals.HYDROPOWER__TAILWATER);
        }
        List<LoadSegment> segments = Parts.ofKind(model, LoadSegment.class);
        if (!segments.isEmpty() && segments.stream().allMatch(segment -> segment.getHours() != null)) {
            checkSum(
                    segments.get(0),
                    "hours",
                    segments,
                    segment -> segment.getHours().inSi(),
                    findings);
            checkSum(segments.get(0), "demand", segments, LoadShape::demandShare, findings);
            for (PowerMarket market : Parts.ofKind(model, PowerMarket.class)) {
                if (!market.getDuring().isEmpty()) {
                    checkSum(market, "demand", segments, segment -> LoadShape.demandShare(market, segment), findings);
                }
            }
        }
    }

    private static void checkSum(
            Part where, String of, List<LoadSegment> segments, ToDoubleFunction<LoadSegment> share, Findings findings) {
        double sum = segments.stream().mapToDouble(share).sum();
        if (Math.abs(sum - 1) > ROUNDING) {
            findings.add(Code.SHARES.at(
                    Origin.of(where).place(),
                    "the load segments' shares of the " + of + " add up to " + Numbers.readable(100 * sum) + " %",
                    "make the shares of the " + of + " add up to 100 %"));
        }
    }

    @Override
    public void checkSeries(Case study, Findings findings) {
        for (Plant plant : study.all(Plant.class)) {
            if (plant.getCapitalCost() == null) {
                findings.requireOrder(study, plant, Literals.PLANT__MIN_OUTPUT, Literals.GENERATOR__CAPACITY);
            }
        }
    }
}

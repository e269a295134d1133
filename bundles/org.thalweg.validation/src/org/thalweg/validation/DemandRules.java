package org.thalweg.validation;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Elastic;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.environment.Ecosystem;
import org.thalweg.model.environment.EnvironmentPackage;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterPackage.Literals;

/** A demand is given, and has one way to be valued. An ecosystem has a benefit, over a known range of flows. */
final class DemandRules implements Rule {
    /** Prices further apart than this are beyond belief, and beyond the solvers' precision. */
    private static final double STEEPEST = 10_000;

    @Override
    public void checkModel(Model model, Findings findings) {
        for (User user : Parts.ofKind(model, User.class)) {
            if (!Findings.isGiven(user, Literals.USER__WATER_PER_PERSON)) {
                findings.require(user, "", Literals.USER__DEMAND);
            }
            Stream.of(Literals.USER__WATER_PER_PERSON, Literals.USER__POWER_PER_PERSON, Literals.USER__COST_PER_PERSON)
                    .filter(property -> Findings.isGiven(user, property))
                    .findFirst()
                    .ifPresent(property -> findings.requireWith(user, property, Literals.USER__POPULATION));
            checkCurve(
                    user,
                    Literals.USER__VALUE,
                    BasinPackage.Literals.ELASTIC__ELASTICITY,
                    Literals.USER__VALUE_CURVE,
                    findings);
            checkCurve(
                    user,
                    Literals.USER__POWER_VALUE,
                    Literals.USER__POWER_ELASTICITY,
                    Literals.USER__POWER_VALUE_CURVE,
                    findings);
            findings.forbidBoth(user, Literals.USER__VALUE, Literals.USER__DEMAND_PENALTY);
            findings.forbidBoth(user, Literals.USER__VALUE_CURVE, Literals.USER__DEMAND_PENALTY);
            if (!Findings.isGiven(user, Literals.USER__POWER_PER_PERSON)) {
                findings.requireWith(user, Literals.USER__POWER_VALUE, Literals.USER__POWER_DEMAND);
                findings.requireWith(user, Literals.USER__POWER_VALUE_CURVE, Literals.USER__POWER_DEMAND);
            }
        }
        for (PowerMarket market : Parts.ofKind(model, PowerMarket.class)) {
            checkCurve(
                    market,
                    EnergyPackage.Literals.POWER_MARKET__VALUE,
                    BasinPackage.Literals.ELASTIC__ELASTICITY,
                    EnergyPackage.Literals.POWER_MARKET__VALUE_CURVE,
                    findings);
            findings.requireWith(
                    market,
                    EnergyPackage.Literals.POWER_MARKET__VALUE_CURVE,
                    EnergyPackage.Literals.POWER_MARKET__DEMAND);
        }
        Parts.ofKind(model, Ecosystem.class).forEach(ecosystem -> check(ecosystem, findings));
    }

    private static void checkCurve(
            Elastic site, EAttribute value, EAttribute elasticity, EAttribute curve, Findings findings) {
        findings.forbidBoth(site, value, curve);
        if (!site.eIsSet(value)) {
            findings.forbidBoth(site, elasticity, curve);
        }
        if (!Findings.isGiven(site, curve)) {
            findings.requireWith(site, elasticity, value);
        }
        checkTable(site, curve, findings);
        double range = site.getDemandRange().inSi();
        if (site.eGet(elasticity) instanceof Quantity given
                && given.inSi() < 0
                && range < 1
                && !findings.doubts().about(site)
                && Math.pow(1 - range, 1 / given.inSi()) > STEEPEST) {
            findings.report(
                    Code.OUT_OF_RANGE,
                    site,
                    elasticity,
                    "with " + Parts.path(site, elasticity) + " at " + given + ", the price rises more than "
                            + Numbers.readable(STEEPEST) + " times within the demandRange",
                    "narrow the demandRange, or leave the elasticity out");
        }
    }

    private static void checkTable(Part part, EAttribute property, Findings findings) {
        if (part.eGet(property) instanceof Curve table
                && table.arguments().stream().anyMatch(point -> point < 0)) {
            findings.report(
                    Code.OUT_OF_RANGE,
                    part,
                    property,
                    Parts.path(part, property) + " begins below zero",
                    "let the numbers before -> start at 0 or above");
        }
    }

    private static void check(Ecosystem ecosystem, Findings findings) {
        checkTable(ecosystem, EnvironmentPackage.Literals.ECOSYSTEM__BENEFIT, findings);
        if (ecosystem.getTerm().isEmpty()) {
            findings.require(ecosystem, "and no term", EnvironmentPackage.Literals.ECOSYSTEM__BENEFIT);
        }
        Curve curve = ecosystem.getBenefit();
        if (curve == null ? !ecosystem.getTerm().isEmpty() : curve.arguments().size() < 2) {
            findings.require(
                    ecosystem, "up to which its benefit changes", EnvironmentPackage.Literals.ECOSYSTEM__MAX_FLOW);
        }
    }
}

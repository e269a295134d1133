package org.thalweg.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.water.Extension;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.model.water.WaterSupply;

/** The parts of a site's supply fit together: nothing is given that cannot act, and shares stay within a whole. */
final class SiteRules implements Rule {
    /** The first of each needs one of the others. */
    private static final List<List<EStructuralFeature>> NEEDS = List.of(
            List.of(Literals.WATER_SUPPLY__LOSS_SEEPAGE, Literals.WATER_SUPPLY__LOSS),
            List.of(Literals.WATER_SUPPLY__LOSS_DRAINAGE, Literals.WATER_SUPPLY__LOSS),
            List.of(Literals.WATER_SUPPLY__DRAINAGE_REUSE, Literals.WATER_SUPPLY__LOSS_DRAINAGE),
            List.of(Literals.WATER_SUPPLY__DRAINAGE_RETURN, Literals.WATER_SUPPLY__LOSS_DRAINAGE),
            List.of(Literals.WATER_SUPPLY__PERCOLATION, Literals.WATER_SUPPLY__APPLICATION_EFFICIENCY),
            List.of(
                    Literals.WATER_SUPPLY__SEEP_TO,
                    Literals.WATER_SUPPLY__LOSS_SEEPAGE,
                    Literals.WATER_SUPPLY__APPLICATION_EFFICIENCY),
            List.of(
                    Literals.WATER_SUPPLY__REUSE_CAPACITY,
                    Literals.WATER_SUPPLY__REUSE,
                    Literals.WATER_SUPPLY__DRAINAGE_REUSE),
            List.of(Literals.WATER_SUPPLY__MAX_CONVEYANCE_GAIN, Literals.WATER_SUPPLY__LOSS),
            List.of(Literals.WATER_SUPPLY__MAX_CONVEYANCE_GAIN, Literals.WATER_SUPPLY__CONVEYANCE_GAIN_COST),
            List.of(Literals.WATER_SUPPLY__MAX_APPLICATION_GAIN, Literals.WATER_SUPPLY__APPLICATION_EFFICIENCY),
            List.of(Literals.WATER_SUPPLY__MAX_APPLICATION_GAIN, Literals.WATER_SUPPLY__APPLICATION_GAIN_COST));

    @Override
    public void checkModel(Model model, Findings findings) {
        for (WaterSupply site : Parts.ofKind(model, WaterSupply.class)) {
            for (List<EStructuralFeature> need : NEEDS) {
                if (Findings.isGiven(site, need.get(0))) {
                    findings.require(
                            site,
                            "which its " + need.get(0).getName() + " needs",
                            need.subList(1, need.size()).toArray(EStructuralFeature[]::new));
                }
            }
            if (site.getAquifer() != null && !findings.doubts().about(site.getAquifer())) {
                Stream.of(Literals.WATER_SUPPLY__PUMP_EFFICIENCY, Literals.WATER_SUPPLY__DRAWDOWN)
                        .filter(site::eIsSet)
                        .findFirst()
                        .ifPresent(lift -> findings.require(
                                site.getAquifer(),
                                "so there is no water table for " + Parts.path(site, lift),
                                Literals.AQUIFER__BOTTOM));
            }
            site.getExpand().forEach(extension -> check(site, extension, findings));
        }
    }

    private static void check(WaterSupply site, Extension extension, Findings findings) {
        if (extension.isSetOf()) {
            findings.require(site, "to which " + extension.getName() + " adds", Plumbing.capacity(extension.getOf()));
        }
        if (extension.getCostExponent().inSi() != 1) {
            findings.requireWith(extension, Literals.EXTENSION__COST_EXPONENT, Literals.EXTENSION__MAX_SIZE);
        }
    }

    @Override
    public void checkSeries(Case study, Findings findings) {
        for (WaterSupply site : study.all(WaterSupply.class)) {
            checkWhole(
                    study, site, Literals.WATER_SUPPLY__LOSS_DRAINAGE, Literals.WATER_SUPPLY__LOSS_SEEPAGE, findings);
            checkWhole(
                    study,
                    site,
                    Literals.WATER_SUPPLY__MAX_APPLICATION_GAIN,
                    Literals.WATER_SUPPLY__APPLICATION_EFFICIENCY,
                    findings);
            Quantity gain = site.getMaxConveyanceGain();
            if (gain != null && site.isSetLoss()) {
                Findings.sample(study, site.getLoss())
                        .filter(loss -> Arrays.stream(loss).anyMatch(share -> Findings.exceeds(gain.inSi(), share)))
                        .ifPresent(loss -> findings.report(
                                Code.CONTRADICTION,
                                site,
                                Literals.WATER_SUPPLY__MAX_CONVEYANCE_GAIN,
                                site.getName() + " could save " + gain + " on the way, which is more than its loss",
                                "lower maxConveyanceGain to the least loss"));
            }
        }
    }

    private static void checkWhole(Case study, WaterSupply site, EAttribute one, EAttribute other, Findings findings) {
        if (!site.eIsSet(one)
                || !site.eIsSet(other)
                || findings.hasError(site, one)
                || findings.hasError(site, other)) {
            return;
        }
        Optional<double[]> first =
                Findings.sample(study, site.eGet(one) instanceof Quantity share ? Series.of(share) : site.eGet(one));
        Optional<double[]> second = Findings.sample(study, site.eGet(other));
        if (first.isPresent() && second.isPresent()) {
            IntStream.range(0, study.horizon().steps())
                    .filter(t -> Findings.exceeds(first.get()[t] + second.get()[t], 1))
                    .findFirst()
                    .ifPresent(t -> findings.report(
                            Code.SHARES,
                            site,
                            one,
                            Parts.path(site, one) + " and its " + other.getName() + " add up to "
                                    + Numbers.readable(100 * (first.get()[t] + second.get()[t])) + " % in "
                                    + study.horizon().period(t),
                            "make them add up to at most 100 %"));
        }
    }
}

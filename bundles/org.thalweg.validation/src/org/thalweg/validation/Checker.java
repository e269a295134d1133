package org.thalweg.validation;

import java.util.List;
import java.util.Optional;
import org.thalweg.model.basin.Model;
import org.thalweg.model.planning.Growth;

/** The rules, in their order. Errors come first, so that a warning can hold back where one explains it. */
final class Checker {
    private static final List<Rule> SOUNDNESS = List.of(
            new RequiredProperties(),
            new ValueRanges(),
            new Links(),
            new StorageRules(),
            new SupplyRules(),
            new FlowMethods(),
            new AquiferRules(),
            new SiteRules(),
            new DemandRules(),
            new FuelRules(),
            new PowerRules(),
            new GridRules(),
            new FarmRules(),
            new SchemeRules(),
            new CalibrationRules(),
            new ProcessRules(),
            new LinearRules(),
            new ProjectRules(),
            new UncertainRules(),
            new ObjectiveRules(),
            new Growths());
    private static final List<Rule> SENSE = List.of(
            new Magnitudes(),
            new Twins(),
            new IdlePenalties(),
            new DryRivers(),
            new GridIslands(),
            new CropTrade(),
            new Turbines(),
            new FreeLoops(),
            new Arbitrage());

    private Checker() {}

    /** Applies growth and projects to a sound case. What has grown may have left its range, or passed a limit. */
    static void complete(Case study, Plan plan, Findings findings) {
        if (!study.all(Growth.class).isEmpty()) {
            Growths.apply(study);
            SOUNDNESS.forEach(rule -> rule.checkSeries(study, findings));
        }
        InitialInflows.apply(study);
        Equivalents.apply(study);
        Commitments.apply(study, plan);
    }

    /** The case is missing if the horizon is faulty. */
    static void check(Model model, Optional<Case> sampled, Findings findings) {
        SOUNDNESS.forEach(rule -> rule.checkModel(model, findings));
        sampled.ifPresent(study -> SOUNDNESS.forEach(rule -> rule.checkSeries(study, findings)));
        for (Rule rule : SENSE) {
            rule.checkModel(model, findings);
            sampled.ifPresent(study -> rule.checkSeries(study, findings));
        }
    }
}

package org.thalweg.analysis.irrigation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.policy.IrrigationRule;
import org.thalweg.analysis.policy.Policy;
import org.thalweg.validation.Case;

/**
 * A case under a rule of irrigation, ready for a policy.
 *
 * @param notes what was done to the model
 */
public record Irrigated(Case study, IrrigationRule rule, List<String> notes) {
    /** How irrigation gets its water. */
    public enum Supply {
        COOPTIMISED,
        MANDATORY
    }

    /** What the user chose; the rest is as usual, or as a saved policy was made. */
    public record Request(Optional<Supply> supply, List<String> irrigators, OptionalDouble penalty) {
        public static Request of(Optional<Supply> supply) {
            return new Request(supply, List.of(), OptionalDouble.empty());
        }

        /** For a method that needs demand curves, whatever the rule. */
        public Request withCurves() {
            return new Request(supply.or(() -> Optional.of(Supply.COOPTIMISED)), irrigators, penalty);
        }

        private Request orAs(IrrigationRule made) {
            if (made instanceof IrrigationRule.Mandatory rule && !supply.equals(Optional.of(Supply.COOPTIMISED))) {
                return new Request(
                        Optional.of(Supply.MANDATORY),
                        irrigators.isEmpty() ? rule.irrigators() : irrigators,
                        OptionalDouble.of(penalty.orElse(rule.penalty())));
            }
            return made instanceof IrrigationRule.Written ? this : withCurves();
        }
    }

    /** @throws BadInput as {@link Irrigators#of} does */
    public static Irrigated of(Case study, Request request, Batch batch) {
        if (request.supply().isEmpty()) {
            return new Irrigated(study, new IrrigationRule.Written(), List.of());
        }
        Irrigators found = Irrigators.of(study, request.irrigators(), batch);
        if (request.supply().get() == Supply.COOPTIMISED) {
            return new Irrigated(found.study(), new IrrigationRule.Cooptimised(), found.notes(OptionalDouble.empty()));
        }
        double penalty = request.penalty().orElseGet(() -> found.usualPenalty(batch));
        return new Irrigated(
                found.mandatory(penalty),
                new IrrigationRule.Mandatory(found.names(), penalty),
                found.notes(OptionalDouble.of(penalty)));
    }

    /** Under the rule that a policy was made for, but for what the request changes; a note then says so. */
    public static Irrigated forSaved(Policy policy, Case study, Request request, Batch batch) {
        Irrigated used = of(study, request.orAs(policy.irrigation()), batch);
        if (used.rule.equals(policy.irrigation())) {
            return used;
        }
        String note =
                "The policy was made for " + policy.irrigationInWords() + ", and is simulated under another rule.";
        return new Irrigated(
                used.study,
                used.rule,
                Stream.concat(used.notes.stream(), Stream.of(note)).toList());
    }
}

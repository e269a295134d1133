package org.thalweg.analysis.policy;

import java.util.List;

/** How irrigation got its water when a policy was made. The policy's future values hold under this rule only. */
public sealed interface IrrigationRule {
    /** As the model says, with its farm zones. */
    record Written() implements IrrigationRule {}

    /** Demand curves stand for the farm zones, and get water as far as that pays. */
    record Cooptimised() implements IrrigationRule {}

    /** @param penalty for each m³ that the irrigators lack */
    record Mandatory(List<String> irrigators, double penalty) implements IrrigationRule {
        public Mandatory {
            irrigators = List.copyOf(irrigators);
        }
    }
}

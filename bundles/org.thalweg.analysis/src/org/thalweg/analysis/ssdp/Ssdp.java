package org.thalweg.analysis.ssdp;

import java.util.OptionalInt;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.policy.IrrigationRule;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.policy.Policy;
import org.thalweg.data.BadInput;
import org.thalweg.model.basin.InflowModel;
import org.thalweg.validation.Case;

/** A policy by SSDP, and how it fares when each step is optimised anew with its inflow known. */
public record Ssdp(FutureValues values, Operation operation) {
    public static final String METHOD = "ssdp";

    /** With more, use SDDP. */
    public static final int MOST_RESERVOIRS = 2;

    /**
     * The years of the record where there are several, and else the draws as they are written.
     *
     * @throws BadInput if the model asks for a record and has none
     */
    public static Uncertainty scenarios(Case study) {
        if (study.basin().getInflowModel() != InflowModel.WRITTEN) {
            return Uncertainty.of(study, InflowModel.HISTORY);
        }
        try {
            Uncertainty history = Uncertainty.of(study, InflowModel.HISTORY);
            return history.years().size() > 1 ? history : Uncertainty.of(study);
        } catch (BadInput noRecord) {
            return Uncertainty.of(study);
        }
    }

    /**
     * The result is the same on any number of threads. The batch's time limit holds for all sweeps together.
     *
     * @param points storages in each reservoir's grid; empty for a number that suits the model
     * @throws BadInput naming what needs SDDP
     * @throws Halt if no policy can keep the hard requirements
     */
    public static Ssdp of(Uncertainty uncertainty, OptionalInt points, Operation.Paths paths, Batch batch) {
        paths.of(uncertainty);
        FutureValues values = FutureValues.of(uncertainty, points, batch);
        Case study = uncertainty.study();
        Policy policy = new Policy(
                METHOD,
                study.basin().getName() + (study.scenario().isEmpty() ? "" : ", " + study.scenario()),
                study.currency(),
                study.horizon().rules().step(),
                study.horizon().period(0),
                values.isStationary(),
                new IrrigationRule.Written(),
                values.futures());
        return new Ssdp(values, Operation.of(values.stages(), policy, paths, batch));
    }

    /** @throws BadInput if its stores alone show that the case needs SDDP */
    public static void check(Case study) {
        BadInput.throwAll(Scope.refusals(study));
    }

    /** The record's years in their order if there is one, and else paths at random. */
    public static Operation.Paths usualPaths(Uncertainty uncertainty, long seed) {
        return new Operation.Paths(
                Operation.Paths.USUAL.count(), seed, !uncertainty.years().isEmpty());
    }

    /**
     * The expected objective over the horizon. A stationary future value has no horizon, so for it this is the mean of
     * the simulation.
     */
    public double expected() {
        return values.expected()
                .orElseGet(() -> operation.simulation().benefit().mean());
    }
}

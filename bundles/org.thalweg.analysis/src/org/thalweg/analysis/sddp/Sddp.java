package org.thalweg.analysis.sddp;

import java.util.Optional;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.analysis.policy.IrrigationRule;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.policy.Policy;
import org.thalweg.analysis.stages.Lanes;
import org.thalweg.analysis.stages.Stages;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.basin.InflowModel;
import org.thalweg.solver.Outcome;
import org.thalweg.validation.Case;

/** A policy by SDDP, how it was found, and how it fares. */
public record Sddp(Request request, Training training, Operation operation) {
    public static final String METHOD = "sddp";

    /**
     * @param inflows in place of the model's {@code inflowModel}
     * @param iterations at most
     * @param passes forward paths in each iteration, and so the most threads that can help
     * @param yearsBeyond how far to plan past the horizon's end
     * @param paths to simulate; their seed is that of the passes too
     */
    public record Request(
            Optional<InflowModel> inflows,
            int iterations,
            int passes,
            Aversion aversion,
            int yearsBeyond,
            Operation.Paths paths) {
        public static final Request USUAL =
                new Request(Optional.empty(), 1000, 4, Aversion.NONE, 0, Operation.Paths.USUAL);

        public Request {
            if (iterations < 1 || passes < 1 || yearsBeyond < 0 || paths.count() < 1) {
                throw new IllegalArgumentException("SDDP needs an iteration, a pass and a path");
            }
        }
    }

    /**
     * The same request gives the same result on any number of threads. The batch's time limit holds for all iterations
     * together; its listener hears of each.
     *
     * @throws BadInput naming what cannot be decided step by step
     * @throws Halt if no policy keeps the hard requirements
     */
    public static Sddp of(Case study, Request request, Batch batch) {
        long start = System.nanoTime();
        InflowModel inflows = request.inflows().orElse(study.basin().getInflowModel());
        Uncertainty own = Uncertainty.of(study, inflows);
        request.paths().of(own);
        Stages stages = Stages.of(
                request.yearsBeyond() == 0 ? own : Uncertainty.of(study, inflows, request.yearsBeyond()), batch);
        Training training;
        Policy policy;
        try (Lanes lanes = new Lanes(stages, request.passes(), batch)) {
            Trainer trainer = new Trainer(stages, lanes, request, batch);
            training = trainer.train(start);
            Horizon horizon = study.horizon();
            policy = new Policy(
                    METHOD,
                    study.basin().getName() + (study.scenario().isEmpty() ? "" : ", " + study.scenario()),
                    study.currency(),
                    horizon.rules().step(),
                    horizon.period(0),
                    false,
                    new IrrigationRule.Written(),
                    trainer.futures().subList(0, horizon.steps()));
        } catch (Halt halt) {
            throw explained(halt, own, request, batch);
        }
        return new Sddp(
                request,
                training,
                request.yearsBeyond() == 0
                        ? Operation.of(stages, policy, request.paths(), batch)
                        : Operation.of(own, policy, request.paths(), batch));
    }

    /** If the model fails even with foresight, the diagnosis of a run says more, but names no draw. */
    private static Halt explained(Halt halt, Uncertainty uncertainty, Request request, Batch batch) {
        if (halt.outcome().status() == Outcome.Status.LIMIT || request.yearsBeyond() > 0) {
            return halt;
        }
        Outcome run = batch.solve(uncertainty.study());
        if (run.status() != halt.outcome().status()) {
            return halt;
        }
        if (run.status() != Outcome.Status.INFEASIBLE || uncertainty.outcomes() == 1) {
            return new Halt(run);
        }
        String message = halt.getMessage() + ". Even the plain run, which has foresight, is infeasible";
        return new Halt(new Outcome(
                run.status(), run.solver(), run.seconds(), run.results(), message, run.diagnosis(), run.explainer()));
    }
}

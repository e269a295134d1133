package org.thalweg.analysis.runner;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.thalweg.data.BadInput;
import org.thalweg.lp.Control;
import org.thalweg.lp.SolverFailure;
import org.thalweg.solver.SolverChoice;
import org.thalweg.validation.Study;

/** Members that one worker solves in order, with all that decides their answers besides the model. */
public record Chain<M, A>(Job<M, A> job, List<M> members, SolverChoice solver, double timeLimit) {
    /** An answer for each member, and what the solvers had to say. */
    record Done<A>(List<Answer<A>> answers, List<String> notices) {}

    /** What an executor does with a packed chain. */
    public static byte[] perform(byte[] packed, Study study, BooleanSupplier cancelled) {
        Chain<?, ?> chain = Parcel.unpack(packed, Chain.class);
        return Parcel.pack(chain.solve(study, new Control(chain.timeLimit, cancelled, progress -> {}), member -> {}));
    }

    /** @param starting is told the label of each member as its turn comes */
    Done<A> solve(Study study, Control control, Consumer<String> starting) {
        List<Answer<A>> answers = new ArrayList<>();
        Set<String> notices = new LinkedHashSet<>();
        // A failure may leave the solver in any state, so the next member gets a new worker.
        while (answers.size() < members.size()) {
            try (Bench bench = new Bench(solver, control, notices::add);
                    Job.Worker<M, A> worker = job.open(study, bench)) {
                while (answers.size() < members.size()) {
                    stopIfCancelled(control);
                    M member = members.get(answers.size());
                    starting.accept(job.label(member));
                    answers.add(Answer.of(worker.solve(member)));
                }
            } catch (CancellationException cancelled) {
                throw cancelled;
            } catch (RuntimeException fault) {
                if (answers.size() < members.size()) {
                    answers.add(Answer.failed(reason(fault)));
                }
            }
        }
        // A worker that was cut short may have answered all the same.
        stopIfCancelled(control);
        return new Done<>(answers, List.copyOf(notices));
    }

    private static void stopIfCancelled(Control control) {
        if (control.cancelled().getAsBoolean()) {
            throw new CancellationException("the analysis was cancelled");
        }
    }

    private static String reason(RuntimeException fault) {
        return fault instanceof BadInput || fault instanceof SolverFailure
                ? Objects.toString(fault.getMessage())
                : "a fault in Thalweg (" + fault + "); please report it";
    }
}

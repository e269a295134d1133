package org.thalweg.analysis.foresight;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.analysis.pieces.Leftover;
import org.thalweg.analysis.stages.Agenda;
import org.thalweg.analysis.stages.FutureValue;
import org.thalweg.analysis.stages.Plane;
import org.thalweg.analysis.stages.Safeguard;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Series;
import org.thalweg.model.Parts;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.model.basin.Part;
import org.thalweg.model.water.Store;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Clock;
import org.thalweg.validation.Case;

/** A policy's future value as the worth of what a plan leaves. */
final class EndValue {
    private EndValue() {}

    /** @throws BadInput if the plan lacks one of the states, or the policy one of the stores */
    static Leftover of(FutureValue future, OpenProgramme plan) {
        Case study = plan.study();
        int last = study.horizon().steps() - 1;
        Agenda agenda = new Agenda(plan);
        Map<String, Integer> named = new HashMap<>();
        IntStream.range(0, plan.program().columns()).forEach(j -> named.put(agenda.columnName(j, last), j));
        for (Store store : study.all(Store.class)) {
            String state = store.getName() + ".storage";
            if (named.containsKey(state) && !future.states().contains(state)) {
                throw misfit("the policy has no value for " + state);
            }
        }
        // An inflow that the policy remembers is the forecast's, and so a constant of the plan.
        double[] known = future.states().stream()
                .mapToDouble(state -> named.containsKey(state) ? 0 : series(state, study)[last])
                .toArray();
        int[] decided = IntStream.range(0, known.length)
                .filter(i -> named.containsKey(future.states().get(i)))
                .toArray();
        Function<Plane, double[]> numbers = plane -> DoubleStream.concat(
                        DoubleStream.of(plane.at(known)), Arrays.stream(decided).mapToDouble(i -> plane.slopes()[i]))
                .toArray();
        double discount = Clock.of(Resolution.STEP, study).discount(last);
        return new Leftover(
                Arrays.stream(decided)
                        .map(i ->
                                Objects.requireNonNull(named.get(future.states().get(i))))
                        .toArray(),
                future.planes().stream()
                        .map(plane -> plane.times(discount))
                        .map(numbers)
                        .toList(),
                future.safeguards().stream().map(Safeguard::plane).map(numbers).toList());
    }

    private static double[] series(String name, Case study) {
        for (Part part : Parts.all(study.model())) {
            for (EAttribute property : part.eClass().getEAllAttributes()) {
                if (part.eGet(property) instanceof Series series
                        && Parts.path(part, property).equals(name)) {
                    return study.sampler().means(series);
                }
            }
        }
        throw misfit("the policy values " + name + ", which a plan does not have at its end");
    }

    private static BadInput misfit(String cause) {
        return new BadInput(Code.POLICY_MISFIT, cause, "use a policy that was made for this model");
    }
}

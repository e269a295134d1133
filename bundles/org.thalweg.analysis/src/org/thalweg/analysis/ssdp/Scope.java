package org.thalweg.analysis.ssdp;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.stages.Stage;
import org.thalweg.analysis.stages.Stages;
import org.thalweg.analysis.stages.State;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.time.Horizon;
import org.thalweg.lp.LinearProgram;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Element;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.Store;
import org.thalweg.validation.Case;

/** What SSDP can stand for, and when its policy can be the same in every year. */
final class Scope {
    static final int MONTHS = 12;

    /** A leap year lowers a yearly rate by 0.27 %. */
    private static final double ALIKE = 0.004;

    private Scope() {}

    /** Before the steps are built, which takes a while for a large model. */
    static List<BadInput> refusals(Case study) {
        List<BadInput> faults = new ArrayList<>();
        List<Store> stores =
                study.all(Store.class).stream().filter(Store::isEnabled).toList();
        for (Store store : stores) {
            if (!(store instanceof Reservoir)) {
                faults.add(refusal(
                        Origin.of(store).place(),
                        store.getName() + " stores water but is no reservoir, so SSDP has no range for its grid"));
            }
        }
        List<Store> dams = stores.stream().filter(Reservoir.class::isInstance).toList();
        if (dams.size() > Ssdp.MOST_RESERVOIRS) {
            faults.add(refusal(
                    Origin.of(dams.get(Ssdp.MOST_RESERVOIRS)).place(),
                    "the model has " + dams.size() + " reservoirs, and SSDP takes at most " + Ssdp.MOST_RESERVOIRS
                            + ", since each multiplies its work"));
        }
        return faults;
    }

    static void check(Stages stages) {
        Map<String, BadInput> faults = new LinkedHashMap<>();
        Case study = stages.uncertainty().study();
        for (int t = 0; t < stages.count(); t++) {
            for (State state : stages.get(t).outgoing()) {
                if (!state.isStorage() || Double.isInfinite(state.most())) {
                    Optional<Element> owner = study.model().getElements().stream()
                            .filter(element -> state.name().startsWith(element.getName() + "."))
                            .findFirst();
                    faults.putIfAbsent(
                            owner.map(Element::getName).orElse(state.name()),
                            refusal(
                                    Origin.of(owner.isPresent() ? owner.get() : study.basin())
                                            .place(),
                                    state.name() + " links " + stages.get(t).period()
                                            + " to later steps, and SSDP values only storages with a capacity"));
                }
            }
        }
        BadInput.throwAll(List.copyOf(faults.values()));
    }

    private static BadInput refusal(Place place, String cause) {
        return new BadInput(Code.UNSTAGEABLE, place, cause, "use --method sddp");
    }

    /** Why the policy cannot be the same in every year; empty if it can. */
    static Optional<String> unsteadiness(Stages stages) {
        Horizon horizon = stages.uncertainty().horizon();
        if (horizon.rules().step() != ChronoUnit.MONTHS || horizon.steps() < MONTHS) {
            return Optional.of("the horizon does not hold a year of monthly steps");
        }
        for (int t = 0; t < stages.count(); t++) {
            Stage stage = stages.get(t);
            boolean sameLength = horizon.seconds(t) == horizon.seconds(t % MONTHS);
            // The first and the last step have the initial and the final storage, so each is passed over.
            int first = t % MONTHS == 0 ? Math.min(t, MONTHS) : t % MONTHS;
            if (!names(stage.incoming()).equals(names(stage.outgoing()))
                    || sameLength && t < stages.count() - 1 && !alike(stage, stages.get(first))) {
                return Optional.of("the model in " + stage.period() + " differs from that in "
                        + stages.get(first).period());
            }
        }
        return Optional.empty();
    }

    private static List<String> names(List<State> states) {
        return states.stream().map(State::name).toList();
    }

    private static boolean alike(Stage one, Stage other) {
        LinearProgram a = one.program(0, new double[one.incoming().size()]);
        LinearProgram b = other.program(0, new double[other.incoming().size()]);
        return alike(a.gain(), b.gain(), one.discount() / other.discount())
                && Stream.<Function<LinearProgram, double[]>>of(
                                LinearProgram::lower,
                                LinearProgram::upper,
                                LinearProgram::rowLower,
                                LinearProgram::rowUpper,
                                LinearProgram::entries)
                        .allMatch(numbers -> alike(numbers.apply(a), numbers.apply(b), 1));
    }

    private static boolean alike(double[] a, double[] b, double factor) {
        return a.length == b.length
                && IntStream.range(0, a.length)
                        .allMatch(i -> a[i] == b[i] * factor
                                || Double.isFinite(a[i])
                                        && Math.abs(a[i] - b[i] * factor) <= ALIKE * Math.abs(a[i]) + 1e-9);
    }
}

package org.thalweg.validation;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Scenario;

/**
 * The inputs that have no effect in the model as written, even with everything switched on, nor in any scenario. They
 * are looked for only once a scenario has met a candidate, so a sound model pays nothing.
 */
final class UnusedInputs implements Predicate<IdleInputs.Key> {
    private final Model written;
    private final Owners owners;
    private final Timelines timelines;
    private @Nullable Set<IdleInputs.Key> unused;

    UnusedInputs(Model written, Owners owners, Timelines timelines) {
        this.written = written;
        this.owners = owners;
        this.timelines = timelines;
    }

    @Override
    public boolean test(IdleInputs.Key key) {
        if (unused == null) {
            unused = find();
        }
        return unused.contains(key);
    }

    private Set<IdleInputs.Key> find() {
        Set<IdleInputs.Key> keys = new HashSet<>();
        examine(written, Set.of()).all().forEach(idle -> keys.add(idle.key()));
        Stream.concat(Stream.of(""), runnable())
                .takeWhile(name -> !keys.isEmpty())
                .flatMap(name -> Scenarios.apply(written, name, fault -> {}).stream())
                .map(Scenarios.Applied::model)
                .forEachOrdered(model -> {
                    Sectors.switchOff(model);
                    Set<Part> bereft = SwitchedOff.remove(model, unheard()).bereft();
                    keys.removeAll(examine(model, bereft).effective(keys));
                });
        return keys;
    }

    /** A variant that nothing extends is there to be run by itself. */
    private Stream<String> runnable() {
        Set<Scenario> parents = Scenarios.extended(written);
        return written.getScenarios().stream()
                .filter(scenario -> !scenario.isVariant() || !parents.contains(scenario))
                .map(Scenario::getName);
    }

    private IdleInputs examine(Model model, Set<Part> bereft) {
        Optional<Horizon> horizon =
                timelines.of(model.getBasin(), Window.WHOLE, unheard()).map(Timelines.Timeline::horizon);
        return new IdleInputs(model, horizon, Sectors.present(written), bereft);
    }

    /** Each scenario's own check reports its faults. */
    private Findings unheard() {
        return new Findings(new Doubts(written, owners));
    }
}

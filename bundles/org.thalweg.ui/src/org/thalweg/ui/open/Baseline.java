package org.thalweg.ui.open;

import java.util.Optional;
import org.thalweg.report.run.Run;

/** The scenario whose results are subtracted on the diagram. */
public final class Baseline {
    private final OpenModel model;
    private Optional<String> name = Optional.empty();

    Baseline(OpenModel model) {
        this.model = model;
    }

    public Optional<String> name() {
        return name.filter(this::canBe);
    }

    /** An exhibit can be set against its own scenario's optimum, but chances against nothing. */
    public boolean canBe(String scenario) {
        return model.runs()
                .exhibit()
                .map(shown -> !shown.run().isOfEnsemble())
                .orElseGet(() -> !scenario.equals(model.scenario()));
    }

    public Optional<Run> run() {
        return name().flatMap(model.runs()::of).filter(this::fits);
    }

    private boolean fits(Run other) {
        return model.runs().shown().filter(other::isComparable).isPresent();
    }

    /** Solves that scenario, unless it has a run that is not stale. */
    public void choose(Optional<String> scenario) {
        name = scenario;
        model.fire(Topic.RUN);
        name().ifPresent(other -> model.analyse(other, analysis -> {
            Optional<Run> known =
                    model.runs().of(other).filter(run -> run.fingerprint().equals(analysis.fingerprint()));
            if (analysis.checked().ready().isEmpty() || !analysis.scenario().equals(other)) {
                drop("The scenario to compare with has errors, or is gone.");
            } else if (known.isPresent()) {
                check(known.get());
            } else if (!model.runs().isRunning()) {
                model.runs().solveAside(analysis, this::check, message -> drop("Nothing to compare with. " + message));
            }
        }));
    }

    private void check(Run other) {
        if (!fits(other)) {
            drop("The two scenarios differ in their steps or their currency, so they cannot be subtracted.");
        }
    }

    private void drop(String reason) {
        choose(Optional.empty());
        model.tell(reason);
    }
}

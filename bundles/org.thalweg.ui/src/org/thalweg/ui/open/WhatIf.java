package org.thalweg.ui.open;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.lp.Control;
import org.thalweg.report.run.Run;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Tries another value of one number, and shows its optimum. The text stays as it is until the value is kept. */
public final class WhatIf {
    /** A solve that is overtaken may still take this long, or nothing would be shown while a slider moves. */
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    /** A slider has no time to start each optimum from the other, so it allows for more noise than compare does. */
    private static final double NOISE_IN_ACCURACIES = 10;

    private final OpenModel model;
    private final Solving solving;

    /** Those of the solver's thread. */
    private final DataFiles data = new DataFiles();

    private volatile Optional<Trial> newest = Optional.empty();

    private Optional<Answer> answer = Optional.empty();

    /** @param fingerprint that of the model which it departs from */
    public record Trial(Dial dial, double value, String fingerprint) {}

    /**
     * @param noise up to this, a difference may come only from where the searches for two local optima ended
     * @param message why there is no run
     */
    private record Answer(Trial trial, Optional<Run> run, double noise, String message) {}

    WhatIf(OpenModel model, Solving solving) {
        this.model = model;
        this.solving = solving;
    }

    public Optional<Trial> trial() {
        return newest;
    }

    public boolean isSolving() {
        return trial().isPresent() && !answer.map(Answer::trial).equals(trial());
    }

    /** What the last value that was answered comes to, as a sentence; empty before there is one. */
    public String finding() {
        return answer.map(last -> last.trial().dial().describe(last.trial().value()) + ": "
                        + last.run()
                                .map(run -> "a net benefit of " + Numbers.money(run.objective(), run.currency())
                                        + change(run, last.noise()) + "."
                                        + (run.convergence().isEmpty() ? "" : " " + run.convergence() + "."))
                                .orElse(last.message()))
                .orElse("");
    }

    private String change(Run run, double noise) {
        return model.runs()
                .fresh()
                .map(own -> {
                    double gain = run.objective() - own.objective();
                    if (Math.abs(gain) < noise) {
                        return ", too near to now to tell the two local optima apart";
                    }
                    return Math.abs(gain) <= 1e-8 * Math.abs(own.objective())
                            ? ", the same as now"
                            : ", " + Numbers.money(Math.abs(gain), run.currency()) + (gain < 0 ? " less" : " more")
                                    + " than now";
                })
                .orElse("");
    }

    /** Overtakes the values that were tried before. */
    public void attempt(Dial dial, double value) {
        Analysis from = model.latest();
        if (!model.isCurrent() || from.model().isEmpty()) {
            return;
        }
        Trial trial = new Trial(dial, value, from.fingerprint());
        if (trial().equals(Optional.of(trial))) {
            return;
        }
        if (trial().isEmpty()) {
            model.runs().freshen();
        }
        newest = Optional.of(trial);
        model.fire(Topic.TRIAL);
        solving.worker()
                .ask(
                        () -> isNewest(trial) ? solve(trial, from) : Optional.<Answer>empty(),
                        found -> found.ifPresent(this::show));
    }

    private boolean isNewest(Trial trial) {
        return trial().filter(last -> last.equals(trial)).isPresent();
    }

    /** On the solver's thread. It solves the very text that keeping the value would give. Empty if it is cancelled. */
    private Optional<Answer> solve(Trial trial, Analysis from) {
        long begun = System.nanoTime();
        Control control = new Control(
                Double.POSITIVE_INFINITY,
                () -> trial().isEmpty() || !isNewest(trial) && System.nanoTime() - begun > GRACE_NANOS,
                progress -> {});
        try {
            Case study = caseOf(trial, from);
            Outcome outcome = solving.solve(from.scenario(), new Optimisation(study), control, notice -> {});
            return outcome.status() == Outcome.Status.CANCELLED
                    ? Optional.empty()
                    : Optional.of(new Answer(
                            trial,
                            outcome.results().map(results -> Run.of(results, trial.fingerprint())),
                            outcome.local()
                                    .map(local -> NOISE_IN_ACCURACIES * local.accuracy())
                                    .orElse(0.0),
                            Runs.verdictOf(outcome) + "."));
        } catch (BadInput fault) {
            return Optional.of(new Answer(
                    trial,
                    Optional.empty(),
                    0,
                    fault.at(Place.startOf(model.file())).cause() + "."));
        }
    }

    private Case caseOf(Trial trial, Analysis from) {
        Rewriter text = new Rewriter(from.reading());
        trial.dial().write(trial.value(), text, from.scenario());
        Map<Path, String> texts = new HashMap<>();
        from.reading().files().forEach(file -> texts.put(file.file(), file.text()));
        texts.putAll(text.changed());
        data.refresh();
        from.model().ifPresent(whole -> DataFiles.usedBy(whole).forEach(data::digest));
        Study.Checked checked = data.study(ModelReader.read(model.file(), file -> texts.getOrDefault(file, "")))
                .check(from.scenario(), Window.WHOLE);
        return checked.ready().orElseThrow(() -> {
            Problem first = checked.problems().stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .orElseThrow();
            return new BadInput(Code.of(first), first.cause(), first.remedy());
        });
    }

    private void show(Answer found) {
        Trial tried = found.trial();
        if (trial().filter(last ->
                        last.dial().equals(tried.dial()) && last.fingerprint().equals(tried.fingerprint()))
                .isPresent()) {
            answer = Optional.of(found);
            model.runs().put(found.run().map(run -> new Exhibit("What if " + finding(), run)));
            if (found.run().isEmpty()) {
                model.tell("The diagram shows the model as it is, since there is no optimum with "
                        + tried.dial().describe(tried.value()) + ".");
            }
            model.fire(Topic.TRIAL);
        }
    }

    /** Writes the value into the model, as one undoable edit, and solves that. */
    public void keep() {
        trial().ifPresent(trial -> {
            if (Edit.make(model, edit -> trial.dial()
                    .write(
                            trial.value(),
                            edit.text(trial.dial().path(), trial.dial().property()),
                            model.scenario()))) {
                model.runs().start();
            }
        });
    }

    public void drop() {
        if (trial().isPresent()) {
            cancel();
            answer = Optional.empty();
            model.runs().put(Optional.empty());
            model.fire(Topic.TRIAL);
        }
    }

    void cancel() {
        newest = Optional.empty();
    }

    /** A trial ends with the state of the model that it departed from. */
    void follow() {
        if (trial().filter(trial -> !trial.fingerprint().equals(model.latest().fingerprint()))
                .isPresent()) {
            drop();
        }
    }
}

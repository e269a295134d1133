package org.thalweg.ui.open;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.thalweg.data.BadInput;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.lp.Control;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.RunFile;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.diagnosis.Diagnosis;
import org.thalweg.solver.explain.Explainer;
import org.thalweg.ui.parts.Views;

/** Solves in the background, and keeps the last run of each scenario, here and on disk. */
public final class Runs {
    /** Beyond this a solve is too slow to follow each edit. */
    private static final int MOST_LIVE_COLUMNS = 20_000;

    private static final int MOST_KEPT = 40;
    private static final String KIND = "runs";

    private final OpenModel model;
    private final Solving solving;
    private final Worker solver;
    private final WhatIf whatIf;
    private final Worker store;
    private final Baseline baseline;
    private final Map<String, Optional<Run>> byScenario = new HashMap<>();
    private Optional<AtomicBoolean> running = Optional.empty();
    private String progress = "";
    private String attempted = "";
    private Optional<Verdict> verdict = Optional.empty();

    private Optional<Exhibit> exhibit = Optional.empty();
    private boolean wanted;
    private boolean live;

    /** Why a solve begins. */
    private enum Occasion {
        ASKED,
        EDITED,
        NEEDED
    }

    private record Ending(Optional<Run> run, String message, boolean tooLarge, Optional<Verdict> verdict) {
        static Ending early(String message, boolean tooLarge) {
            return new Ending(Optional.empty(), message, tooLarge, Optional.empty());
        }
    }

    /** What only the last solve can tell, and only about the text that it solved. */
    private record Verdict(String fingerprint, Diagnosis diagnosis, Optional<Explainer> explainer) {}

    Runs(OpenModel model) {
        this.model = model;
        baseline = new Baseline(model);
        solving = new Solving(fault -> {
            whatIf().drop();
            end(Ending.early(fault, false));
        });
        solver = solving.worker();
        whatIf = new WhatIf(model, solving);
        store = new Worker("runs", model::tell);
    }

    /** Begins to follow the model. */
    void attach() {
        model.listen(topic -> {
            if (topic == Topic.MODEL) {
                whatIf.follow();
                follow();
            }
        });
        follow();
    }

    private void follow() {
        String scenario = model.scenario();
        if (byScenario.putIfAbsent(scenario, Optional.empty()) == null) {
            Path kept = keptFile(scenario);
            store.ask(() -> readKept(kept), run -> run.filter(
                            old -> byScenario.getOrDefault(scenario, run).isEmpty())
                    .ifPresent(this::show));
        }
        model.fire(Topic.RUN);
        if (wanted) {
            start();
        } else if (live
                && model.latest().checked().ready().isPresent()
                && !attempted.equals(model.latest().fingerprint())) {
            if (isStale()) {
                dismiss();
            }
            solve(Occasion.EDITED);
        }
    }

    private static Optional<Run> readKept(Path file) {
        try {
            return Optional.of(RunFile.read(file));
        } catch (BadInput noneKept) {
            return Optional.empty();
        }
    }

    private Path keptFile(String scenario) {
        return Home.file(KIND, model.file() + "\n" + scenario, "run");
    }

    /** An exhibit or else the last run of the active scenario, unless the model is known to have no optimum as it now stands. */
    public Optional<Run> shown() {
        return exhibit().map(Exhibit::run).or(() -> of(model.scenario())
                .filter(run -> diagnosis().causes().isEmpty()));
    }

    public Optional<Exhibit> exhibit() {
        return exhibit.filter(one -> one.run().scenario().equals(model.scenario()));
    }

    /** Shows a study's results, in their scenario, until the next run. */
    public void exhibit(Exhibit other) {
        whatIf.drop();
        String scenario = other.run().scenario();
        if (scenario.isEmpty() || model.good().scenarios().contains(scenario)) {
            model.activate(scenario);
            put(Optional.of(other));
        } else {
            model.tell("These results are of scenario " + scenario + ", which the model no longer has.");
        }
    }

    /** Back to the scenario's own results. */
    public void dismiss() {
        whatIf.drop();
        put(Optional.empty());
    }

    void put(Optional<Exhibit> other) {
        exhibit = other;
        model.tell("");
        model.fire(Topic.RUN);
    }

    public WhatIf whatIf() {
        return whatIf;
    }

    /** The optimum of the model as it now stands, if that is known. */
    Optional<Run> fresh() {
        return of(model.scenario())
                .filter(run -> run.fingerprint().equals(model.latest().fingerprint()));
    }

    /** Solves the model as it now stands, unless that has been tried. */
    void freshen() {
        if (fresh().isEmpty()
                && currentVerdict().isEmpty()
                && !isRunning()
                && model.latest().checked().ready().isPresent()) {
            solve(Occasion.NEEDED);
        }
    }

    private Optional<Verdict> currentVerdict() {
        return verdict.filter(last -> last.fingerprint().equals(model.latest().fingerprint()));
    }

    public Diagnosis diagnosis() {
        return currentVerdict().map(Verdict::diagnosis).orElse(Diagnosis.NONE);
    }

    /** Empty for an exhibit, and for results that are stale or were read from a file. */
    public Optional<Explainer> explainer() {
        return currentVerdict()
                .flatMap(Verdict::explainer)
                .filter(present -> !isStale() && exhibit().isEmpty());
    }

    /** Whether the run that is shown came from other text or data than the model now has. */
    public boolean isStale() {
        return shown().filter(run -> !run.fingerprint().equals(model.latest().fingerprint()))
                .isPresent();
    }

    public Baseline baseline() {
        return baseline;
    }

    Optional<Run> of(String scenario) {
        return byScenario.getOrDefault(scenario, Optional.empty());
    }

    /** Solves a scenario that is not the active one. */
    void solveAside(Analysis analysis, Consumer<Run> solved, Consumer<String> failed) {
        AtomicBoolean cancelled = begin();
        solver.askAnew(() -> optimise(analysis, false, cancelled), ending -> {
            running = Optional.empty();
            ending.run().ifPresent(this::show);
            ending.run().ifPresentOrElse(solved, () -> failed.accept(ending.message()));
        });
    }

    private AtomicBoolean begin() {
        stop();
        AtomicBoolean cancelled = new AtomicBoolean();
        running = Optional.of(cancelled);
        progress = "Building…";
        model.tell("");
        return cancelled;
    }

    public boolean isRunning() {
        return running.isPresent();
    }

    public String progress() {
        return progress;
    }

    public boolean isLive() {
        return live;
    }

    public void setLive(boolean on) {
        live = on;
        attempted = "";
        follow();
    }

    /** Solves the text as it now stands, once that has been read. */
    public void start() {
        wanted = !model.isCurrent();
        if (wanted) {
            return;
        }
        if (model.latest().checked().ready().isPresent()) {
            dismiss();
            solve(Occasion.ASKED);
        } else {
            model.tell("The model cannot run until its "
                    + Numbers.count(
                            model.latest().problems().stream()
                                    .filter(Problem::isError)
                                    .count(),
                            "error") + " in the Problems view "
                    + (model.latest().problems().stream()
                                            .filter(Problem::isError)
                                            .count()
                                    == 1
                            ? "is"
                            : "are") + " mended.");
            Views.bringUp(Views.PROBLEMS);
        }
    }

    private void solve(Occasion occasion) {
        AtomicBoolean cancelled = begin();
        Analysis analysis = model.latest();
        verdict = Optional.empty();
        attempted = analysis.fingerprint();
        solver.askAnew(() -> optimise(analysis, occasion == Occasion.EDITED, cancelled), ending -> {
            end(ending);
            ending.run().ifPresent(run -> baseline.choose(baseline.name()));
            if (occasion != Occasion.NEEDED && !diagnosis().causes().isEmpty()) {
                Views.bringUp(Views.REASONS);
            } else if (occasion == Occasion.ASKED && ending.run().isPresent() && Views.isOnTop(Views.PROBLEMS)) {
                Views.bringUp(Views.SUMMARY);
            }
        });
    }

    private Ending optimise(Analysis analysis, boolean automatic, AtomicBoolean cancelled) {
        Optimisation optimisation = new Optimisation(analysis.checked().ready().orElseThrow());
        if (automatic && optimisation.size().columns() > MOST_LIVE_COLUMNS) {
            return Ending.early("This model is too large to solve as you edit; press Run.", true);
        }
        List<String> notices = new ArrayList<>();
        Control control = new Control(
                Double.POSITIVE_INFINITY,
                cancelled::get,
                state -> solver.later(() -> {
                    progress = Worker.sentence(state.toString());
                    model.fire(Topic.STATUS);
                }));
        Outcome outcome = solving.solve(analysis.scenario(), optimisation, control, notices::add);
        if (outcome.results().isEmpty()) {
            notices.add(verdictOf(outcome));
        }
        return new Ending(
                outcome.results().map(results -> Run.of(results, analysis.fingerprint())),
                notices.stream().map(Worker::sentence).collect(Collectors.joining(" ")),
                false,
                Optional.of(new Verdict(analysis.fingerprint(), outcome.diagnosis(), outcome.explainer())));
    }

    /** A limit's message says itself which it was. */
    static String verdictOf(Outcome outcome) {
        return outcome.status() == Outcome.Status.CANCELLED || outcome.status() == Outcome.Status.LIMIT
                ? outcome.message()
                : outcome.status() + ": " + outcome.message();
    }

    private void end(Ending ending) {
        running = Optional.empty();
        verdict = ending.verdict();
        live &= !ending.tooLarge();
        ending.run().ifPresent(run -> {
            show(run);
            Path kept = keptFile(run.scenario());
            store.run(() -> {
                RunFile.write(kept, run);
                Home.files(KIND).stream().skip(MOST_KEPT).forEach(Home::delete);
            });
        });
        if (ending.run().isEmpty()) {
            model.fire(Topic.RUN);
        }
        model.tell(ending.message());
    }

    private void show(Run run) {
        byScenario.put(run.scenario(), Optional.of(run));
        model.fire(Topic.RUN);
    }

    public void stop() {
        wanted = false;
        running.ifPresent(cancelled -> cancelled.set(true));
    }

    public void save(Path file) {
        shown().ifPresent(run -> store.run(() -> RunFile.write(file, run)));
    }

    public void open(Path file) {
        store.ask(() -> RunFile.read(file), run -> {
            dismiss();
            if (model.good().scenarios().contains(run.scenario())
                    || run.scenario().isEmpty()) {
                show(run);
                model.activate(run.scenario());
            } else {
                byScenario.put(model.scenario(), Optional.of(run));
                model.fire(Topic.RUN);
                model.tell("This run is of scenario " + run.scenario() + ", which the model does not have.");
            }
        });
    }

    void close() {
        stop();
        whatIf.cancel();
        solving.close();
        store.finish();
    }
}

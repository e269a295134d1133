package org.thalweg.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.ensemble.Ensemble;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.data.BadInput;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.files.WholeFile;
import org.thalweg.data.time.Period;
import org.thalweg.extension.registry.Feature;
import org.thalweg.lp.Control;
import org.thalweg.report.drawing.Backdrop;
import org.thalweg.report.drawing.Poster;
import org.thalweg.report.drawing.Scene;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Arranger;
import org.thalweg.report.layout.Layout;
import org.thalweg.report.layout.LayoutFile;
import org.thalweg.report.layout.MapFrame;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.View;
import org.thalweg.report.run.Grain;
import org.thalweg.report.run.Overlay;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.Shading;
import org.thalweg.report.run.SpreadRuns;
import org.thalweg.report.run.Timeline;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.report.studies.EnsemblePresenter;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws a diagram into a file, with no display. */
@Command(name = "render", description = "Draw the river, grid or trade diagram as SVG or PNG.")
final class RenderCommand extends ModelTask {
    @Option(names = "--view", paramLabel = "river|grid|trade", description = "The diagram; the river if not given.")
    private View view = View.RIVER;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "An .svg or .png file.")
    private Path out = Path.of("");

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description = "Solve, and paint waterValue, price, flow, storage, shortage, congestion or benefit.")
    private @Nullable String shown;

    @Option(names = "--at", paramLabel = "DATE", description = "The step or the year to show; the mean if not given.")
    private @Nullable Period at;

    @Option(names = "--crop", paramLabel = "NAME", description = "The crop that the trade diagram shows.")
    private @Nullable String crop;

    @Mixin
    private EnsembleOptions ensembleOptions = new EnsembleOptions();

    @Option(
            names = "--percentile",
            paramLabel = "5|25|50|75|95",
            description = "Of an ensemble; its mean if not given. Its shortage is shown as a chance.")
    private @Nullable Integer percentile;

    @Override
    int perform() {
        if (!Poster.canWrite(out)) {
            throw usage("--out " + out + " must end in .svg or .png");
        }
        Optional<Shading> shading = shading();
        WholeFile.checkReplaceable(out, Poster.MARK);
        System.setProperty("java.awt.headless", "true");
        Study whole = Study.open(subject());
        Study.Checked checked = whole.check(scenario(), window());
        report(isOfEnsemble() ? EnsembleOptions.relevant(checked.problems()) : checked.problems());
        Optional<Case> study = checked.ready();
        if (study.isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        Sheet stored = layout().sheet(view);
        Network network = Network.of(study.get().model(), view, stored.places().keySet());
        Scene scene =
                new Scene(network, Arranger.complete(network, stored), Optional.empty(), 0, Map.of(), Theme.LIGHT);
        String title = Poster.title(study.get().model(), scenario(), view);
        if (shading.isPresent() && isOfEnsemble()) {
            Ensemble ensemble = Ensemble.of(
                    whole,
                    ensembleOptions.design(this, scenario()),
                    Batch.of(SolverChoice.AUTO, () -> false, this::progress));
            EnsemblePresenter.warnings(ensemble).forEach(sentence -> notice(subject() + ": " + sentence));
            int solved = ensemble.spread().objectives().length;
            if (solved == 0) {
                return EnsembleCommand.exit(ensemble);
            }
            SpreadRuns runs = new SpreadRuns(study.get(), ensemble.spread(), "");
            scene = annotated(scene, percentile == null ? runs.mean() : runs.percentile(percentile), shading.get());
            title += ", " + (percentile == null ? "mean" : SpreadRuns.name(percentile)) + " of "
                    + Numbers.count(solved, "member");
        } else if (shading.isPresent()) {
            Outcome outcome = new Optimisation(study.get())
                    .solve(
                            SolverChoice.AUTO,
                            new Control(Double.POSITIVE_INFINITY, () -> false, this::progress),
                            this::notice);
            json().addProperty("status", outcome.status().toString());
            if (outcome.results().isEmpty()) {
                notice(subject() + ": " + outcome.status() + ": " + outcome.message());
                return outcome.status() == Outcome.Status.LIMIT ? Exit.LIMIT : Exit.NO_OPTIMUM;
            }
            scene = annotated(scene, Run.of(outcome.results().get(), ""), shading.get());
        }
        Poster.write(out, title, scene, stored.map().flatMap(this::backdrop));
        json().addProperty("file", out.toString());
        say("Wrote the " + view + " diagram, with "
                + Numbers.count(network.vertices().size(), "symbol") + ", to " + out);
        return Exit.DONE;
    }

    private boolean isOfEnsemble() {
        return ensembleOptions.isGiven() || percentile != null;
    }

    private Optional<Shading> shading() {
        if (isOfEnsemble() && !Feature.ANALYSES.isPresent()) {
            throw Feature.ANALYSES.neededBy("drawing an ensemble");
        }
        if (shown == null && isOfEnsemble()) {
            throw usage("an ensemble is solved only to paint its results; add --show");
        }
        if (percentile != null && !Spread.PERCENTILES.contains(percentile)) {
            throw usage("--percentile must be one of " + Spread.PERCENTILES);
        }
        if (shown == null && (at != null || crop != null)) {
            throw usage("--at and --crop choose among results, so they need --show");
        }
        List<Shading> possible = Shading.in(view);
        return Optional.ofNullable(shown).map(word -> possible.stream()
                .filter(one -> one.name().replace("_", "").equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> usage("the " + view + " diagram cannot show '" + word + "'; choose among "
                        + possible.stream().map(Shading::word).collect(Collectors.joining(", ")))));
    }

    private Scene annotated(Scene scene, Run run, Shading shading) {
        if (crop != null && !run.crops().contains(crop)) {
            throw usage("no market trades '" + crop + "'; the crops are " + run.crops());
        }
        noteLocal(run.isLocal());
        if (run.isLocal()) {
            say(LocalOptimum.SENTENCE);
        }
        Timeline time = run.timeline();
        String date = String.valueOf(at);
        Grain grain = at == null ? Grain.MEAN : time.dates().contains(date) ? Grain.STEP : Grain.YEAR;
        int period = at == null ? 0 : grain.periods(time).indexOf(date);
        if (period < 0) {
            throw usage("--at " + date + " is no step and no year from "
                    + time.dates().get(0) + " to " + time.dates().get(time.steps() - 1));
        }
        String item = view != View.TRADE
                ? ""
                : crop != null ? crop : run.crops().stream().findFirst().orElse("");
        Overlay overlay = new Overlay(run, scene.network(), new Overlay.Choice(shading, grain, item));
        return new Scene(
                scene.network(),
                scene.sheet(),
                Optional.of(overlay),
                grain.firstStep(period, time),
                Map.of(),
                scene.theme());
    }

    private Layout layout() {
        return dispensable(() -> LayoutFile.read(LayoutFile.beside(subject()))).orElse(Layout.NONE);
    }

    private Optional<Backdrop> backdrop(MapFrame frame) {
        return dispensable(() -> Backdrop.read(subject(), frame));
    }

    /** A diagram can be drawn without its positions or its map, so their faults are warnings. */
    private <T> Optional<T> dispensable(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (BadInput fault) {
            Problem problem = fault.at(Place.startOf(subject()));
            report(List.of(new Problem(
                    Problem.Severity.WARNING, problem.code(), problem.place(), problem.cause(), problem.remedy())));
            return Optional.empty();
        }
    }
}

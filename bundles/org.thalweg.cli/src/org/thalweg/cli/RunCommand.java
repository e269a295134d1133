package org.thalweg.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pareto.Preference;
import org.thalweg.data.Numbers;
import org.thalweg.data.files.WholeFile;
import org.thalweg.data.time.Period;
import org.thalweg.lp.Control;
import org.thalweg.lp.SolverFailure;
import org.thalweg.report.Reasons;
import org.thalweg.report.Summary;
import org.thalweg.report.Tables;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.studies.RunPresenter;
import org.thalweg.report.studies.SeriesTables;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.audit.Waste;
import org.thalweg.solver.explain.Explanation;
import org.thalweg.solver.objectives.Goals;
import org.thalweg.solver.results.LineUse;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Solves a model. */
@Command(name = "run", description = "Find the optimum of a model, and summarise it.")
final class RunCommand extends ModelTask {
    @Option(names = "--solver", paramLabel = "auto|ojalgo|highs", description = "The solver; auto chooses by size.")
    private SolverChoice solver = SolverChoice.AUTO;

    @Option(
            names = "--show",
            paramLabel = "ELEMENT.QUANTITY",
            description = "Print a result over time, such as Dam.waterValue. May be repeated.")
    private List<String> shown = new ArrayList<>();

    @Option(
            names = "--explain",
            paramLabel = "ELEMENT.PRICE",
            description = "Say why a price, such as Dam.waterValue, is what it is. May be repeated.")
    private List<String> explained = new ArrayList<>();

    @Option(
            names = "--at",
            paramLabel = "DATE",
            description = "The step to explain; without it, that of the highest price.")
    private @Nullable Period at;

    @Option(names = "--out", paramLabel = "DIR", description = "Write all results there, as CSV tables and a report.")
    private @Nullable Path out;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop the solver after so long.")
    private double timeLimit = Double.POSITIVE_INFINITY;

    @Mixin
    private Preferred preferred = new Preferred();

    private final JsonObject seconds = new JsonObject();
    private long lapStart;

    @Override
    int perform() {
        if (!(timeLimit >= 0)) {
            throw new ParameterException(spec().commandLine(), "--time-limit must not be negative");
        }
        if (at != null && explained.isEmpty()) {
            throw new ParameterException(
                    spec().commandLine(), "--at needs --explain, such as --explain Dam.waterValue");
        }
        Preference preference = preferred.read(this);
        if (!preference.isEmpty() && !explained.isEmpty()) {
            throw usage(
                    "--explain traces a price to money alone, so it does not go with --weights, --order or --limit");
        }
        lapStart = System.nanoTime();
        Study model = Study.open(subject());
        Optional<Case> study = read(model);
        lap("read");
        if (study.isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        Optimisation optimisation = new Optimisation(study.get());
        Shown series = new Shown(shown, optimisation.resultNames());
        Explained prices = new Explained(
                explained,
                Optional.ofNullable(at),
                optimisation.priceNames(),
                study.get().horizon());
        describe(optimisation.size());
        json().addProperty("scenario", scenario().isEmpty() ? null : scenario());
        json().addProperty("currency", study.get().currency());
        json().add("objective", JsonNull.INSTANCE);
        json().add("series", new JsonObject());
        Optional<Reporter> reporter = out == null ? Optional.empty() : Optional.of(new Reporter(this, model, window()));
        lap("build");

        Preference.Choice choice = solve(preference, optimisation, model, study.get());
        Outcome outcome = choice.outcome();
        json().addProperty("status", outcome.status().toString());
        json().addProperty("solver", outcome.solver());
        lapStart += (long) (outcome.seconds() * 1e9);
        seconds.addProperty("solve", Math.round(outcome.seconds() * 1e3) / 1e3);
        say(Summary.title(study.get()));
        say(String.format(
                Locale.ROOT,
                "%s: %s, %s, %.1f s in %s",
                outcome.status(),
                Numbers.count(optimisation.size().columns(), "column"),
                Numbers.count(optimisation.size().rows(), "row"),
                outcome.seconds(),
                outcome.solver()));
        Findings findings = new Findings(study.get().horizon());
        outcome.results()
                .ifPresentOrElse(results -> present(results, series, findings), () -> findings.diagnose(outcome, this));
        boolean written = outcome.results()
                .map(results -> {
                    List<Presentation> objectives =
                            Preferred.present(choice, results, this).stream().toList();
                    return reporter.map(one -> write(results, objectives, outcome.solver(), one))
                            .orElse(true);
                })
                .orElse(true);
        boolean complete = explain(outcome, prices, findings) && written;
        lap("write");
        json().add("seconds", seconds);
        return switch (outcome.status()) {
            case OPTIMAL -> complete ? Exit.DONE : Exit.LIMIT;
            case INFEASIBLE, UNBOUNDED -> Exit.NO_OPTIMUM;
            case LIMIT, CANCELLED -> Exit.LIMIT;
        };
    }

    private Preference.Choice solve(Preference preference, Optimisation optimisation, Study model, Case study) {
        Control control = new Control(timeLimit, () -> false, this::progress);
        return preference.isEmpty()
                ? new Preference.Choice(
                        Goals.declared(study), Optional.empty(), optimisation.solve(solver, control, this::notice))
                : preference.solve(
                        model, study, new Batch(solver, Batch.defaultWorkers(), control, this::progress, this::notice));
    }

    /** False if numerical trouble left a price unexplained; the optimum still stands. */
    private boolean explain(Outcome outcome, Explained prices, Findings findings) {
        if (explained.isEmpty() || outcome.results().isEmpty()) {
            return true;
        }
        try {
            List<Explanation> explanations = prices.of(outcome);
            json().add("explanations", findings.explanations(explanations));
            explanations.forEach(one -> say("\n" + Reasons.of(one).stripTrailing()));
            if (outcome.results().get().isLocal()) {
                say("These are the prices of a " + LocalOptimum.TERM + ".");
            }
            return true;
        } catch (SolverFailure failure) {
            notice(subject() + ": the price cannot be explained: " + failure.getMessage() + "; try the other solver");
            return false;
        }
    }

    private void present(Results results, Shown series, Findings findings) {
        json().addProperty("objective", Numbers.clean(results.objective()));
        CashJson.describe(results.study(), json());
        JsonObject sectors = new JsonObject();
        Summary.bySector(results)
                .forEach((sector, benefit) -> sectors.addProperty(sector.toString(), Numbers.clean(benefit)));
        json().add("sectors", sectors);
        noteLocal(results.isLocal());
        results.convergence().ifPresent(reached -> {
            JsonObject convergence = new JsonObject();
            convergence.addProperty("iterations", reached.iterations());
            convergence.addProperty("gap", Numbers.clean(reached.gap()));
            convergence.addProperty("residual", Numbers.clean(reached.residual()));
            convergence.addProperty("optimum", reached.local() ? "local" : "global");
            json().add("convergence", convergence);
        });
        json().add("series", series.json(results));
        JsonArray lines = new JsonArray();
        for (LineUse use : LineUse.of(results)) {
            JsonObject line = new JsonObject();
            line.addProperty("name", use.line().getName());
            line.addProperty("atLimit", Numbers.clean(use.atLimit()));
            line.addProperty("congestionRent", Numbers.clean(use.rent()));
            lines.add(line);
        }
        json().add("lines", lines);
        json().add("breaches", findings.all(results.breaches()));
        json().add("warnings", findings.all(Waste.of(results)));
        say("\n" + (Summary.of(results) + series.text(results)).stripTrailing());
    }

    /** False if only the tables could be written. */
    private boolean write(Results results, List<Presentation> objectives, String solvedBy, Reporter reporter) {
        Supplier<Map<String, WholeFile.Bytes>> report = () -> {
            reporter.draw(results);
            return reporter.report(RunPresenter.of(results), List.of(results.study()), List.of(solvedBy))
                    .withSections(objectives)
                    .withData(SeriesTables.of(results))
                    .files("report");
        };
        List<Path> files = Tables.writeWithReport(
                results,
                Objects.requireNonNull(out),
                report,
                fault -> notice(subject() + ": the report could not be made (" + fault
                        + "), so only the tables are written; try more memory, with THALWEG_JAVA_OPTIONS=-Xmx8g"));
        json().add("files", texts(files));
        List<String> reports = files.stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.endsWith(".csv"))
                .toList();
        say("\nWrote " + Numbers.count(files.size() - reports.size(), "table")
                + (reports.isEmpty() ? "" : ", " + String.join(" and ", reports)) + " to " + out);
        return !reports.isEmpty();
    }

    private void lap(String stage) {
        long now = System.nanoTime();
        seconds.addProperty(stage, Math.round((now - lapStart) / 1e6) / 1e3);
        lapStart = now;
    }
}

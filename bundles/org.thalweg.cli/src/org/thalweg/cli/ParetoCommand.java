package org.thalweg.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.analysis.pareto.Pareto;
import org.thalweg.analysis.pareto.Unsolved;
import org.thalweg.report.pareto.Gallery;
import org.thalweg.report.pareto.ParetoPresenter;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.objectives.Criterion;
import org.thalweg.solver.objectives.Goal;
import org.thalweg.solver.objectives.Goals;
import org.thalweg.solver.objectives.Payoff;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Finds the trade-offs between objectives. */
@Command(name = "pareto", description = "Find the solutions in which no objective can gain unless another loses.")
final class ParetoCommand extends BatchTask {
    private static final int MOST_POINTS = 20_000;

    @Option(names = "--scenario", paramLabel = "NAME", description = "A scenario, in place of the model as written.")
    private String scenario = "";

    @Option(names = "--points", paramLabel = "N", description = "The most points to find; 50 if not given.")
    private int points = 50;

    @Option(
            names = "--objectives",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Declared objectives, or standard ones such as netBenefit, co2, a sector or a region; all declared ones if not given.")
    private List<String> objectives = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the Latin hypercubes; 1 if not given.")
    private long seed = 1;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "The most runs to make; about four for each point if not given.")
    private @Nullable Integer runs;

    @Override
    int perform(Batch batch) {
        if (points < 2 || points > MOST_POINTS || runs != null && runs < 1) {
            throw usage("--points must lie between 2 and " + MOST_POINTS + ", and --runs must be at least 1");
        }
        Study study = Study.open(subject());
        Optional<Case> ready = read(study, List.of(scenario(study, scenario))).map(cases -> cases.get(0));
        if (ready.isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        List<Goal> usual = Goals.usual(ready.get());
        if (objectives.isEmpty() && Goals.declared(ready.get()).size() < 2 && usual.size() > 1) {
            notice(
                    subject() + " declares fewer than two objectives, so this trades "
                            + usual.stream().map(Goal::name).collect(Collectors.joining(", "))
                            + "; choose others with --objectives, or declare them, such as objective Flood { measure: floodStorage }");
        }
        Optional<Reporter> reporter = reporter(study);
        try {
            Front front = Pareto.of(
                    study,
                    ready.get(),
                    runs == null
                            ? new Pareto.Request(objectives, points, seed)
                            : new Pareto.Request(objectives, points, seed, runs),
                    batch);
            describe(front);
            present(ParetoPresenter.words(front));
            reporter.ifPresent(one ->
                    write(one.report(front, Gallery.of(study, ready.get(), front, batch), ready.get()), "pareto"));
            return front.effort().failures().isEmpty() ? Exit.DONE : Exit.LIMIT;
        } catch (Unsolved none) {
            Outcome outcome = none.outcome();
            json().addProperty("status", outcome.status().toString());
            new Findings(ready.get().horizon()).diagnose(outcome, this);
            return exit(List.of(outcome.status()));
        }
    }

    private void describe(Front front) {
        Front.Effort effort = front.effort();
        json().addProperty("status", effort.failures().isEmpty() ? "optimal" : "limit");
        json().add("objectives", objects(front.objectives(), ParetoCommand::describe));
        json().add("points", objects(front.points(), (point, json) -> json.add("values", numbers(point.values()))));
        json().add("payoff", payoff(front.payoff()));
        json().add("gap", number(front.gap().orElse(Double.NaN)));
        JsonObject made = new JsonObject();
        made.addProperty("all", effort.runs());
        made.addProperty("infeasible", effort.infeasible());
        made.addProperty("skipped", effort.skipped());
        made.add("failed", texts(effort.failures()));
        json().add("runs", made);
        effort.failures().forEach(failure -> notice(subject() + ": " + failure));
    }

    static void describe(Criterion objective, JsonObject json) {
        json.addProperty("name", objective.name());
        json.addProperty("sense", objective.sense());
        json.addProperty("unit", objective.unit());
    }

    static JsonArray payoff(Payoff payoff) {
        return objects(payoff.rows(), (row, json) -> json.add("values", numbers(row)));
    }

    private static JsonArray numbers(double[] values) {
        JsonArray array = new JsonArray();
        Arrays.stream(values).forEach(value -> array.add(number(value)));
        return array;
    }
}

package org.thalweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.foresight.Ending;
import org.thalweg.analysis.foresight.Forecast;
import org.thalweg.analysis.foresight.Foresight;
import org.thalweg.analysis.pieces.Miss;
import org.thalweg.report.policy.PolicyFile;
import org.thalweg.report.studies.ForesightPresenter;
import org.thalweg.validation.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Operates a model on a rolling horizon. */
@Command(
        name = "foresight",
        description = "Operate step by step on a forecast, and show what perfect foresight overstates.")
final class ForesightCommand extends PiecemealTask {
    /** The forecasts that need no series. */
    enum Kind {
        PERFECT,
        CLIMATOLOGY
    }

    @Option(
            names = "--window",
            paramLabel = "STEPS",
            required = true,
            split = ",",
            description = "The steps that a plan sees, the present one included. Several are run side by side.")
    private List<Integer> windows = new ArrayList<>();

    @Option(
            names = "--forecast",
            paramLabel = "perfect|climatology",
            description = "What is expected after the present step; perfect if not given.")
    private @Nullable Kind kind;

    @Option(
            names = "--forecast-from",
            paramLabel = "NAME",
            description = "Expect the inflow and weather of this scenario.")
    private @Nullable String source;

    @Option(
            names = "--ending",
            paramLabel = "final|free",
            description = "Whether each plan must leave the final storage; final if not given.")
    private @Nullable Ending ending;

    @Option(
            names = "--policy",
            paramLabel = "FILE",
            description = "Value what each plan leaves as this saved policy does, in place of --ending.")
    private @Nullable Path policy;

    @Override
    List<String> prepare() {
        if (windows.isEmpty() || windows.stream().anyMatch(window -> window < 1)) {
            throw usage("--window must be at least 1, which is the present step alone");
        }
        if (kind != null && source != null) {
            throw usage("give --forecast or --forecast-from, not both");
        }
        if (ending != null && policy != null) {
            throw usage("give --ending or --policy, not both");
        }
        return source == null ? List.of() : List.of(source);
    }

    @Override
    Found analyse(List<Case> cases, Batch batch) {
        Forecast forecast = source != null
                ? new Forecast.Given(cases.get(1))
                : kind == Kind.CLIMATOLOGY ? new Forecast.Climatology() : new Forecast.Perfect();
        Case study = cases.get(0);
        List<Integer> distinct = windows.stream().distinct().toList();
        Foresight.Request request = policy == null
                ? new Foresight.Request(distinct, forecast, Objects.requireNonNullElse(ending, Ending.FINAL))
                : new Foresight.Request(distinct, forecast, PolicyFile.read(policy));
        Foresight foresight = Foresight.of(study, request, batch);
        json().addProperty(
                        "forecast", source != null ? "series" : kind == Kind.CLIMATOLOGY ? "climatology" : "perfect");
        json().addProperty("ending", policy == null ? request.ending().toString() : "policy");
        json().add("perfect", number(foresight.perfect().objective()));
        json().add("windows", objects(foresight.operations(), (operation, json) -> {
            json.addProperty("steps", operation.window());
            json.add("objective", number(operation.results().objective()));
            json.add("charges", number(Miss.charges(operation.misses())));
            json.add("overstated", number(foresight.overstated(operation)));
            json.add("misses", misses(operation.misses(), study));
            LinearisationJson.add(operation.error(), json);
        }));
        LinearisationJson.add(
                foresight.operations().stream()
                        .map(Foresight.Operation::error)
                        .max(Comparator.comparingDouble(error -> Math.abs(error.money())))
                        .orElseThrow(),
                json());
        json().add("caveats", texts(foresight.caveats()));
        return new Found(
                ForesightPresenter.of(foresight), foresight.operations().get(0).results(), foresight.solvers());
    }
}

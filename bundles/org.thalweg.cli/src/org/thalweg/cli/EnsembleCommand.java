package org.thalweg.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.compare.Indicator;
import org.thalweg.analysis.ensemble.Design;
import org.thalweg.analysis.ensemble.Ensemble;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.report.run.Timeline;
import org.thalweg.report.studies.EnsemblePresenter;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.validation.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a model for many hydrologies and draws. */
@Command(
        name = "ensemble",
        description = "Solve over resampled hydrology, and show the spread and the chance of shortage.")
final class EnsembleCommand extends BatchTask {
    @Option(names = "--scenario", paramLabel = "NAME", description = "A scenario, in place of the model as written.")
    private String scenario = "";

    @Mixin
    private EnsembleOptions ensembleOptions = new EnsembleOptions();

    @Option(
            names = "--show",
            paramLabel = "ELEMENT.QUANTITY",
            description = "Give a result's percentiles and exceedance, such as Dam.storage. May be repeated.")
    private List<String> shown = new ArrayList<>();

    @Override
    int perform(Batch batch) {
        Study study = Study.open(subject());
        Design design = ensembleOptions.design(this, scenario(study, scenario));
        Study.Checked checked = study.check(design.scenario(), window());
        report(EnsembleOptions.relevant(checked.problems()));
        if (checked.ready().isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        Map<String, String> names = new LinkedHashMap<>();
        if (!shown.isEmpty()) {
            List<String> available = new Optimisation(checked.ready().get()).resultNames();
            shown.forEach(request -> names.put(request, Shown.resolve("--show", request, available, "result")));
        }
        List<String> picked = names.values().stream().distinct().toList();
        Optional<Reporter> reporter = reporter(study);
        Ensemble ensemble = Ensemble.of(study, design, batch);
        if (wantsJson()) {
            describe(ensemble, names);
            warn(ensemble);
        }
        present(EnsemblePresenter.of(ensemble, picked));
        reporter.ifPresent(one -> write(EnsemblePresenter.report(ensemble, picked, one.dossier()), "ensemble"));
        return exit(ensemble);
    }

    /** That some members are infeasible is a finding, but a limit leaves the answer open. */
    static int exit(Ensemble ensemble) {
        boolean any = ensemble.spread().objectives().length > 0;
        return exit(ensemble.members().stream()
                .map(Ensemble.Member::status)
                .filter(status -> !any || status == Outcome.Status.LIMIT)
                .toList());
    }

    private void warn(Ensemble ensemble) {
        EnsemblePresenter.warnings(ensemble).forEach(sentence -> notice(subject() + ": " + sentence));
    }

    private void describe(Ensemble ensemble, Map<String, String> names) {
        Spread spread = ensemble.spread();
        Timeline time = Timeline.of(ensemble.study().horizon());
        json().addProperty("currency", ensemble.study().currency());
        json().addProperty("seed", ensemble.design().seed());
        json().add("record", whole(ensemble.sources().record()));
        json().add("members", objects(ensemble.members(), (member, json) -> {
            json.addProperty("member", member.number());
            json.addProperty("status", member.status().toString());
            json.add("objective", number(member.objective()));
            json.add("inflow", number(member.figure(Indicator.INFLOW)));
            json.add("years", whole(ensemble.years(member)));
            json.addProperty("series", member.series().isEmpty() ? null : member.series());
            JsonObject factors = new JsonObject();
            ensemble.factors(member).forEach((name, factor) -> factors.add(name, number(factor)));
            json.add("factors", factors);
            if (!member.isOptimal()) {
                json.addProperty("message", member.message());
            }
        }));
        json().add("mean", number(Arrays.stream(spread.objectives()).average().orElse(Double.NaN)));
        json().add("percentiles", percentiles(p -> number(Spread.percentile(spread.objectives(), p))));
        json().add("shortages", objects(spread.risks(), (risk, json) -> {
            json.addProperty("name", risk.demand().name());
            json.addProperty("commodity", risk.demand().commodity());
            json.add("chance", number(risk.ever()));
            json.add("chancePerYear", number(risk.inAYear()));
            json.add("share", number(risk.share()));
            json.add("chances", numbers(risk.byPeriod()));
        }));
        JsonObject series = new JsonObject();
        names.forEach((request, name) -> spread.find(name).ifPresent(band -> {
            JsonObject json = new JsonObject();
            json.addProperty("unit", band.subject().unit());
            json.add("dates", texts(band.subject().yearly() ? time.years() : time.dates()));
            json.add("mean", numbers(band.mean()));
            json.add("percentiles", percentiles(p -> numbers(band.at(p))));
            json.add("levels", numbers(band.levels()));
            json.add("exceedance", numbers(band.exceedance()));
            series.add(request, json);
        }));
        json().add("series", series);
    }

    private static JsonObject percentiles(IntFunction<JsonElement> value) {
        JsonObject all = new JsonObject();
        Spread.PERCENTILES.forEach(percentile -> all.add(percentile.toString(), value.apply(percentile)));
        return all;
    }

    private static JsonArray numbers(double[] values) {
        JsonArray array = new JsonArray();
        Arrays.stream(values).forEach(value -> array.add(number(value)));
        return array;
    }

    private static JsonArray whole(List<Integer> values) {
        JsonArray array = new JsonArray();
        values.forEach(array::add);
        return array;
    }
}

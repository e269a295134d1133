package org.thalweg.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.report.Reasons;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.diagnosis.Diagnosis;
import org.thalweg.solver.explain.Explanation;
import org.thalweg.solver.results.Finding;

/** What a run has to say about elements, as JSON with dates in place of steps. */
record Findings(Horizon horizon) {
    JsonArray all(List<Finding> findings) {
        return array(findings, this::json);
    }

    /** Says why there is no optimum. */
    void diagnose(Outcome outcome, Task task) {
        task.json().addProperty("message", outcome.message());
        task.json().add("causes", causes(outcome.diagnosis()));
        task.notice(
                outcome.diagnosis().causes().isEmpty()
                        ? task.subject() + ": " + outcome.status() + ": " + outcome.message()
                        : Reasons.of(outcome).stripTrailing());
    }

    /** Only the worst episode has what is involved, which for all would grow with the square of the horizon. */
    JsonArray causes(Diagnosis diagnosis) {
        return array(diagnosis.causes(), cause -> {
            JsonObject entry = json(cause.finding());
            entry.addProperty("remedy", cause.remedy());
            entry.add("episodes", array(cause.episodes(), episode -> json(episode.finding())));
            entry.add("involved", all(cause.worst().involved()));
            return entry;
        });
    }

    JsonArray explanations(List<Explanation> explanations) {
        return array(explanations, explanation -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("result", explanation.result());
            entry.addProperty("date", horizon.period(explanation.step()).toString());
            entry.addProperty("when", explanation.when());
            entry.addProperty("value", Numbers.clean(explanation.value()));
            entry.addProperty("unit", explanation.unit());
            entry.addProperty("sentence", explanation.sentence());
            entry.add("chain", array(explanation.chain(), link -> {
                JsonObject part = json(link.finding());
                part.addProperty("worth", Numbers.clean(link.worth()));
                return part;
            }));
            entry.add("limits", all(explanation.limits()));
            return entry;
        });
    }

    private JsonObject json(Finding finding) {
        JsonObject entry = new JsonObject();
        entry.addProperty("element", finding.element());
        entry.addProperty("property", finding.property());
        entry.addProperty("file", finding.place().file().toString());
        entry.addProperty("line", finding.place().line());
        entry.add(
                "dates",
                Task.texts(finding.steps().stream().map(horizon::period).toList()));
        entry.addProperty("amount", Numbers.clean(finding.amount()));
        entry.addProperty("unit", finding.unit());
        entry.addProperty("sentence", finding.sentence());
        return entry;
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonObject> json) {
        JsonArray array = new JsonArray();
        items.stream().map(json).forEach(array::add);
        return array;
    }
}

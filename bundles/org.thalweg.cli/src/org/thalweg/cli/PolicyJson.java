package org.thalweg.cli;

import static org.thalweg.cli.StudyTask.number;
import static org.thalweg.cli.StudyTask.objects;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import org.thalweg.analysis.policy.Estimate;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.policy.Simulation;
import org.thalweg.analysis.policy.WaterValues;
import org.thalweg.analysis.sddp.Training;
import org.thalweg.report.run.Timeline;

/** The JSON of {@code policy}. */
final class PolicyJson {
    private PolicyJson() {}

    static void add(Training training, JsonObject json) {
        json.add("bound", number(training.bound()));
        json.add("exact", number(training.exact().orElse(Double.NaN)));
        json.addProperty("stop", training.stop().toString());
        json.add("iterations", objects(training.course(), (iteration, entry) -> {
            entry.add("bound", number(iteration.bound()));
            entry.add("sampled", number(iteration.sampled()));
        }));
        JsonObject seconds = new JsonObject();
        seconds.add("search", number(training.seconds()));
        seconds.add("solver", number(training.solverSeconds()));
        json.add("seconds", seconds);
    }

    static void add(Operation operation, JsonObject json) {
        String currency = operation.study().currency();
        json.addProperty("method", operation.policy().method());
        json.addProperty("solver", operation.simulation().solver());
        json.add("simulation", simulation(operation));
        LinearisationJson.add(operation.simulation().error(), json);
        json.add("dates", Task.texts(Timeline.of(operation.study().horizon()).dates()));
        JsonObject stores = new JsonObject();
        for (WaterValues values : operation.waterValues()) {
            JsonObject entry = grid(currency + "/m3", Arrays.asList(values.values()));
            entry.add(
                    "storages",
                    numbers(Arrays.stream(values.storages())
                            .map(storage -> storage / 1e6)
                            .toArray()));
            stores.add(values.store(), entry);
        }
        json.add("waterValues", stores);
        JsonObject markets = new JsonObject();
        operation.powerPrices().forEach((market, prices) -> markets.add(market, grid(currency + "/MWh", prices)));
        json.add("prices", markets);
        json.add("notes", Task.texts(operation.notes()));
    }

    private static JsonObject simulation(Operation operation) {
        Simulation simulation = operation.simulation();
        Estimate benefit = simulation.benefit();
        JsonObject json = new JsonObject();
        json.add("mean", number(benefit.mean()));
        json.add("low", number(operation.inOrder() ? Double.NaN : benefit.low()));
        json.add("high", number(operation.inOrder() ? Double.NaN : benefit.high()));
        json.add("endValue", number(Estimate.of(simulation.endValues()).mean()));
        json.add("objectives", numbers(simulation.benefits()));
        json.add("misses", objects(simulation.misses().entrySet(), (miss, entry) -> {
            entry.addProperty("requirement", miss.getKey());
            entry.addProperty("paths", miss.getValue());
        }));
        return json;
    }

    private static JsonObject grid(String unit, List<double[]> rows) {
        JsonObject json = new JsonObject();
        JsonArray values = new JsonArray();
        rows.forEach(row -> values.add(numbers(row)));
        json.addProperty("unit", unit);
        json.add("values", values);
        return json;
    }

    static JsonArray numbers(double[] values) {
        JsonArray array = new JsonArray();
        Arrays.stream(values).forEach(value -> array.add(number(value)));
        return array;
    }
}

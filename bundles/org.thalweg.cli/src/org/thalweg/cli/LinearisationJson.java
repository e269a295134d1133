package org.thalweg.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import org.thalweg.solver.core.LinearisationError;

/** The key {@code linearisation} of a study's JSON. */
final class LinearisationJson {
    private LinearisationJson() {}

    /** It is null if nothing was linearised. */
    static void add(LinearisationError error, JsonObject json) {
        json.add("linearisation", of(error));
    }

    static JsonElement of(LinearisationError error) {
        if (!error.isPresent()) {
            return JsonNull.INSTANCE;
        }
        JsonObject json = new JsonObject();
        json.add("error", StudyTask.number(error.money()));
        json.add("deviations", StudyTask.objects(error.deviations(), (deviation, entry) -> {
            entry.addProperty("element", deviation.element());
            entry.addProperty("quantity", deviation.quantity().toString());
            entry.add("greatest", StudyTask.number(deviation.greatestInUnit()));
            entry.addProperty("unit", deviation.quantity().unit().symbol());
            entry.add("share", StudyTask.number(deviation.share()));
        }));
        return json;
    }
}

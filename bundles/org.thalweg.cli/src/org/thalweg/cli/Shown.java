package org.thalweg.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Spelling;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;

/** The results that {@code --show} asks for. */
final class Shown {
    private final Map<String, String> byRequest = new LinkedHashMap<>();

    /** Names are checked before the solve, which may be long. An element's name may stand in quotes. */
    Shown(List<String> requests, List<String> available) {
        requests.forEach(request -> byRequest.put(request, resolve("--show", request, available, "result")));
    }

    /** The name that an option asks for, among those of the available {@code kind} of result. */
    static String resolve(String option, String request, List<String> available, String kind) {
        String name = available.contains(request) ? request : request.replace("\"", "");
        if (!available.contains(name)) {
            List<String> siblings = available.stream()
                    .filter(other -> other.startsWith(name.substring(0, Math.max(0, name.indexOf('.'))) + ".")
                            || other.startsWith(name + "."))
                    .toList();
            throw new BadInput(
                    siblings.isEmpty() ? Code.UNKNOWN_ELEMENT : Code.UNKNOWN_PROPERTY,
                    option + " " + request + " names no " + kind,
                    Spelling.remedy(
                            name,
                            siblings.isEmpty() ? available : siblings,
                            "write Element.quantity, as the language reference lists them"));
        }
        return name;
    }

    JsonObject json(Results results) {
        JsonObject all = new JsonObject();
        byRequest.forEach((request, name) -> {
            ResultSeries series = results.find(name).orElseThrow();
            JsonArray values = new JsonArray();
            Arrays.stream(results.inTime(series)).forEach(value -> values.add(Numbers.clean(value)));
            JsonObject entry = new JsonObject();
            entry.addProperty(
                    "unit", series.info().unit().symbolIn(results.study().currency()));
            entry.add("dates", Task.texts(results.dates(series)));
            entry.add("values", values);
            all.add(request, entry);
        });
        return all;
    }

    String text(Results results) {
        StringBuilder text = new StringBuilder();
        for (String name : byRequest.values()) {
            ResultSeries series = results.find(name).orElseThrow();
            text.append('\n')
                    .append(name)
                    .append(" (")
                    .append(series.info().unit().symbolIn(results.study().currency()))
                    .append(results.isLocal() ? "), at a " + LocalOptimum.TERM + "\n" : ")\n");
            List<String> dates = results.dates(series);
            double[] values = results.inTime(series);
            for (int i = 0; i < values.length; i++) {
                text.append("  ")
                        .append(dates.get(i))
                        .append("  ")
                        .append(Numbers.significant(values[i], 6))
                        .append('\n');
            }
        }
        return text.toString();
    }
}

package org.thalweg.report.policy;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.thalweg.analysis.policy.IrrigationRule;
import org.thalweg.analysis.policy.Policy;
import org.thalweg.analysis.stages.FutureValue;
import org.thalweg.analysis.stages.Plane;
import org.thalweg.analysis.stages.Planes;
import org.thalweg.analysis.stages.Safeguard;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.files.TextFile;
import org.thalweg.data.files.WholeFile;
import org.thalweg.data.time.Period;

/**
 * A saved policy: JSON, with the version of its format first and a line for each step. States are in SI units, and
 * values in the money of their own step.
 */
public final class PolicyFile {
    private static final int FORMAT = 1;
    private static final String MARK = "thalwegPolicy";
    private static final Gson GSON = new GsonBuilder()
            .disableHtmlEscaping()
            .setStrictness(Strictness.STRICT)
            .create();
    private static final Map<String, ChronoUnit> STEPS = Map.of(
            "month", ChronoUnit.MONTHS, "week", ChronoUnit.WEEKS, "day", ChronoUnit.DAYS, "hour", ChronoUnit.HOURS);

    private PolicyFile() {}

    /** @throws BadInput if the file holds something else than a policy */
    public static void checkReplaceable(Path file) {
        WholeFile.checkReplaceable(file, MARK);
    }

    public static void write(Path file, Policy policy) {
        checkReplaceable(file);
        JsonObject head = new JsonObject();
        head.addProperty(MARK, FORMAT);
        head.addProperty("method", policy.method());
        head.addProperty("model", policy.model());
        head.addProperty("currency", policy.currency());
        STEPS.forEach((word, step) -> {
            if (step == policy.step()) {
                head.addProperty("step", word);
            }
        });
        head.addProperty("start", policy.start().toString());
        head.addProperty("stationary", policy.stationary());
        head.add("irrigation", json(policy.irrigation()));
        WholeFile.write(file, out -> {
            String opening = GSON.toJson(head);
            out.write(opening.substring(0, opening.length() - 1) + ",\"futures\":[");
            for (int t = 0; t < policy.futures().size(); t++) {
                out.write((t == 0 ? "\n" : ",\n")
                        + GSON.toJson(json(policy.futures().get(t))));
            }
            out.write("\n]}\n");
        });
    }

    private static JsonObject json(IrrigationRule rule) {
        JsonObject json = new JsonObject();
        if (rule instanceof IrrigationRule.Mandatory mandatory) {
            json.addProperty("rule", "mandatory");
            json.add("irrigators", GSON.toJsonTree(mandatory.irrigators()));
            json.addProperty("penalty", mandatory.penalty());
        } else {
            json.addProperty("rule", rule instanceof IrrigationRule.Written ? "written" : "cooptimised");
        }
        return json;
    }

    /** A future value of any other kind is kept as the planes that stand for it. */
    private static JsonObject json(FutureValue future) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", "planes");
        json.add("states", GSON.toJsonTree(future.states()));
        json.add("planes", array(future.planes(), PolicyFile::json));
        json.add("safeguards", array(future.safeguards(), safeguard -> {
            JsonObject entry = new JsonObject();
            entry.add("plane", json(safeguard.plane()));
            entry.addProperty("cause", safeguard.cause());
            entry.addProperty("remedy", safeguard.remedy());
            return entry;
        }));
        return json;
    }

    private static JsonElement json(Plane plane) {
        return GSON.toJsonTree(DoubleStream.concat(DoubleStream.of(plane.intercept()), Arrays.stream(plane.slopes()))
                .toArray());
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonElement> json) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(json.apply(item)));
        return array;
    }

    /** @throws BadInput if it is no policy, is damaged, or comes from a newer release */
    public static Policy read(Path file) {
        String text = TextFile.read(file).text();
        JsonObject json;
        try {
            json = Objects.requireNonNullElse(GSON.fromJson(text, JsonObject.class), new JsonObject());
        } catch (JsonParseException e) {
            throw damaged(file, "it is no whole JSON object");
        }
        try {
            if (number(member(json, MARK)) != FORMAT) {
                throw new BadInput(
                        Code.FORMAT_VERSION,
                        Place.startOf(file),
                        "the policy is not of format " + FORMAT,
                        "open it with a newer release");
            }
            return policy(json);
        } catch (JsonParseException fault) {
            throw damaged(file, Objects.requireNonNull(fault.getMessage()));
        }
    }

    private static Policy policy(JsonObject json) {
        ChronoUnit step = Optional.ofNullable(STEPS.get(text(member(json, "step"))))
                .orElseThrow(() -> new JsonParseException("its step is unknown"));
        Period start = Period.read(text(member(json, "start")))
                .orElseThrow(() -> new JsonParseException("its start is no date"));
        List<FutureValue> futures = list(member(json, "futures"), PolicyFile::future);
        require(!futures.isEmpty(), "it has no step");
        require(
                member(json, "stationary") instanceof JsonPrimitive flag && flag.isBoolean(),
                "stationary is neither true nor false");
        return new Policy(
                text(member(json, "method")),
                text(member(json, "model")),
                text(member(json, "currency")),
                step,
                new Period(start.start(), step),
                member(json, "stationary").getAsBoolean(),
                irrigation(member(json, "irrigation")),
                futures);
    }

    private static IrrigationRule irrigation(JsonElement json) {
        return switch (text(member(json, "rule"))) {
            case "written" -> new IrrigationRule.Written();
            case "cooptimised" -> new IrrigationRule.Cooptimised();
            case "mandatory" -> {
                List<String> irrigators = list(member(json, "irrigators"), PolicyFile::text);
                double penalty = number(member(json, "penalty"));
                require(
                        !irrigators.isEmpty() && penalty > 0,
                        "mandatory irrigation lacks its irrigators, or a penalty above 0");
                yield new IrrigationRule.Mandatory(irrigators, penalty);
            }
            default -> throw new JsonParseException("its rule of irrigation is unknown");
        };
    }

    private static FutureValue future(JsonElement json) {
        List<String> states = list(member(json, "states"), PolicyFile::text);
        require(Set.copyOf(states).size() == states.size(), "a step lists a state twice");
        require("planes".equals(text(member(json, "kind"))), "a step has an unknown kind of future value");
        return new Planes(
                states,
                list(member(json, "planes"), plane -> plane(plane, states.size())),
                list(
                        member(json, "safeguards"),
                        one -> new Safeguard(
                                plane(member(one, "plane"), states.size()),
                                text(member(one, "cause")),
                                text(member(one, "remedy")))));
    }

    private static Plane plane(JsonElement json, int states) {
        List<Double> numbers = list(json, PolicyFile::number);
        require(numbers.size() == states + 1, "a plane has not one slope for each state");
        return new Plane(
                numbers.get(0),
                numbers.stream().skip(1).mapToDouble(slope -> slope).toArray());
    }

    private static JsonElement member(JsonElement json, String key) {
        require(json.isJsonObject() && json.getAsJsonObject().has(key), "it lacks " + key);
        return json.getAsJsonObject().get(key);
    }

    private static <T> List<T> list(JsonElement json, Function<JsonElement, T> item) {
        require(json.isJsonArray(), "something else stands where a list belongs");
        return json.getAsJsonArray().asList().stream().map(item).toList();
    }

    private static String text(JsonElement json) {
        require(json instanceof JsonPrimitive one && one.isString(), "something else stands where a text belongs");
        return json.getAsString();
    }

    private static double number(JsonElement json) {
        require(
                json instanceof JsonPrimitive one && one.isNumber() && Math.abs(one.getAsDouble()) < 1e30,
                "something else stands where a number belongs");
        return json.getAsDouble();
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new JsonParseException(otherwise);
        }
    }

    private static BadInput damaged(Path file, String cause) {
        return new BadInput(
                Code.FILE_UNREADABLE,
                Place.startOf(file),
                "this is no saved policy, or it is damaged: " + cause,
                "save it again with policy --save");
    }
}

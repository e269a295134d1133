package org.thalweg.cli;

import com.google.gson.GsonBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.validation.Review;

/** Problems as a log in SARIF 2.1.0, which code review tools show beside the lines. */
final class Sarif {
    private static final String TOOL = "Thalweg";
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private Sarif() {}

    static String of(Review review) {
        List<Object> results = new ArrayList<>();
        review.problems().forEach(problem -> results.add(result(problem)));
        for (Review.Waived waived : review.waived()) {
            Map<String, Object> result = result(waived.problem());
            result.put("suppressions", List.of(object("kind", "inSource", "justification", waived.reason())));
            results.add(result);
        }
        Object driver = object(
                "name", TOOL, "rules", Stream.of(Code.values()).map(Sarif::rule).toList());
        Object run = object("tool", object("driver", driver), "columnKind", "utf16CodeUnits", "results", results);
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)));
    }

    /** Whether a file with this text is empty or an earlier log. */
    static boolean mayReplace(String text) {
        return text.isBlank() || text.contains(SCHEMA) && text.contains('"' + TOOL + '"');
    }

    private static Object rule(Code code) {
        return object(
                "id", code.name(),
                "shortDescription", object("text", code.meaning()),
                "defaultConfiguration", object("level", code.severity().toString()));
    }

    private static Map<String, Object> result(Problem problem) {
        Place place = problem.place();
        Object location = object(
                "artifactLocation", object("uri", uri(place.file())),
                "region", object("startLine", place.line(), "startColumn", place.column()));
        return object(
                "ruleId", problem.code(),
                "level", problem.severity().toString(),
                "message", object("text", problem.message()),
                "locations", List.of(object("physicalLocation", location)));
    }

    /** Relative to the working folder where the file lies in it, since that is how a repository knows its files. */
    private static String uri(Path file) {
        String here = Path.of("").toAbsolutePath().toUri().toASCIIString();
        String whole = file.toAbsolutePath().normalize().toUri().toASCIIString();
        // A colon in a relative reference would end a scheme.
        return whole.startsWith(here) ? whole.substring(here.length()).replace(":", "%3A") : whole;
    }

    private static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }
}

package org.thalweg.tests.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Synthetic basins of extreme shape, at two sizes: very many users at one intake, and a very long river. */
public final class ShapeBenchmark {
    /** For four times the size. A pass that takes time by the square would grow sixteen-fold. */
    private static final double MOST_GROWTH = 5;

    private ShapeBenchmark() {}

    /** Takes the launcher and a scratch folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Goals goals = new Goals();
        measure(arguments, "users", 10_000, ShapeBenchmark::intake, goals);
        measure(arguments, "nodes", 5_000, ShapeBenchmark::river, goals);
        goals.exit();
    }

    private static String intake(int users) {
        return "node N1 { inflow: 100 m3/s  to: N0 }\n"
                + lines(users, i -> "user U" + i + " { at: N1  demand: 0.1 m3/s  value: " + (1 + i / 1e4) + " $/m3 }");
    }

    private static String river(int nodes) {
        return "user Town { at: N1  demand: 5 m3/s  value: 1 $/m3 }\n"
                + lines(nodes, i -> "node N" + i + " { inflow: 1 m3/s  to: N" + (i - 1) + " }");
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static void measure(String[] arguments, String what, int size, IntFunction<String> elements, Goals goals)
            throws IOException, InterruptedException {
        for (String command : List.of("validate", "run", "render", "compare")) {
            double small = seconds(arguments, command, elements.apply(size / 4));
            goals.atMost(
                    command + " of " + size + " " + what + ", s",
                    seconds(arguments, command, elements.apply(size)),
                    small,
                    MOST_GROWTH);
        }
    }

    private static double seconds(String[] arguments, String command, String elements)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Path.of(arguments[1]), command);
        Path model = Files.writeString(folder.resolve("model.basin"), """
                format 1
                basin Shape { start: 2023-01  end: 2023-03 }
                outlet N0
                scenario Dry { scale N1.inflow by 0.5 }
                """ + elements);
        String[] options =
                switch (command) {
                    case "run" ->
                        new String[] {"--out", folder.resolve("results").toString()};
                    case "render" ->
                        new String[] {"--out", folder.resolve("river.svg").toString()};
                    case "compare" ->
                        new String[] {
                            "--with",
                            "Dry",
                            "--journal",
                            folder.resolve("journal").toString()
                        };
                    default -> new String[0];
                };
        return Timed.once(arguments[0], command, model, options).seconds();
    }
}

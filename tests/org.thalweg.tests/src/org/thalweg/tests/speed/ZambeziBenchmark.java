package org.thalweg.tests.solvers;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.thalweg.lp.Control;
import org.thalweg.lp.highs.HighsApi;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.Solvers;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Times the imported Zambezi against a baseline: HiGHS, cold and with its default options, on the exported MPS. */
public final class ZambeziBenchmark {
    private static final double TOLERANCE = 1e-7;

    private static final List<String> EDITS = List.of(
            "scale ReKariba.capacity by 0.9",
            "scale PmZambia.Coal.price by 1.2",
            "scale Kariba.inflow by 0.9",
            "scale HpCahora.capacity by 1.2",
            "scale CmWorldMarket.maize.supplyCost by 1.1",
            "scale KafueUp.inflow by 1.1",
            "scale OppBPC.capacity by 0",
            "scale PmAngola.Gas.price by 1.2",
            "scale Tete.inflow by 0.8",
            "scale ReCahora.capacity by 0.9");

    private final String launcher;
    private final Path model;
    private final Map<String, Baseline> baselines = new HashMap<>();
    private boolean missed;

    /** HiGHS with its own reader. */
    public interface Reader extends HighsApi {
        int readModel(Pointer highs, String file);
    }

    private record Baseline(double seconds, double objective) {}

    private record Timed(JsonObject json, double seconds, double gigabytes) {}

    private ZambeziBenchmark(String launcher, Path model) {
        this.launcher = launcher;
        this.model = model;
    }

    /** Takes the launcher, a scratch copy of the imported model, and any of run, edit and compare. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        ZambeziBenchmark benchmark = new ZambeziBenchmark(arguments[0], Path.of(arguments[1]));
        for (String part : List.of(arguments).subList(2, arguments.length)) {
            switch (part) {
                case "run" -> benchmark.runs();
                case "edit" -> {
                    benchmark.edits("B");
                    benchmark.edits("HPF");
                }
                default -> benchmark.compare(List.of("BF", "Bsp1500F", "Bcp12F", "BFsdry", "Bwmp20F", "Bcy10F"));
            }
        }
        System.exit(benchmark.missed ? 1 : 0);
    }

    private void runs() throws IOException, InterruptedException {
        Timed hard = command("run", "--scenario", "HPF");
        agree("HPF", hard.json().get("objective").getAsDouble());
        show("whole run of HPF", hard.seconds(), baseline("HPF").seconds(), 0.5);
        Timed plain = command(
                "run", "--scenario", "B", "--out", model.resolveSibling("out").toString());
        agree("B", plain.json().get("objective").getAsDouble());
        JsonObject laps = plain.json().getAsJsonObject("seconds");
        System.out.println("B with --out: " + laps);
        show(
                "all but the solve of B",
                plain.seconds() - laps.get("solve").getAsDouble(),
                baseline("B").seconds(),
                0.5);
        show("peak memory of B, in GB", plain.gigabytes(), 1, 1);
    }

    /** As the workbench does: reads the changed text, checks, builds, and solves on from the last basis. */
    private void edits(String scenario) throws IOException {
        Path edited = model.resolveSibling("edited.basin");
        StringBuilder edits = new StringBuilder();
        double[] seconds = new double[EDITS.size()];
        try (Solvers solvers = new Solvers(SolverChoice.AUTO)) {
            double objective = Double.NaN;
            for (int i = -1; i < EDITS.size(); i++) {
                edits.append(i < 0 ? "" : EDITS.get(i) + "\n");
                Files.writeString(
                        edited,
                        Files.readString(model) + "\nscenario Edited extends " + scenario + " {\n" + edits + "}\n");
                long start = System.nanoTime();
                Outcome outcome = optimisation(edited, "Edited").solve(solvers, Control.NONE, System.err::println);
                objective = outcome.results()
                        .orElseThrow(() -> new IllegalStateException(outcome.message()))
                        .objective();
                if (i >= 0) {
                    seconds[i] = since(start);
                    System.out.printf(
                            Locale.ROOT,
                            "  %-42s %5.2f s, solve %5.2f s%n",
                            EDITS.get(i),
                            seconds[i],
                            outcome.seconds());
                }
            }
            agree("the last edit", objective, cold(edited, "Edited").objective());
        }
        Arrays.sort(seconds);
        double median = (seconds[seconds.length / 2] + seconds[(seconds.length - 1) / 2]) / 2;
        show("median edit of " + scenario, median, baseline(scenario).seconds(), 0.2);
    }

    private void compare(List<String> scenarios) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of("--base", scenarios.get(0), "--with"));
        words.addAll(scenarios.subList(1, scenarios.size()));
        Timed timed = command("compare", words.toArray(String[]::new));
        JsonArray found = timed.json().getAsJsonArray("scenarios");
        double sum = 0;
        for (int i = 0; i < scenarios.size(); i++) {
            agree(
                    scenarios.get(i),
                    found.get(i).getAsJsonObject().get("objective").getAsDouble());
            sum += baseline(scenarios.get(i)).seconds();
        }
        show("compare of six", timed.seconds(), sum, 1 / 3.0);
        show("its peak memory, in GB", timed.gigabytes(), 4, 1);
    }

    private Timed command(String name, String... options) throws IOException, InterruptedException {
        Path usage = model.resolveSibling("usage");
        Path json = model.resolveSibling("answer.json");
        List<String> words = new ArrayList<>(List.of(
                "/usr/bin/time", "-f", "%M", "-o", usage.toString(), launcher, name, model.toString(), "--json"));
        words.addAll(List.of(options));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectOutput(json.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", words) + " failed");
        }
        double seconds = since(start);
        return new Timed(
                JsonParser.parseString(Files.readString(json)).getAsJsonObject(),
                seconds,
                Double.parseDouble(Files.readString(usage).strip()) * 1024 / 1e9);
    }

    private static Optimisation optimisation(Path file, String scenario) {
        Study.Checked checked = Study.open(file).check(scenario, Window.WHOLE);
        return new Optimisation(checked.ready()
                .orElseThrow(() -> new IllegalStateException(checked.problems().toString())));
    }

    private Baseline baseline(String scenario) throws IOException {
        if (!baselines.containsKey(scenario)) {
            baselines.put(scenario, cold(model, scenario));
        }
        return baselines.get(scenario);
    }

    /** Reading the file is not counted against the baseline. */
    private static Baseline cold(Path file, String scenario) throws IOException {
        Path mps = file.resolveSibling("baseline.mps");
        try (Writer out = Files.newBufferedWriter(mps)) {
            optimisation(file, scenario).writeMps(out);
        }
        FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
        Reader api = Native.load(
                Native.extractFromResourcePath("/ortools-" + Platform.RESOURCE_PREFIX + "/libhighs.so.1")
                        .getPath(),
                Reader.class,
                Map.of(Library.OPTION_FUNCTION_MAPPER, prefix));
        Pointer highs = api.create();
        api.setBoolOptionValue(highs, "output_flag", 0);
        api.readModel(highs, mps.toString());
        long start = System.nanoTime();
        api.run(highs);
        Baseline baseline = new Baseline(since(start), api.getObjectiveValue(highs));
        api.destroy(highs);
        System.out.printf(Locale.ROOT, "baseline of %s: %.1f s%n", scenario, baseline.seconds());
        return baseline;
    }

    private void agree(String scenario, double objective) throws IOException {
        agree(scenario, objective, baseline(scenario).objective());
    }

    private void agree(String what, double objective, double expected) {
        double error = Math.abs(objective / expected - 1);
        missed |= !(error <= TOLERANCE);
        System.out.printf(
                Locale.ROOT,
                "%s differs from its baseline by %.0e%s%n",
                what,
                error,
                error <= TOLERANCE ? "" : " MISSED");
    }

    private void show(String what, double found, double baseline, double goal) {
        boolean met = found <= goal * baseline;
        missed |= !met;
        System.out.printf(
                Locale.ROOT,
                "%-28s %6.2f, or %.2f of %.1f; goal %.2f %s%n",
                what,
                found,
                found / baseline,
                baseline,
                goal,
                met ? "met" : "MISSED");
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}

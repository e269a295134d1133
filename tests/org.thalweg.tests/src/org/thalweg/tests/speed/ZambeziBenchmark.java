package org.thalweg.tests.speed;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.dsl.ModelReader;
import org.thalweg.lp.Control;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.solver.Solvers;
import org.thalweg.validation.Study;

/** Times the imported Zambezi against its {@link Baseline}. */
public final class ZambeziBenchmark {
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

    /** The future, and the study's five kinds of change to it: solar cost, carbon price, climate, crop prices, yields. */
    private static final List<String> FUTURES = List.of("BF", "Bsp1500F", "Bcp12F", "BFsdry", "Bwmp20F", "Bcy10F");

    private final String launcher;
    private final Path model;
    private final Goals goals = new Goals();
    private final Map<String, Baseline> baselines = new HashMap<>();

    private ZambeziBenchmark(String launcher, Path model) {
        this.launcher = launcher;
        this.model = model;
    }

    /** Takes the launcher, a scratch copy of the imported model, and one of run, edit and compare. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        ZambeziBenchmark benchmark = new ZambeziBenchmark(arguments[0], Path.of(arguments[1]));
        switch (arguments[2]) {
            case "run" -> benchmark.runs();
            case "edit" -> {
                benchmark.edits("B");
                benchmark.edits("HPF");
            }
            default -> {
                benchmark.compareEdits();
                benchmark.compare("compare of six futures, s", benchmark.model, FUTURES);
            }
        }
        benchmark.goals.exit();
    }

    private void runs() throws IOException, InterruptedException {
        Timed hard = Timed.run(launcher, model, "--scenario", "HPF");
        goals.atMost(
                "whole run of HPF, s", hard.seconds(), baseline(model, "HPF").seconds(), 0.5);
        Goals.print("  %s", hard.json().get("seconds"));
        goals.agree("HPF", hard.objective(), baseline(model, "HPF").objective());
        Timed plain = Timed.run(launcher, model, "--scenario", "B");
        Timed written = Timed.run(
                launcher,
                model,
                "--scenario",
                "B",
                "--out",
                model.resolveSibling("out").toString());
        Baseline baseline = baseline(model, "B");
        goals.atMost("all but the solve of B, s", plain.allButSolve(), baseline.seconds(), 0.5);
        Goals.print("  %s", plain.json().get("seconds"));
        goals.atMost("the same with tables and report, s", written.allButSolve(), baseline.seconds(), 0.5);
        Goals.print("  %s", written.json().get("seconds"));
        goals.atMost("its peak memory, GB", written.gigabytes(), 1, 1);
        goals.agree("B", written.objective(), baseline.objective());
    }

    /** As the workbench does: reads the changed text, checks, builds, and solves on from the last basis. */
    private void edits(String scenario) throws IOException {
        StringBuilder edits = new StringBuilder();
        double[] seconds = new double[EDITS.size()];
        Path edited = model;
        Study study = Study.open(model);
        double objective = Double.NaN;
        try (Solvers solvers = new Solvers(SolverChoice.AUTO)) {
            Baseline.optimisation(study, scenario).solve(solvers, Control.NONE, System.err::println);
            for (int i = 0; i < EDITS.size(); i++) {
                edits.append(EDITS.get(i)).append('\n');
                edited = with("scenario Edited extends " + scenario + " {\n" + edits + "}\n");
                long start = System.nanoTime();
                study = study.edited(ModelReader.read(edited));
                Outcome outcome =
                        Baseline.optimisation(study, "Edited").solve(solvers, Control.NONE, System.err::println);
                objective = outcome.results()
                        .orElseThrow(() -> new IllegalStateException(outcome.message()))
                        .objective();
                seconds[i] = Timed.since(start);
                Goals.print("  %-44s %5.2f s, of which the solve %5.2f", EDITS.get(i), seconds[i], outcome.seconds());
            }
        }
        Arrays.sort(seconds);
        double median = (seconds[seconds.length / 2] + seconds[(seconds.length - 1) / 2]) / 2;
        goals.atMost(
                "median edit of " + scenario + ", s",
                median,
                baseline(model, scenario).seconds(),
                0.2);
        goals.agree("the last edit", objective, Baseline.of(edited, "Edited").objective());
    }

    /** The future, and the first five edits of it, each alone. */
    private void compareEdits() throws IOException, InterruptedException {
        List<String> names = new ArrayList<>(FUTURES.subList(0, 1));
        StringBuilder text = new StringBuilder();
        for (String edit : EDITS.subList(0, FUTURES.size() - 1)) {
            String name = "Edit" + names.size();
            text.append("scenario " + name + " extends " + names.get(0) + " { " + edit + " }\n");
            names.add(name);
        }
        compare("compare of a future and five edits, s", with(text.toString()), names);
    }

    private void compare(String title, Path file, List<String> scenarios) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of("--base", scenarios.get(0), "--with"));
        words.addAll(scenarios.subList(1, scenarios.size()));
        Timed timed = Timed.once(launcher, "compare", file, words.toArray(String[]::new));
        JsonArray found = timed.json().getAsJsonArray("scenarios");
        double sum = 0;
        for (int i = 0; i < scenarios.size(); i++) {
            Baseline baseline = baseline(file, scenarios.get(i));
            double objective = found.get(i).getAsJsonObject().get("objective").getAsDouble();
            goals.agree(scenarios.get(i), objective, baseline.objective());
            sum += baseline.seconds();
        }
        goals.atMost(title, timed.seconds(), sum, 1 / 3.0);
        goals.atMost("its peak memory, GB", timed.gigabytes(), 4, 1);
    }

    private Path with(String scenarios) throws IOException {
        return Files.writeString(model.resolveSibling("edited.basin"), Files.readString(model) + "\n" + scenarios);
    }

    private Baseline baseline(Path file, String scenario) throws IOException {
        if (!baselines.containsKey(scenario)) {
            baselines.put(scenario, Baseline.of(file, scenario));
        }
        return baselines.get(scenario);
    }
}

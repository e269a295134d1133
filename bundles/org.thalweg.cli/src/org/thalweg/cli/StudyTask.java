package org.thalweg.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.lp.Control;
import org.thalweg.report.Reasons;
import org.thalweg.report.page.Report;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import picocli.CommandLine.Option;

/** A command that solves a model many times, and can write a report. */
abstract class StudyTask extends HorizonTask {
    @Option(names = "--solver", paramLabel = "auto|ojalgo|highs", description = "The solver; auto chooses by size.")
    private SolverChoice solver = SolverChoice.AUTO;

    @Option(names = "--jobs", paramLabel = "N", description = "Solves at a time; one for each processor if not given.")
    private int jobs = Batch.defaultWorkers();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop each solve after so long.")
    private double timeLimit = Double.POSITIVE_INFINITY;

    @Option(names = "--out", paramLabel = "DIR", description = "Write a report there, as a web page and a workbook.")
    private @Nullable Path out;

    final Batch batch() {
        if (jobs < 1 || !(timeLimit >= 0)) {
            throw usage(jobs < 1 ? "--jobs must be at least 1" : "--time-limit must not be negative");
        }
        long begun = System.nanoTime();
        Set<String> told = ConcurrentHashMap.newKeySet();
        return new Batch(
                solver,
                jobs,
                new Control(timeLimit, () -> false, progress -> {}),
                state -> progress(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - begun) + " s: " + state),
                text -> {
                    if (told.add(text)) {
                        notice(text);
                    }
                });
    }

    /** The model as written goes by the name that tables give it, unless a scenario has that name. */
    static String scenario(Study study, String name) {
        return name.equals(Comparison.nameOf("")) && !study.scenarios().contains(name) ? "" : name;
    }

    /** Reports each problem once; empty if one of them is an error. */
    final Optional<List<Case>> read(Study study, List<String> scenarios) {
        List<Study.Checked> checked =
                scenarios.stream().map(name -> study.check(name, window())).toList();
        report(checked.stream()
                .flatMap(one -> one.problems().stream())
                .filter(this::concerns)
                .distinct()
                .toList());
        List<Case> cases = checked.stream().flatMap(one -> one.ready().stream()).toList();
        return cases.size() == scenarios.size() ? Optional.of(cases) : Optional.empty();
    }

    /** Whether a warning is true of what this command does. */
    boolean concerns(Problem problem) {
        return true;
    }

    /** Present if a report is asked for. */
    final Optional<Reporter> reporter(Study study) {
        return out == null ? Optional.empty() : Optional.of(new Reporter(this, study, window()));
    }

    final void write(Report report, String name) {
        List<Path> files = report.write(out(), name);
        json().add("files", texts(files));
        say("\nWrote " + files.stream().map(Path::toString).collect(Collectors.joining(" and ")));
    }

    /** The folder of a report that is asked for. */
    final Path out() {
        return Objects.requireNonNull(out);
    }

    /** Says why a solve that the study needs has no optimum, and returns the exit code. */
    final int halted(Outcome outcome) {
        json().addProperty("status", outcome.status().toString());
        json().addProperty("message", outcome.message());
        String reasons = Reasons.of(outcome).stripTrailing();
        if (reasons.isEmpty() || !outcome.diagnosis().message().orElse("").equals(outcome.message())) {
            notice(subject() + ": " + outcome.status() + ": " + outcome.message());
        }
        if (!reasons.isEmpty()) {
            notice(reasons);
        }
        return exit(List.of(outcome.status()));
    }

    /** The exit code for solves that ended so. */
    static int exit(Collection<Outcome.Status> statuses) {
        if (statuses.contains(Outcome.Status.INFEASIBLE) || statuses.contains(Outcome.Status.UNBOUNDED)) {
            return Exit.NO_OPTIMUM;
        }
        return statuses.stream().allMatch(Outcome.Status.OPTIMAL::equals) ? Exit.DONE : Exit.LIMIT;
    }

    /** JSON has no NaN, so what has no value is null. */
    static JsonElement number(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(Numbers.clean(value)) : JsonNull.INSTANCE;
    }

    static <T> JsonArray objects(Collection<T> items, BiConsumer<T, JsonObject> fill) {
        JsonArray array = new JsonArray();
        for (T item : items) {
            JsonObject entry = new JsonObject();
            fill.accept(item, entry);
            array.add(entry);
        }
        return array;
    }
}

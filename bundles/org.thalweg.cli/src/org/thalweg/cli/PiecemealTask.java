package org.thalweg.cli;

import com.google.gson.JsonArray;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.analysis.pieces.Miss;
import org.thalweg.report.page.Report;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.studies.SeriesTables;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import picocli.CommandLine.Option;

/** A command that sets other decisions beside the optimum of one scenario. */
abstract class PiecemealTask extends StudyTask {
    @Option(names = "--scenario", paramLabel = "NAME", description = "A scenario, in place of the model as written.")
    private String scenario = "";

    /** @param shown the decisions whose series go into the workbook */
    record Found(Presentation findings, Results shown, Set<String> solvers) {}

    /** Checks the options, and names the scenarios that are needed beside the one that is run. */
    abstract List<String> prepare();

    /** Gets the case that is run and then the others, and fills in the JSON. */
    abstract Found analyse(List<Case> cases, Batch batch);

    @Override
    final int perform() {
        Batch batch = batch();
        List<String> others = prepare();
        Study study = Study.open(subject());
        Optional<List<Case>> cases = read(
                study,
                Stream.concat(Stream.of(scenario), others.stream())
                        .map(name -> scenario(study, name))
                        .toList());
        if (cases.isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        json().addProperty("scenario", scenario.isEmpty() ? null : scenario);
        json().addProperty("currency", cases.get().get(0).currency());
        Optional<Reporter> reporter = reporter(study);
        try {
            Found found = analyse(cases.get(), batch);
            json().addProperty("status", Outcome.Status.OPTIMAL.toString());
            present(found.findings());
            reporter.ifPresent(one -> {
                Report report = one.report(found.findings(), cases.get().subList(0, 1), new TreeSet<>(found.solvers()));
                write(report.withData(SeriesTables.of(found.shown())), spec().name());
            });
            return Exit.DONE;
        } catch (Halt halt) {
            return halted(halt.outcome());
        }
    }

    static JsonArray misses(List<Miss> misses, Case study) {
        JsonArray array = new Findings(study.horizon())
                .all(misses.stream().map(Miss::finding).toList());
        for (int i = 0; i < misses.size(); i++) {
            array.get(i).getAsJsonObject().add("charge", number(misses.get(i).charge()));
        }
        return array;
    }
}

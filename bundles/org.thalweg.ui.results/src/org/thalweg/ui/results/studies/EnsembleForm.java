package org.thalweg.ui.results.studies;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.thalweg.analysis.ensemble.Design;
import org.thalweg.analysis.ensemble.Ensemble;
import org.thalweg.report.run.SpreadRuns;
import org.thalweg.report.studies.EnsemblePresenter;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.validation.Window;

/** The fields of an ensemble. */
final class EnsembleForm {
    private static final int LONGEST_BLOCK = 1000;

    private EnsembleForm() {}

    static Supplier<Job> fill(Form form) {
        Supplier<String> scenario = form.scenario("Scenario");
        Supplier<Design.Water> water = form.either(
                "Hydrology",
                List.of(
                        Map.entry("Years drawn from the record", EnsembleForm::years),
                        Map.entry("Series of your own", EnsembleForm::supplied),
                        Map.entry(
                                "As written; draw only what the model declares uncertain", none -> Design.Fixed::new)));
        Supplier<OptionalInt> members = form.count(
                "Members", "", 1, Design.MOST_MEMBERS, Design.USUAL_MEMBERS + ", or one for each series of your own");
        LongSupplier seed = form.seed();
        return () -> {
            Design design = new Design(scenario.get(), Window.WHOLE, members.get(), seed.getAsLong(), water.get());
            return inquiry -> {
                inquiry.caseOf(design.scenario());
                String fingerprint = inquiry.fingerprint(design.scenario());
                Ensemble found = Ensemble.of(inquiry.study(), design, inquiry.batch());
                return Findings.of(EnsemblePresenter.report(found, List.of(), inquiry.dossier()))
                        .with(SpreadPage.of(new SpreadRuns(found.study(), found.spread(), fingerprint), "An ensemble"));
            };
        };
    }

    private static Supplier<Design.Water> years(Form form) {
        Supplier<OptionalInt> block =
                form.count("Years in a block", "", 1, LONGEST_BLOCK, "1; more keep droughts whole");
        return () -> new Design.Years(block.get().orElse(1));
    }

    private static Supplier<Design.Water> supplied(Form form) {
        Supplier<Optional<Path>> folder = form.file(
                "Series",
                "a file, or a folder with one for each member",
                start -> Dialogs.folder("Folder of Series", start));
        return () -> {
            Form.require(folder.get().isPresent(), "no series are named", "choose their folder");
            return new Design.Files(folder.get().stream().toList());
        };
    }
}

package org.thalweg.cli;

import com.google.gson.JsonArray;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.calibration.CalibratedText;
import org.thalweg.analysis.calibration.Calibration;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.data.files.OutputFolder;
import org.thalweg.data.files.TextFile;
import org.thalweg.data.files.WholeFile;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.studies.CalibrationPresenter;
import org.thalweg.solver.Outcome;
import org.thalweg.validation.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Fits farm zones to their observed areas. */
@Command(
        name = "calibrate",
        description = "Fit farm zones to their observed areas, and derive their demand for water.",
        footer = {
            "",
            "Give each culture of a zone its observedArea, yield, cost and price, as in",
            "  grows Wheat { observedArea: 5000 ha  yield: 6 t/ha  cost: 790 $/ha",
            "                price: 280 $/t  waterNeed: 5000 m3/ha }",
            "The base year is the first planning year. --out also writes the calibrated",
            "model as model.basin, and the demand curves as users in demand.basin."
        })
final class CalibrateCommand extends StudyTask {
    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario that describes the base year.")
    private String scenario = "";

    @Option(names = "--write", description = "Write the fitted costs into the model's own files.")
    private boolean write;

    @Override
    int perform() {
        Batch batch = batch();
        Study study = Study.open(subject());
        if (read(study, List.of(scenario)).isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        Optional<Reporter> reporter = reporter(study);
        Calibration calibration;
        try {
            calibration = Calibration.of(study, scenario, window(), batch);
        } catch (Halt halt) {
            notice(subject() + ": the base year has no optimum with each minArea and maxArea at the observedArea");
            return halted(halt.outcome());
        }
        describe(calibration);
        Presentation findings = CalibrationPresenter.of(calibration);
        present(findings);
        if (!calibration.reproduces()) {
            stopped("the calibrated model does not return the observed areas, so nothing is written");
            return Exit.LIMIT;
        }
        reporter.ifPresent(one -> {
            Map<String, WholeFile.Bytes> files = new LinkedHashMap<>();
            CalibratedText.files(calibration, out())
                    .forEach((name, text) -> files.put(name, WholeFile.utf8(to -> to.write(text))));
            files.putAll(one.report(findings, List.of(calibration.check().study()), List.of(calibration.solver()))
                    .files(spec().name()));
            List<Path> written = new OutputFolder(out()).replaceBytes(spec().name(), files);
            json().addProperty("model", written.get(0).toString());
            json().add("files", texts(written));
            say("\nWrote " + written.stream().map(Path::toString).collect(Collectors.joining(", ")));
        });
        if (write) {
            calibration.changed().forEach((file, text) -> {
                TextFile.read(file).rewrite(file, text);
                say("\nWrote the fitted costs into " + file);
            });
            json().add("changed", texts(calibration.changed().keySet()));
        } else if (reporter.isEmpty()) {
            say("\nAdd --write to put these costs into the model, or --out DIR for a calibrated copy.");
        }
        return Exit.DONE;
    }

    private void describe(Calibration calibration) {
        json().addProperty("status", Outcome.Status.OPTIMAL.toString());
        json().addProperty("currency", calibration.check().study().currency());
        json().add("objective", number(calibration.check().objective()));
        json().add("deviation", number(calibration.greatestDeviation()));
        json().add("crops", objects(calibration.crops(), (crop, json) -> {
            json.addProperty("zone", crop.zone());
            json.addProperty("culture", crop.culture());
            json.add("observedArea", number(crop.observed()));
            json.add("area", number(calibration.sown(crop)));
            json.add("unobservedCost", number(crop.unobservedCost()));
            json.add("costRise", number(crop.costRise()));
            json.add("supplyElasticity", number(crop.supplyElasticity()));
        }));
        json().add("demands", objects(calibration.demands(), (demand, json) -> {
            json.addProperty("zone", demand.zone());
            json.add("points", objects(demand.points(), (point, entry) -> {
                entry.add("water", number(point.water() / 1e6));
                entry.add("value", number(point.value()));
                entry.add("benefit", number(point.benefit()));
            }));
            JsonArray shares = new JsonArray();
            Arrays.stream(demand.shares()).forEach(share -> shares.add(number(share)));
            json.add("monthlyShares", shares);
            json.addProperty("text", CalibratedText.user(calibration, demand));
        }));
    }
}

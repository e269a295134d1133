package org.thalweg.analysis.calibration;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.data.time.Horizon;
import org.thalweg.dsl.ModelReader;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * The farm zones of a model, calibrated to their observed areas.
 *
 * @param calibrated the model with the fitted costs in its text
 * @param changed the new text of each file that differs
 * @param check an ordinary run of that text over the base year
 */
public record Calibration(
        List<CropFit> crops,
        List<WaterDemand> demands,
        Study calibrated,
        Map<Path, String> changed,
        Results check,
        String solver) {
    /** The share by which an area may miss the observed one. */
    public static final double TOLERANCE = 0.001;

    /**
     * The base year is the first planning year of the window. The scenario must be free of errors.
     *
     * @throws BadInput if there is nothing to calibrate to
     * @throws Halt if the base year has no optimum
     */
    public static Calibration of(Study study, String scenario, Window window, Batch batch) {
        Window year = baseYear(ready(study, scenario, window).horizon());
        Case base = ready(study, scenario, year);
        if (Fitting.zones(base).isEmpty()) {
            throw new BadInput(
                    Code.MISSING_PROPERTY,
                    "no farm zone has an observedArea to calibrate to",
                    "give the base year's area of each culture, as in grows Wheat { observedArea: 5000 ha }");
        }
        List<CropFit> crops = Fitting.of(base, batch);
        Map<Path, String> changed = CalibratedText.costs(study, crops, base.currency());
        Map<Path, String> texts = new HashMap<>();
        study.reading().files().forEach(file -> texts.put(file.file(), file.text()));
        texts.putAll(changed);
        Study calibrated = study.edited(ModelReader.read(
                study.reading().files().get(0).file(), file -> Objects.requireNonNull(texts.get(file))));
        Outcome outcome = batch.solve(ready(calibrated, scenario, year));
        Results check = outcome.results().orElseThrow(() -> new Halt(outcome));
        List<WaterDemand> demands = Fitting.zones(check.study()).stream()
                .flatMap(zone -> LoneFarm.demand(zone, check.study(), () -> check, batch).stream())
                .toList();
        return new Calibration(crops, demands, calibrated, changed, check, outcome.solver());
    }

    private static Window baseYear(Horizon horizon) {
        return new Window(Optional.of(horizon.period(0)), Optional.of(horizon.period(horizon.firstStepOf(1) - 1)));
    }

    private static Case ready(Study study, String scenario, Window window) {
        Study.Checked checked = study.check(scenario, window);
        return checked.ready().orElseThrow(() -> {
            Problem first = checked.problems().stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .orElseThrow();
            return new BadInput(Code.of(first), first.place(), first.cause(), first.remedy());
        });
    }

    /** The area that the calibrated zone sows in the base year, in ha. */
    public double sown(CropFit crop) {
        return check.find(crop.zone() + "." + crop.culture() + ".area")
                .orElseThrow()
                .values()[0];
    }

    /** As a share of the observed area. */
    public double deviation(CropFit crop) {
        return sown(crop) / crop.observed() - 1;
    }

    public double greatestDeviation() {
        return crops.stream()
                .mapToDouble(crop -> Math.abs(deviation(crop)))
                .max()
                .orElse(0);
    }

    public boolean reproduces() {
        return greatestDeviation() <= TOLERANCE;
    }

    /** What the base year delivers to the zone, as a share of what it would take if water were free. */
    public double watered(WaterDemand demand) {
        return check.integral(check.find(demand.zone() + ".used")
                        .or(() -> check.find(demand.zone() + ".delivery"))
                        .orElseThrow())
                / demand.whole();
    }
}

package org.thalweg.ui.results.studies;

import java.util.List;
import java.util.function.Supplier;
import org.thalweg.analysis.calibration.Calibration;
import org.thalweg.data.Numbers;
import org.thalweg.report.studies.CalibrationPresenter;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** The fields of a calibration, and the way from its findings into the model. */
final class CalibrationForm {
    private CalibrationForm() {}

    static Supplier<Job> fill(Form form) {
        Supplier<String> scenario = form.scenario("Base year as in");
        return () -> {
            String name = scenario.get();
            return inquiry -> {
                Calibration found = Calibration.of(inquiry.study(), name, Window.WHOLE, inquiry.batch());
                return Findings.of(inquiry.dossier()
                                .report(
                                        CalibrationPresenter.of(found),
                                        List.of(found.check().study()),
                                        List.of(found.solver())))
                        .with(window -> window.button("Apply to the Model", () -> apply(found, inquiry.study(), window))
                                .setEnabled(found.reproduces()));
            };
        };
    }

    /** Costs that were fitted to another text would not return the observed areas. */
    private static void apply(Calibration found, Study fitted, StudyWindow window) {
        OpenModel model = window.model();
        if (found.changed().entrySet().stream().allMatch(file -> file.getValue().equals(model.text(file.getKey())))) {
            window.say("The model has these costs already.");
        } else if (fitted.reading().files().stream()
                .allMatch(file -> file.text().equals(model.text(file.file())))) {
            model.change(found.changed(), model.layout());
            window.say("The model now has the fitted costs of "
                    + Numbers.count(found.crops().size(), "crop") + ". Undo takes them out again.");
        } else {
            window.say("The model has changed since it was calibrated; calibrate it again.");
        }
    }
}

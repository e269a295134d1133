package org.thalweg.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.projects.Setting;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.derived.Stage;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import picocli.CommandLine.Option;

/** A command on the projects of one scenario. */
abstract class ProjectTask extends StudyTask {
    @Option(names = "--scenario", paramLabel = "NAME", description = "A scenario, in place of the model as written.")
    private String scenario = "";

    /** Does the work on a case that has no error, and returns the exit code. */
    abstract int analyse(Setting setting, Case written, Batch batch, Optional<Reporter> reporter);

    @Override
    final int perform() {
        Batch batch = batch();
        Study study = Study.open(subject());
        String name = scenario(study, scenario);
        Optional<Case> written = read(study, List.of(name)).map(cases -> cases.get(0));
        if (written.isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        json().addProperty("scenario", name.isEmpty() ? null : name);
        json().addProperty("currency", written.get().currency());
        CashJson.describe(written.get(), json());
        return analyse(new Setting(study, name, window()), written.get(), batch, reporter(study));
    }

    static void describe(Stage stage, Horizon horizon, JsonObject entry) {
        entry.addProperty("start", horizon.period((int) stage.step(horizon)).toString());
        entry.addProperty(
                "ready", horizon.period((int) stage.service(horizon).first()).toString());
        entry.add("size", number(stage.size()));
    }
}

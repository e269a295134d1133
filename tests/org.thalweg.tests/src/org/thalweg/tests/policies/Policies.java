package org.thalweg.tests.policies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.Optional;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.sddp.Aversion;
import org.thalweg.analysis.sddp.Sddp;
import org.thalweg.analysis.sddp.Training;
import org.thalweg.data.BadInput;
import org.thalweg.data.Place;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;

/** Policies for models given as text. */
final class Policies {
    private Policies() {}

    static Case model(String basin, String elements) {
        return Models.ready(Models.open(Models.text(basin, elements)), "");
    }

    static Sddp find(Case study) {
        return find(study, Aversion.NONE, 0);
    }

    static Sddp find(Case study, Aversion aversion, int yearsBeyond) {
        return Sddp.of(
                study,
                new Sddp.Request(Optional.empty(), 1000, 4, aversion, yearsBeyond, new Operation.Paths(12, 1, false)),
                Batch.silent());
    }

    /** Fails unless following every path has proved it. */
    static double optimum(String basin, String elements) {
        Training training = find(model(basin, elements)).training();
        assertEquals(Training.Stop.EXACT, training.stop());
        return training.bound();
    }

    /** The problem, as the user reads it. */
    static String refusal(String basin, String elements) {
        return assertThrows(BadInput.class, () -> find(model(basin, elements)))
                .at(Place.startOf(Path.of("model")))
                .toString();
    }
}

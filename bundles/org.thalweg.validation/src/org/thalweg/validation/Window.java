package org.thalweg.validation;

import java.util.Optional;
import org.thalweg.data.time.Period;

/** Another start or end than the model's own. */
public record Window(Optional<Period> start, Optional<Period> end) {
    public static final Window WHOLE = new Window(Optional.empty(), Optional.empty());
}

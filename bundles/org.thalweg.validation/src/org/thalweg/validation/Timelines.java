package org.thalweg.validation;

import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.SeriesFiles;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinPackage;

/** The horizons of a study. Scenarios with the same one share a sampler, and so sample each series once. */
final class Timelines {
    /** Each holds all its sampled series, and an editor may try any number of horizons. */
    private static final int MOST_KEPT = 4;

    private final SeriesFiles files;
    private final Map<Timing, Timeline> known = new LinkedHashMap<>();

    private record Timing(Horizon.Rules rules, Period start, Period end, Window window) {}

    record Timeline(Horizon horizon, Sampler sampler) {}

    Timelines(SeriesFiles files) {
        this.files = files;
    }

    SeriesFiles files() {
        return files;
    }

    synchronized Optional<Timeline> of(@Nullable Basin basin, Window window, Findings findings) {
        if (basin == null
                || basin.getStart() == null
                || basin.getEnd() == null
                || Findings.isFaulty(basin, BasinPackage.Literals.BASIN__STEP)) {
            return Optional.empty();
        }
        try {
            Timing timing = new Timing(rules(basin), basin.getStart(), basin.getEnd(), window);
            if (known.size() >= MOST_KEPT && !known.containsKey(timing)) {
                known.remove(known.keySet().iterator().next());
            }
            return Optional.of(known.computeIfAbsent(timing, this::timeline));
        } catch (BadInput fault) {
            findings.add(fault.at(Origin.of(basin).place(BasinPackage.Literals.BASIN__START)));
            return Optional.empty();
        }
    }

    private Timeline timeline(Timing timing) {
        Horizon declared = Horizon.of(timing.rules(), timing.start(), timing.end());
        Horizon run = declared.window(
                timing.window().start().orElse(timing.start()),
                timing.window().end().orElse(timing.end()));
        return new Timeline(run, new Sampler(declared, run, files));
    }

    private static Horizon.Rules rules(Basin basin) {
        ChronoUnit step =
                switch (basin.getStep()) {
                    case MONTH -> ChronoUnit.MONTHS;
                    case WEEK -> ChronoUnit.WEEKS;
                    case DAY -> ChronoUnit.DAYS;
                    case HOUR -> ChronoUnit.HOURS;
                };
        if (basin.getMonthLength() != null && step != ChronoUnit.MONTHS) {
            throw new BadInput(
                    Code.HORIZON,
                    Origin.of(basin).place(BasinPackage.Literals.BASIN__MONTH_LENGTH),
                    "monthLength needs monthly steps",
                    "remove it, or write step: month");
        }
        double month =
                basin.getMonthLength() == null ? 0 : basin.getMonthLength().inSi();
        return new Horizon.Rules(step, basin.getYearStart().getValue(), month);
    }
}

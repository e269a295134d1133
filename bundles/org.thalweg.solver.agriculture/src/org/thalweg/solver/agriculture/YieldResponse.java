package org.thalweg.solver.agriculture;

import org.thalweg.model.agriculture.Culture;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.solver.core.Sum;

/** FAO-33: how a culture's yield follows from its water. Results are in hectares of full yield, as areas. */
sealed interface YieldResponse permits PhaseDeficit, DryPlots, WorstStage, FullSupply {
    static YieldResponse of(FarmZone zone, Culture culture) {
        return switch (zone.getRationing()) {
            case DEFICIT -> new PhaseDeficit();
            case PLOTS -> new DryPlots();
            case WORST_STAGE -> new WorstStage(culture);
            case NONE -> new FullSupply();
        };
    }

    /** The share of the full yield that rain alone gives. */
    double rainfed(Thirst thirst, int year);

    /** Whether a crop whose Ky add up to more than 1 dies without irrigation. */
    boolean failsOnRain(Thirst thirst, int year);

    /** Whether land must be set apart in order to yield nothing without water. */
    default boolean needsFailedArea() {
        return true;
    }

    /** Adds the irrigation of an area that does not fail, and returns the area that would give the same harvest at full yield. */
    Sum irrigated(Thirst thirst, int year, Sum area, Irrigation irrigation);
}

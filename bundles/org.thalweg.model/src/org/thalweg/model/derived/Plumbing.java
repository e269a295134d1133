package org.thalweg.model.derived;

import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.thalweg.model.industry.Industry;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.model.water.WaterSupply;
import org.thalweg.model.water.Works;

/** Where a supplied site's water comes from and goes to. */
public final class Plumbing {
    private Plumbing() {}

    public static boolean hasSource(WaterSupply site) {
        return site.getAt() != null || site.getAquifer() != null || site.isOutsideSupply();
    }

    /** Null if the return flow leaves the model. */
    public static @Nullable RiverNode returnPoint(WaterSupply site) {
        return site.getReturnTo() == null ? site.getAt() : site.getReturnTo();
    }

    /** Null if the seepage leaves the model. */
    public static @Nullable Aquifer seepsTo(WaterSupply site) {
        return site.getSeepTo() == null ? site.getAquifer() : site.getSeepTo();
    }

    public static boolean seeps(WaterSupply site) {
        return site.isSetLossSeepage() || site.isSetApplicationEfficiency();
    }

    /** Towns and factories have sewers; fields and cooling ponds do not. */
    public static boolean hasSewers(WaterSupply site) {
        return site instanceof User || site instanceof Industry;
    }

    /** The capacity that an {@code expand} block adds to. */
    public static EAttribute capacity(Works works) {
        return switch (works) {
            case INTAKE -> WaterPackage.Literals.WATER_SUPPLY__INTAKE_CAPACITY;
            case WELLS -> WaterPackage.Literals.WATER_SUPPLY__WELL_CAPACITY;
            case REUSE -> WaterPackage.Literals.WATER_SUPPLY__REUSE_CAPACITY;
        };
    }
}

package org.thalweg.model.derived;

import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.model.basin.Asset;

/** The steps in which an asset serves: those from {@code first} up to, but not including, {@code end}. */
public record Service(long first, long end) {
    /** A step counts if it begins in service. */
    public static Service of(Asset asset, Horizon horizon) {
        if (!asset.isEnabled()) {
            return new Service(0, 0);
        }
        return new Service(
                asset.getCommissioned() == null ? 0 : firstStepFrom(asset.getCommissioned(), horizon),
                asset.getRetired() == null ? horizon.steps() : firstStepFrom(asset.getRetired(), horizon));
    }

    static long firstStepFrom(Period date, Horizon horizon) {
        return horizon.stepsTo(date.start().minusSeconds(1)) + 1;
    }

    public boolean in(int step) {
        return step >= first && step < end;
    }

    /** Yearly decisions need the asset for all of the year that the horizon holds. */
    public boolean throughout(int year, Horizon horizon) {
        return in(horizon.firstStepOf(year)) && in(horizon.firstStepOf(year + 1) - 1);
    }
}

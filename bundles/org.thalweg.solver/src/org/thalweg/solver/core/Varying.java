package org.thalweg.solver.core;

import org.thalweg.data.units.Unit;
import org.thalweg.solver.results.Account;

/** A quantity that depends on decisions, and so makes a model non-linear. */
public enum Varying {
    LEVEL("level", "m", "head", Account.LINEARISED_ENERGY),
    HEAD("head", "m", "output", Account.LINEARISED_ENERGY),
    LIFT("lift", "m", "pumping energy", Account.LINEARISED_ENERGY),
    AREA("area", "km2", "mean area", Account.LINEARISED_WATER),
    GAIN("gain in efficiency", "%", "saving", Account.LINEARISED_WATER);

    private final String noun;
    private final Unit unit;
    private final String effect;
    private final Account account;

    Varying(String noun, String unit, String effect, Account account) {
        this.noun = noun;
        this.unit = Unit.of(unit);
        this.effect = effect;
        this.account = account;
    }

    public Unit unit() {
        return unit;
    }

    /** What an error in it makes wrong. */
    public String effect() {
        return effect;
    }

    /** Where a linearised programme books the worth of a change in it. */
    Account account() {
        return account;
    }

    @Override
    public String toString() {
        return noun;
    }
}

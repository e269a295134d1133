package org.thalweg.solver.core;

/**
 * What a column does, in a planner's words for more of it and for less. In each phrase the first argument is the
 * element, and the others are those given to {@link Family#does}.
 */
public enum Action {
    /** Bookkeeping, such as a voltage angle, which no explanation mentions. */
    NONE(0, "", ""),
    FLOW(1, "down the river from %s", "leaving less to flow from %s"),
    SPILL(1, "flowing out at %s", "leaving less to flow out at %s"),
    STORE(1, "stored in %s", "leaving less stored in %s"),
    /** The source, as words to append. */
    SERVE(1, "serving %s%s", "serving %s less%s"),
    /** The source as for {@link #SERVE}, and the culture. */
    IRRIGATE(-1, "irrigating %3$s in %1$s%2$s", "irrigating less %3$s in %1$s%2$s"),
    PUMP_BY_FUEL(-1, "pumping with fuel at %s", "pumping with power at %s"),
    SAVE_WATER(-1, "making %s more efficient", "leaving %s less efficient"),
    TRANSFER(1, "through %s", "sending less through %s"),
    TURBINE(1, "through %s", "sending less through %s"),
    GENERATE(-1, "running %s", "displacing %s"),
    EXPAND(-1, "adding capacity to %s", "saving new capacity for %s"),
    /** The end that it runs to. */
    TRANSMIT(1, "over %s to %s", "sending less over %s to %s"),
    /** For a flow of either sign: the end that it runs to if it is positive, and the other. */
    SHIFT(1, "over %s towards %s", "over %1$s towards %3$s"),
    SUPPLY_POWER(1, "serving demand in %s", "leaving demand unserved in %s"),
    SELL_POWER(1, "selling in %s", "buying in %s"),
    /** The culture or field type, here and in the next. */
    SOW(1, "sowing more %2$s in %1$s", "sowing less %2$s in %1$s"),
    LEAVE_DRY(1, "leaving more %2$s dry in %1$s", "leaving less %2$s dry in %1$s"),
    /** The culture. */
    ABANDON(1, "letting more %2$s fail in %1$s", "letting less %2$s fail in %1$s"),
    /** The crop, here and in the next three. */
    HARVEST(1, "harvesting more %2$s in %1$s", "harvesting less %2$s in %1$s"),
    CONSUME(1, "consuming more %2$s in %1$s", "consuming less %2$s in %1$s"),
    BUY_CROP(-1, "buying %2$s in %1$s", "buying less %2$s in %1$s"),
    TRADE_CROP(-1, "buying %2$s in %1$s", "selling %2$s in %1$s"),
    /** The crop, and the market that it goes to. */
    SHIP(1, "sending %2$s by %1$s to %3$s", "sending less %2$s by %1$s to %3$s"),
    SUSTAIN(1, "sustaining %s", "leaving less for %s"),
    PROCESS(1, "running %s", "running %s less"),
    /** The requirement. */
    BREACH(-1, "missing more of %s's %s", "meeting more of %s's %s");

    private final int usualSign;
    private final String more;
    private final String less;

    Action(int usualSign, String more, String less) {
        this.usualSign = usualSign;
        this.more = more;
        this.less = less;
    }

    /** Whether a reader takes a bare price for it as a gain of this sign: "at 50 $/MWh" is a cost for a plant. */
    public boolean implies(double gain) {
        return gain * usualSign > 0;
    }

    String template(boolean rising) {
        return rising ? more : less;
    }
}

package org.thalweg.data.units;

import java.util.Map;

/** Powers of the base quantities. */
public record Dimension(int length, int mass, int time, int money, int voltage) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);
    public static final Dimension LENGTH = new Dimension(1, 0, 0, 0, 0);
    public static final Dimension AREA = LENGTH.power(2);
    public static final Dimension VOLUME = LENGTH.power(3);
    public static final Dimension MASS = new Dimension(0, 1, 0, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1, 0, 0);
    public static final Dimension MONEY = new Dimension(0, 0, 0, 1, 0);
    public static final Dimension VOLTAGE = new Dimension(0, 0, 0, 0, 1);
    public static final Dimension ENERGY = new Dimension(2, 1, -2, 0, 0);
    public static final Dimension POWER = ENERGY.per(TIME);
    public static final Dimension FLOW = VOLUME.per(TIME);
    public static final Dimension RESISTANCE = VOLTAGE.power(2).per(POWER);

    private static final Map<Dimension, String> NAMES = Map.ofEntries(
            Map.entry(NONE, "a share or a plain number"),
            Map.entry(LENGTH, "a length"),
            Map.entry(AREA, "an area"),
            Map.entry(VOLUME, "a volume"),
            Map.entry(MASS, "a mass"),
            Map.entry(TIME, "a duration"),
            Map.entry(MONEY, "an amount of money"),
            Map.entry(VOLTAGE, "a voltage"),
            Map.entry(ENERGY, "an energy"),
            Map.entry(POWER, "a power"),
            Map.entry(FLOW, "a flow"),
            Map.entry(RESISTANCE, "a reactance"),
            Map.entry(NONE.per(TIME), "a rate"),
            Map.entry(LENGTH.per(TIME), "a depth per time"),
            Map.entry(MASS.per(TIME), "a mass per time"),
            Map.entry(MASS.per(AREA), "a mass per area"),
            Map.entry(MASS.per(ENERGY), "a mass per energy"),
            Map.entry(ENERGY.per(VOLUME), "an energy per volume"),
            Map.entry(MONEY.per(VOLUME), "a price per volume"),
            Map.entry(MONEY.per(ENERGY), "a price per energy"),
            Map.entry(MONEY.per(POWER), "a price per power"),
            Map.entry(MONEY.per(MASS), "a price per mass"),
            Map.entry(MONEY.per(AREA), "a price per area"));

    public Dimension times(Dimension other) {
        return new Dimension(
                length + other.length,
                mass + other.mass,
                time + other.time,
                money + other.money,
                voltage + other.voltage);
    }

    public Dimension per(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(int exponent) {
        return new Dimension(length * exponent, mass * exponent, time * exponent, money * exponent, voltage * exponent);
    }

    /** The name for messages, with its article. */
    public String noun() {
        return NAMES.getOrDefault(this, "another kind of quantity");
    }
}

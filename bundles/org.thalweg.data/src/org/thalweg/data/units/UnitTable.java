package org.thalweg.data.units;

import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;

/** The symbols that units are made of. */
final class UnitTable {
    private static final double FOOT = 0.3048;
    private static final double ACRE = 43_560 * FOOT * FOOT;
    private static final double GALLON = 3.785411784e-3;
    private static final double DAY = 86_400;
    private static final double BTU = 1055.05585262;

    private static final Map<String, String> SIGNS =
            Map.of("$", "USD", "US$", "USD", "€", "EUR", "£", "GBP", "¥", "¥", "₹", "INR", "R$", "BRL");
    private static final Map<String, Double> MONEY_PREFIXES = Map.of("k", 1e3, "M", 1e6, "G", 1e9, "bn", 1e9);
    private static final Map<String, Unit> UNITS = new LinkedHashMap<>();

    static {
        add(Dimension.NONE, 0.01, "%");
        add(Dimension.NONE, 1, "unit", "units");
        add(Dimension.NONE, Math.PI / 180, "deg", "°");
        add(Dimension.NONE, 1, "rad");
        scale(Dimension.LENGTH, 1e-3, "mm", "m", "km");
        add(Dimension.LENGTH, 0.01, "cm");
        add(Dimension.LENGTH, FOOT, "ft");
        add(Dimension.LENGTH, 0.0254, "in");
        add(Dimension.AREA, 1, "m2");
        scale(Dimension.AREA, 1e4, "ha", "kha", "Mha");
        add(Dimension.AREA, 1e6, "km2");
        add(Dimension.AREA, ACRE, "acre", "acres");
        add(Dimension.AREA, 640 * ACRE, "mi2");
        add(Dimension.AREA, 4200, "feddan");
        add(Dimension.VOLUME, 1e-3, "l", "L");
        scale(Dimension.VOLUME, 1, "m3", "ML", "Mm3", "km3");
        add(Dimension.VOLUME, 1e6, "hm3", "MCM", "GL");
        add(Dimension.VOLUME, 1e9, "BCM");
        add(Dimension.VOLUME, FOOT * FOOT * FOOT, "ft3");
        add(Dimension.VOLUME, ACRE * FOOT, "acre-ft");
        scale(Dimension.VOLUME, ACRE * FOOT, "AF", "TAF", "MAF");
        add(Dimension.VOLUME, GALLON, "gal");
        add(Dimension.FLOW, FOOT * FOOT * FOOT, "cfs");
        add(Dimension.FLOW, 1e6 * GALLON / DAY, "MGD");
        scale(Dimension.MASS, 1e-3, "g", "kg", "t", "kt", "Mt");
        add(Dimension.MASS, 0.45359237, "lb");
        add(Dimension.TIME, 1, "s");
        add(Dimension.TIME, 60, "min");
        add(Dimension.TIME, 3600, "h", "hour", "hours");
        add(Dimension.TIME, DAY, "d", "day", "days");
        add(Dimension.TIME, 7 * DAY, "week", "weeks");
        calendar(1, 0, "month", "months");
        calendar(0, 1, "year", "years", "yr");
        scale(Dimension.POWER, 1, "W", "kW", "MW", "GW");
        scale(Dimension.ENERGY, 3600, "Wh", "kWh", "MWh", "GWh", "TWh");
        scale(Dimension.ENERGY, 1, "J", "kJ", "MJ", "GJ", "TJ");
        add(Dimension.ENERGY, 1e6 * BTU, "MMBtu");
        scale(Dimension.VOLTAGE, 1, "V", "kV");
        add(Dimension.RESISTANCE, 1, "ohm", "Ω");
    }

    private UnitTable() {}

    static Unit find(String written) {
        String symbol = written.replace('²', '2').replace('³', '3').replace("^", "");
        Unit unit = UNITS.get(symbol);
        if (unit != null) {
            return unit;
        }
        if (isCurrency(symbol)) {
            return new Unit(symbol, Dimension.MONEY, 1, 0, 0, symbol);
        }
        for (Map.Entry<String, Double> prefix : MONEY_PREFIXES.entrySet()) {
            if (symbol.startsWith(prefix.getKey())) {
                String label = symbol.substring(prefix.getKey().length());
                if (isCurrency(label)) {
                    return new Unit(symbol, Dimension.MONEY, prefix.getValue(), 0, 0, label);
                }
            }
        }
        throw new BadInput(
                Code.UNKNOWN_UNIT,
                "the unit " + written + " is not known",
                Spelling.remedy(symbol, UNITS.keySet(), "use a unit from the language reference"));
    }

    static boolean isCurrency(String label) {
        if (SIGNS.containsKey(label)) {
            return true;
        }
        try {
            return label.length() == 3 && Currency.getInstance(label) != null;
        } catch (IllegalArgumentException notIso4217) {
            return false;
        }
    }

    static String currencyCode(String label) {
        return SIGNS.getOrDefault(label, label);
    }

    static Map<Dimension, List<String>> symbols() {
        return UNITS.values().stream()
                .collect(Collectors.groupingBy(
                        Unit::dimension, LinkedHashMap::new, Collectors.mapping(Unit::symbol, Collectors.toList())));
    }

    private static void add(Dimension dimension, double factor, String... synonyms) {
        for (String symbol : synonyms) {
            UNITS.put(symbol, new Unit(symbol, dimension, factor, 0, 0, ""));
        }
    }

    /** Each symbol is a thousand times the one before. */
    private static void scale(Dimension dimension, double first, String... symbols) {
        for (int i = 0; i < symbols.length; i++) {
            add(dimension, first * Math.pow(1000, i), symbols[i]);
        }
    }

    private static void calendar(int months, int years, String... synonyms) {
        for (String symbol : synonyms) {
            UNITS.put(symbol, new Unit(symbol, Dimension.TIME, 1, months, years, ""));
        }
    }
}

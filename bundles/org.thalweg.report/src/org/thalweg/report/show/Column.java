package org.thalweg.report.show;

/**
 * The heading of a table's column.
 *
 * @param unit empty for text and plain numbers
 * @param money whether large amounts may be shown in thousands or millions of the unit
 * @param signed whether the numbers are changes, so that a rise shows its sign
 */
public record Column(String heading, String unit, boolean money, boolean signed) {
    public static Column of(String heading) {
        return of(heading, "");
    }

    public static Column of(String heading, String unit) {
        return new Column(heading, unit, false, false);
    }

    /** For amounts in a unit that starts with a currency, such as {@code $} or {@code $/yr}. */
    public static Column money(String heading, String unit) {
        return new Column(heading, unit, true, false);
    }

    public Column asChange() {
        return new Column(heading, unit, money, true);
    }

    /** Such as {@code Output (GWh/yr)}. */
    public String label() {
        return unit.isEmpty() ? heading : heading + " (" + unit + ")";
    }
}

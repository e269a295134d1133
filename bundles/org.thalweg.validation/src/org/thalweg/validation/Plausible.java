package org.thalweg.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Kinds;
import org.thalweg.model.PropertyInfo;

/**
 * The sizes between which real values lie. The bounds are wide: they catch a wrong prefix, not a bold assumption.
 *
 * @param kind a keyword, or empty for every kind
 * @param properties empty for every property whose dimension is that of the unit
 * @param least the least peak other than zero
 * @param mistaken other units that the number is often meant to have
 */
public record Plausible(
        String kind, List<String> properties, Unit unit, double least, double most, List<String> mistaken) {
    private static final double ANY = Double.POSITIVE_INFINITY;
    private static final Set<String> LIKE_DOLLARS = Set.of("USD", "EUR", "GBP", "CHF", "CAD", "AUD");

    /** The first band that fits a property applies. */
    public static final List<Plausible> BANDS = List.of(
            band("reservoir", "capacity", "Mm3", 0.001, 300_000, "m3"),
            band("", "storage", "Mm3", 0.001, 300_000, "m3"),
            band("", "", "Mm3", 0, 100_000_000, "m3"),
            band("", "waterPerPerson", "L/day", 1, 10_000, ""),
            band("", "", "m3/s", 0, 400_000, "Mm3/month m3/day"),
            band("hydropower", "capacity", "MW", 0.001, 100_000, "kW"),
            band("", "", "MW", 0, 2_000_000, "kW MWh/year"),
            band("", "head", "m", 0.5, 2_000, ""),
            band("hydropower", "yield", "kWh/m3", 0.001, 5.5, "MWh/Mm3"),
            band("", "energyUse pumpingEnergy reuseEnergy wastewaterEnergy", "kWh/m3", 0, 100, "MWh/Mm3"),
            band("", "evaporation", "mm/month", 0, 600, "mm/year"),
            band("", "rainfall runoff", "mm/month", 0, 3_000, "mm/year"),
            band("catchment", "area", "km2", 0, 7_000_000, "ha m2"),
            band("gauge", "area", "km2", 0, 7_000_000, "ha m2"),
            band("", "area", "km2", 0, 400_000, "ha m2"),
            band("", "land minArea", "ha", 0, 200_000_000, "m2"),
            band("", "yield", "t/ha", 0.02, 1_000, "kg/ha"),
            band("", "kc seasonalKc", "", 0, 2.5, "%"),
            band("", "ky", "", 0, 5, "%"),
            band("", "life lifetime newLandLifetime", "year", 0.3, ANY, ""),
            band("", "efficiency pumpEfficiency engineEfficiency applicationEfficiency", "%", 1.5, ANY, ""),
            band("", "discountRate", "%", 0.2, ANY, ""),
            band("", "emissions", "t/MWh", 0, 3, "kg/MWh"),
            band("powerMarket", "value", "$/MWh", 1, 50_000, "$/kWh"),
            band("powerMarket", "price", "$/MWh", 0.5, 10_000, "$/kWh"),
            band("", "", "$/MWh", 0, 5_000, ""),
            band("", "capitalCost", "$/kW", 10, 50_000, "$/MW $/W"),
            band("project", "capitalCost", "M$", 0.001, 500_000, "$"),
            band("", "value valueCurve", "$/m3", 0.0001, 100, "$/ML $/Mm3"),
            band("", "", "$/m3", 0, 100, "$/ML $/Mm3"),
            band("", "price value", "$/t", 1, 50_000, "$/kg"),
            band("", "", "$/t", 0, 50_000, ""));

    private static Plausible band(
            String kind, String properties, String unit, double least, double most, String mistaken) {
        return new Plausible(kind, words(properties), Unit.of(unit), least, most, words(mistaken));
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }

    static Optional<Plausible> of(EClass kind, PropertyInfo property) {
        // A penalty is no price that anyone pays, and is often huge on purpose.
        if (property.name().toLowerCase(Locale.ROOT).endsWith("penalty")) {
            return Optional.empty();
        }
        return property.unit().flatMap(usual -> BANDS.stream()
                .filter(band -> band.unit.dimension().equals(usual.dimension())
                        && (band.kind.isEmpty() || band.kind.equals(Kinds.keyword(kind)))
                        && (band.properties.isEmpty() || band.properties.contains(property.name())))
                .findFirst());
    }

    /** There are no exchange rates, so prices are judged only in currencies of about the dollar's size. */
    boolean appliesIn(String currency) {
        return unit.currency().isEmpty() || LIKE_DOLLARS.stream().anyMatch(code -> Unit.sameCurrency(code, currency));
    }

    /** A size that cannot be worked out passes. */
    boolean admits(double sizeInSi) {
        double size = sizeInSi / unit.inSi();
        return !(size > most * (1 + 1e-9) || size > 0 && size < least * (1 - 1e-9));
    }

    /** The first unit in which the same number would be plausible. */
    Optional<String> meant(double number, String currency) {
        List<String> units = new ArrayList<>(List.of(unit.symbol()));
        units.addAll(mistaken);
        return units.stream()
                .map(Unit::of)
                .filter(other -> admits(number * other.inSi()))
                .map(other -> other.symbolIn(currency))
                .findFirst();
    }
}

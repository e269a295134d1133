package org.thalweg.model.derived;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.model.Kinds;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Sited;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.environment.EnvironmentPackage;
import org.thalweg.model.objectives.Objective;
import org.thalweg.model.objectives.Yardstick;
import org.thalweg.model.water.WaterPackage;

/**
 * A result that an objective adds up over the horizon.
 *
 * @param requirement the property that it misses, for a result that exists only where that is soft
 */
public record Counted(Element element, String quantity, Optional<EAttribute> requirement) {
    private static final List<Source> SOURCES = List.of(
            new Source(Yardstick.IRRIGATION_DEFICIT, WaterPackage.Literals.USER, "shortage", "value valueCurve", ""),
            new Source(
                    Yardstick.ENVIRONMENTAL_DEFICIT,
                    EnvironmentPackage.Literals.MINIMUM_FLOW,
                    "shortfall",
                    "penalty",
                    "flow"),
            new Source(
                    Yardstick.ENVIRONMENTAL_DEFICIT,
                    EnvironmentPackage.Literals.ECOSYSTEM,
                    "minimumShortfall",
                    "minimumPenalty",
                    "minimum"),
            new Source(
                    Yardstick.FLOOD_STORAGE,
                    WaterPackage.Literals.RESERVOIR,
                    "maxStorageExcess",
                    "maxStoragePenalty",
                    "maxStorage"),
            new Source(
                    Yardstick.POWER_DEFICIT, EnergyPackage.Literals.POWER_MARKET, "unserved", "value valueCurve", ""),
            new Source(
                    Yardstick.POWER_DEFICIT,
                    WaterPackage.Literals.USER,
                    "powerShortage",
                    "powerValue powerValueCurve",
                    ""),
            new Source(Yardstick.EXPORT, EnergyPackage.Literals.POWER_MARKET, "sales", "price", ""),
            new Source(Yardstick.CO2, EnergyPackage.Literals.PLANT, "emissions", "fuel", ""),
            new Source(Yardstick.CO2, WaterPackage.Literals.POWER_DRAW, "fuelEmissions", "fuelFrom", ""));

    /** @param needs the properties, one of which an element must have for the result to vary */
    private record Source(Yardstick measure, EClass kind, String quantity, String needs, String requirement) {
        /** A market for fuel is a kind of market for power, but its trade and its shortages are not those of power. */
        boolean fits(Element element) {
            return kind.isInstance(element) && (measure == Yardstick.CO2 || Energies.isElectric(element));
        }

        boolean varies(Element element) {
            return fits(element)
                    && Arrays.stream(needs.split(" "))
                            .map(kind::getEStructuralFeature)
                            .anyMatch(need -> need != null && element.eIsSet(need));
        }
    }

    private static Stream<Source> sources(Yardstick measure) {
        return SOURCES.stream().filter(source -> source.measure == measure);
    }

    /** For any measure but benefit, which is read from the ledger. */
    public static List<Counted> by(Objective objective, Model model) {
        return model.getElements().stream()
                .filter(element -> element.isEnabled() && covers(objective, element))
                .flatMap(element -> sources(objective.getMeasure())
                        .filter(source -> source.varies(element))
                        .map(source -> new Counted(element, source.quantity, Optional.ofNullable((EAttribute)
                                source.kind.getEStructuralFeature(source.requirement)))))
                .toList();
    }

    /** Whether the objective's list and region admit the element. */
    public static boolean covers(Objective objective, Element element) {
        return (!objective.isSetOf() || objective.getOf().contains(element))
                && (objective.getRegion() == null
                        || objective.getRegion().getName().equals(Regions.of(element)));
    }

    /** Whether elements of this kind can have what the measure counts. */
    public static boolean fits(Yardstick measure, Element element) {
        return measure == Yardstick.BENEFIT
                ? element instanceof Sited
                : sources(measure).anyMatch(source -> source.fits(element));
    }

    /** Such as {@code a minimumFlow with a penalty}. */
    public static String wanted(Yardstick measure) {
        return measure == Yardstick.BENEFIT
                ? "an element that earns or pays"
                : sources(measure)
                        .map(source ->
                                (source.kind.isAbstract() ? Kinds.choices(source.kind) : Kinds.keyword(source.kind))
                                        + " with '" + source.needs.split(" ")[0] + ":'")
                        .collect(Collectors.joining(", or ", "a ", ""));
    }
}

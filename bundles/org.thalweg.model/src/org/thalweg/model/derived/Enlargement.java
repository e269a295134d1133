package org.thalweg.model.derived;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.agriculture.AgriculturePackage;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.industry.IndustryPackage;
import org.thalweg.model.planning.Addition;
import org.thalweg.model.planning.PlanningPackage.Literals;
import org.thalweg.model.water.WaterPackage;

/**
 * How a project adds to an element of some kind.
 *
 * @param amount the property of the {@code adds} block
 * @param capacity the element's property that it adds to
 */
public record Enlargement(EAttribute amount, EAttribute capacity) {
    private static final List<Enlargement> ALL = List.of(
            new Enlargement(Literals.ADDITION__STORAGE, WaterPackage.Literals.RESERVOIR__CAPACITY),
            new Enlargement(Literals.ADDITION__POWER, EnergyPackage.Literals.GENERATOR__CAPACITY),
            new Enlargement(Literals.ADDITION__POWER, EnergyPackage.Literals.LINE__CAPACITY),
            new Enlargement(Literals.ADDITION__FLOW, WaterPackage.Literals.TRANSFER__CAPACITY),
            new Enlargement(Literals.ADDITION__LAND, AgriculturePackage.Literals.FARM_ZONE__LAND),
            new Enlargement(Literals.ADDITION__LAND, AgriculturePackage.Literals.SCHEME__LAND),
            new Enlargement(Literals.ADDITION__ACTIVITY, IndustryPackage.Literals.CONVERSION__CAPACITY));

    /** Empty for a kind that cannot be added to. */
    public static Optional<Enlargement> of(Asset asset) {
        return ALL.stream()
                .filter(one -> one.capacity.getEContainingClass().isInstance(asset))
                .findFirst();
    }

    /** What a sound block adds. */
    public static Series amountOf(Addition addition) {
        return Series.of((Quantity) addition.eGet(of(addition.getAsset()).orElseThrow().amount));
    }
}

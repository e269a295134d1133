package org.thalweg.validation;

import java.util.Arrays;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.derived.WaterTable;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterPackage.Literals;

/** Writes what a model gives in other terms into the properties that the solver and the analyses read. */
final class Equivalents {
    private Equivalents() {}

    /** The model must be free of errors, and have grown. */
    static void apply(Case study) {
        for (User user : study.all(User.class)) {
            addPeople(user, user.getWaterPerPerson(), Literals.USER__DEMAND);
            addPeople(user, user.getPowerPerPerson(), Literals.USER__POWER_DEMAND);
        }
        for (Aquifer aquifer : study.all(Aquifer.class)) {
            if (aquifer.getInitialDepth() != null) {
                double storage = WaterTable.of(aquifer)
                        .orElseThrow()
                        .storageAt(aquifer.getInitialDepth().inSi());
                Unit unit = Unit.of("Mm3");
                aquifer.setInitial(new Quantity(Math.max(0, storage) / unit.inSi(), unit));
            }
        }
    }

    /** WEEF i.15 and i.22. */
    private static void addPeople(User user, @Nullable Series perPerson, EAttribute demand) {
        if (perPerson == null) {
            return;
        }
        Series population = user.getPopulation();
        Series other = user.eGet(demand) instanceof Series given
                ? given
                : Series.of(new Quantity(0, PropertyInfo.of(demand).unit().orElseThrow()));
        user.eSet(demand, other.varied((means, sampler) -> {
            double[] people = sampler.means(population);
            double[] each = sampler.means(perPerson);
            Arrays.setAll(means, t -> means[t] + people[t] * each[t]);
        }));
    }
}

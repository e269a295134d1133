package org.thalweg.solver.agriculture;

import org.thalweg.model.agriculture.AgriculturePackage;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.NewCapacity;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.results.Account;

/** WEEF f.45 and f.46: land that a zone adds at a rent, up to a limit, and that another zone may lose. */
final class NewLand {
    private NewLand() {}

    static void add(FarmZone zone, Build build) {
        if (zone.getNewLandCost() == null) {
            return;
        }
        NewCapacity added = NewCapacity.add(
                build.byYear(zone, "newLand", Commodity.LAND)
                        .limits(AgriculturePackage.Literals.FARM_ZONE__MAX_NEW_LAND, "greatest new land"),
                zone.getMaxNewLand(),
                new NewCapacity.Cost(
                        build.inputs().means(zone.getNewLandCost()),
                        zone.getNewLandLifetime(),
                        1,
                        1,
                        Account.LAND_COST),
                build);
        for (int y = 0; y < build.years(); y++) {
            build.land(zone).give(y, added.standing()[y], 1);
            if (zone.getNewLandFrom() != null) {
                build.land(zone.getNewLandFrom()).take(y, added.standing()[y], 1);
            }
        }
        build.reports().add(zone, "newLand", Reports.of(added.standing()));
        added.reportLimit(zone, "newLandValue", AgriculturePackage.Literals.FARM_ZONE__MAX_NEW_LAND, build);
    }
}

package org.thalweg.solver.agriculture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.model.agriculture.AgriculturePackage;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Field;
import org.thalweg.model.derived.Service;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Balance;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Sowing;
import org.thalweg.solver.core.Sum;

/** WHAT-IF Eq. 14: each field type has one area, which every culture in it gets and which takes land once. */
final class LandUse {
    private LandUse() {}

    /** Fills in the plots' areas. */
    static void add(FarmZone zone, Map<Culture, Plot> plots, Build build) {
        Service service = build.service(zone);
        Sum[] used = Sum.array(build.years());
        rotations(plots, build).forEach((name, rotation) -> {
            Family family = build.byYear(zone, name, Commodity.LAND).does(Action.SOW, name);
            Sowing.of(build).add(family, t -> rotation.stream()
                    .anyMatch(plot -> plot.thirst().season().share(t) > 0));
            Sum area = null;
            for (int y = 0; y < build.years(); y++) {
                int year = y;
                if (service.throughout(year, build.horizon())
                        && rotation.stream().allMatch(plot -> plot.canGrow(year))) {
                    area = area != null && zone.isFixedPattern() ? area : family.column(year);
                    used[year].add(area, 1);
                    for (Plot plot : rotation) {
                        plot.area()[year].add(area, 1);
                    }
                }
            }
        });
        build.reports().add(zone, "landUsed", Reports.of(used));
        if (zone.getLand() != null) {
            double[] land = build.inputs().yearlyMeans(zone.getLand(), 0);
            Balance balance = build.land(zone);
            Family extent = balance.family().limits(AgriculturePackage.Literals.FARM_ZONE__LAND, "land");
            for (int y = 0; y < build.years(); y++) {
                balance.take(y, used[y], 1);
                double available = service.throughout(y, build.horizon()) ? land[y] : 0;
                balance.give(y, Sum.constant(available), 1);
                balance.cite(y, extent, available);
            }
            build.reports().addPrice(zone, "", "landRent", balance);
            build.reports().rateLast(AgriculturePackage.Literals.FARM_ZONE__LAND, y -> land[y]);
        }
        plots.values().forEach(plot -> bound(zone, plot, service, build));
    }

    /** The field types that the zone can sow, and one of its own for each culture that is in none. */
    private static Map<String, List<Plot>> rotations(Map<Culture, Plot> plots, Build build) {
        Map<String, List<Plot>> rotations = new LinkedHashMap<>();
        Map<Culture, Plot> alone = new LinkedHashMap<>(plots);
        for (Field field : build.study().all(Field.class)) {
            field.getCultures().forEach(alone::remove);
            if (plots.keySet().containsAll(field.getCultures())) {
                rotations.put(
                        field.getName(),
                        field.getCultures().stream().map(plots::get).toList());
            }
        }
        alone.values().forEach(plot -> rotations.put(plot.name(), List.of(plot)));
        return rotations;
    }

    private static void bound(FarmZone zone, Plot plot, Service service, Build build) {
        Family family =
                build.byYear(zone, plot.name() + ".area", Commodity.LAND).does(Action.SOW, plot.name());
        Family most = limit(family, plot, AgriculturePackage.Literals.CULTIVATION__MAX_AREA, "greatest");
        Requirement least = Requirement.of(
                        limit(family, plot, AgriculturePackage.Literals.CULTIVATION__MIN_AREA, "least"),
                        AgriculturePackage.Literals.CULTIVATION__MIN_AREA_PENALTY,
                        build)
                .penalised(plot.planting().get(Cultivation::getMinAreaPenalty).orElse(null), "minAreaShortfall");
        Limit[] floors = Limit.array(build.years());
        for (int y = 0; y < build.years(); y++) {
            if (!service.throughout(y, build.horizon()) || !plot.canGrow(y)) {
                continue;
            }
            // Irrigation repeats the area in many rows, where one column is shorter than a sum of fields.
            if (plot.area()[y].size() > 1 && FarmZoneFormulation.isIrrigated(zone)) {
                Sum total = family.column(y);
                family.equal(y, plot.area()[y].add(total, -1), 0);
                plot.area()[y] = total;
            }
            plot.capped()[y] = most.atMost(y, plot.area()[y], plot.maxArea()[y]);
            floors[y] = least.atLeast(y, plot.area()[y], plot.minArea()[y]);
        }
        if (plot.planting().get(Cultivation::getMinArea).isPresent()) {
            build.reports().add(zone, plot.name(), "minAreaCost", Reports.of(floors));
        }
        RisingCost.add(zone, plot, build);
    }

    /** The property may stand in the zone or in its type. */
    private static Family limit(Family family, Plot plot, EAttribute property, String adjective) {
        List<Cultivation> sources = plot.planting().sources();
        Cultivation source = sources.stream()
                .filter(block -> block.eIsSet(property))
                .findFirst()
                .orElse(sources.get(0));
        return family.limits(source, property, adjective + " " + plot.name() + " area");
    }
}

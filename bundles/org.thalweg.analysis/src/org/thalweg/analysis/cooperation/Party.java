package org.thalweg.analysis.cooperation;

import java.util.Map;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.agriculture.Scheme;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Regions;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.environment.Ecosystem;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.industry.Industry;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.results.Sector;

/** One sector of one region. The region is empty for what lies in none. */
public record Party(String region, Sector sector) {
    /** An element counts for the sector that it is {@code booked} under, or else for that of its kind. */
    static Party of(Family family, Map<Element, Sector> booked) {
        Element owner = family.owner();
        Sector sector = booked.getOrDefault(owner, sector(owner));
        return new Party(Regions.of(owner), family.action() == Action.BREACH ? Sector.PENALTIES : sector);
    }

    private static Sector sector(Element element) {
        if (element instanceof FarmZone
                || element instanceof Scheme
                || element instanceof CropMarket
                || element instanceof Route) {
            return Sector.AGRICULTURE;
        }
        if (element instanceof Generator || element instanceof PowerMarket || element instanceof Line) {
            return Sector.ENERGY;
        }
        if (element instanceof Ecosystem) {
            return Sector.ENVIRONMENT;
        }
        return element instanceof Conversion || element instanceof Industry ? Sector.INDUSTRY : Sector.WATER;
    }
}

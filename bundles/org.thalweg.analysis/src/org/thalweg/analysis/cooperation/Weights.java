package org.thalweg.analysis.cooperation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;
import org.thalweg.model.basin.Region;
import org.thalweg.solver.results.Sector;
import org.thalweg.validation.Case;

/** How much a planner counts each benefit (WEEF, Section 5.1.1): by its region's weight times its sector's, or 1. */
public record Weights(Map<String, Double> regions, Map<Sector, Double> sectors) {
    /** Weights further apart would sink a benefit into the solvers' tolerances. */
    public static final double LEAST = 1e-3;

    public static final double MOST = 1e3;

    public Weights {
        regions = Collections.unmodifiableMap(new TreeMap<>(regions));
        sectors = Collections.unmodifiableMap(new TreeMap<>(sectors));
        if (!Stream.concat(regions.values().stream(), sectors.values().stream()).allMatch(Weights::allows)) {
            throw new IllegalArgumentException("A weight is out of range: " + regions + ", " + sectors);
        }
    }

    public static boolean allows(double weight) {
        return weight >= LEAST && weight <= MOST;
    }

    double of(Party party) {
        return regions.getOrDefault(party.region(), 1.0) * sectors.getOrDefault(party.sector(), 1.0);
    }

    void check(Case study) {
        List<String> known =
                study.all(Region.class).stream().map(Region::getName).toList();
        List<BadInput> faults = new ArrayList<>();
        for (String name : regions.keySet()) {
            if (!known.contains(name)) {
                faults.add(new BadInput(
                        Code.UNKNOWN_ELEMENT,
                        "there is no region " + name + " to weigh",
                        Spelling.remedy(name, known, "declare it, and give elements that region")));
            }
        }
        BadInput.throwAll(faults);
    }
}

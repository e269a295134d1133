package org.thalweg.model.derived;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.model.water.WaterPackage.Literals;

/** The series that nature decides. */
public final class Hydrology {
    public static final List<EAttribute> FLOWS = List.of(
            Literals.RIVER_NODE__INFLOW, Literals.CATCHMENT__RUNOFF, Literals.GAUGE__FLOW, Literals.AQUIFER__RECHARGE);
    public static final List<EAttribute> WEATHER = List.of(Literals.EXPOSED__RAINFALL, Literals.EXPOSED__EVAPORATION);
    public static final List<EAttribute> ALL =
            Stream.concat(FLOWS.stream(), WEATHER.stream()).toList();

    private Hydrology() {}
}

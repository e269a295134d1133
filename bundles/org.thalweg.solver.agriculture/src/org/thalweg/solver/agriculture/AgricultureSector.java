package org.thalweg.solver.agriculture;

import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.agriculture.Scheme;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.SectorFormulation;
import org.thalweg.validation.Case;

/** Farms, routes and crop markets. */
final class AgricultureSector implements SectorFormulation {
    @Override
    public void add(Turn turn, Build build) {
        Case study = build.study();
        switch (turn) {
            case FARMS -> {
                study.all(FarmZone.class).forEach(one -> FarmZoneFormulation.add(one, build));
                study.all(Scheme.class).forEach(one -> SchemeFormulation.add(one, build));
            }
            case CROPS -> {
                study.all(Route.class).forEach(one -> RouteFormulation.add(one, build));
                study.all(CropMarket.class).forEach(one -> CropMarketFormulation.add(one, build));
            }
            default -> {}
        }
    }
}

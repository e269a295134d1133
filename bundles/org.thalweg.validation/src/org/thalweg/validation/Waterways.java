package org.thalweg.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.derived.Weather;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.Catchment;
import org.thalweg.model.water.OpenWater;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.Transfer;
import org.thalweg.model.water.Upstream;
import org.thalweg.model.water.WaterSupply;

/**
 * Where water enters the model, and how it can pass between points of the river and aquifers. An inflow that is given
 * counts even if it is zero, since someone chose it.
 */
record Waterways(Graph graph, List<Element> sources) {
    static Waterways of(Model model) {
        Waterways ways = new Waterways(new Graph(), new ArrayList<>());
        for (Element element : model.getElements()) {
            if (hasOwnWater(element)) {
                ways.sources.add(element);
            }
            ways.connect(element);
        }
        return ways;
    }

    private void connect(Element element) {
        if (element instanceof Upstream point) {
            graph.link(point, point.getTo());
        } else if (element instanceof Aquifer aquifer) {
            graph.link(aquifer, aquifer.getTo());
            if (aquifer.getConductance() != null || aquifer.getInfiltration() != null) {
                graph.link(aquifer.getTo(), aquifer);
            }
        } else if (element instanceof Transfer transfer) {
            graph.link(transfer.getFrom(), transfer.getTo());
        } else if (element instanceof Conversion process && process.getWaterMade() != null && process.getAt() != null) {
            sources.add(process.getAt());
        } else if (element instanceof WaterSupply site) {
            if (site.isSetReturnFlow() || site.getReturnTo() != null || site.isSetApplicationEfficiency()) {
                lead(site, Plumbing.returnPoint(site));
            }
            if (Plumbing.seeps(site)) {
                lead(site, Plumbing.seepsTo(site));
            }
        }
    }

    private void lead(WaterSupply site, @Nullable Element back) {
        intakes(site).stream().filter(intake -> intake != back).forEach(intake -> graph.link(intake, back));
        if (site.isOutsideSupply() && back != null) {
            sources.add(back);
        }
    }

    static List<Element> intakes(WaterSupply site) {
        return Stream.<Element>concat(Stream.ofNullable(site.getAt()), Stream.ofNullable(site.getAquifer()))
                .toList();
    }

    static boolean hasOwnWater(Element element) {
        return element instanceof RiverNode point && point.getInflow() != null
                || element instanceof Catchment catchment
                        && (catchment.getRunoff() != null || catchment.getGauge() != null)
                || element instanceof Aquifer aquifer
                        && (aquifer.getRecharge() != null || aquifer.getInitialDepth() != null)
                || element instanceof Store store && startsWith(store) > 0
                || catchesRain(element);
    }

    static boolean catchesRain(Element element) {
        return element instanceof OpenWater water
                && water.getArea() != null
                && water.isRainAddsWater()
                && Weather.rainfall(water).isPresent();
    }

    /** In m³. */
    static double startsWith(Store store) {
        Quantity initial = store.getInitial();
        return initial == null ? 0 : initial.inSi();
    }
}

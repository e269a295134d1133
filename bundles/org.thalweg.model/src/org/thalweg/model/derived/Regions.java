package org.thalweg.model.derived;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.model.Exchange;
import org.thalweg.model.Kinds;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Sited;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.energy.Line;
import org.thalweg.model.environment.Ecosystem;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.water.Transfer;
import org.thalweg.model.water.WaterSupply;

/** The region that an element counts for. */
public final class Regions {
    private Regions() {}

    /** Its own, or else that of the market or the point that it belongs to; empty if there is none. */
    public static String of(@Nullable Element element) {
        if (element instanceof Sited sited && sited.getRegion() != null) {
            return sited.getRegion().getName();
        }
        return hosts(element).stream()
                .map(Regions::of)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static List<@Nullable Element> hosts(@Nullable Element element) {
        if (element instanceof Generator plant) {
            return Arrays.asList(plant.getMarket(), plant instanceof Hydropower turbines ? turbines.getAt() : null);
        } else if (element instanceof WaterSupply site) {
            return Arrays.asList(
                    site instanceof FarmZone zone ? zone.getMarket() : null, site.getAt(), site.getAquifer());
        } else if (element instanceof Conversion process) {
            return Arrays.asList(process.getMarket(), process.getCropMarket(), process.getAt());
        } else if (element instanceof Line line) {
            return Arrays.asList(line.getTo());
        } else if (element instanceof Route route) {
            return Arrays.asList(route.getTo());
        } else if (element instanceof Transfer transfer) {
            return Arrays.asList(transfer.getTo());
        }
        if (element instanceof Ecosystem ecosystem) {
            return Arrays.asList(ecosystem.getAt());
        }
        if (element != null && Kinds.isAdded(element.eClass())) {
            return Exchange.of(element.eClass()).stream()
                    .<@Nullable Element>flatMap(exchange -> exchange.partner(element).stream())
                    .toList();
        }
        return element instanceof MinimumFlow flow ? Arrays.asList(flow.getAt()) : List.of();
    }
}

package org.thalweg.model.derived;

import java.util.Objects;
import org.thalweg.data.time.Series;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.LoadSegment;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.energy.SegmentAvailability;

/** How demand and availability are spread over load segments. */
public final class LoadShape {
    private LoadShape() {}

    public static double demandShare(LoadSegment segment) {
        return Objects.requireNonNullElse(segment.getDemand(), segment.getHours())
                .inSi();
    }

    public static double demandShare(PowerMarket market, LoadSegment segment) {
        return market.getDuring().stream()
                .filter(own -> own.getSegment() == segment && own.getDemand() != null)
                .mapToDouble(own -> own.getDemand().inSi())
                .findFirst()
                .orElse(demandShare(segment));
    }

    public static Series availability(Generator generator, LoadSegment segment) {
        return generator.getDuring().stream()
                .filter(own -> own.getSegment() == segment && own.getAvailability() != null)
                .map(SegmentAvailability::getAvailability)
                .findFirst()
                .orElse(generator.getAvailability());
    }
}

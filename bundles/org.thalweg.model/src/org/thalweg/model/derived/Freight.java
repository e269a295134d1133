package org.thalweg.model.derived;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.model.agriculture.Cargo;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.Route;

/** What it takes to send a crop along a route: the crop's own figure, or else the route's. */
public final class Freight {
    private Freight() {}

    public static Series cost(Route route, Crop crop) {
        return own(route, crop, Cargo::getCost).orElse(route.getCost());
    }

    public static Series loss(Route route, Crop crop) {
        return own(route, crop, Cargo::getLoss).orElse(route.getLoss());
    }

    private static Optional<Series> own(Route route, Crop crop, Function<Cargo, @Nullable Series> property) {
        return route.getCarries().stream()
                .filter(cargo -> cargo.getCrop() == crop)
                .findFirst()
                .map(property);
    }
}

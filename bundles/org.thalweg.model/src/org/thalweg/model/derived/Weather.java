package org.thalweg.model.derived;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.model.water.Exposed;
import org.thalweg.model.water.WaterSupply;

/** The rain and evaporation that apply to an element, its own or borrowed. */
public final class Weather {
    private Weather() {}

    public static Optional<Series> rainfall(Exposed element) {
        return find(element, Exposed::getRainfall);
    }

    public static Optional<Series> evaporation(Exposed element) {
        return find(element, Exposed::getEvaporation);
    }

    private static Optional<Series> find(Exposed element, Function<Exposed, @Nullable Series> property) {
        Set<Exposed> seen = new HashSet<>();
        for (Exposed next = element; next != null && seen.add(next); next = lender(next)) {
            Series series = property.apply(next);
            if (series != null) {
                return Optional.of(series);
            }
        }
        return Optional.empty();
    }

    /** The element that it borrows from, if any. */
    public static @Nullable Exposed lender(Exposed element) {
        if (element.getWeather() == null && element instanceof WaterSupply supply) {
            return supply.getAt() instanceof Exposed intake ? intake : null;
        }
        return element.getWeather();
    }
}

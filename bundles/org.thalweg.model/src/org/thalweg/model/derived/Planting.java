package org.thalweg.model.derived;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.model.agriculture.FarmZone;

/** A culture in a farm zone, with what the zone says of it laid over what its type says. */
public record Planting(Culture culture, List<Cultivation> sources) {
    public static List<Planting> in(FarmZone zone) {
        Map<Culture, List<Cultivation>> sources = new LinkedHashMap<>();
        List<Cultivation> shared =
                zone.getType() == null ? List.of() : zone.getType().getGrows();
        Stream.concat(shared.stream(), zone.getGrows().stream())
                .filter(cultivation -> cultivation.getCulture() != null)
                .forEach(cultivation -> sources.computeIfAbsent(cultivation.getCulture(), c -> new ArrayList<>())
                        .add(0, cultivation));
        return sources.entrySet().stream()
                .map(entry -> new Planting(entry.getKey(), List.copyOf(entry.getValue())))
                .toList();
    }

    public <T> Optional<T> get(Function<Cultivation, @Nullable T> property) {
        return sources.stream().map(property).filter(Objects::nonNull).findFirst();
    }
}

package org.thalweg.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Unit;

/**
 * A result's declaration.
 *
 * @param item what it is further split by, such as {@code crop}; empty if nothing
 */
public record ResultInfo(String name, Unit unit, Resolution resolution, String item, String description) {
    private static final Pattern DECLARATION = Pattern.compile("(\\S+) by (\\w+)(?: and (\\w+))?: (.*)");
    private static final Map<EClass, Map<String, ResultInfo>> DECLARED = new ConcurrentHashMap<>();

    /** What a result has one value for. */
    public enum Resolution {
        STEP,
        /** Each load segment of each step. */
        SEGMENT,
        YEAR
    }

    /** The results that an element of this kind can have, by name. */
    public static Map<String, ResultInfo> of(EClass kind) {
        return DECLARED.computeIfAbsent(kind, k -> {
            Map<String, ResultInfo> results = new LinkedHashMap<>();
            Stream.concat(k.getEAllSuperTypes().stream(), Stream.of(k))
                    .map(type -> type.getEAnnotation("thalweg/results"))
                    .filter(Objects::nonNull)
                    .flatMap(annotation -> annotation.getDetails().stream())
                    .forEach(entry -> results.put(entry.getKey(), parse(entry.getKey(), entry.getValue())));
            return Collections.unmodifiableMap(results);
        });
    }

    /** Whether it is a flow or a power, which a period's length turns into a volume or an energy. */
    public boolean isRate() {
        return resolution != Resolution.YEAR
                && (unit.dimension().equals(Dimension.FLOW) || unit.dimension().equals(Dimension.POWER));
    }

    /** Whether it is a state, such as a storage or an area, whose periods do not add up. */
    public boolean isLevel() {
        Dimension dimension = unit.dimension();
        return dimension.equals(Dimension.AREA)
                || dimension.equals(Dimension.LENGTH)
                || List.of("%", "deg").contains(unit.symbol())
                || dimension.equals(resolution == Resolution.YEAR ? Dimension.POWER : Dimension.VOLUME);
    }

    private static ResultInfo parse(String name, String declaration) {
        Matcher parts = DECLARATION.matcher(declaration);
        if (!parts.matches()) {
            throw new IllegalStateException("Malformed declaration of the result " + name + ": " + declaration);
        }
        return new ResultInfo(
                name,
                Unit.of(parts.group(1)),
                Resolution.valueOf(parts.group(2).toUpperCase(Locale.ROOT)),
                Objects.requireNonNullElse(parts.group(3), ""),
                parts.group(4));
    }
}

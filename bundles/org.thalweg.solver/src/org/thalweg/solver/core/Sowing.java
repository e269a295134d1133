package org.thalweg.solver.core;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.model.agriculture.FarmZone;

/** When each area goes into the ground, for an analysis that cannot take a decision back. */
public final class Sowing {
    private final Build build;
    private final Map<Family, IntPredicate> fields = new HashMap<>();
    private final Set<Family> failures = new HashSet<>();

    private Sowing(Build build) {
        this.build = build;
    }

    public static Sowing of(Build build) {
        return build.shared(Sowing.class, Sowing::new);
    }

    /** {@code stands} tells the steps in which a culture of the field type does. */
    public void add(Family areas, IntPredicate stands) {
        fields.put(areas, stands);
    }

    /**
     * Land that is already sown may get so little water that its linear response runs below zero. A relaxed build has a
     * column that makes this up; it stays at zero until an analysis opens it.
     */
    public Sum withFailure(FarmZone zone, String plot, int year, Sum productive) {
        if (!build.isRelaxed() || !productive.canBeNegative()) {
            return productive;
        }
        return productive.add(failure(build.byYear(zone, plot + ".failure", Commodity.LAND), year), 1);
    }

    public Sum failure(Family family, int index) {
        failures.add(family);
        Sum failed = family.column(index);
        family.atMost(index, failed, 0);
        return failed;
    }

    public boolean isFailure(Family family) {
        return failures.contains(family);
    }

    public boolean isArea(Family family) {
        return fields.containsKey(family);
    }

    /** The year's first step in which a culture of the field type stands. */
    public int step(Family areas, int year) {
        int first = build.horizon().firstStepOf(year);
        return IntStream.range(first, build.horizon().firstStepOf(year + 1))
                .filter(fields.getOrDefault(areas, t -> false))
                .findFirst()
                .orElse(first);
    }
}

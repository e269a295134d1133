package org.thalweg.analysis.foresight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Family;

/** The real programme's columns: when each is decided for good, and which column of a plan stands for it. */
final class Diary {
    private final OpenProgramme real;
    private final Map<Name, Integer> columns = new HashMap<>();
    private final int[] decided;
    private final YearlyLinks yearly;

    /** The same in any stretch of the horizon. The {@code count} tells apart those that share the rest. */
    private record Name(String owner, String role, Action action, int step, int count) {}

    Diary(OpenProgramme real) {
        this.real = real;
        names(real, 0).forEach(name -> columns.put(name, columns.size()));
        decided =
                IntStream.range(0, real.program().columns()).map(this::decision).toArray();
        yearly = new YearlyLinks(real);
    }

    /** Land is committed when it is sown and capacity when its year begins; harvests and trade wait for the year's end. */
    private int decision(int column) {
        Family family = real.column(column).family();
        int index = real.column(column).index();
        if (real.sowing().isArea(family)) {
            return real.sowing().step(family, index);
        }
        return family.action() == Action.EXPAND
                ? family.clock().firstStep(index)
                : family.clock().lastStep(index);
    }

    private static List<Name> names(OpenProgramme programme, int offset) {
        Map<Name, Integer> counts = new HashMap<>();
        List<Name> names = new ArrayList<>();
        for (int j = 0; j < programme.program().columns(); j++) {
            Family family = programme.column(j).family();
            // A fixed pattern has one column for all years.
            boolean timeless = programme.sowing().isArea(family)
                    && family.owner() instanceof FarmZone zone
                    && zone.isFixedPattern();
            int step = timeless
                    ? 0
                    : offset + family.clock().firstStep(programme.column(j).index());
            Name kind = new Name(family.owner().getName(), family.role(), family.action(), step, 0);
            names.add(new Name(kind.owner(), kind.role(), kind.action(), step, counts.merge(kind, 1, Integer::sum)));
        }
        return names;
    }

    /** For each column of a plan that begins at that step, the real one; −1 if it exists only in the forecast. */
    int[] match(OpenProgramme plan, int from) {
        return names(plan, from).stream()
                .mapToInt(name -> columns.getOrDefault(name, -1))
                .toArray();
    }

    /** The step in which a real column is decided; never, for −1. */
    int decided(int column) {
        return column < 0 ? Integer.MAX_VALUE : decided[column];
    }

    /** Whether anything is decided or limited by the year, so that a plan must hold whole years. */
    boolean isYearly() {
        return yearly.exist();
    }

    YearlyLinks yearly() {
        return yearly;
    }
}

package org.thalweg.solver.water;

import java.util.HashSet;
import java.util.Set;
import org.thalweg.model.water.Store;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;

/** The stores' initial storages: constants, unless an analysis asks for them as columns that it can move. */
public final class Starts {
    private final Build build;
    private final Set<Family> families = new HashSet<>();
    private boolean open;

    private Starts(Build build) {
        this.build = build;
    }

    public static Starts of(Build build) {
        return build.shared(Starts.class, Starts::new);
    }

    /** Call it before any store is formulated. */
    public void open() {
        open = true;
    }

    public boolean isStart(Family family) {
        return families.contains(family);
    }

    Sum start(Store store, double initial) {
        if (!open) {
            return Sum.constant(initial);
        }
        Family family = build.byStep(store, "initial", Commodity.WATER);
        families.add(family);
        Sum column = family.column(0);
        family.equal(0, column, initial);
        return column;
    }
}

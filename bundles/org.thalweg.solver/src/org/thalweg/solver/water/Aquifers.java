package org.thalweg.solver.water;

import java.util.HashMap;
import java.util.Map;
import org.thalweg.model.derived.Service;
import org.thalweg.model.water.Aquifer;
import org.thalweg.solver.core.Build;

/** The aquifers' storage, which those who pump from a water table need before the aquifer itself is formulated. */
final class Aquifers {
    private final Build build;
    private final Map<Aquifer, Storage> storages = new HashMap<>();

    private Aquifers(Build build) {
        this.build = build;
    }

    static Aquifers of(Build build) {
        return build.shared(Aquifers.class, Aquifers::new);
    }

    Storage storage(Aquifer aquifer) {
        return storages.computeIfAbsent(aquifer, any -> new Storage(aquifer, new Service(0, build.steps()), build));
    }
}

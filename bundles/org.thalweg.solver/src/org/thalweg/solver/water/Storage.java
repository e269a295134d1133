package org.thalweg.solver.water;

import java.util.stream.IntStream;
import org.thalweg.model.derived.Service;
import org.thalweg.model.water.Lake;
import org.thalweg.model.water.Store;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;

/** A store's volume at the start and the end of each step, with its conditions at both ends of the horizon. */
final class Storage {
    private final Sum[] ends;
    private final Sum start;
    private final Family family;

    Storage(Store store, Service service, Build build) {
        family = build.byStep(store, "storage", Commodity.WATER);
        int last = build.steps() - 1;
        ends = IntStream.rangeClosed(0, last)
                .mapToObj(t -> service.in(t) ? family.column(t) : new Sum())
                .toArray(Sum[]::new);
        if (build.study().isCyclic(store)) {
            start = ends[last];
        } else {
            double initial = service.in(0) ? store.getInitial().inSi() : 0;
            start = Sum.constant(initial);
            double byDefault = store instanceof Lake ? 0 : initial;
            if (service.in(last)) {
                build.byStep(store, "final", Commodity.WATER)
                        .atLeast(
                                last,
                                ends[last],
                                store.getFinal() == null
                                        ? byDefault
                                        : store.getFinal().inSi());
            }
        }
        build.reports().add(store, "storage", Reports.of(ends));
    }

    Sum after(int step) {
        return ends[step];
    }

    Sum before(int step) {
        return step == 0 ? start : ends[step - 1];
    }

    Sum mean(int step) {
        return before(step).times(0.5).add(after(step), 0.5);
    }
}

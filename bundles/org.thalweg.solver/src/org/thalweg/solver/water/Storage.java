package org.thalweg.solver.water;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.data.units.Curve;
import org.thalweg.lp.curved.Shape;
import org.thalweg.model.derived.Service;
import org.thalweg.model.water.Lake;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Prospects;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Shapes;
import org.thalweg.solver.core.Slack;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.core.Varying;

/** A store's volume at the start and the end of each step, with its conditions at both ends of the horizon. */
final class Storage {
    private final Store store;
    private final Build build;
    private final Sum[] ends;
    private final Sum start;
    private final double[] startWeights;

    Storage(Store store, Service service, Build build) {
        this.store = store;
        this.build = build;
        Family family = build.byStep(store, "storage", Commodity.WATER).does(Action.STORE);
        Family empty = family.limits(null, "empty storage");
        ends = IntStream.range(0, build.steps())
                .mapToObj(t -> service.in(t) ? family.column(t) : new Sum())
                .toArray(Sum[]::new);
        IntStream.range(0, build.steps()).forEach(t -> empty.atLeast(t, ends[t], 0));
        startWeights = new double[build.steps()];
        Arrays.fill(startWeights, 0.5);
        build.reports().add(store, "storage", Reports.of(ends));
        start = build.study().isCyclic(store) ? cyclicStart(service) : givenStart(service);
    }

    private Sum givenStart(Service service) {
        int last = build.steps() - 1;
        double initial = service.in(0) ? store.getInitial().inSi() : 0;
        Family family = build.byStep(store, "final", Commodity.WATER);
        build.water(store).cite(0, family.limits(Literals.STORE__INITIAL, "initial storage"), initial);
        boolean given = store.getFinal() != null;
        Requirement end = end(
                family.limits(Literals.STORE__FINAL, given ? "final storage" : "return to its initial storage"),
                "set a lower " + store.getName() + ".final");
        if (service.in(last)) {
            end.atLeast(last, ends[last], given ? store.getFinal().inSi() : store instanceof Lake ? 0 : initial);
        }
        return service.in(0) ? Starts.of(build).start(store, initial) : Sum.constant(initial);
    }

    private Sum cyclicStart(Service service) {
        int last = build.steps() - 1;
        Family family = build.byStep(store, "cyclic", Commodity.WATER)
                .limits(Literals.STORE__CYCLIC, "return to its starting storage");
        String remedy = "give " + store.getName() + " an initial storage and cyclic: false";
        Requirement notLower = end(family, remedy);
        // A dam that begins to serve later starts empty, or its last water would appear before it stands.
        if (!service.in(0) || !service.in(last)) {
            return new Sum();
        }
        Sum level = ends[last].times(1).add(notLower.slack(Slack.Kind.SHORT, last), 1);
        if (build.isRelaxed()) {
            Requirement notHigher = new Requirement(family, remedy + ", or give the water a way out", build);
            level.add(notHigher.slack(Slack.Kind.OVER, last), -1);
            family.limits(null, "empty storage").atLeast(last, level, 0);
        }
        return level;
    }

    private Requirement end(Family family, String remedy) {
        return new Requirement(family, remedy + ", or make it soft with " + store.getName() + ".finalPenalty", build)
                .penalised(store.getFinalPenalty(), "finalShortfall");
    }

    /** Whether the start is a decision apart from the end, and so needs limits of its own. */
    boolean choosesStart() {
        return start.size() > 1;
    }

    /**
     * Says what share of the mean storage leaves in a step. Above 200 %, the half of it that falls on the start would be
     * more than all there was, so the start then counts for just as much as empties it.
     */
    void drains(int step, double share) {
        startWeights[step] = 1 / Math.max(2, share);
    }

    /** A curve of the storage: at the start of the horizon, and then at the end of each step. */
    List<Sum> along(Varying what, Curve curve, double usual) {
        Family family = build.byStep(store, what.toString(), Commodity.WATER);
        Family first = build.byStep(store, what + "AtStart", Commodity.WATER);
        double usualStart = start.size() == 0 || build.study().isCyclic(store)
                ? usual
                : store.getInitial().inSi();
        Shape shape = Shapes.of(curve);
        List<Sum> points = new ArrayList<>();
        points.add(build.nonlinear().curve(what, first, 0, start, shape, usualStart));
        for (int t = 0; t < ends.length; t++) {
            points.add(build.nonlinear().curve(what, family, t, ends[t], shape, usual));
        }
        return points;
    }

    /** The step's mean of such a curve, weighted as the mean storage is. */
    Sum mean(List<Sum> along, int step) {
        return along.get(step).times(startWeights[step]).add(along.get(step + 1), 1 - startWeights[step]);
    }

    Sum after(int step) {
        return ends[step];
    }

    Sum before(int step) {
        return step == 0 ? start : ends[step - 1];
    }

    /**
     * The mean storage that evaporates. A dam whose life has just ended lets its water go and loses none, so where a
     * search may end it, the start counts only as far as the dam stands.
     */
    Sum exposed(int step, double capacity) {
        Prospects prospects = build.prospects();
        if (step == 0
                || !prospects.isOpen(store)
                || prospects.standing(store, step) == prospects.standing(store, step - 1)) {
            return mean(step);
        }
        Family family = build.byStep(store, "kept", Commodity.WATER);
        Sum kept = family.column(step);
        Sum room = prospects.standing(store, step).times(capacity);
        Sum gone = before(step).times(1).add(kept, -1);
        family.atMost(step, kept.times(1).add(room, -1), 0);
        family.atLeast(step, gone, 0);
        family.atMost(step, room.add(gone, 1), capacity);
        return mean(step).add(gone, -startWeights[step]);
    }

    Sum mean(int step) {
        return before(step).times(startWeights[step]).add(after(step), 1 - startWeights[step]);
    }
}

package org.thalweg.analysis.sddp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.analysis.stages.Decision;
import org.thalweg.analysis.stages.FutureValue;
import org.thalweg.analysis.stages.Gauging;
import org.thalweg.analysis.stages.Lanes;
import org.thalweg.analysis.stages.Planes;
import org.thalweg.analysis.stages.Safeguard;
import org.thalweg.analysis.stages.Stage;
import org.thalweg.analysis.stages.Stages;
import org.thalweg.analysis.stages.State;
import org.thalweg.solver.Outcome;

/** The forward and backward passes, and the cuts that they have made. */
final class Passes {
    private final Stages stages;
    private final Lanes lanes;
    private final Aversion aversion;
    private final List<CutPool> pools;

    Passes(Stages stages, Lanes lanes, Aversion aversion) {
        this.stages = stages;
        this.lanes = lanes;
        this.aversion = aversion;
        // The first step keeps every cut, so that the bound never rises.
        pools = IntStream.range(0, stages.count() - 1)
                .mapToObj(t -> new CutPool(
                        stages.get(t).outgoing().stream().map(State::name).toList(), t > 0))
                .toList();
    }

    Planes future(int step) {
        return step == pools.size() ? Planes.NONE : pools.get(step).value();
    }

    List<FutureValue> futures() {
        return IntStream.range(0, stages.count())
                .<FutureValue>mapToObj(this::future)
                .toList();
    }

    int cutsMade() {
        return pools.stream().mapToInt(CutPool::made).sum();
    }

    /** A path's benefit, the states that each step leaves, and whether it kept all that is hard. */
    record Walk(double benefit, List<double[]> left, boolean kept) {}

    List<Walk> forward(List<int[]> paths) {
        List<FutureValue> futures = futures();
        return lanes.map(paths, (lane, path) -> {
            List<Decision> decisions = lane.follow(path, futures);
            return new Walk(
                    decisions.stream().mapToDouble(Decision::benefit).sum(),
                    decisions.stream().map(Decision::next).toList(),
                    decisions.stream().allMatch(decision -> decision.shortfall().isEmpty()));
        });
    }

    /** Does something with a step's fan at each point, on the lanes. */
    <R> List<R> fans(int step, List<double[]> points, Function<Fan, R> use) {
        Planes future = future(step);
        return lanes.map(points, (lane, point) -> use.apply(Fan.of(stages.get(step), lane.at(step, future), point)));
    }

    /** From the last step to the first, a cut at each point that a step leaves. Returns whether any was new. */
    boolean backward(IntFunction<List<double[]>> left) {
        boolean changed = false;
        for (int t = pools.size() - 1; t >= 0; t--) {
            for (Fan.Lesson lesson : fans(t + 1, distinct(left.apply(t)), fan -> fan.lesson(aversion))) {
                lesson.safeguard().filter(Passes::isHopeless).ifPresent(hopeless -> giveUp(hopeless, lesson.point()));
                changed |= pools.get(t)
                        .add(
                                lesson.point(),
                                lesson.cut().times(1 / stages.get(t).discount()),
                                lesson.safeguard());
            }
        }
        return changed;
    }

    private static List<double[]> distinct(List<double[]> points) {
        Map<List<Long>, double[]> distinct = new LinkedHashMap<>();
        points.forEach(point -> distinct.putIfAbsent(key(point), point));
        return List.copyOf(distinct.values());
    }

    /** The same for points that differ only by rounding, beyond twelve digits. */
    static List<Long> key(double[] point) {
        return Arrays.stream(point)
                .mapToObj(value -> Double.doubleToLongBits(value + 0.0) + (1L << 11) >> 12)
                .toList();
    }

    /** No policy can expect more. */
    double bound() {
        double[] initial = stages.initial();
        Fan.Lesson lesson =
                fans(0, List.of(initial), fan -> fan.lesson(aversion)).get(0);
        lesson.safeguard().ifPresent(broken -> giveUp(broken, initial));
        return lesson.cut().at(initial);
    }

    private static boolean isHopeless(Safeguard safeguard) {
        return Arrays.stream(safeguard.plane().slopes()).allMatch(slope -> slope == 0);
    }

    private static void giveUp(Safeguard safeguard, double[] states) {
        throw new Halt(
                Outcome.Status.INFEASIBLE,
                "",
                "no policy keeps " + safeguard.cause() + " under every sequence of draws"
                        + safeguard.explain(-safeguard.plane().at(states)) + "; " + safeguard.remedy());
    }

    /**
     * Cuts at every level of each store, with the other states at their means in these walks. Without them, water values
     * would be right only where the policy happens to go. It covers the first steps, as far as the solves reach.
     */
    void explore(List<Walk> walks, long solves) {
        List<Gauging> stores = Gauging.of(stages);
        long perStep = stores.stream().mapToLong(store -> store.levels().length).sum()
                * stages.uncertainty().outcomes();
        backward(t -> {
            Stage stage = stages.get(t);
            double[] usual = new double[stage.outgoing().size()];
            Arrays.setAll(usual, i -> walks.stream()
                    .mapToDouble(walk -> walk.left().get(t)[i])
                    .average()
                    .orElseThrow());
            return t * perStep > solves
                    ? List.of()
                    : stores.stream()
                            .flatMap(store -> Arrays.stream(store.levels())
                                    .mapToObj(level -> store.at(level, stage.outgoing(), usual)))
                            .flatMap(Optional::stream)
                            .toList();
        });
    }
}

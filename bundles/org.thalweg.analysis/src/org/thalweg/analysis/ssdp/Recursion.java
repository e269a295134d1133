package org.thalweg.analysis.ssdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.analysis.stages.Decision;
import org.thalweg.analysis.stages.Lanes;
import org.thalweg.analysis.stages.Plane;
import org.thalweg.analysis.stages.Planes;
import org.thalweg.analysis.stages.Safeguard;
import org.thalweg.analysis.stages.Stage;
import org.thalweg.analysis.stages.Stages;
import org.thalweg.analysis.stages.State;
import org.thalweg.analysis.stages.Steering;
import org.thalweg.analysis.stages.Steering.Course;
import org.thalweg.data.time.Horizon;
import org.thalweg.lp.Solver;
import org.thalweg.solver.Outcome;

/** One step of the backward recursion: from what is ahead after a step to what is ahead before it (Eq. 4 to 4h). */
final class Recursion implements AutoCloseable {
    /** Fixed, so that the result does not depend on the number of threads. */
    private static final int LANES = 4;

    private static final int MOST_RAISES = 50;

    private final Stages stages;
    private final Batch batch;
    private final Lanes lanes;
    private final Solver solver;
    private final int points;
    private final int years;
    private final @Nullable Arrivals arrivals;
    private final Map<List<Object>, Steering> steerings = new ConcurrentHashMap<>();
    private final Map<List<Integer>, TargetSearch> searches = new ConcurrentHashMap<>();
    private volatile double inertia;

    Recursion(Stages stages, int points, Batch batch) {
        this.stages = stages;
        this.points = points;
        this.batch = batch;
        years = stages.uncertainty().years().size();
        arrivals = years == 0 ? null : new Arrivals(stages.uncertainty());
        solver = batch.solver().pick(Integer.MAX_VALUE, batch.notices());
        lanes = new Lanes(stages, LANES, batch);
    }

    StorageGrid grid(List<State> states) {
        return new StorageGrid(
                states.stream().mapToDouble(State::least).toArray(),
                states.stream().mapToDouble(State::most).toArray(),
                points);
    }

    /** From now on, a target changes only for a gain of more than this, in money. */
    void settle(double least) {
        inertia = least;
    }

    /** For a step that may be taken again. A hard requirement that it misses is charged for. */
    Ahead again(int step, StorageGrid grid, Ahead after) {
        return new Ahead(sampled(step, grid, seen(step, after), true));
    }

    /**
     * For a step that is taken once. Its grid leaves out the storages from which some draws would put a hard requirement
     * out of reach.
     *
     * @throws Halt if that leaves none
     */
    Ahead once(int step, Ahead after) {
        Ahead seen = seen(step, after);
        Planes future = seen.seenFrom(stages.get(step));
        StorageGrid grid = grid(stages.get(step).incoming());
        List<Safeguard> safeguards = new ArrayList<>();
        for (int raises = 0; raises < MOST_RAISES; raises++) {
            List<Safeguard> found = broken(step, grid, future, safeguards);
            if (found.isEmpty()) {
                break;
            }
            for (Safeguard safeguard : found) {
                grid = within(grid, safeguard);
            }
            safeguards.addAll(found);
        }
        if (arrivals == null) {
            return drawn(step, grid, future, safeguards);
        }
        List<Surface> values = sampled(step, grid, seen, false);
        forget();
        return new Ahead(values, List.of(), safeguards);
    }

    /** Scenarios are years, and no year tells anything of the next. */
    private Ahead seen(int step, Ahead after) {
        Horizon horizon = stages.uncertainty().horizon();
        return horizon.rules().yearOf(horizon.startOf(step)) == horizon.rules().yearOf(horizon.startOf(step + 1))
                ? after
                : after.mixed();
    }

    /** The gravest miss at each node that no known safeguard rules out. */
    private List<Safeguard> broken(int step, StorageGrid grid, Planes future, List<Safeguard> known) {
        StorageGrid corners = new StorageGrid(grid.least(), grid.most(), grid.stores() == 1 ? 2 : grid.points());
        List<double[]> open = IntStream.range(0, corners.nodes())
                .mapToObj(corners::storages)
                .filter(storages -> known.stream().allMatch(one -> one.plane().at(storages) > -1e-7))
                .toList();
        List<Safeguard> found = lanes
                .map(open, (lane, storages) -> stages.get(step).branches().stream()
                        .flatMap(branch -> lane.at(step, future).solve(branch.outcome(), storages).shortfall().stream())
                        .max(Comparator.comparingDouble(Decision.Shortfall::depth)))
                .stream()
                .flatMap(Optional::stream)
                .map(Decision.Shortfall::safeguard)
                .toList();
        return distinct(found, Safeguard::plane);
    }

    /** The smallest box that holds all of the grid which the safeguard allows. */
    private static StorageGrid within(StorageGrid grid, Safeguard safeguard) {
        double[] slopes = safeguard.plane().slopes();
        double[] least = grid.least().clone();
        double[] most = grid.most().clone();
        double[] safest = new double[slopes.length];
        Arrays.setAll(safest, i -> slopes[i] > 0 ? most[i] : least[i]);
        double room = safeguard.plane().at(safest);
        if (room < -1e-7) {
            throw new Halt(
                    Outcome.Status.INFEASIBLE,
                    "",
                    "no policy can be sure to keep " + safeguard.cause() + safeguard.explain(-room) + "; "
                            + safeguard.remedy());
        }
        for (int i = 0; i < slopes.length; i++) {
            if (slopes[i] > 0) {
                least[i] = Math.max(least[i], most[i] - Math.max(0, room) / slopes[i]);
            } else if (slopes[i] < 0) {
                most[i] = Math.min(most[i], least[i] - Math.max(0, room) / slopes[i]);
            }
        }
        return new StorageGrid(least, most, grid.points());
    }

    /** Without a record, each step draws anew and its release may follow the draw: there is no target to adjust. */
    private Ahead drawn(int step, StorageGrid grid, Planes future, List<Safeguard> safeguards) {
        List<Plane> tangents = lanes.map(nodes(grid), (lane, node) -> {
            double intercept = 0;
            double[] slopes = new double[grid.stores()];
            for (Stage.Branch branch : stages.get(step).branches()) {
                Plane part = lane.at(step, future)
                        .solve(branch.outcome(), grid.storages(node))
                        .tangent()
                        .times(branch.chance());
                intercept += part.intercept();
                Arrays.setAll(slopes, i -> slopes[i] + part.slopes()[i]);
            }
            return new Plane(intercept, slopes);
        });
        double[] values = nodes(grid).stream()
                .mapToDouble(node -> tangents.get(node).at(grid.storages(node)))
                .toArray();
        return new Ahead(List.of(new Surface(grid, values)), distinct(tangents, plane -> plane), safeguards);
    }

    private static List<Integer> nodes(StorageGrid grid) {
        return IntStream.range(0, grid.nodes()).boxed().toList();
    }

    /** The first of all whose planes are the same but for rounding. */
    private static <T> List<T> distinct(List<T> items, Function<T, Plane> planeOf) {
        Set<List<Float>> seen = new HashSet<>();
        return items.stream()
                .filter(item -> seen.add(DoubleStream.concat(
                                DoubleStream.of(planeOf.apply(item).intercept()),
                                Arrays.stream(planeOf.apply(item).slopes()))
                        .mapToObj(number -> (float) number)
                        .toList()))
                .toList();
    }

    private List<Surface> sampled(int step, StorageGrid grid, Ahead after, boolean charged) {
        List<double[]> byNode =
                lanes.map(nodes(grid), (lane, node) -> sampled(lane, step, node, grid.storages(node), after, charged));
        return IntStream.range(0, years)
                .mapToObj(year -> new Surface(
                        grid,
                        byNode.stream().mapToDouble(values -> values[year]).toArray()))
                .toList();
    }

    /** Eq. 4h: each scenario's own benefit and future under the common target. */
    private double[] sampled(Lanes.Lane lane, int step, int node, double[] storages, Ahead after, boolean charged) {
        batch.stopIfCancelled();
        Stage stage = stages.get(step);
        TargetSearch.Worth worth = (outcome, course) -> course.benefit()
                - (charged ? course.charge() : 0)
                + after.under(outcome).at(course.next());
        Course[] courses = searches.computeIfAbsent(List.of(step, node), key -> search(step, storages, after))
                .best(
                        steerings.computeIfAbsent(List.of(lane, step), key -> new Steering(stage, solver)),
                        storages,
                        worth,
                        inertia);
        double[] values = new double[years];
        for (int outcome = 0; outcome < courses.length; outcome++) {
            values[outcome % years] += worth.of(outcome, courses[outcome]) * years / courses.length;
        }
        return values;
    }

    private TargetSearch search(int step, double[] storages, Ahead after) {
        Stage stage = stages.get(step);
        List<String> held = stage.incoming().stream().map(State::name).toList();
        double[] begun = stage.outgoing().stream()
                .mapToDouble(state -> held.contains(state.name()) ? storages[held.indexOf(state.name())] : 0)
                .toArray();
        Arrivals inflows = Objects.requireNonNull(arrivals);
        return new TargetSearch(
                begun,
                inflows.in(step, stage.outgoing()),
                inflows.mean(stage.outgoing()),
                after.grid(),
                after.safeguards());
    }

    private void forget() {
        steerings.values().forEach(Steering::close);
        steerings.clear();
        searches.clear();
    }

    @Override
    public void close() {
        forget();
        lanes.close();
    }
}

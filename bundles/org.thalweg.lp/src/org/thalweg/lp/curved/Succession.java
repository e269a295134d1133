package org.thalweg.lp.curved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.lp.KktResiduals;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;

/**
 * Successive linear programming (Palacios-Gomez, Lasdon and Engquist 1982), with a trust region for each column and
 * chords that gather round the optimum.
 *
 * <p>It stops when a step gains next to nothing, the true functions hold at the step's end, and that point with its own
 * duals is {@linkplain Stationarity stationary}. So values and prices always come from one and the same programme.
 */
final class Succession {
    /** Of the money at stake: what a step may still promise, and what its stand-ins may get wrong. */
    private static final double GAIN = 1e-6;

    /** Among more trust regions than this some always stir, and the last digit would double the rounds. */
    private static final int MANY_REACHES = 1000;

    private static final double GAIN_AMONG_MANY = 1e-5;

    /** A succession that went on would gain about so many times what its last step was allowed to... */
    private static final int FURTHER_STEPS = 10;

    /** ...and about this share of the Frank-Wolfe gap. */
    private static final double REACHABLE_GAP = 0.05;

    /** Of the money at stake. The gap is of first order, so the benefit that is truly missed is far smaller. */
    private static final double STATIONARITY = 1e-3;

    /**
     * On a flat optimum the last digit takes ever more rounds. After so many, the tolerance of the gap grows with the
     * rounds, and that of the gain with their square.
     */
    private static final double STRICT_ROUNDS = 30;

    private static final double MOST_EASING = 5;

    /** Chords are cheap to refine, and decide prices. */
    private static final double CHORD_LOSS = 1e-9;

    /** After so many rounds, chords that lose nothing worth the name need not be narrow too. */
    private static final int PATIENCE = 14;

    /** The share by which a step may still change what is preferred among equal optima. */
    private static final double PREFERENCE_GAIN = 1e-5;

    private static final double RESIDUAL = 1e-7;

    /** The trust regions of the steps that make a point true, as shares of those that it was found with. */
    private static final double[] SETTLING = {3e-2, 1e-3, 1e-5, 1e-7, 1e-9};

    private final LinearProgram base;
    private final List<Relation> relations;
    private final Tangents tangents;
    private final List<Mesh> meshes = new ArrayList<>();
    private final Effort effort;
    private LinearProgram program;
    private double easing = 1;

    /** Whether it only looks for a feasible point. */
    private final boolean elastic;

    Succession(LinearProgram base, List<Relation> relations, Effort effort) {
        this(base, base.columns(), relations, effort);
    }

    private Succession(LinearProgram base, int ownColumns, List<Relation> relations, Effort effort) {
        elastic = base.columns() > ownColumns;
        this.base = base;
        this.relations = relations;
        this.effort = effort;
        program = base;
        tangents = new Tangents(relations, base, ownColumns);
        for (Relation relation : relations) {
            if (relation instanceof Relation.Chords curve && !curve.shape().straight() && !elastic) {
                meshes.add(new Mesh(curve));
            }
        }
    }

    /** {@code start} holds a value for each column, NaN where none is known; without it, the first stand-ins decide. */
    Answer solve(double[] nudge, Optional<double[]> start) {
        Solution solution = climb(
                start.isPresent() && isLocal() ? step(tangents.startAt(start.get(), base)) : feasible(iterate(base)));
        if (solution instanceof Solution.Optimal optimum) {
            solution = nudged(optimum, nudge);
        }
        if (solution instanceof Solution.Optimal optimum && !isLocal()) {
            solution = effort.prefer(program, optimum);
        }
        if (!(solution instanceof Solution.Optimal vertex)) {
            return Answer.plain(solution, program);
        }
        double[] values = Curvature.priced(relations, vertex.values());
        effort.note(effort.reached(true).gap(), tangents.residual(values));
        effort.noteAccuracy(
                FURTHER_STEPS * leastGain() * stake(vertex, relations) + REACHABLE_GAP * stationarityGap(vertex));
        return new Answer(
                new Solution.Optimal(values, vertex.duals()), program, vertex, Optional.of(effort.reached(isLocal())));
    }

    private double leastGain() {
        return Math.max(tangents.reaches().size() > MANY_REACHES ? GAIN_AMONG_MANY : 0, GAIN * easing * easing);
    }

    private boolean isLocal() {
        return !tangents.relations().isEmpty();
    }

    /** The duals that the nudge prefers. It would run into a narrow trust region, and so acts on the tangent cone. */
    private Solution nudged(Solution.Optimal optimum, double[] nudge) {
        if (Arrays.stream(nudge).allMatch(amount -> amount == 0)) {
            return optimum;
        }
        Solution solution = effort.attempt(new KktResiduals(program, optimum).tangentCone(), nudge);
        if (!(solution instanceof Solution.Optimal other)) {
            return solution.isStopped() ? solution : optimum;
        }
        Solution.Optimal repriced = new Solution.Optimal(optimum.values(), other.duals());
        return new KktResiduals(program, repriced).isOptimal() && isStationary(repriced, 2) ? repriced : optimum;
    }

    /** Steps on from the solution of {@link #program} until the stopping rule holds. */
    private Solution climb(Solution first) {
        Solution solution = first;
        double @Nullable [] point = null;
        double lastCorrection = 0;
        double[] last = {};
        int calm = 0;
        int calmInAll = 0;
        for (int round = 0; solution instanceof Solution.Optimal optimum; round++) {
            easing = Math.min(MOST_EASING, Math.max(1, round / STRICT_ROUNDS));
            double[] values = optimum.values();
            double size = stake(optimum, tangents.relations());
            double promise = point == null ? Double.NaN : rise(program.gain(), last, values) - lastCorrection;
            double correction = tangents.corrections(optimum).sum();
            double error = tangents.corrections(optimum).map(Math::abs).sum();
            double gap = !isLocal() ? 0 : point == null ? 1 : Math.max(Math.abs(promise), error) / size;
            double loss =
                    meshes.stream().mapToDouble(mesh -> mesh.loss(optimum)).sum() / stake(optimum, relations);
            effort.note(Math.max(gap, loss), tangents.residual(values));
            calm = gap <= leastGain() ? calm + 1 : 0;
            calmInAll += Math.min(1, calm);
            boolean resting = calm > (tangents.reaches().stream().anyMatch(reach -> reach.isOnKink(values)) ? 1 : 0);
            if (elastic) {
                if (tangents.residual(values) <= RESIDUAL || resting && program.objective(values) < -RESIDUAL) {
                    return optimum;
                }
            } else if (areChordsFine(optimum, loss, round)
                    && resting
                    && (!isLocal() || calmInAll > PATIENCE || !changesPreference(last, values))
                    && isStationary(optimum, 1)) {
                Optional<Solution> settled = settle(optimum);
                if (settled.isPresent()) {
                    return settled.get();
                }
            }
            if (point != null) {
                boolean counts = Math.max(Math.abs(promise), error) > 1e-3 * GAIN * size;
                boolean misled = counts && promise + correction < 0.1 * promise;
                boolean borneOut = !counts || promise + correction > 0.8 * promise;
                for (Reach reach : tangents.reaches()) {
                    reach.moved(point, program, optimum, misled, borneOut, round % 2 == 0);
                }
            }
            lastCorrection = correction;
            last = values;
            point = tangents.exact(values);
            meshes.forEach(mesh -> mesh.gather(values));
            solution = step(point);
        }
        return solution;
    }

    /** Column by column, so that a large benefit that stays as it is adds no rounding. */
    private static double rise(double[] weights, double[] from, double[] to) {
        return IntStream.range(0, weights.length)
                .mapToDouble(j -> weights[j] * (to[j] - from[j]))
                .sum();
    }

    private boolean changesPreference(double[] from, double[] to) {
        double[] weights = effort.preference();
        return Math.abs(rise(weights, from, to)) > PREFERENCE_GAIN * Math.abs(rise(weights, new double[to.length], to));
    }

    private boolean areChordsFine(Solution.Optimal optimum, double loss, int round) {
        return meshes.stream().allMatch(mesh -> mesh.isFine(optimum)) && (loss <= 10 * CHORD_LOSS || !sharpen())
                || loss <= GAIN && isLocal()
                || round >= PATIENCE && loss <= (round >= 2 * PATIENCE ? GAIN : CHORD_LOSS);
    }

    private boolean sharpen() {
        boolean any = false;
        for (Mesh mesh : meshes) {
            any |= mesh.sharpen();
        }
        return any;
    }

    /**
     * All benefits and costs, but no more than ten times what these relations' results are worth. A city's large benefit
     * would otherwise hide all that a dam could gain.
     */
    private double stake(Solution.Optimal optimum, List<Relation> among) {
        double[] values = optimum.values();
        double turnover = IntStream.range(0, values.length)
                .mapToDouble(j -> Math.abs(program.gain()[j] * values[j]))
                .sum();
        double own = among.stream()
                .mapToDouble(relation -> Math.abs(optimum.duals()[relation.row()] * values[relation.result()]))
                .sum();
        return 1e-6 + 1e-8 * turnover + Math.min(turnover, 10 * own);
    }

    private boolean isStationary(Solution.Optimal optimum, double leniency) {
        return stationarityGap(optimum) <= leniency * easing * STATIONARITY * stake(optimum, tangents.relations());
    }

    private double stationarityGap(Solution.Optimal optimum) {
        return isLocal()
                ? Stationarity.gap(draft(tangents.exact(optimum.values())).build(), optimum, tangents)
                : 0;
    }

    private Solution iterate(LinearProgram next) {
        program = next;
        return preferred(effort.iterate(next));
    }

    /** Where nothing has a price, nothing else would keep the columns from wandering, and the tangents would never hold. */
    private Solution preferred(Solution solution) {
        return solution instanceof Solution.Optimal optimum && isLocal() && !elastic
                ? effort.prefer(program, optimum)
                : solution;
    }

    /** Making the last point true may take a longer step than the trust region allows. */
    private Solution step(double[] point) {
        Solution solution = Solution.None.INFEASIBLE;
        for (double factor : new double[] {1, 8, Double.POSITIVE_INFINITY}) {
            if (solution == Solution.None.INFEASIBLE) {
                solution = iterate(confined(point, factor));
            }
        }
        return feasible(solution);
    }

    private LinearProgram confined(double[] point, double factor) {
        Redraft draft = draft(point);
        tangents.reaches().forEach(reach -> reach.confine(draft, point, factor));
        return draft.build();
    }

    private Redraft draft(double[] point) {
        Redraft draft = new Redraft(base);
        if (elastic) {
            Elastic.stretch(draft, base, tangents.relations());
        }
        tangents.write(draft, point);
        meshes.forEach(mesh -> mesh.write(draft));
        return draft;
    }

    /** A stand-in may be infeasible where the true programme is not, so this looks for a point that is truly feasible. */
    private Solution feasible(Solution solution) {
        if (solution != Solution.None.INFEASIBLE || !isLocal() || elastic) {
            return solution;
        }
        Succession search = new Succession(Elastic.of(base, tangents.relations()), base.columns(), relations, effort);
        Solution found = search.climb(effort.iterate(search.base));
        if (!(found instanceof Solution.Optimal inside)) {
            return found;
        }
        if (tangents.residual(inside.values()) > 1000 * RESIDUAL) {
            return Solution.None.INFEASIBLE;
        }
        return iterate(draft(tangents.exact(Arrays.copyOf(inside.values(), base.columns())))
                .build());
    }

    /**
     * Ever shorter steps make the true functions hold, as in Newton's method. Empty if that loses money or stationarity,
     * because the steps are too short to make up for the tangents' error; the succession then goes on from where it was.
     */
    private Optional<Solution> settle(Solution.Optimal from) {
        LinearProgram before = program;
        double allowed = tangents.corrections(from).sum() - leastGain() * stake(from, tangents.relations());
        Solution solution = from;
        for (int k = 0; solution instanceof Solution.Optimal optimum; k++) {
            boolean loses = rise(program.gain(), from.values(), optimum.values())
                            + tangents.corrections(optimum).sum()
                    < allowed;
            boolean holds = tangents.residual(optimum.values()) <= RESIDUAL;
            if (holds && !loses && (k == 0 || isStationary(optimum, 2))) {
                return Optional.of(optimum);
            }
            if (holds || loses || k == SETTLING.length) {
                break;
            }
            program = confined(tangents.exact(optimum.values()), SETTLING[k]);
            solution = preferred(effort.attempt(program, new double[base.rows()]));
        }
        program = before;
        return solution.isStopped() ? Optional.of(solution) : Optional.empty();
    }
}

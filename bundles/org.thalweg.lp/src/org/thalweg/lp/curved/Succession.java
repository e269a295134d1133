package org.thalweg.lp.curved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.Solution;

/** Successive linear programming, with a trust region for each column and chords that gather round the optimum. */
final class Succession {
    /** Of all benefits and costs: what a step may still promise, and what its stand-ins may get wrong. */
    private static final double GAIN = 1e-6;

    /** Among more trust regions than this some always stir, and the last digit would double the rounds. */
    private static final int MANY_REACHES = 1000;

    private static final double GAIN_AMONG_MANY = 1e-5;

    /** Chords are cheap to refine, and decide prices. */
    private static final double CHORD_LOSS = 1e-9;

    /** After so many rounds, chords that lose nothing worth the name need not be narrow too. */
    private static final int PATIENCE = 14;

    private static final double RESIDUAL = 1e-7;

    private final LinearProgram base;
    private final List<Relation> relations;
    private final Tangents tangents;
    private final List<Mesh> meshes = new ArrayList<>();
    private final Effort effort;
    private LinearProgram program;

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

    Answer solve(double[] nudge) {
        Solution solution = climb(feasible(effort.iterate(base)));
        if (solution instanceof Solution.Optimal && Arrays.stream(nudge).anyMatch(amount -> amount != 0)) {
            solution = effort.finish(program, nudge);
        }
        if (!(solution instanceof Solution.Optimal vertex)) {
            return Answer.plain(solution, program);
        }
        Solution settled = settle(vertex);
        if (!(settled instanceof Solution.Optimal exact)) {
            return Answer.plain(settled, program);
        }
        double[] values = Curvature.priced(relations, exact.values());
        Convergence reached = effort.reached(!tangents.relations().isEmpty());
        return new Answer(
                new Solution.Optimal(values, vertex.duals()),
                program,
                vertex,
                Optional.of(new Convergence(
                        reached.iterations(), reached.gap(), tangents.residual(values), reached.local())));
    }

    /** Steps on from the solution of {@link #program} until nothing more is gained. */
    private Solution climb(Solution first) {
        Solution solution = first;
        double @Nullable [] point = null;
        double merit = Double.NaN;
        int calm = 0;
        for (int round = 0; solution instanceof Solution.Optimal optimum; round++) {
            double[] values = optimum.values();
            double size = turnover(values);
            double promise = program.objective(values) - merit;
            double reached =
                    program.objective(values) + tangents.corrections(optimum).sum();
            double error = tangents.corrections(optimum).map(Math::abs).sum();
            double gap =
                    tangents.relations().isEmpty() ? 0 : point == null ? 1 : Math.max(Math.abs(promise), error) / size;
            double loss =
                    meshes.stream().mapToDouble(mesh -> mesh.loss(optimum)).sum() / size;
            effort.note(Math.max(gap, loss), tangents.residual(values));
            calm = gap <= (tangents.reaches().size() > MANY_REACHES ? GAIN_AMONG_MANY : GAIN) ? calm + 1 : 0;
            boolean resting = calm > (tangents.reaches().stream().anyMatch(reach -> reach.isOnKink(values)) ? 1 : 0);
            boolean fine =
                    meshes.stream().allMatch(mesh -> mesh.isFine(optimum)) && (loss <= 10 * CHORD_LOSS || !sharpen())
                            || loss <= GAIN && !tangents.relations().isEmpty()
                            || round >= PATIENCE && loss <= (round >= 2 * PATIENCE ? GAIN : CHORD_LOSS);
            boolean stretched = program.objective(values) < -RESIDUAL;
            if (elastic ? tangents.residual(values) <= RESIDUAL || resting && stretched : resting && fine) {
                return optimum;
            }
            if (point != null) {
                boolean misled = reached - merit < 0.1 * promise;
                boolean borneOut = reached - merit > 0.8 * promise;
                for (Reach reach : tangents.reaches()) {
                    reach.moved(point, program, optimum, misled, borneOut);
                }
            }
            merit = reached;
            point = tangents.exact(values);
            meshes.forEach(mesh -> mesh.gather(values));
            solution = step(point);
        }
        return solution;
    }

    private boolean sharpen() {
        boolean any = false;
        for (Mesh mesh : meshes) {
            any |= mesh.sharpen();
        }
        return any;
    }

    private double turnover(double[] values) {
        return 1e-3
                + IntStream.range(0, values.length)
                        .mapToDouble(j -> Math.abs(program.gain()[j] * values[j]))
                        .sum();
    }

    /** Making the last point true may take a longer step than the trust region allows. */
    private Solution step(double[] point) {
        Solution solution = Solution.None.INFEASIBLE;
        for (double factor : new double[] {1, 8, Double.POSITIVE_INFINITY}) {
            if (solution == Solution.None.INFEASIBLE) {
                Redraft draft = draft(point);
                tangents.reaches().forEach(reach -> reach.confine(draft, point, factor));
                program = draft.build();
                solution = effort.iterate(program);
            }
        }
        return feasible(solution);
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
        if (solution != Solution.None.INFEASIBLE || tangents.relations().isEmpty() || elastic) {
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
        program = draft(tangents.exact(Arrays.copyOf(inside.values(), base.columns())))
                .build();
        return effort.iterate(program);
    }

    /**
     * With the slow columns held, the stand-ins are exact. Where that leaves no room, the least leeway that does brings
     * the point nearer, as in Newton's method.
     */
    private Solution settle(Solution.Optimal vertex) {
        Solution.Optimal best = vertex;
        double leeway = 0;
        for (int attempt = 0; tangents.residual(best.values()) > RESIDUAL; attempt++) {
            if (attempt == 24) {
                effort.note(effort.reached(true).gap(), tangents.residual(best.values()));
                throw new NotConverged(effort.reached(true));
            }
            double[] point = tangents.exact(best.values());
            Redraft draft = draft(point);
            for (Reach reach : tangents.reaches()) {
                reach.hold(draft, point, leeway);
            }
            Solution solution = effort.finish(draft.build(), new double[base.rows()]);
            if (solution instanceof Solution.Optimal nearer) {
                best = nearer;
                leeway /= 1000;
            } else if (solution == Solution.None.INFEASIBLE) {
                leeway = Math.max(1e-5, 30 * leeway);
            } else {
                return solution;
            }
        }
        return best;
    }
}

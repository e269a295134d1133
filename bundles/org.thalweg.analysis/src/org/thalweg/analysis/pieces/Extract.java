package org.thalweg.analysis.pieces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Rescaled;
import org.thalweg.lp.Solution;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Slack;

/** A piece as a linear programme of its own, with its escapes shut. */
final class Extract {
    private final OpenProgramme whole;
    private final Piece piece;
    private final double[] base;
    private final ProgramBuilder builder = new ProgramBuilder();
    private final List<Move> moves = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();
    private final int[] positions;
    private final LinearProgram program;

    /** A column of the extract: how far one of the whole lies above its base, or below it for a negative sign. */
    private record Move(int column, int sign) {}

    Extract(OpenProgramme whole, Piece piece, double[] values) {
        this.whole = whole;
        this.piece = piece;
        base = values.clone();
        int[] free = IntStream.range(0, base.length).filter(piece.columns()).toArray();
        for (int j : free) {
            base[j] = isAnchored(j) ? base[j] : 0;
        }
        LinearProgram all = whole.program();
        double[] taken = all.activities(base);
        positions = new int[all.rows()];
        Arrays.fill(positions, -1);
        Arrays.stream(free)
                .flatMap(all::rowsOf)
                .sorted()
                .distinct()
                .filter(piece.rows())
                .forEach(i -> {
                    positions[i] = builder.addRow(all.rowLower()[i] - taken[i], all.rowUpper()[i] - taken[i]);
                    rows.add(i);
                });
        for (int j : free) {
            if (isAnchored(j)) {
                double cost = Piece.tieBreak(whole, j);
                add(new Move(j, 1), 0, Math.max(0, all.upper()[j] - base[j]), cost);
                add(new Move(j, -1), 0, Math.max(0, base[j] - all.lower()[j]), cost);
            } else {
                add(new Move(j, 1), all.lower()[j], whole.isEscape(j) ? 0 : all.upper()[j], 0);
            }
        }
        program = builder.build();
    }

    private boolean isAnchored(int column) {
        return piece.anchored().test(column) && !whole.isEscape(column);
    }

    private void add(Move move, double least, double most, double cost) {
        LinearProgram all = whole.program();
        int column = builder.addColumn(least, most);
        moves.add(move);
        builder.addGain(column, move.sign() * piece.gain()[move.column()] - cost);
        for (int k = all.starts()[move.column()]; k < all.starts()[move.column() + 1]; k++) {
            if (positions[all.entryRows()[k]] >= 0) {
                builder.addTerm(positions[all.entryRows()[k]], column, move.sign() * all.entries()[k]);
            }
        }
    }

    LinearProgram program() {
        return program;
    }

    /** With the escapes open, for the least that must be missed. Money plays no part. */
    LinearProgram missingLeast() {
        double[] gain = byEscape(new double[moves.size()], c -> {
            int j = moves.get(c).column();
            return -gravity(j) / whole.unit(whole.column(j));
        });
        double[] upper = byEscape(program.upper().clone(), c -> {
            int j = moves.get(c).column();
            return whole.slack(j).isPresent() ? whole.program().upper()[j] : Double.POSITIVE_INFINITY;
        });
        return program.within(program.lower(), upper).withGain(gain);
    }

    /** With each escape as wide as in that solution. */
    LinearProgram missingAtMost(double[] least) {
        return program.within(program.lower(), byEscape(program.upper().clone(), c -> Math.max(0, least[c])));
    }

    private double[] byEscape(double[] numbers, IntToDoubleFunction value) {
        Arrays.setAll(numbers, c -> whole.isEscape(moves.get(c).column()) ? value.applyAsDouble(c) : numbers[c]);
        return numbers;
    }

    /** A crop fails first, then a store ends low, then a requirement is missed; water from nowhere comes last. */
    private double gravity(int escape) {
        return whole.slack(escape)
                .map(slack -> (slack.kind() == Slack.Kind.LACKING ? 1e3 : slack.endsHorizon() ? 1e-1 : 1e1)
                        * (slack.family().clock().lastStep(slack.index()) <= piece.now() ? 2 : 1))
                .orElse(1e-3);
    }

    /** One of this extract's programmes in the solver's units. */
    Rescaled rescaled(LinearProgram one) {
        return new Rescaled(
                one,
                rows.stream().mapToDouble(i -> whole.unit(whole.row(i))).toArray(),
                moves.stream()
                        .mapToDouble(move -> whole.unit(whole.column(move.column())))
                        .toArray());
    }

    double[] nudge() {
        return rows.stream().mapToDouble(i -> whole.nudge()[i]).toArray();
    }

    /** A value for every column of the whole, and a dual for every row. */
    Solution.Optimal inWhole(Solution.Optimal optimum) {
        double[] values = base.clone();
        for (int c = 0; c < moves.size(); c++) {
            values[moves.get(c).column()] += moves.get(c).sign() * optimum.values()[c];
        }
        double[] duals = new double[positions.length];
        Arrays.setAll(duals, i -> positions[i] < 0 ? 0 : optimum.duals()[positions[i]]);
        return new Solution.Optimal(values, duals);
    }
}

package org.thalweg.analysis.pieces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;
import org.thalweg.lp.Rescaled;
import org.thalweg.lp.Solution;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Slack;

/** A piece as a linear programme of its own, with its escapes shut. */
final class Extract {
    /** Less than any miss within the piece but a failed crop. */
    private static final double FLOOR_GRAVITY = 1e-2;

    private final OpenProgramme whole;
    private final Piece piece;
    private final double[] base;
    private final ProgramBuilder builder = new ProgramBuilder();
    private final List<Move> moves = new ArrayList<>();
    private final Map<Integer, List<Integer>> movesOf = new HashMap<>();
    private final List<Integer> rows = new ArrayList<>();

    /** The units of the leftover's rows and columns, which come after the others. */
    private final List<Double> moreRows = new ArrayList<>();

    private final List<Double> moreColumns = new ArrayList<>();

    /** The columns by which a floor of the leftover may be missed. */
    private final BitSet floors = new BitSet();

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
        addLeftover(piece.leftover());
        program = builder.build();
    }

    private void addLeftover(Leftover leftover) {
        if (!leftover.worth().isEmpty()) {
            int worth = builder.addColumn(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            moreColumns.add(whole.gainUnit());
            builder.addGain(worth, 1);
            // A constant changes no decision, and a large one would swamp the solver's tolerances.
            double offset = leftover.worth().get(0)[0];
            leftover.worth().forEach(plane -> builder.addTerm(addAbove(plane, offset, whole.gainUnit()), worth, -1));
        }
        for (double[] plane : leftover.floors()) {
            double unit = IntStream.range(0, leftover.columns().length)
                    .mapToDouble(i -> Math.abs(plane[i + 1]) * whole.unit(whole.column(leftover.columns()[i])))
                    .max()
                    .orElse(0);
            if (unit > 0) {
                int missed = builder.addColumn(0, 0);
                moreColumns.add(unit);
                floors.set(missed);
                builder.addTerm(addAbove(plane, 0, unit), missed, 1);
            }
        }
    }

    /** A row that keeps the plane above a level. */
    private int addAbove(double[] plane, double level, double unit) {
        int row = builder.addRow(level - plane[0], Double.POSITIVE_INFINITY);
        moreRows.add(unit);
        int[] columns = piece.leftover().columns();
        for (int i = 0; i < columns.length; i++) {
            builder.shiftRow(row, -plane[i + 1] * base[columns[i]]);
            for (int c : movesOf.getOrDefault(columns[i], List.of())) {
                builder.addTerm(row, c, moves.get(c).sign() * plane[i + 1]);
            }
        }
        return row;
    }

    private boolean isAnchored(int column) {
        return piece.anchored().test(column) && !whole.isEscape(column);
    }

    private void add(Move move, double least, double most, double cost) {
        LinearProgram all = whole.program();
        int column = builder.addColumn(least, most);
        moves.add(move);
        if (Arrays.stream(piece.leftover().columns()).anyMatch(j -> j == move.column())) {
            movesOf.computeIfAbsent(move.column(), j -> new ArrayList<>()).add(column);
        }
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
        double[] gain = byEscape(new double[program.columns()], c -> {
            int j = moves.get(c).column();
            return -gravity(j) / whole.unit(whole.column(j));
        });
        double[] upper = byEscape(program.upper().clone(), c -> {
            int j = moves.get(c).column();
            return whole.slack(j).isPresent() ? whole.program().upper()[j] : Double.POSITIVE_INFINITY;
        });
        floors.stream().forEach(c -> {
            gain[c] = -FLOOR_GRAVITY / moreColumns.get(c - moves.size());
            upper[c] = Double.POSITIVE_INFINITY;
        });
        return program.within(program.lower(), upper).withGain(gain);
    }

    /** With each escape as wide as in that solution, and wider by a share of that and of the solver's unit. */
    LinearProgram missingAtMost(double[] least, double margin) {
        double[] upper = byEscape(
                program.upper().clone(),
                c -> Math.max(0, least[c]) * (1 + margin)
                        + margin * whole.unit(whole.column(moves.get(c).column())));
        floors.stream().forEach(c -> upper[c] = Math.max(0, least[c]) * (1 + margin));
        return program.within(program.lower(), upper);
    }

    private double[] byEscape(double[] numbers, IntToDoubleFunction value) {
        Arrays.setAll(
                numbers,
                c -> c < moves.size() && whole.isEscape(moves.get(c).column()) ? value.applyAsDouble(c) : numbers[c]);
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
                Stream.concat(rows.stream().map(i -> whole.unit(whole.row(i))), moreRows.stream())
                        .mapToDouble(unit -> unit)
                        .toArray(),
                Stream.concat(moves.stream().map(move -> whole.unit(whole.column(move.column()))), moreColumns.stream())
                        .mapToDouble(unit -> unit)
                        .toArray());
    }

    double[] nudge() {
        return Arrays.copyOf(rows.stream().mapToDouble(i -> whole.nudge()[i]).toArray(), program.rows());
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

package org.thalweg.lp.split;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;

/**
 * A programme cut into blocks of rows. A column with entries in several blocks is a link. A row that holds links alone
 * belongs to no block, but to the master.
 */
public final class Split {
    /** Below this, one solve of the whole takes a second or two. */
    private static final int LEAST_COLUMNS = 100_000;

    private static final int LEAST_BLOCKS = 8;

    /** The rounds needed grow with the links of a block. */
    private static final int MOST_LINKS = 64;

    private final LinearProgram program;
    private final int blocks;

    /** The master counts as the block after the last. */
    private final int[] blockOfRow;

    private final int[] placeOfRow;
    private final int[] links;
    private final int[][] rows;
    private final int[][] ownColumns;
    private final int[][] linksOfBlock;

    /** Blocks are numbered from 0. */
    public Split(LinearProgram program, int[] blockOfRow) {
        this.program = program;
        this.blockOfRow = blockOfRow.clone();
        blocks = Arrays.stream(blockOfRow).max().orElse(0) + 1;
        BitSet linking = linking();
        links = linking.stream().toArray();
        BitSet ofMaster = new BitSet();
        Arrays.stream(links).flatMap(program::rowsOf).forEach(ofMaster::set);
        for (int j = linking.nextClearBit(0); j < program.columns(); j = linking.nextClearBit(j + 1)) {
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                ofMaster.clear(program.entryRows()[k]);
            }
        }
        ofMaster.stream().forEach(row -> this.blockOfRow[row] = blocks);
        rows = grouped(program.rows(), row -> new int[] {this.blockOfRow[row]});
        ownColumns = grouped(program.columns(), j -> linking.get(j) ? new int[0] : new int[] {home(j)});
        linksOfBlock = grouped(links.length, this::blocksOf);
        placeOfRow = new int[program.rows()];
        for (int[] group : rows) {
            for (int place = 0; place < group.length; place++) {
                placeOfRow[group[place]] = place;
            }
        }
    }

    /** Whether a programme is large enough for a split to be worth looking at. */
    public static boolean isLarge(LinearProgram program) {
        return program.columns() >= LEAST_COLUMNS;
    }

    /** Whether the blocks are many, and loosely tied. */
    public boolean isLoose() {
        return blocks >= LEAST_BLOCKS && IntStream.range(0, blocks).allMatch(b -> linksOfBlock[b].length <= MOST_LINKS);
    }

    private BitSet linking() {
        BitSet linking = new BitSet();
        BitSet visited = new BitSet();
        int[] lengths = new int[program.rows()];
        for (int j = 0; j < program.columns(); j++) {
            int home = home(j);
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                int row = program.entryRows()[k];
                lengths[row]++;
                if (blockOfRow[row] != home) {
                    linking.set(j);
                    visited.set(row);
                }
            }
        }
        // The last of a chain such as "capacity never shrinks" joins the others, so that the master sees the whole
        // chain.
        for (int j = 0; j < program.columns(); j++) {
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                if (visited.get(program.entryRows()[k]) && lengths[program.entryRows()[k]] == 2) {
                    linking.set(j);
                }
            }
        }
        return linking;
    }

    private int home(int column) {
        int home = program.starts()[column] == program.starts()[column + 1] ? 0 : blocks;
        for (int k = program.starts()[column]; k < program.starts()[column + 1]; k++) {
            home = Math.min(home, blockOfRow[program.entryRows()[k]]);
        }
        return home;
    }

    private int[][] grouped(int members, IntFunction<int[]> groupsOf) {
        IntStream.Builder[] groups = new IntStream.Builder[blocks + 1];
        Arrays.setAll(groups, group -> IntStream.builder());
        for (int member = 0; member < members; member++) {
            for (int group : groupsOf.apply(member)) {
                groups[group].add(member);
            }
        }
        return Arrays.stream(groups).map(group -> group.build().toArray()).toArray(int[][]::new);
    }

    LinearProgram program() {
        return program;
    }

    int blocks() {
        return blocks;
    }

    int master() {
        return blocks;
    }

    /** The column of each link. */
    int[] links() {
        return links;
    }

    /** Without the master. */
    int[] blocksOf(int link) {
        return program.rowsOf(links[link])
                .map(row -> blockOfRow[row])
                .filter(block -> block != blocks)
                .distinct()
                .toArray();
    }

    int[] rows(int block) {
        return rows[block];
    }

    int[] ownColumns(int block) {
        return ownColumns[block];
    }

    int[] linksOf(int block) {
        return linksOfBlock[block];
    }

    /** A programme with the block's rows, and no column yet. */
    ProgramBuilder begin(int block) {
        ProgramBuilder builder = new ProgramBuilder();
        for (int row : rows[block]) {
            builder.addRow(program.rowLower()[row], program.rowUpper()[row]);
        }
        return builder;
    }

    /** Gives the column {@code to} of such a programme the entries that {@code column} has in the block. */
    void copy(int column, int block, double factor, ProgramBuilder builder, int to) {
        for (int k = program.starts()[column]; k < program.starts()[column + 1]; k++) {
            int row = program.entryRows()[k];
            if (blockOfRow[row] == block) {
                builder.addTerm(placeOfRow[row], to, factor * program.entries()[k]);
            }
        }
    }
}

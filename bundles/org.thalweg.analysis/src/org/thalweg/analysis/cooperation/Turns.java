package org.thalweg.analysis.cooperation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thalweg.analysis.pieces.Decider;
import org.thalweg.analysis.pieces.Piece;
import org.thalweg.analysis.pieces.WholeOptimum;
import org.thalweg.lp.LinearProgram;
import org.thalweg.model.basin.Element;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Programme.Meaning;

/**
 * The regions decide on their water in turn, while the markets for power and crops stay open.
 *
 * <p>Those who take prices as given act as if to maximise the markets' whole surplus. So a turn has every market in it
 * and the ordinary objective, but only the region's own water: what it lets go counts for nothing. Of regions that are
 * yet to decide it expects what they do in the joint optimum. Where it is indifferent, the water that crosses its border
 * stays as in that optimum too, so that no gain from cooperation comes from a solver's whim.
 */
final class Turns {
    private final OpenProgramme whole;
    private final Territory territory;
    private final Decider decider;
    private final double[] values;
    private final Set<Element> settled = new HashSet<>();

    Turns(OpenProgramme whole, Territory territory, double[] joint, Decider decider) {
        this.whole = whole;
        this.territory = territory;
        this.decider = decider;
        values = joint.clone();
    }

    /** After the last turn, a value for every column. */
    double[] values() {
        return values;
    }

    void take(Territory.Turn turn) {
        String region = turn.region();
        LinearProgram program = whole.program();
        Predicate<Element> own = place -> territory.holder(place).equals(region) && !settled.contains(place);
        IntPredicate ownWater = j -> place(whole.column(j)).filter(own).isPresent();
        BitSet abroad = new BitSet();
        IntStream.range(0, values.length)
                .filter(ownWater)
                .flatMap(program::rowsOf)
                .filter(i -> place(whole.row(i)).filter(own.negate()).isPresent())
                .forEach(abroad::set);
        // The stand-ins are best at the joint storages, so those stay too where nothing speaks against them.
        boolean linearised = whole.isLinearised();
        Piece piece = new Piece(
                "the turn of " + (region.isEmpty() ? "the places without a region" : region),
                j -> place(whole.column(j)).map(own::test).orElse(true),
                i -> !abroad.get(i),
                program.gain(),
                j -> program.rowsOf(j).anyMatch(abroad::get) || linearised && WholeOptimum.isStorage(whole, j),
                whole.study().horizon().steps());
        double[] chosen = decider.best(whole, piece, values);
        settled.addAll(turn.places());
        Arrays.setAll(values, j -> place(whole.column(j)).map(settled::contains).orElse(true) ? chosen[j] : values[j]);
    }

    /** The place whose water a column moves or a row limits; empty for power, crops and land. */
    private static Optional<Element> place(Meaning meaning) {
        Commodity commodity = meaning.family().commodity();
        return commodity == Commodity.WATER || commodity == Commodity.ACTIVITY
                ? Optional.ofNullable(Territory.home(meaning.family().owner()))
                : Optional.empty();
    }
}

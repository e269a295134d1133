package org.thalweg.lp.ojalgo;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;

/** The dual of a programme: a price for each bound, chosen so that the bounds cost least and no column gains. */
final class DualProgram {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final ProgramBuilder dual = new ProgramBuilder();
    private final List<List<Integer>> pricesOfRow = new ArrayList<>();

    DualProgram(LinearProgram primal) {
        for (int i = 0; i < primal.rows(); i++) {
            pricesOfRow.add(prices(primal.rowLower()[i], primal.rowUpper()[i]));
        }
        for (int j = 0; j < primal.columns(); j++) {
            // A lower bound of zero costs nothing, so its price can be the row's slack.
            boolean fromZero = primal.lower()[j] == 0;
            int row = dual.addRow(primal.gain()[j], fromZero ? NO_LIMIT : primal.gain()[j]);
            for (int price : prices(fromZero ? -NO_LIMIT : primal.lower()[j], primal.upper()[j])) {
                dual.addTerm(row, price, 1);
            }
            for (int k = primal.starts()[j]; k < primal.starts()[j + 1]; k++) {
                for (int price : pricesOfRow.get(primal.entryRows()[k])) {
                    dual.addTerm(row, price, primal.entries()[k]);
                }
            }
        }
    }

    private List<Integer> prices(double least, double most) {
        if (least == most) {
            return List.of(price(-NO_LIMIT, NO_LIMIT, most));
        }
        List<Integer> prices = new ArrayList<>();
        if (Double.isFinite(most)) {
            prices.add(price(0, NO_LIMIT, most));
        }
        if (Double.isFinite(least)) {
            prices.add(price(-NO_LIMIT, 0, least));
        }
        return prices;
    }

    private int price(double least, double most, double bound) {
        int column = dual.addColumn(least, most);
        dual.addGain(column, -bound);
        return column;
    }

    LinearProgram program() {
        return dual.build();
    }

    double[] rowDuals(double[] values) {
        return pricesOfRow.stream()
                .mapToDouble(prices ->
                        prices.stream().mapToDouble(price -> values[price]).sum())
                .toArray();
    }
}

package org.thalweg.analysis.cooperation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.thalweg.analysis.pieces.Miss;
import org.thalweg.lp.LinearProgram;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Regions;
import org.thalweg.model.water.OpenWater;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Programme.Meaning;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Benefit;
import org.thalweg.solver.results.Sector;

/**
 * Who gets what from each column. Power, crops and land that change hands are paid for at the prices of the joint
 * optimum, or an exporter would bear a cost whose benefit counts abroad. Nobody pays for water.
 */
final class Accounts {
    private final OpenProgramme whole;
    private final double[] duals;
    private final Map<Family, Party> parties = new HashMap<>();
    private final Map<Element, Sector> booked = new HashMap<>();

    Accounts(OpenProgramme whole, double[] duals, List<Benefit> ledger) {
        this.whole = whole;
        this.duals = duals;
        ledger.stream()
                .filter(term -> term.account().sector() != Sector.PENALTIES
                        && !term.account().isLinearised())
                .forEach(term -> booked.put(term.element(), term.account().sector()));
        // What a dam's level is worth, it is worth to the turbines.
        ledger.stream()
                .filter(term -> term.account() == Account.LINEARISED_ENERGY && term.element() instanceof OpenWater)
                .forEach(term -> booked.putIfAbsent(term.element(), Sector.ENERGY));
    }

    private Party party(Meaning meaning) {
        return parties.computeIfAbsent(meaning.family(), family -> Party.of(family, booked));
    }

    /** What one unit of the column pays to the owner of each row that is not its own. */
    private void payments(int column, ObjDoubleConsumer<Party> payee) {
        LinearProgram program = whole.program();
        for (int k = program.starts()[column]; k < program.starts()[column + 1]; k++) {
            int row = program.entryRows()[k];
            Family family = whole.row(row).family();
            if (family.commodity() != Commodity.WATER
                    && family.owner() != whole.column(column).family().owner()) {
                payee.accept(party(whole.row(row)), program.entries()[k] * duals[row]);
            }
        }
    }

    /** The gains whose optimum has the greatest weighted sum of {@link #benefits}. */
    double[] gains(Weights weights) {
        double[] gains = whole.program().gain().clone();
        IntStream.range(0, gains.length).forEach(j -> {
            double own = weights.of(party(whole.column(j)));
            gains[j] *= own;
            payments(j, (payee, amount) -> gains[j] += (weights.of(payee) - own) * amount);
        });
        return gains;
    }

    /** They add up to the net benefit, less the charges for what is missed. */
    Map<Party, Double> benefits(double[] values, List<Miss> misses) {
        Map<Party, Double> benefits = new HashMap<>();
        IntStream.range(0, values.length).filter(j -> values[j] != 0).forEach(j -> {
            Party party = party(whole.column(j));
            benefits.merge(party, whole.program().gain()[j] * values[j], Double::sum);
            payments(j, (payee, amount) -> {
                benefits.merge(party, -amount * values[j], Double::sum);
                benefits.merge(payee, amount * values[j], Double::sum);
            });
        });
        misses.forEach(miss ->
                benefits.merge(new Party(Regions.of(miss.element()), Sector.PENALTIES), -miss.charge(), Double::sum));
        return benefits;
    }
}

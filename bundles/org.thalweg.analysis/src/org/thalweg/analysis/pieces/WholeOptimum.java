package org.thalweg.analysis.pieces;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.thalweg.analysis.Batch;
import org.thalweg.data.BadInput;
import org.thalweg.lp.Solution;
import org.thalweg.model.water.Store;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.OperatingPoint;
import org.thalweg.solver.core.Programme.Meaning;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/**
 * A case's programme with its optimum, which a study sets other decisions beside. A non-linear case is linearised about
 * its plain run, so that both sides of the comparison have the same physics.
 *
 * @param tolerance by how much net benefit the optimum may fall short, for staying with the plain run's storages
 */
public record WholeOptimum(OpenProgramme whole, OperatingPoint point, Solution.Optimal optimum, double tolerance) {
    /**
     * @param refusals all the reasons why the study cannot take the programme
     * @throws BadInput with those, if there are any
     * @throws Halt if the case has no optimum
     */
    public static WholeOptimum of(
            Case study, Function<OpenProgramme, List<BadInput>> refusals, Decider decider, Batch batch) {
        OpenProgramme usual = new OpenProgramme(study, OperatingPoint.USUAL);
        BadInput.throwAll(refusals.apply(usual));
        if (!usual.isLinearised()) {
            return new WholeOptimum(usual, OperatingPoint.USUAL, decider.optimum(usual), 0);
        }
        Outcome run = batch.solve(study);
        Results plain = run.results().orElseThrow(() -> new Halt(run));
        OperatingPoint point = run.explainer().orElseThrow().operatingPoint();
        OpenProgramme whole = new OpenProgramme(study, point);
        Solution.Optimal any = decider.optimum(whole);
        double[] values = nearest(whole, plain, decider);
        double lost = whole.program().objective(any.values()) - whole.program().objective(values);
        return new WholeOptimum(whole, point, new Solution.Optimal(values, any.duals()), Math.abs(lost));
    }

    /** The linearised programme is flat where the true one has its summit, so of its optima this takes the run's. */
    private static double[] nearest(OpenProgramme whole, Results plain, Decider decider) {
        double[] storages = new double[whole.program().columns()];
        Arrays.setAll(storages, j -> isStorage(whole, j) ? storage(whole, j, plain) : 0);
        Piece all = new Piece("the model", j -> true, i -> true, whole.program().gain(), j -> isStorage(whole, j), 0);
        return decider.best(whole, all, storages);
    }

    /** Whether the column is what a store holds at the end of a step. */
    public static boolean isStorage(OpenProgramme whole, int column) {
        Family family = whole.column(column).family();
        return family.action() == Action.STORE && family.owner() instanceof Store;
    }

    private static double storage(OpenProgramme whole, int column, Results plain) {
        Meaning meaning = whole.column(column);
        double storage = plain.get(meaning.family().owner(), "storage").inSi(meaning.index());
        return Math.max(
                whole.program().lower()[column], Math.min(whole.program().upper()[column], storage));
    }
}

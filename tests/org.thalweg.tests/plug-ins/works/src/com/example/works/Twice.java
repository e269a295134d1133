package com.example.works;

import java.util.Arrays;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.thalweg.extension.Optimiser;

/** Solves the programme for its values, and then its dual programme for its prices. */
public final class Twice implements Optimiser {
    @Override
    public void solve(Task task) {
        Optimisation.Result primal = primal(task).maximise();
        if (primal.getState() == Optimisation.State.INFEASIBLE) {
            task.infeasible();
        } else if (primal.getState() == Optimisation.State.UNBOUNDED) {
            task.unbounded();
        } else if (!task.shouldStop()) {
            Optimisation.Result dual = dual(task).minimise();
            double[] values = new double[task.gain().length];
            double[] prices = new double[task.rowLower().length];
            Arrays.setAll(values, primal::doubleValue);
            Arrays.setAll(prices, i -> dual.doubleValue(2 * i) - dual.doubleValue(2 * i + 1));
            task.optimal(values, prices);
        }
    }

    private static ExpressionsBasedModel primal(Task task) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression[] rows = new Expression[task.rowLower().length];
        Arrays.setAll(
                rows,
                i -> model.addExpression().lower(finite(task.rowLower()[i])).upper(finite(task.rowUpper()[i])));
        for (int j = 0; j < task.gain().length; j++) {
            Variable x = model.addVariable()
                    .lower(finite(task.lower()[j]))
                    .upper(finite(task.upper()[j]))
                    .weight(task.gain()[j]);
            for (int k = task.starts()[j]; k < task.starts()[j + 1]; k++) {
                rows[task.entryRows()[k]].add(x, task.entries()[k]);
            }
        }
        return model;
    }

    private static ExpressionsBasedModel dual(Task task) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int i = 0; i < task.rowLower().length; i++) {
            price(model, task.rowUpper()[i]);
            price(model, -task.rowLower()[i]);
        }
        for (int j = 0; j < task.gain().length; j++) {
            Expression column = model.addExpression().level(task.gain()[j]);
            column.add(price(model, task.upper()[j]), 1).add(price(model, -task.lower()[j]), -1);
            for (int k = task.starts()[j]; k < task.starts()[j + 1]; k++) {
                column.add(model.getVariable(2 * task.entryRows()[k]), task.entries()[k]);
                column.add(model.getVariable(2 * task.entryRows()[k] + 1), -task.entries()[k]);
            }
        }
        return model;
    }

    private static Double finite(double bound) {
        return Double.isFinite(bound) ? bound : null;
    }

    /** A bound that is not there has no price. */
    private static Variable price(ExpressionsBasedModel model, double bound) {
        Variable price = model.addVariable().lower(0);
        return Double.isInfinite(bound) ? price.upper(0) : price.weight(bound);
    }
}

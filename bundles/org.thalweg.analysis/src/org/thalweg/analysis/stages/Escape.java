package org.thalweg.analysis.stages;

import org.thalweg.data.units.Unit;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Slack;

/**
 * A column by which a step can miss a hard requirement, if it must.
 *
 * @param gravity what a unit of it weighs against other misses
 * @param cause such as {@code Dam's final storage in 2023-03}
 * @param unit in which the user would give what is missed
 */
record Escape(int column, double gravity, String subject, String cause, String remedy, Unit unit) {
    /** Between a store that ends low and a failed crop: a requirement that later draws may put out of reach. */
    static final double LATER = 1e-2;

    /** A crop fails first, then a store ends low, then a requirement is missed; water from nowhere comes last. */
    static Escape of(OpenProgramme whole, int column, int inStage) {
        Family family = whole.column(column).family();
        String when = " " + family.clock().when(whole.column(column).index());
        String owner = family.owner().getName();
        return whole.slack(column)
                .map(slack -> {
                    String subject = owner + "'s " + slack.family().stated().noun();
                    double gravity = slack.kind() == Slack.Kind.LACKING ? 1e2 : slack.endsHorizon() ? 1e-1 : 1;
                    return new Escape(
                            inStage,
                            gravity,
                            subject,
                            subject + when,
                            slack.requirement().remedy(),
                            slack.unit());
                })
                .orElseGet(() -> new Escape(
                        inStage,
                        1e-3,
                        owner + "'s harvest",
                        owner + "'s harvest" + when,
                        "ease its least areas",
                        family.commodity().customary()));
    }
}

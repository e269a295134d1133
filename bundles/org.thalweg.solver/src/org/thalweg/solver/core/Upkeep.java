package org.thalweg.solver.core;

import org.thalweg.model.basin.Asset;
import org.thalweg.model.derived.Service;
import org.thalweg.solver.results.Account;

/** A cost that no decision changes. The objective has no constant, so it falls on a fixed column in each step. */
public final class Upkeep {
    private Upkeep() {}

    public static void pay(Asset asset, Account account, double[] byStep, Build build) {
        Service service = build.service(asset);
        Family family = build.byStep(asset, "upkeep", Commodity.DECISION);
        for (int t = 0; t < byStep.length; t++) {
            if (service.in(t) && byStep[t] != 0) {
                Sum standing = build.prospects().standing(asset, t);
                if (!build.prospects().isOpen(asset)) {
                    standing = family.column(t);
                    family.equal(t, standing, 1);
                }
                build.ledger().pay(asset, account, t, standing, byStep[t]);
            }
        }
    }
}

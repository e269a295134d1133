package org.thalweg.importers.whatif;

import org.thalweg.data.Code;
import org.thalweg.extension.registry.Imported;
import org.thalweg.importers.draft.Literals;
import org.thalweg.importers.draft.Stanza;

/** Users, transfers and environmental flows. */
final class WaterUsePart {
    private WaterUsePart() {}

    static void add(Translation in, RiverPart river) {
        in.data().members("user_catch").forEach(user -> addUser(in, river, user));
        if (in.options().isOn("Transfers")) {
            for (String transfer : in.data().members("transfer_us")) {
                in.add(Imported.MODEL, "transfer", transfer)
                        .refer("from", river.catchment("transfer_us", transfer))
                        .refer("to", river.intake("transfer_ds", transfer))
                        .set("capacity", in.amount(1, "Mm3/month", "wTransCap", transfer))
                        .setUnlessZero("loss", in.amount(100, "%", "wTransLoss", transfer));
            }
        }
        if (in.options().isOn("Eflows")) {
            in.data().members("eflow_catch").forEach(flow -> addMinimumFlow(in, river, flow));
        }
    }

    private static void addUser(Translation in, RiverPart river, String label) {
        Stanza user = in.place(in.add(Imported.MODEL, "user", label), "user_country", label);
        String catchment = in.data().text("user_catch", label);
        if (river.catchments().contains(catchment)) {
            user.refer("at", river.catchment("user_catch", label));
        } else {
            user.set("outsideSupply", "true");
            in.notes()
                    .warn(
                            "The user `" + label + "` names the catchment `" + catchment
                                    + "`, which does not exist. As in WHAT-IF it gets its water from nowhere (`outsideSupply: true`); give it an `at` to mend that.");
        }
        user.set("demand", in.monthly("Mm3/month", "wUserDem", label))
                .set("value", in.amount(1, "$/m3", "wUserVal", label))
                .setUnlessZero("supplyCost", in.amount(1, "$/m3", "wSupCost", label))
                .setUnlessZero("loss", in.amount(100, "%", "wUserLoss", label))
                .setUnlessZero("returnFlow", in.amount(100, "%", "wUserRturn", label));
    }

    private static void addMinimumFlow(Translation in, RiverPart river, String label) {
        Cell hard = in.data().cell("eflow_hard", label);
        if (!hard.isNumber()) {
            throw hard.fault(
                    Code.UNSUPPORTED_OPTION, "eflow_hard '" + hard.text() + "' cannot be imported", "set it to 0 or 1");
        }
        Stanza flow = in.add(Imported.MODEL, "minimumFlow", label)
                .refer("at", river.mouth("eflow_catch", label))
                .set("flow", in.monthly("Mm3/month", "wEnvFlow", label));
        double reliability = hard.number() == 0 ? 0 : Math.min(1, in.options().number("Hard eflows", 1));
        int years = in.timeline().years().length;
        int eased = (int) ((1 - reliability) * years);
        if (eased != (int) ((1 - reliability) * years + 1e-9)) {
            // WHAT-IF's floating point makes 20 % of 40 years 7.
            reliability = 1 - (double) eased / years;
        }
        if (reliability < 1) {
            flow.set("reliability", Literals.percent(reliability)).set("naturalShare", "95 %");
            in.notes()
                    .quirk(
                            "A flow that is not hard is clipped to 95 % of the natural flow: `reliability: 0 %` with `naturalShare: 95 %`.");
        }
    }
}

package org.thalweg.importers.whatif;

import java.util.function.Predicate;
import org.thalweg.extension.registry.Imported;
import org.thalweg.importers.draft.Literals;
import org.thalweg.importers.draft.Stanza;

/** Activities, as processes. An empty place, or one in a sector that is off, has no effect. */
final class ActivityPart {
    private ActivityPart() {}

    static void add(Translation in, RiverPart river) {
        in.data().members("jProdCap").forEach(activity -> add(in, river, activity));
    }

    private static void add(Translation in, RiverPart river, String label) {
        Data data = in.data();
        Stanza process = in.place(in.add(Imported.MODEL, "process", label), "j_country", label)
                .set("capacity", in.amount(1, "units/month", "jProdCap", label))
                .setUnlessZero("cost", in.amount(1, "M$", "jProdCost", label));
        Amounts amounts = (property, parameter, unit) ->
                process.setUnlessZero(property, Literals.amount(data.numberOr(0, parameter, label), unit));
        Predicate<String> names = parameter -> data.find(parameter, label).isPresent();
        if (names.test("j_catch")) {
            process.refer("at", river.intake("j_catch", label));
            amounts.copy("waterUsed", "jWatCons", "Mm3");
            amounts.copy("waterMade", "jWatProd", "Mm3");
        }
        if (names.test("j_pmarket") && in.options().isOn("Energy production")) {
            process.refer("market", in.name("powerMarket", data.member(data.members("eSupLoss"), "j_pmarket", label)));
            amounts.copy("energyUsed", "jPowCons", "GWh");
            amounts.copy("energyMade", "jPowProd", "GWh");
        }
        if (names.test("j_fzone") && in.options().isOn("Agriculture")) {
            process.refer("zone", in.name("farmZone", data.member(data.members("fzone_catch"), "j_fzone", label)));
            amounts.copy("landUsed", "jLandCons", "kha");
            amounts.copy("landMade", "jLandProd", "kha");
        }
        if (names.test("j_cmarket")
                && in.options().isOn("Agriculture")
                && in.options().isOn("Crop market")) {
            process.refer(
                    "cropMarket",
                    in.name("cropMarket", data.member(data.members("cmarket_country"), "j_cmarket", label)));
            if (names.test("j_cropin")) {
                process.refer("cropIn", in.name("crop", data.text("j_cropin", label)));
                amounts.copy("cropUsed", "jCropCons", "kt");
            }
            if (names.test("j_cropout")) {
                process.refer("cropOut", in.name("crop", data.text("j_cropout", label)));
                amounts.copy("cropMade", "jCropProd", "kt");
            }
        }
    }

    @FunctionalInterface
    private interface Amounts {
        void copy(String property, String parameter, String unit);
    }
}

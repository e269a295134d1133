package org.thalweg.importers.whatif;

import org.thalweg.extension.registry.Imported;
import org.thalweg.importers.draft.Draft;
import org.thalweg.importers.draft.Literals;

/** One scenario as a whole model. */
final class ScenarioDraft {
    private ScenarioDraft() {}

    static Draft of(Data data, Translation.Shared shared) {
        Options options = new Options(data, shared.notes());
        Translation in = new Translation(data, options, Timeline.of(data, options), new Draft(), shared);
        addBasin(in);
        // Catchments have the first claim to a name.
        data.members("catch_ds").forEach(catchment -> in.name("catchment", catchment));
        data.books().set("ncountry").ifPresent(table -> table.keys("")
                .forEach(key -> in.add(Imported.MODEL, "region", key.get(0))));
        RiverPart river = new RiverPart(in);
        WaterUsePart.add(in, river);
        if (options.isOn("Energy production")) {
            PowerPart.add(in, river);
        }
        if (options.isOn("Agriculture")) {
            CulturePart cultures = new CulturePart(in);
            FarmPart.add(in, river, cultures);
            if (options.isOn("Crop market")) {
                CropMarketPart.add(in, cultures.crops());
            }
        }
        if (options.isOn("Activities")) {
            ActivityPart.add(in, river);
        }
        if (InvestmentPart.isOn(in)) {
            InvestmentPart.add(in);
        }
        UnreadData.drop(in);
        return in.draft();
    }

    private static void addBasin(Translation in) {
        Timeline timeline = in.timeline();
        boolean cyclic = !in.options().isOn("Initial time step");
        String month = in.isNewLayout() ? "730 hours" : "30.44 days";
        in.draft()
                .add(Imported.MODEL, "basin", in.data().books().title())
                .set("start", timeline.start().toString())
                .set("end", timeline.date(timeline.steps().size() - 1).toString())
                .set("step", "month")
                .set("monthLength", month)
                .setIf(timeline.yearStart() != 1, "yearStart", Timeline.MONTHS.get(timeline.yearStart() - 1))
                .setIf(cyclic, "cyclic", "true")
                .setUnlessZero("discountRate", Literals.amount(in.options().number("Discount rate", 0), "%"))
                .set("cashFlows", "start")
                .setIf(InvestmentPart.isOn(in), "salvageDate", "lastCashFlow");
        in.notes().quirk("All money of a year counts as of its start: `cashFlows: start`.");
        if (InvestmentPart.isOn(in)) {
            in.notes()
                    .quirk("What is left of an investment is refunded in the last year: `salvageDate: lastCashFlow`.");
        }
        in.notes().quirk("Every month has the same length: `monthLength: " + month + "`.");
        in.notes()
                .quirk(
                        "Negative runoff is kept, and forces water down from upstream. Nobody draws on the reservoir or the return"
                                + " flows of their own catchment: they draw `at` the catchment, which lies above its reservoir.");
        if (cyclic) {
            in.notes().quirk("The first step follows the last, from a free level: `cyclic: true`.");
        } else if (in.isNewLayout()) {
            in.notes().warn("WHAT-IF lets `wStorFin` fall short at a penalty; here `final` must be met.");
        }
        if (timeline.steps().size() % 12 != 0 || timeline.start().getMonthValue() != timeline.yearStart()) {
            in.notes()
                    .warn(
                            "The steps are not whole years. Here a part of a year gets its part of yearly demands and rents, and"
                                    + " no harvest from a season that it cuts, so the optimum differs from WHAT-IF's.");
        }
    }
}

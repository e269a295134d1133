package org.thalweg.importers.whatif;

import java.util.Arrays;
import org.thalweg.importers.draft.Stanza;

/** Farm zones. */
final class FarmPart {
    private final Translation in;
    private final Data data;
    private final CulturePart cultures;

    private FarmPart(Translation in, CulturePart cultures) {
        this.in = in;
        this.cultures = cultures;
        data = in.data();
    }

    static void add(Translation in, RiverPart river, CulturePart cultures) {
        FarmPart part = new FarmPart(in, cultures);
        in.data().members("fzone_catch").forEach(zone -> part.addZone(zone, river));
    }

    private void addZone(String label, RiverPart river) {
        String type = data.member(data.members("aIrrigation"), "fzone_type", label);
        Stanza zone = in.place(in.add(CulturePart.FILE, "farmZone", label), "fzone_country", label)
                .refer("type", in.name("farmType", type));
        double markup = 1;
        if (in.options().isOn("Crop market")) {
            String market = data.member(data.members("cmarket_country"), "fzone_cmarket", label);
            markup += in.isNewLayout() ? data.numberOr(0, "aMarkMarg", market) : 0;
            if (in.isNewLayout() && CropMarketPart.isExternal(data, market)) {
                in.notes()
                        .quirk(
                                "An external market's supply replaces its zones' harvest, so that harvest has `price: 0 $/t`.");
                cultures.sown().forEach(culture -> grows(zone, culture).set("price", "0 $/t"));
            } else {
                zone.refer("market", in.name("cropMarket", market));
            }
        } else {
            cultures.sown().forEach(culture -> grows(zone, culture)
                    .set(
                            "price",
                            in.amount(
                                    1,
                                    "$/t",
                                    "aFarmVal",
                                    data.text("fzone_country", label),
                                    data.text("culture_crop", culture))));
        }
        if (markup != 1) {
            in.notes().quirk("A market's `aMarkMarg` is included in its zones' costs of cultivation and irrigation.");
            for (String culture : cultures.sown()) {
                grows(zone, culture).set("cost", in.amount(markup, "$/ha", "aCulCost", type, culture));
            }
        }
        if (data.number("aIrrigation", type) == 0) {
            zone.refer("weather", river.catchment("fzone_catch", label));
        } else {
            zone.refer("at", river.catchment("fzone_catch", label))
                    .setUnlessZero("loss", in.amount(100, "%", "aIrrgLoss", label))
                    .setUnlessZero("supplyCost", in.amount(markup, "$/m3", "aIrrgCost", label));
        }
        zone.setIf(!in.isNewLayout(), "rationing", "plots");
        // The newer layout lets a rainfed crop fail, and no other.
        if (!in.isNewLayout() || zone.has("at")) {
            zone.set("cropFailure", "false");
            in.notes()
                    .quirk("A plot's yield may be negative, and only a zone's harvest may not: `cropFailure: false`.");
        }
        addLand(zone, label);
    }

    private void addLand(Stanza zone, String label) {
        Options options = in.options();
        String choice = options.text("Crop choice");
        zone.setIf(
                in.isNewLayout() ? choice.startsWith("once") : options.isOn("Fixed culture"), "fixedPattern", "true");
        if (cultures.hasFixedAreas()) {
            for (String culture : cultures.sown()) {
                String area = in.amount(in.bulk(), "ha", "aCulMax", label, culture);
                grows(zone, culture).set("minArea", area).set("maxArea", area);
            }
            return;
        }
        zone.set("land", in.amount(in.bulk(), "ha", "aLandCap", label));
        if (in.isNewLayout() ? choice.endsWith("max") : options.isOn("Culture max area")) {
            double allowance = in.isNewLayout() ? 1 : 1.05;
            if (allowance != 1) {
                in.notes().quirk("A culture may exceed `aCulMax` by 5 %, which `maxArea` includes.");
            }
            double land =
                    Arrays.stream(in.byYear("aLandCap", label)).max().orElse(0) + InvestmentPart.mostAdded(in, label);
            for (String culture : cultures.sown()) {
                // The workbooks write 99 or more for no limit.
                if (Arrays.stream(in.byYear("aCulMax", label, culture)).anyMatch(area -> area < Math.max(99, land))) {
                    grows(zone, culture)
                            .set("maxArea", in.amount(allowance * in.bulk(), "ha", "aCulMax", label, culture));
                }
            }
        }
    }

    private Stanza grows(Stanza zone, String culture) {
        return zone.entry("grows", in.name("culture", culture));
    }
}

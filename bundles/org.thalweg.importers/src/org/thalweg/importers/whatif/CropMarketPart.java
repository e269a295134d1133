package org.thalweg.importers.whatif;

import java.util.List;
import java.util.Set;
import org.thalweg.data.Numbers;
import org.thalweg.importers.draft.Literals;
import org.thalweg.importers.draft.Stanza;

/** Crop markets and routes. */
final class CropMarketPart {
    static final String FILE = "trade.basin";

    private CropMarketPart() {}

    static boolean isExternal(Data data, String market) {
        return "ExternalMarket".equals(data.text("cmarket_type", market));
    }

    static void add(Translation in, Set<String> crops) {
        List<String> markets = in.data().members("cmarket_country");
        markets.forEach(market -> addMarket(in, market, crops));
        if (in.options().isOn("Crop transport")) {
            in.data().members("aTransIn").forEach(route -> addRoute(in, route, markets, crops));
        }
    }

    private static void addMarket(Translation in, String label, Set<String> crops) {
        Stanza market = in.place(in.add(FILE, "cropMarket", label), "cmarket_country", label);
        double range = demandRange(in);
        if (range > 0) {
            market.set("demandRange", Literals.percent(range))
                    .set(
                            "demandSteps",
                            Numbers.exact(in.options().required("aNumStep").number()));
        }
        for (String crop : crops) {
            double elasticity = range > 0 ? in.data().number("aDemEla", label, crop) : 0;
            // With no elasticity WHAT-IF still offers every step, at the full value.
            double reach = elasticity == 0 ? 1 + range : 1;
            Stanza trades = market.entry("trades", in.name("crop", crop))
                    .set("demand", in.amount(reach * in.bulk(), "t/year", "aCropDem", label, crop))
                    .set("value", in.amount(1, "$/t", "aCropVal", label, crop))
                    .setIf(elasticity != 0, "elasticity", Literals.amount(elasticity, ""));
            if (in.options().isOn("Minimum supply")) {
                trades.setUnlessZero("minimum", in.amount(in.bulk(), "t/year", "aMinDem", label, crop));
            }
            if (isExternal(in.data(), label)) {
                in.notes().quirk("An external market supplies any amount at 1.0001 times its value: `supplyCost`.");
                trades.set("supplyCost", in.amount(1.0001, "$/t", "aCropVal", label, crop));
            }
        }
    }

    private static double demandRange(Translation in) {
        if (!in.options().isOn("Crop demand elasticity")) {
            return 0;
        }
        double range = in.options().required("aStepLen").number();
        if (!in.isNewLayout() && range < 1) {
            in.notes()
                    .warn(
                            "This version of WHAT-IF cuts `aStepLen` to a whole number, so crop demand is not elastic. The model matches that.");
            return 0;
        }
        return range;
    }

    private static void addRoute(Translation in, String label, List<String> markets, Set<String> crops) {
        String from = in.data().member(markets, "aTransIn", label);
        String to = in.data().member(markets, "aTransOut", label);
        if (from.equals(to)) {
            in.notes().omit("The route `" + label + "`, which leads from a market to itself and can only lose crops.");
            return;
        }
        Stanza route = in.add(FILE, "route", label)
                .refer("from", in.name("cropMarket", from))
                .refer("to", in.name("cropMarket", to))
                .set("oneWay", "true")
                .setUnlessZero("loss", in.amount(100, "%", "aTransLoss", label));
        crops.forEach(crop -> route.entry("carries", in.name("crop", crop))
                .set("cost", in.amount(1, "$/t", "aTransCost", label, crop)));
    }
}

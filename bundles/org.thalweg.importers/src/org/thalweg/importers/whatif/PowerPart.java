package org.thalweg.importers.whatif;

import java.util.List;
import org.thalweg.importers.draft.Literals;
import org.thalweg.importers.draft.Stanza;

/** Markets, plants, technologies and lines. */
final class PowerPart {
    static final String FILE = "energy.basin";

    private final Translation in;
    private final Data data;
    private final List<String> markets;
    private final List<String> fuels;
    private final List<String> segments;

    private PowerPart(Translation in) {
        this.in = in;
        data = in.data();
        markets = data.members("eSupLoss");
        fuels = in.options().isOn("Fuels") ? data.members("eFuelCO2") : List.of();
        segments = data.members("eLoadTime");
    }

    static void add(Translation in, RiverPart river) {
        PowerPart part = new PowerPart(in);
        Options options = in.options();
        if (part.hasSegments()) {
            part.segments.forEach(segment -> in.add(FILE, "loadSegment", segment)
                    .set("hours", in.amount(100, "%", "eLoadTime", segment))
                    .set("demand", in.amount(100, "%", "eLoadDem", segment)));
        }
        part.fuels.forEach(fuel ->
                in.add(FILE, "fuel", fuel).setUnlessZero("emissions", in.amount(1e3, "t/MWh", "eFuelCO2", fuel)));
        part.markets.forEach(part::addMarket);
        if (options.isOn("Hydropower")) {
            in.data().members("hp_res").forEach(plant -> part.addHydropower(plant, river));
        }
        if (options.isOn("Power plants")) {
            in.data().members("op_pmarket").forEach(part::addPlant);
        }
        if (options.isOn("Power technologies")) {
            in.data().keys("eVarOPEX").forEach(key -> part.addTechnology(key.get(0), key.get(1)));
        }
        if (options.isOn("Transmission")) {
            in.data().members("eTransIn").forEach(part::addLine);
        }
    }

    private boolean hasSegments() {
        return in.options().isOn("Load") && segments.size() > 1;
    }

    private void addMarket(String label) {
        Stanza market = in.place(in.add(FILE, "powerMarket", label), "pmarket_country", label)
                .set("demand", in.monthly("GWh/month", "eEngyDem", label))
                .set("value", in.monthly(1e3, "$/MWh", "eEngyVal", month -> new String[] {month, label}))
                .setUnlessZero("loss", in.amount(100, "%", "eSupLoss", label));
        if (!fuels.isEmpty()) {
            market.setUnlessZero("co2Price", in.amount(1, "$/t", "eCO2Val", label));
        }
        for (String fuel : fuels) {
            String price = in.amount(1e3, "$/MWh", "eFuelCost", label, fuel);
            if (!price.startsWith("0 ")) {
                market.entry("buys", in.name("fuel", fuel)).set("price", price);
            }
        }
    }

    /** A plant counts for the country of its market. */
    private Stanza generator(String kind, String label, String market) {
        return in.place(in.add(FILE, kind, label), "pmarket_country", market)
                .refer("market", in.name("powerMarket", market));
    }

    private void addHydropower(String label, RiverPart river) {
        double efficiency = data.number("eHppEff", label);
        in.notes().quirk("A turbine's efficiency also lowers its capacity: `capacity` is `eHppCap` times `eHppEff`.");
        int overcount = overcount("eHppCost", label, data.members("hp_res").size(), "hydropower plants");
        generator("hydropower", label, data.member(markets, "hp_pmarket", label))
                .refer("at", river.siteOf(label))
                .set("capacity", in.amount(efficiency, "MW", "eHppCap", label))
                .set("yield", in.amount(1, "kWh/m3", "eHppProd", label))
                .setIf(efficiency != 1, "efficiency", Literals.percent(efficiency))
                .setUnlessZero("cost", in.amount(1e3 * overcount, "$/MWh", "eHppCost", label));
    }

    private int overcount(String cost, String label, int times, String things) {
        if (!in.isNewLayout() || times < 2 || data.number(cost, label) == 0) {
            return 1;
        }
        in.notes()
                .warn("This version of WHAT-IF counts `" + cost + "` once for each of the " + times + " " + things
                        + ", which looks like a slip. The costs are multiplied to match it.");
        return times;
    }

    private void addPlant(String label) {
        Stanza plant = generator("plant", label, data.member(markets, "op_pmarket", label))
                .set("capacity", in.amount(1, "MW", "eOppCap", label))
                .setUnlessZero("cost", in.amount(1e3, "$/MWh", "eOppCost", label));
        burn(plant, "op_fuel", "eOppEff", label);
        limit(plant, data.text("op_ptech", label));
    }

    private void addTechnology(String technology, String market) {
        Cell most = data.cell("eMaxCap", technology, market);
        boolean unlimited = "unlimited".equals(most.text());
        if (!markets.contains(market) || !unlimited && most.number() == 0) {
            return;
        }
        in.notes()
                .quirk(
                        "A technology is a `plant` in each market where it may be built. Its capital is a yearly rent on what stands.");
        double life = data.number("eLifeTime", technology, market);
        boolean differs = data.growth("eCAPEX").isPresent()
                || in.isNewLayout()
                        && (life < in.timeline().years().length
                                || in.options().number("Discount rate", 0) != 0
                                || data.numberOr(0, "eConstTime", technology, market) != 0);
        if (differs) {
            in.notes()
                    .warn(
                            "New `" + technology
                                    + "` capacity pays a yearly rent, has no building time and never retires. With this"
                                    + " data's lifetime, building time, capital cost or discount rate, WHAT-IF's optimum differs from that.");
        }
        Stanza plant = generator("plant", technology + "_" + market, market)
                .set("capitalCost", in.amount(1e3, "$/kW", "eCAPEX", technology, market))
                .set("lifetime", Literals.amount(life, "year"))
                .setUnlessZero("fixedCost", in.amount(1e3, "$/kW/year", "eFixOPEX", technology, market))
                .setUnlessZero("cost", in.amount(1e3, "$/MWh", "eVarOPEX", technology, market));
        if (!unlimited) {
            plant.set("maxNewCapacity", Literals.amount(most.number(), "MW"));
        }
        burn(plant, "ptech_fuel", "eTechEff", technology, market);
        limit(plant, technology);
    }

    private void burn(Stanza plant, String fuel, String efficiency, String... key) {
        if (fuels.contains(data.text(fuel, key))) {
            plant.refer("fuel", in.name("fuel", data.text(fuel, key)));
            plant.setIf(
                    data.number(efficiency, key) != 1, "efficiency", Literals.percent(data.number(efficiency, key)));
        }
    }

    private void limit(Stanza plant, String technology) {
        if (!in.options().isOn("Load capacity") || !in.options().isOn("Load") || technology.isEmpty()) {
            return;
        }
        for (String segment : segments) {
            String share = in.isNewLayout()
                    ? in.monthly(100, "%", "eLoadCap", month -> new String[] {segment, technology, month})
                    : in.amount(100, "%", "eLoadCap", segment, technology);
            if (!"100 %".equals(share)) {
                (hasSegments() ? plant.entry("during", in.name("loadSegment", segment)) : plant)
                        .set("availability", share);
            }
        }
    }

    private void addLine(String label) {
        String from = data.member(markets, "eTransIn", label);
        String to = data.member(markets, "eTransOut", label);
        if (from.equals(to)) {
            in.notes().omit("The line `" + label + "`, which leads from a market to itself and can only lose power.");
            return;
        }
        in.add(FILE, "line", label)
                .refer("from", in.name("powerMarket", from))
                .refer("to", in.name("powerMarket", to))
                .set("oneWay", "true")
                .set("capacity", in.amount(1, "MW", "eTransCap", label))
                .setUnlessZero("loss", in.amount(100, "%", "eTransLoss", label))
                .setUnlessZero(
                        "cost",
                        in.amount(
                                1e3 * overcount("eTransCost", label, markets.size(), "power markets"),
                                "$/MWh",
                                "eTransCost",
                                label));
    }
}

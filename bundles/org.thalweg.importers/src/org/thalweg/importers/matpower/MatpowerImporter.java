package org.thalweg.importers.matpower;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.data.Numbers;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.Names;
import org.thalweg.extension.registry.Imported;
import org.thalweg.importers.draft.Draft;
import org.thalweg.importers.draft.Literals;
import org.thalweg.importers.draft.Stanza;

/** Turns a MATPOWER case into a model of one hour whose demand must be met, and whose objective is minus the cost. */
public final class MatpowerImporter {
    /** Keeps each file well below what a model file may hold. */
    private static final int BLOCKS_IN_A_FILE = 30_000;

    private static final int ISOLATED = 4;

    private static final String CONVENTIONS = """
            # Import notes

            The case is a DC optimal power flow of one hour, so the objective is minus its cost in $/h. The date is a label.

            - `Bus7` is bus 7. Its demand is the load plus the shunt's, and must be met.
            - `Gen3` and `Branch3` are the third rows of their tables. Those out of service are switched off.
            - A branch's susceptance is x / (r² + x²). Its `reactance` is the inverse of that, in ohms at the voltage of its
              first bus.
            - A rating of 0 is no limit. Nor are angle limits that are both 0, or at 360 degrees or beyond.
            - Left out are losses, reactive power, voltages, tap ratios, phase shifts, and costs of starting and stopping.
            """;

    private final CaseFile source;
    private final Draft draft = new Draft();
    private final List<String> files = new ArrayList<>();
    private final Map<Long, Bus> buses = new LinkedHashMap<>();
    private final Map<Long, Double> draws = new HashMap<>();
    private final Map<String, Integer> remarks = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private int blocks;

    private record Bus(long number, Stanza market, double load, double kilovolts) {}

    private MatpowerImporter(CaseFile source) {
        this.source = source;
    }

    /** @throws BadInput at the first fault of the file */
    public static Imported read(Path file) {
        String name =
                String.valueOf(file.getFileName()).replaceFirst("\\.m$", "").replaceAll("\\p{Cc}", " ");
        return new MatpowerImporter(new CaseFile(file)).translate(name.isBlank() ? "Grid" : name);
    }

    private Imported translate(String name) {
        add("basin", name)
                .set("start", "2000-01-01T00:00")
                .set("end", "2000-01-01T00:00")
                .set("step", "hour");
        source.required("bus").forEach(this::addBus);
        addGenerators();
        buses.values().forEach(this::addLoad);
        Map<List<Long>, Integer> circuits = new HashMap<>();
        List<Row> branches = source.required("branch");
        for (int k = 0; k < branches.size(); k++) {
            addBranch(branches.get(k), "Branch" + (k + 1), circuits);
        }
        if (!source.optional("dcline").isEmpty()) {
            warnings.add("mpc.dcline is left out; add each of its rows as a line without a reactance");
        }
        Map<String, String> texts = new LinkedHashMap<>();
        files.forEach(file -> texts.put(file, "format " + ModelReader.FORMAT + "\n" + draft.text(file)));
        files.stream()
                .skip(1)
                .forEach(file -> texts.merge(Imported.MODEL, "\ninclude " + Names.quote(file) + "\n", String::concat));
        texts.put(Imported.NOTES, notes());
        return new Imported(texts, warnings);
    }

    private Stanza add(String kind, String name) {
        if (blocks++ % BLOCKS_IN_A_FILE == 0) {
            files.add(files.isEmpty() ? Imported.MODEL : "part" + (files.size() + 1) + ".basin");
        }
        return draft.add(files.get(files.size() - 1), kind, name);
    }

    private void remark(String text) {
        remarks.merge(text, 1, Integer::sum);
    }

    private void addBus(Row row) {
        long number = row.whole(1, "the bus number");
        if (buses.containsKey(number)) {
            throw row.fault("repeats bus " + number, "give each bus a number of its own");
        }
        double load = row.finite(3, "the load") + row.finite(5, "the shunt load");
        double kilovolts = row.optional(10, "the base voltage");
        boolean isolated = row.whole(2, "the type of bus") == ISOLATED;
        Stanza market = add("powerMarket", "Bus" + number);
        if (isolated) {
            market.switchOff();
            remark("Isolated buses, switched off with all that is connected to them");
        }
        buses.put(number, new Bus(number, market, load, kilovolts > 0 ? kilovolts : 1));
    }

    private Bus bus(Row row, int column) {
        long number = row.whole(column, "a bus number");
        return Optional.ofNullable(buses.get(number))
                .orElseThrow(() -> row.fault(
                        "names bus " + number + ", which mpc.bus lacks", "add the bus, or correct the number"));
    }

    private void addGenerators() {
        List<Row> generators = source.required("gen");
        List<Row> costs = source.required("gencost");
        if (costs.size() != generators.size() && costs.size() != 2 * generators.size()) {
            throw (costs.isEmpty() ? generators : costs)
                    .get(0)
                    .fault(
                            "begins a table, and there are " + Numbers.count(costs.size(), "cost") + " for "
                                    + Numbers.count(generators.size(), "generator"),
                            "give mpc.gencost one row for each row of mpc.gen");
        }
        double ample = 2
                * (buses.values().stream()
                                .mapToDouble(bus -> Math.abs(bus.load))
                                .sum()
                        + generators.stream()
                                .mapToDouble(row -> Math.abs(row.finite(10, "the least output")))
                                .sum());
        for (int k = 0; k < generators.size(); k++) {
            Row row = generators.get(k);
            Bus bus = bus(row, 1);
            Stanza plant = add("plant", "Gen" + (k + 1)).refer("market", bus.market.name());
            Offer offer = Offer.of(row, costs.get(k));
            offer.write(plant, ample);
            boolean serves = row.finite(8, "the status") > 0;
            if (!serves) {
                plant.switchOff();
            }
            if (offer.draw() > 0) {
                String draw = Literals.amount(offer.draw(), "MW");
                plant.set(
                        "note",
                        Names.quote("Its true output is " + draw
                                + " less, and in service it adds that to its bus's demand."));
                remark(
                        "Generators with a negative least output, whose output and bus's demand are raised by that much");
                draws.merge(bus.number, serves ? offer.draw() : 0, Double::sum);
            }
        }
    }

    private void addLoad(Bus bus) {
        double demand = Math.max(0, bus.load) + draws.getOrDefault(bus.number, 0.0);
        bus.market.setIf(demand > 0, "demand", Literals.amount(demand, "MW"));
        if (bus.load < 0) {
            String feed = Literals.amount(-bus.load, "MW");
            add("plant", "Feed" + bus.number)
                    .refer("market", bus.market.name())
                    .set("capacity", feed)
                    .set("minOutput", feed);
            remark("Negative loads, each a plant such as `Feed7` that must run");
        }
    }

    private void addBranch(Row row, String name, Map<List<Long>, Integer> circuits) {
        Bus from = bus(row, 1);
        Bus to = bus(row, 2);
        double r = row.finite(3, "the resistance");
        double x = row.finite(4, "the reactance");
        boolean serves = row.finite(11, "the status") > 0;
        if (x == 0 || from.number == to.number) {
            if (serves) {
                warnings.add(name + (x == 0 ? " has no reactance" : " ends where it begins")
                        + ", so it carries nothing and is left out, with its angle limits");
            }
            return;
        }
        double rating = row.at(6, "the rating");
        if (!(rating >= 0)) {
            throw row.fault("has the rating " + Numbers.exact(rating), "give 0 for no limit");
        }
        Stanza line = add("line", name)
                .refer("from", from.market.name())
                .refer("to", to.market.name())
                .setIf(rating > 0 && Double.isFinite(rating), "capacity", Literals.amount(rating, "MW"))
                .set(
                        "reactance",
                        Literals.amount((r * r + x * x) / x * Math.pow(from.kilovolts, 2) / source.baseMva(), "ohm"))
                .set("voltage", Literals.amount(from.kilovolts, "kV"));
        limitAngle(row, line);
        int circuit = circuits.merge(List.of(from.number, to.number), 1, Integer::sum);
        line.setIf(circuit > 1, "note", Names.quote("Circuit " + circuit));
        if (!serves) {
            line.switchOff();
        } else if (row.finite(10, "the phase shift") != 0) {
            remark("Branches whose phase shift is left out");
        }
    }

    private static void limitAngle(Row row, Stanza line) {
        double least = Math.max(-360, row.optional(12, "the least angle"));
        double most = Math.min(360, row.optional(13, "the greatest angle"));
        if (least > most) {
            throw row.fault("has a least angle above its greatest", "correct column 12 or 13");
        }
        if ((least != 0 || most != 0) && (least > -360 || most < 360)) {
            line.setIf(most < 360, "maxAngle", Literals.amount(most, "deg"))
                    .setIf(least != -most, "minAngle", Literals.amount(least, "deg"));
        }
    }

    private String notes() {
        StringBuilder text = new StringBuilder(CONVENTIONS);
        if (!remarks.isEmpty() || !warnings.isEmpty()) {
            text.append("\n## In this case\n\n");
            remarks.forEach((remark, count) -> text.append("- " + remark + ": " + count + ".\n"));
            warnings.forEach(warning -> text.append("- " + warning + ".\n"));
        }
        return text.toString();
    }
}

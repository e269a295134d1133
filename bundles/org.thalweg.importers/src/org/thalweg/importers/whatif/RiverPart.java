package org.thalweg.importers.whatif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.thalweg.extension.registry.Imported;
import org.thalweg.importers.draft.Literals;
import org.thalweg.importers.draft.Stanza;

/**
 * Each catchment becomes a chain: the catchment, where water is drawn; its reservoirs; and a node for each run-of-river
 * plant, since each uses the whole flow. The chain holds what any variant has, so the river is the same in all scenarios.
 */
final class RiverPart {
    private final Translation in;
    private final Data data;
    private final List<String> catchments;
    private final Map<String, List<Stanza>> chains = new HashMap<>();
    private final Map<String, String> runOfRiverSites = new HashMap<>();
    private final Map<String, String> intakes = new HashMap<>();

    RiverPart(Translation in) {
        this.in = in;
        data = in.data();
        data.keys("catch_ds");
        catchments = data.members("catch_ds");
        catchments.forEach(catchment -> in.name("catchment", catchment));
        data.members("res_catch").forEach(reservoir -> data.member(catchments, "res_catch", reservoir));
        catchments.forEach(this::addChain);
        catchments.forEach(this::connect);
    }

    /** The things that any variant of a table puts in the catchment. */
    private Set<String> anywhere(String parameter, String catchment, BiPredicate<Data, String> counts) {
        Set<String> found = new LinkedHashSet<>();
        if (data.books().has(parameter)) {
            Table table = data.books().table(parameter);
            for (String variant : table.variants()) {
                Data view = data.with(table.listing().selector(), variant);
                view.members(parameter).stream()
                        .filter(label -> view.text(parameter, label).equals(catchment) && counts.test(view, label))
                        .forEach(found::add);
            }
        }
        return found;
    }

    private void addChain(String label) {
        Stanza catchment = in.place(in.add(Imported.MODEL, "catchment", label), "catch_country", label);
        List<Stanza> chain = new ArrayList<>(List.of(catchment));
        chains.put(label, chain);
        Set<String> reservoirs = anywhere("res_catch", label, (view, reservoir) -> true);
        reservoirs.forEach(reservoir -> chain.add(addReservoir(reservoir, label)));
        if (reservoirs.stream()
                        .filter(reservoir -> data.text("res_catch", reservoir).equals(label))
                        .count()
                > 1) {
            in.notes()
                    .warn("WHAT-IF pools the reservoirs of `" + label + "`; here " + Notes.list(reservoirs)
                            + " lie one below the other, which can give a lower optimum.");
        }
        Stanza intake = chain.size() > 1 && !isDrawnFrom(label) ? chain.get(1) : catchment;
        intakes.put(label, intake.name());
        boolean feedsReservoir = intake != catchment && hasNegativeRunoff(label);
        if (feedsReservoir) {
            in.notes()
                    .quirk("Nobody draws from `" + label
                            + "`, so its reservoir may cover its negative runoff: that is the `inflow` of `"
                            + intake.name() + "`.");
        }
        DataFiles files = in.shared().files();
        (feedsReservoir ? intake : catchment)
                .set("inflow", files.column(in, "wRunOff", "runoff", label) + " Mm3/month");
        catchment.set("rainfall", files.column(in, "wRainFall", "rainfall", label) + " mm/month");
        catchment.set("evaporation", files.column(in, "wET0", "evaporation", label) + " mm/month");
        for (String plant : anywhere("hp_catch", label, (view, hydro) -> "ROR".equals(view.text("hp_res", hydro)))) {
            if (chain.size() > 1 || runOfRiverSites.containsValue(catchment.name())) {
                chain.add(in.add(Imported.MODEL, "node", local("hp_catch", plant, label) + "Site"));
                in.notes()
                        .quirk(
                                "Each run-of-river plant uses all of its catchment's outflow, below any reservoir there, so it has a `node` of its own.");
            }
            runOfRiverSites.put(
                    plant + "\n" + label, chain.get(chain.size() - 1).name());
        }
    }

    /** A thing that variants put in different catchments needs a name for each. */
    private String local(String parameter, String label, String catchment) {
        return catchments.stream()
                                .filter(other -> anywhere(parameter, other, (view, thing) -> true)
                                        .contains(label))
                                .count()
                        > 1
                ? label + "_" + catchment
                : label;
    }

    private boolean isDrawnFrom(String catchment) {
        return Stream.of("user_catch", "fzone_catch", "transfer_us")
                .filter(place -> !"fzone_catch".equals(place) || in.options().isOn("Agriculture"))
                .filter(place -> !"transfer_us".equals(place) || in.options().isOn("Transfers"))
                .anyMatch(place -> data.members(place).stream()
                        .anyMatch(label -> data.text(place, label).equals(catchment)));
    }

    private boolean hasNegativeRunoff(String catchment) {
        return in.timeline().steps().stream().anyMatch(step -> data.number("wRunOff", step, catchment) < 0);
    }

    private Stanza addReservoir(String label, String catchment) {
        Stanza reservoir = in.add(Imported.MODEL, "reservoir", local("res_catch", label, catchment));
        in.place(reservoir, "catch_country", catchment);
        if (!data.text("res_catch", label).equals(catchment)) {
            return reservoir.switchOff();
        }
        if (in.options().isOn("Lakes") && !"reservoir".equals(data.text("res_type", label))) {
            throw in.options().refusal("Lakes", "set it to 0, and make " + label + " a lake in the imported model");
        }
        double capacity = data.number("wStorCap", label);
        double squareKilometres = in.isNewLayout() ? 1 : 1e4;
        double empty = data.number("wResArea", label) * squareKilometres;
        // A curve goes on straight past its end, but one of no length would lose its slope.
        double reach = capacity > 0 ? capacity : InvestmentPart.mostAdded(in, label);
        double full = empty + data.number("wkV", label) * squareKilometres * reach;
        reservoir.set("capacity", Literals.amount(capacity, "Mm3"));
        if (in.options().isOn("Initial time step")) {
            reservoir.set("initial", Literals.amount(data.number("wStorIni", label), "Mm3"));
            reservoir.set("final", Literals.amount(data.number("wStorFin", label), "Mm3"));
        }
        if ("flood".equals(in.options().text("Reservoirs"))) {
            reservoir.set("maxStorage", in.monthly(1, "Mm3", "wFloodRule", month -> new String[] {label, month}));
        }
        if (full > 0 || empty > 0) {
            in.notes().quirk("Rain on a reservoir offsets evaporation but never adds water: `rainAddsWater: false`.");
            reservoir.set(
                    "area",
                    full == empty
                            ? Literals.amount(empty, "km2")
                            : "curve " + Literals.series("", new double[] {0, reach}, "Mm3") + " -> "
                                    + Literals.series("", new double[] {empty, full}, "km2"));
            reservoir.refer("weather", in.name("catchment", catchment)).set("rainAddsWater", "false");
        }
        return reservoir;
    }

    private void connect(String label) {
        List<Stanza> chain = Objects.requireNonNull(chains.get(label));
        for (int i = 1; i < chain.size(); i++) {
            chain.get(i - 1).refer("to", chain.get(i).name());
        }
        Stanza last = chain.get(chain.size() - 1);
        String below = data.text("catch_ds", label);
        if (catchments.contains(below)) {
            last.refer("to", in.name("catchment", below))
                    .setUnlessZero("loss", Literals.percent(data.number("wFlowLoss", below)));
        } else {
            last.refer(
                    "to",
                    in.add(Imported.MODEL, "outlet", below.isEmpty() ? "outlet" : below)
                            .name());
        }
    }

    List<String> catchments() {
        return catchments;
    }

    /** The name of the catchment that a parameter refers to. */
    String catchment(String parameter, String label) {
        return in.name("catchment", data.member(catchments, parameter, label));
    }

    /** Where a process exchanges water: alone in a catchment, it may draw on the reservoir. */
    String intake(String parameter, String label) {
        return Objects.requireNonNull(intakes.get(data.member(catchments, parameter, label)));
    }

    /** The last point in the catchment that a parameter refers to. */
    String mouth(String parameter, String label) {
        List<Stanza> chain = Objects.requireNonNull(chains.get(data.member(catchments, parameter, label)));
        return chain.get(chain.size() - 1).name();
    }

    String siteOf(String plant) {
        if ("ROR".equals(data.text("hp_res", plant))) {
            return Objects.requireNonNull(
                    runOfRiverSites.get(plant + "\n" + data.member(catchments, "hp_catch", plant)));
        }
        String reservoir = data.member(data.members("res_catch"), "hp_res", plant);
        String catchment = data.text("res_catch", reservoir);
        if (!data.text("hp_catch", plant).equals(catchment)) {
            in.notes()
                    .quirk("`" + plant + "` runs on its reservoir in `" + catchment
                            + "`, whatever its `hp_catch` says.");
        }
        return in.name("reservoir", local("res_catch", reservoir, catchment));
    }
}

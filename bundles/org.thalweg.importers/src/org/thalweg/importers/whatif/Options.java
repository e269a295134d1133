package org.thalweg.importers.whatif;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;

/** One scenario's options. */
final class Options {
    private static final String TABLE = "Options";

    /** Each option that matters, with the values that can be carried over; the first is its default. */
    private static final Map<String, List<String>> SWITCHES = switches();

    private static final Set<String> NUMBERS = Set.of(
            "tini",
            "tfin",
            "TimeMonthYear",
            "Hard eflows",
            "aStepLen",
            "aNumStep",
            "Discount rate",
            "Reservoirs",
            "Investment module",
            "Lakes",
            "Groundwater");
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "Water module",
            "Users",
            "Farming zones",
            "Farm types",
            "Cultures",
            "Fields",
            "Land use",
            "External market");
    private static final Set<String> WITHOUT_EFFECT_IN_PAPER =
            Set.of("Yield water response", "Crop transport", "Hydropower");

    private final Data data;
    private final boolean newLayout;

    Options(Data data, Notes notes) {
        this.data = data;
        newLayout = data.books().isNewLayout();
        for (String option : data.members(TABLE)) {
            List<String> allowed = SWITCHES.get(option);
            if (allowed != null && !allowed.contains(text(option))) {
                throw refusal(option, "set it to " + String.join(" or ", allowed));
            }
            if (allowed == null && !NUMBERS.contains(option) && !WITHOUT_EFFECT.contains(option)) {
                cell(option)
                        .ifPresent(cell -> notes.omit("The option `" + option + "` (" + cell.text()
                                + "), which is not part of the optimisation."));
            }
        }
        if (isOn("Energy production") && !isOn("Energy market")) {
            throw refusal("Energy market", "set it to 1: without it WHAT-IF counts the value of hydropower as a cost");
        }
        if (!newLayout && isOn("Energy production") && !isOn("Load")) {
            throw refusal(
                    "Load",
                    "set it to 1 with one segment: without it this version of WHAT-IF makes a month 30 times too long");
        }
        if (isOn("Groundwater")
                && data.books().tables().stream()
                        .anyMatch(table -> "Aquifers".equals(table.sheet())
                                && !table.variants().isEmpty())) {
            throw refusal("Groundwater", "set it to 0, and add the aquifers to the imported model");
        }
        if (newLayout && !List.of("0", "1", "continuous").contains(text("Investment module"))) {
            throw refusal("Investment module", "set it to 0, 1 or continuous");
        }
    }

    private static Map<String, List<String>> switches() {
        Map<String, List<String>> switches = new HashMap<>();
        Stream.of(
                        "Eflows",
                        "Agriculture",
                        "Culture max area",
                        "Crop market",
                        "Crop transport",
                        "Energy production",
                        "Hydropower",
                        "Power plants",
                        "Fuels",
                        "Energy market",
                        "Transmission")
                .forEach(option -> switches.put(option, List.of("1", "0")));
        Stream.of(
                        "Initial time step",
                        "Demand growth",
                        "Transfers",
                        "Fixed culture",
                        "Minimum supply",
                        "Power technologies",
                        "Activities",
                        "Load",
                        "Load capacity")
                .forEach(option -> switches.put(option, List.of("0", "1")));
        Stream.of(
                        "Debug mode",
                        "Ramping",
                        "Cooling",
                        "KckY farmtype",
                        "MPC",
                        "ANALYTICAL",
                        "OUTFLOWPOWER",
                        "AREAPOWER",
                        "AREACONSTRAINT",
                        "AVERAGEHYDRO")
                .forEach(option -> switches.put(option, List.of("0")));
        switches.put("Yield water response", List.of("nonlinear"));
        switches.put("Crop choice", List.of("1", "max", "once", "once_max", "fixed"));
        switches.put("Crop demand elasticity", List.of("0", "1", "linearized"));
        switches.put("Objective_coef", List.of("1#1#1", "0"));
        return switches;
    }

    private Optional<Cell> cell(String option) {
        return newLayout
                ? data.find(TABLE, option, data.selectors().getOrDefault("sOptions", ""))
                : data.find(TABLE, option);
    }

    String text(String option) {
        String byDefault = SWITCHES.getOrDefault(option, List.of("0")).get(0);
        return !newLayout && WITHOUT_EFFECT_IN_PAPER.contains(option)
                ? byDefault
                : cell(option).map(Cell::text).orElse(byDefault);
    }

    boolean isOn(String option) {
        return !"0".equals(text(option));
    }

    double number(String option, double byDefault) {
        return cell(option).map(Cell::number).orElse(byDefault);
    }

    Cell required(String option) {
        return cell(option).orElseThrow(() -> data.books()
                .table(TABLE)
                .corner()
                .fault("the option " + option + " has no value", "give it one"));
    }

    BadInput refusal(String option, String remedy) {
        return cell(option)
                .orElse(data.books().table(TABLE).corner())
                .fault(
                        Code.UNSUPPORTED_OPTION,
                        "the option '" + option + "' is " + text(option) + ", which cannot be imported",
                        remedy);
    }
}

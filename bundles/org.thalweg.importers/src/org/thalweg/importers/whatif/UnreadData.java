package org.thalweg.importers.whatif;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.data.units.Quantity;
import org.thalweg.dsl.Names;
import org.thalweg.importers.draft.Draft;
import org.thalweg.importers.draft.Stanza;

/** The workbooks fill every cell of their tables. What nothing in a scenario reads is left out, as it would draw a warning. */
final class UnreadData {
    private UnreadData() {}

    static void drop(Translation in) {
        dropWeather(in.draft(), in.notes());
        dropFuelPrices(in.draft(), in.notes());
        dropCropFailure(in.draft());
    }

    private static void dropWeather(Draft draft, Notes notes) {
        Set<String> lenders = Stream.concat(draft.ofKind("farmZone").stream(), draft.ofKind("reservoir").stream())
                .flatMap(reader -> reader.get("weather").or(() -> reader.get("at")).stream())
                .collect(Collectors.toSet());
        // A dam that only other scenarios have may borrow it there.
        Set<String> planned = draft.ofKind("reservoir").stream()
                .filter(dam -> dam.has("enabled"))
                .map(dam -> Names.write(dam.name()))
                .collect(Collectors.toSet());
        for (Stanza catchment : draft.ofKind("catchment")) {
            if (!lenders.contains(Names.write(catchment.name()))
                    && catchment.get("to").filter(planned::contains).isEmpty()) {
                catchment.remove("rainfall").remove("evaporation");
                notes.quirk(
                        "A catchment without farms or open water has no weather; its columns are in the data files.");
            }
        }
    }

    private static void dropFuelPrices(Draft draft, Notes notes) {
        Set<List<String>> burnt = draft.ofKind("plant").stream()
                .map(plant -> List.of(
                        plant.get("market").orElse(""), plant.get("fuel").orElse("")))
                .collect(Collectors.toSet());
        for (Stanza market : draft.ofKind("powerMarket")) {
            for (Stanza fuel : draft.ofKind("fuel")) {
                if (!burnt.contains(List.of(Names.write(market.name()), Names.write(fuel.name())))
                        && market.removeEntry(fuel.name())) {
                    notes.quirk("A market in which no plant burns `" + fuel.name()
                            + "` has no price for it. Add one with the first such plant.");
                }
            }
        }
    }

    /** Only a culture whose ky add up to more than 1 can fail. */
    private static void dropCropFailure(Draft draft) {
        Set<String> cultures = draft.ofKind("culture").stream()
                .filter(culture -> culture.innerBlocks().stream()
                                .flatMap(phase -> phase.get("ky").stream())
                                .map(ky -> Quantity.parse(ky).inSi())
                                .reduce(0.0, Double::sum)
                        > 1)
                .map(Stanza::name)
                .collect(Collectors.toSet());
        Predicate<Stanza> mayFail =
                holder -> holder.innerBlocks().stream().map(Stanza::name).anyMatch(cultures::contains);
        Set<String> types = draft.ofKind("farmType").stream()
                .filter(mayFail)
                .map(type -> Names.write(type.name()))
                .collect(Collectors.toSet());
        draft.ofKind("farmZone").stream()
                .filter(mayFail.negate())
                .filter(zone -> zone.get("type").filter(types::contains).isEmpty())
                .forEach(zone -> zone.remove("cropFailure"));
    }
}

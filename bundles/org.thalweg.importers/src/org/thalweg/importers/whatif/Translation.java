package org.thalweg.importers.whatif;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.extension.registry.Imported;
import org.thalweg.importers.draft.Draft;
import org.thalweg.importers.draft.Literals;
import org.thalweg.importers.draft.Namer;
import org.thalweg.importers.draft.Stanza;

/** One scenario on its way into a draft: what each sector's part reads from and writes to. */
record Translation(Data data, Options options, Timeline timeline, Draft draft, Shared shared) {
    /** What all scenarios of one import have in common. */
    record Shared(Namer names, Notes notes, DataFiles files) {}

    boolean isNewLayout() {
        return data.books().isNewLayout();
    }

    Notes notes() {
        return shared.notes();
    }

    String name(String kind, String label) {
        return shared.names().of(kind, label);
    }

    Stanza add(String file, String kind, String label) {
        return draft.add(file, kind, name(kind, label));
    }

    /** Gives the element the country in the parameter, if there is one. */
    Stanza place(Stanza element, String parameter, String label) {
        String country = data.text(parameter, label);
        return country.isEmpty()
                ? element
                : element.refer("region", add(Imported.MODEL, "region", country).name());
    }

    /** Hectares in the layout's unit of area, and tonnes in its unit of crops. */
    double bulk() {
        return isNewLayout() ? 1e3 : 1e6;
    }

    /** A parameter that may grow over the years, times a factor. */
    String amount(double factor, String unit, String parameter, String... key) {
        return Literals.series(
                "yearly",
                Arrays.stream(byYear(parameter, key))
                        .map(value -> value * factor)
                        .toArray(),
                unit);
    }

    double[] byYear(String parameter, String... key) {
        return data.growth(parameter).isEmpty()
                ? new double[] {data.number(parameter, key)}
                : Arrays.stream(timeline.years())
                        .mapToDouble(year -> grown(year, parameter, key))
                        .toArray();
    }

    /** A parameter by month, whose key {@code keyOf} gives for each month's name. */
    String monthly(double factor, String unit, String parameter, Function<String, String[]> keyOf) {
        if (data.growth(parameter).isEmpty()) {
            return Literals.series(
                    "monthly",
                    Timeline.MONTHS.stream()
                            .mapToDouble(month -> factor * data.number(parameter, keyOf.apply(month)))
                            .toArray(),
                    unit);
        }
        double[] byStep = IntStream.range(0, timeline.steps().size())
                .mapToDouble(t -> factor * grown(timeline.year(t), parameter, keyOf.apply(timeline.month(t))))
                .toArray();
        return Literals.series("", byStep, unit);
    }

    /** A matrix with a row for each month and a column for each label. */
    String monthly(String unit, String parameter, String label) {
        return monthly(1, unit, parameter, month -> new String[] {month, label});
    }

    /** The straight line through the variants A and B or, from B's year on, through B and C. */
    private double grown(int year, String parameter, String... key) {
        String row = data.growth(parameter).orElseThrow();
        if (!options.isOn("Demand growth")) {
            throw options.refusal("Demand growth", "set it to 1: the scenario names the growth path " + row);
        }
        double yearA = isNewLayout() ? data.number("yearA", row) : timeline.year(0);
        double yearB = isNewLayout() ? data.number("yearB", row) : yearA + data.number("nyearsAtoB", row);
        ToDoubleFunction<String> status =
                column -> data.with(data.books().table(parameter).listing().selector(), data.text(column, row))
                        .number(parameter, key);
        double atB = status.applyAsDouble("StatusB");
        boolean towardsC = year >= yearB && data.find("StatusC", row).isPresent();
        double otherYear =
                !towardsC ? yearA : isNewLayout() ? data.number("yearC", row) : yearB + data.number("nyearsBtoC", row);
        if (otherYear == yearB) {
            throw data.cell("StatusB", row).fault("two points of the growth path lie in one year", "move one");
        }
        return atB
                + (status.applyAsDouble(towardsC ? "StatusC" : "StatusA") - atB) * (year - yearB) / (otherYear - yearB);
    }
}

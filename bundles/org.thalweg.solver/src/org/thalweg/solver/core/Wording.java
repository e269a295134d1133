package org.thalweg.solver.core;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thalweg.data.units.Unit;
import org.thalweg.solver.results.Finding;

/** Puts changes that read alike into words. */
public record Wording(String currency) {
    private static final Unit YIELD = Unit.of("kWh/m3");

    /** Such as {@code displacing Coal at 50 $/MWh}. */
    public String phrase(List<Change> alike) {
        Change first = alike.get(0);
        Family family = first.family();
        Unit unit = family.commodity().priced();
        StringBuilder text = new StringBuilder(first.key());
        boolean turbine = alike.stream().allMatch(change -> change.water() > 0);
        if (turbine) {
            text.append(" at ").append(mean(alike, change -> 1 / change.water() / YIELD.inSi(), YIELD.symbol()));
        }
        double rate = alike.stream()
                .mapToDouble(change -> change.rate() * Math.abs(change.amount()))
                .sum();
        if (rate != 0) {
            text.append(turbine ? " and " : " at ")
                    .append(family.action().implies(rate) && !turbine ? "" : rate > 0 ? "a gain of " : "a cost of ")
                    .append(mean(
                            alike,
                            change -> Math.signum(rate)
                                    * change.rate()
                                    * unit.inSi()
                                    / family.clock().discount(change.index()),
                            currency + "/" + unit.symbol() + (family.action() == Action.EXPAND ? " a year" : "")));
        } else if (family.action() == Action.GENERATE) {
            text.append(" at no cost");
        }
        return text.toString();
    }

    private static String mean(List<Change> alike, ToDoubleFunction<Change> value, String unit) {
        double sum = alike.stream()
                .mapToDouble(change -> value.applyAsDouble(change) * Math.abs(change.amount()))
                .sum();
        String figure = Figures.of(sum / size(alike));
        boolean constant = alike.stream().allMatch(change -> figure.equals(Figures.of(value.applyAsDouble(change))));
        return figure + " " + unit + (constant ? "" : " on average");
    }

    private static double size(List<Change> alike) {
        return alike.stream().mapToDouble(change -> Math.abs(change.amount())).sum();
    }

    /** Its amount is the size of the changes times {@code scale}; water stored for several steps counts once. */
    public Finding finding(List<Change> alike, double scale, String sentence) {
        Family family = alike.get(0).family();
        Unit unit = family.commodity().priced();
        double amount = family.action() == Action.STORE || family.action() == Action.EXPAND
                ? alike.stream()
                        .mapToDouble(change -> Math.abs(change.amount()))
                        .max()
                        .orElseThrow()
                : size(alike);
        return Stated.whole(family.owner())
                .finding(
                        family.clock().steps(Change.indices(alike)),
                        amount * scale / unit.inSi(),
                        unit.symbol(),
                        sentence);
    }
}

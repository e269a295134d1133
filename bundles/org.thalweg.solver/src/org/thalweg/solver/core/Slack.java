package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Unit;
import org.thalweg.model.water.WaterPackage.Literals;
import org.thalweg.solver.results.Finding;

/**
 * The column by which a requirement may be missed in one period.
 *
 * @param missing what is truly missed; the column itself may take any greater value where that costs nothing
 */
public record Slack(Requirement requirement, Kind kind, int index, int column, Sum missing) {
    /** The ways to miss. */
    public enum Kind {
        SHORT,
        OVER,
        /** Nature takes water that is not there, which no decision can mend. */
        LACKING
    }

    public Family family() {
        return requirement.family();
    }

    /** Its column, which is what is missed wherever a solve gains by keeping that small. */
    public Sum sum() {
        return new Sum().add(column, 1);
    }

    /** Whether it concerns how a store ends. */
    public boolean endsHorizon() {
        EAttribute property = family().stated().property();
        return property == Literals.STORE__FINAL || property == Literals.STORE__CYCLIC;
    }

    /** In SI units. */
    public double amount(Solved solved) {
        return Math.max(0, Math.min(solved.optimum().values()[column], solved.value(missing)));
    }

    /** Those that are used, in one list for each requirement and way to miss it. */
    public static List<List<Slack>> used(Collection<Slack> slacks, Solved solved) {
        Map<List<Object>, List<Slack>> groups = new LinkedHashMap<>();
        slacks.stream().filter(slack -> slack.amount(solved) > 0).forEach(slack -> groups.computeIfAbsent(
                        List.of(slack.requirement, slack.kind), key -> new ArrayList<>())
                .add(slack));
        return List.copyOf(groups.values());
    }

    /** One list of {@link #used}, such as {@code Delta's minimum flow falls 3 Mm3 short in 2023-02}. */
    public static Finding describe(List<Slack> alike, Solved solved) {
        Slack worst = alike.stream()
                .max(Comparator.comparingDouble(slack -> slack.amount(solved)))
                .orElseThrow();
        Family family = worst.family();
        Stated stated = family.stated();
        Unit unit = worst.unit();
        boolean several = alike.size() > 1;
        // What a store lacks in one step it may still lack in the next, so levels do not add up.
        boolean level = stated.unit()
                .filter(written -> written.dimension().equals(unit.dimension()))
                .isPresent();
        double total = alike.stream().mapToDouble(slack -> slack.amount(solved)).sum();
        double amount = (level ? worst.amount(solved) : total) / unit.inSi();
        String figure = (level && several ? "up to " : "") + Figures.of(amount) + " " + unit.symbol();
        int[] indices = alike.stream().mapToInt(Slack::index).toArray();
        String what =
                switch (worst.kind) {
                    case SHORT -> stated.subject() + " falls " + figure + " short";
                    case OVER -> stated.subject() + " is exceeded by " + figure;
                    case LACKING -> stated.owner().getName() + " lacks " + figure + " for its " + stated.noun();
                };
        String detail = several ? "" : worst.asRate(total, unit);
        return stated.finding(
                family.clock().steps(indices),
                amount,
                unit.symbol(),
                what + " " + family.clock().when(indices) + detail);
    }

    /** The user's own: acre-ft for a level in acre-ft or a flow in acre-ft/day, but not m3 for one in m3/s. */
    public Unit unit() {
        Unit customary = family().commodity().customary();
        return family().stated()
                .unit()
                .map(Unit::symbol)
                .filter(symbol -> !symbol.endsWith("/s"))
                .map(symbol -> Unit.of(symbol.replaceAll("/.*", "")))
                .filter(unit -> unit.dimension().equals(customary.dimension()))
                .orElse(customary);
    }

    /** The figure to take off the property, if that is a rate in another unit. */
    private String asRate(double amount, Unit shown) {
        Clock clock = family().clock();
        Optional<Unit> rate = family().stated()
                .unit()
                .filter(unit -> unit.dimension().equals(shown.dimension().per(Dimension.TIME))
                        && !unit.symbol().startsWith(shown.symbol() + "/"));
        return rate.map(unit -> ", or " + Figures.of(amount / clock.seconds(index) / clock.size(unit, index)) + " "
                        + unit.symbol())
                .orElse("");
    }
}

package org.thalweg.solver.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.thalweg.data.Numbers;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Change;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Figures;
import org.thalweg.solver.core.Wording;
import org.thalweg.solver.results.Finding;

/** Tells a trail: in full as links, and in one sentence by the ways to its weightiest margins. */
final class Story {
    private static final int MOST_MARGINS = 3;
    private static final int LONGEST_WAY = 5;
    private static final Set<Action> PASSAGES = Set.of(Action.TRANSFER, Action.TURBINE, Action.TRANSMIT, Action.SHIP);

    private final Family balance;
    private final int index;
    private final double scale;
    private final Trail trail;
    private final Wording wording;
    private final Map<String, List<Change>> links = new LinkedHashMap<>();

    /** The trail is for {@code size} more, in SI units, at that period of the balance. */
    Story(Family balance, int index, double size, Trail trail, Wording wording) {
        this.balance = balance;
        this.index = index;
        this.trail = trail;
        this.wording = wording;
        scale = balance.commodity().priced().inSi() / size;
        Change.merged(trail.changes().stream().filter(Change::isTold).toList())
                .forEach(alike -> links.put(alike.get(0).key(), alike));
    }

    List<Explanation.Link> chain() {
        return links.values().stream()
                .map(alike -> new Explanation.Link(
                        wording.finding(
                                alike,
                                scale,
                                wording.phrase(alike)
                                        + timeAfter(balance.clock().when(index), alike)),
                        worth(alike)))
                .toList();
    }

    private double worth(List<Change> alike) {
        return alike.stream().mapToDouble(Change::gain).sum()
                * scale
                / balance.clock().discount(index);
    }

    /** It always does, unless the price or a link is too small for the solver's tolerances. */
    boolean addsUpTo(double price) {
        double sum = links.values().stream().mapToDouble(this::worth).sum();
        double size = links.values().stream()
                .mapToDouble(alike -> Math.abs(worth(alike)))
                .sum();
        return Math.abs(sum - price) <= 1e-6 * size;
    }

    private static String when(List<Change> alike) {
        return alike.get(0).family().clock().when(Change.indices(alike));
    }

    private static String timeAfter(String said, List<Change> alike) {
        return said.equals(when(alike)) ? "" : " " + when(alike);
    }

    String sentence() {
        List<List<Change>> margins = links.values().stream()
                .filter(alike -> worth(alike) != 0)
                .sorted(Comparator.comparingDouble(alike -> -Math.abs(worth(alike))))
                .toList();
        if (margins.isEmpty()) {
            List<List<Change>> told = links.values().stream()
                    .filter(alike -> action(alike) != Action.FLOW)
                    .toList();
            return links.isEmpty()
                    ? "there is more than is wanted"
                    : tell(shortened(told.isEmpty() ? List.copyOf(links.values()) : told)) + ", which earns nothing";
        }
        List<List<Change>> told = new ArrayList<>();
        for (List<Change> margin : margins.subList(0, Math.min(MOST_MARGINS, margins.size()))) {
            List<List<Change>> way = trail.wayTo(margin.get(0)).stream()
                    .filter(Change::isTold)
                    .map(change -> Objects.requireNonNull(links.get(change.key())))
                    // Where the river runs is plain from the diagram.
                    .filter(alike -> action(alike) != Action.FLOW && !told.contains(alike))
                    .distinct()
                    .toList();
            told.addAll(shortened(way));
        }
        List<List<Change>> rest =
                margins.stream().filter(alike -> !told.contains(alike)).toList();
        return tell(told)
                + (rest.isEmpty()
                        ? ""
                        : ", and " + Numbers.count(rest.size(), "smaller effect") + " worth "
                                + Figures.of(
                                        rest.stream().mapToDouble(this::worth).sum()) + " " + unit());
    }

    String unit() {
        return wording.currency() + "/" + balance.commodity().priced().symbol();
    }

    private static Action action(List<Change> alike) {
        return alike.get(0).family().action();
    }

    /** Its beginning and its end say the most. */
    private static List<List<Change>> shortened(List<List<Change>> way) {
        List<List<Change>> kept = new ArrayList<>(way);
        if (kept.size() > LONGEST_WAY) {
            kept.subList(LONGEST_WAY - 2, kept.size() - 2).clear();
        }
        return kept;
    }

    private String tell(List<List<Change>> told) {
        StringJoiner text = new StringJoiner(", ");
        String said = balance.clock().when(index);
        for (List<Change> alike : told) {
            text.add(wording.phrase(alike) + timeAfter(said, alike) + share(alike));
            said = when(alike);
        }
        return text.toString();
    }

    /** Without it, a price that differs from its margin's by a loss or a loop flow would not add up. */
    private String share(List<Change> alike) {
        Finding finding = wording.finding(alike, scale, "");
        String amount = Figures.of(finding.amount());
        return worth(alike) != 0
                        && !PASSAGES.contains(action(alike))
                        && alike.get(0).family().commodity() == balance.commodity()
                        && !"1".equals(amount)
                ? " (" + amount + " " + finding.unit() + ")"
                : "";
    }
}

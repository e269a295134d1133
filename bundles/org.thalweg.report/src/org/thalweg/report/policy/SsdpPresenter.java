package org.thalweg.report.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.analysis.policy.Releases;
import org.thalweg.analysis.ssdp.FutureValues;
import org.thalweg.analysis.ssdp.Ssdp;
import org.thalweg.data.Numbers;
import org.thalweg.report.show.Curves;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.Presentation;

/** How SSDP found its policy, and how that fares. */
public final class SsdpPresenter {
    private SsdpPresenter() {}

    /** @param releases may be empty */
    public static Presentation of(Ssdp ssdp, List<Releases> releases) {
        FutureValues values = ssdp.values();
        List<String> opening = new ArrayList<>();
        values.expected()
                .ifPresent(expected -> opening.add("SSDP expects a net benefit of "
                        + PolicyPresenter.money(
                                expected, ssdp.operation().study().currency())
                        + ". That is an estimate from its grid, and no strict bound."));
        if (values.isStationary()) {
            opening.add(convergence(values));
        }
        opening.addAll(values.notes());
        return PolicyPresenter.of(
                ssdp.operation(), releases, opening, values.changes().size() > 1 ? List.of(course(values)) : List.of());
    }

    static String convergence(FutureValues values) {
        String sweeps = Numbers.count(values.changes().size(), "sweep") + " over the year";
        return values.converged()
                ? "SSDP converged: after " + sweeps + ", no water value changed by more than "
                        + Numbers.readable(100 * FutureValues.TOLERANCE) + " %."
                : "SSDP has not converged: after " + sweeps + ", a water value still changed by "
                        + Numbers.readable(
                                100 * values.changes().get(values.changes().size() - 1))
                        + " %. Allow more time, or give the basin a discountRate.";
    }

    private static Figure course(FutureValues values) {
        return new Curves(
                "How the future values converged",
                "Sweep over the year",
                "Greatest change of a water value (%)",
                List.of(new Curves.Line(
                        "Change",
                        IntStream.rangeClosed(1, values.changes().size())
                                .asDoubleStream()
                                .toArray(),
                        values.changes().stream()
                                .mapToDouble(change -> 100 * change)
                                .toArray())));
    }
}

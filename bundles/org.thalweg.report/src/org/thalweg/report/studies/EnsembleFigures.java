package org.thalweg.report.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.ensemble.Ensemble;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.data.time.Horizon;
import org.thalweg.report.run.Timeline;
import org.thalweg.report.show.Bands;
import org.thalweg.report.show.Curves;
import org.thalweg.report.show.Figure;

/** An ensemble's figures. */
record EnsembleFigures(Ensemble ensemble) {
    private static final int MOST_POINTS = 200;
    private static final int MOST_LINES = 6;

    /** Unless results are picked, those of these quantities that differ most between the members are shown. */
    private static final List<String> USUAL = List.of("storage", "outflow", "output", "waterValue");

    List<Figure> all(List<Spread.Band> picked) {
        Spread spread = ensemble.spread();
        if (spread.objectives().length == 0) {
            return List.of();
        }
        List<Figure> figures = new ArrayList<>(List.of(benefit()));
        shortages().forEach(figures::add);
        for (Spread.Band band : picked.isEmpty() ? usual() : picked) {
            figures.add(Bands.of(band, ensemble.study().horizon()));
            figures.add(exceedance(band));
        }
        return figures;
    }

    private List<Spread.Band> usual() {
        return USUAL.stream()
                .flatMap(quantity -> ensemble.spread().bands().stream()
                        .filter(band -> band.subject().quantity().equals(quantity) && width(band) > 1e-6)
                        .max(Comparator.comparingDouble(EnsembleFigures::width))
                        .stream())
                .toList();
    }

    private static double width(Spread.Band band) {
        return Arrays.stream(band.at(95)).sum() - Arrays.stream(band.at(5)).sum();
    }

    private Figure benefit() {
        Basis basis = Basis.of(List.of(ensemble.study()));
        double[] sorted = ensemble.spread().objectives();
        int points = Math.min(sorted.length, MOST_POINTS);
        int[] ranks = IntStream.range(0, points)
                .map(i -> (int) ((long) i * (sorted.length - 1) / Math.max(1, points - 1)))
                .toArray();
        return new Curves(
                "Exceedance of the net benefit",
                "Members that reach it (%)",
                basis.axis("Net benefit"),
                List.of(new Curves.Line(
                        "Net benefit",
                        IntStream.of(ranks)
                                .mapToDouble(rank -> 100.0 * (sorted.length - rank) / sorted.length)
                                .toArray(),
                        IntStream.of(ranks)
                                .mapToDouble(rank -> sorted[rank] / basis.years())
                                .toArray())));
    }

    private static Figure exceedance(Spread.Band band) {
        String name = band.subject().name();
        return new Curves(
                "Exceedance of " + name,
                (band.subject().yearly() ? "Years" : "Steps") + " of all members that reach it (%)",
                name + " (" + band.subject().unit() + ")",
                List.of(new Curves.Line(
                        name,
                        Arrays.stream(band.exceedance())
                                .map(share -> 100 * share)
                                .toArray(),
                        band.levels())));
    }

    /** By the month of the year, where the horizon is long enough to have them all. */
    private Stream<Figure> shortages() {
        Horizon horizon = ensemble.study().horizon();
        Timeline time = Timeline.of(horizon);
        boolean monthly = horizon.span() > 0.99;
        double[] periods = IntStream.rangeClosed(1, monthly ? 12 : time.steps())
                .asDoubleStream()
                .toArray();
        List<Curves.Line> lines = ensemble.spread().risks().stream()
                .filter(risk -> risk.ever() > 0 && !risk.demand().yearly())
                .sorted(Comparator.comparingDouble(risk -> -risk.inAPeriod()))
                .limit(MOST_LINES)
                .map(risk -> new Curves.Line(
                        risk.demand().name(),
                        periods,
                        time.means(
                                t -> 100 * risk.byPeriod()[t],
                                t -> monthly ? time.monthOfStep()[t] - 1 : t,
                                periods.length)))
                .toList();
        String title = "Chance of shortage"
                + (lines.size() == 1 ? " for " + lines.get(0).name() : "");
        String across = monthly ? "Month, from 1 for January" : "Step from " + horizon.period(0);
        return lines.isEmpty() ? Stream.of() : Stream.of(new Curves(title, across, "Chance (%)", lines));
    }
}

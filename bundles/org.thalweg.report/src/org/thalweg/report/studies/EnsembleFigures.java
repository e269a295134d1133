package org.thalweg.report.studies;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.ensemble.Ensemble;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.data.time.Horizon;
import org.thalweg.report.run.SpreadRuns;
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
            figures.add(Bands.of(band, ensemble.study().horizon(), SpreadRuns.MEMBER));
            seasons(band).ifPresent(figures::add);
            figures.add(exceedance(band, SpreadRuns.MEMBER));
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

    /** The seasons are lost in a chart of many years, so each percentile is also averaged by the month. */
    private Optional<Figure> seasons(Spread.Band band) {
        Horizon horizon = ensemble.study().horizon();
        if (band.subject().yearly() || horizon.span() < 1.99) {
            return Optional.empty();
        }
        Timeline time = Timeline.of(horizon);
        return Optional.of(new Bands(
                band.subject().name() + " in the average year",
                band.subject().name() + " (" + band.subject().unit() + ")",
                Arrays.stream(Month.values())
                        .map(month -> month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                        .toList(),
                Arrays.stream(band.percentiles())
                        .map(values -> time.means(t -> values[t], t -> time.monthOfStep()[t] - 1, 12))
                        .toArray(double[][]::new)));
    }

    /** The curve runs on to 0 %, which shows how much of the time a result spends at its greatest. */
    static Figure exceedance(Spread.Band band, String sample) {
        String name = band.subject().name();
        double[] levels = band.levels();
        return new Curves(
                "Exceedance of " + name,
                (band.subject().yearly() ? "Years" : "Steps") + " of all " + sample + "s that reach it (%)",
                name + " (" + band.subject().unit() + ")",
                List.of(new Curves.Line(
                        name,
                        DoubleStream.concat(Arrays.stream(band.exceedance()), DoubleStream.of(0))
                                .map(share -> 100 * share)
                                .toArray(),
                        DoubleStream.concat(Arrays.stream(levels), DoubleStream.of(levels[levels.length - 1]))
                                .toArray())));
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

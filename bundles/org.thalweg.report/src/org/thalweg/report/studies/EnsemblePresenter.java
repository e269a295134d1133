package org.thalweg.report.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.analysis.ensemble.Design;
import org.thalweg.analysis.ensemble.Ensemble;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.data.Numbers;
import org.thalweg.model.planning.Uncertain;
import org.thalweg.report.Summary;
import org.thalweg.report.page.Dossier;
import org.thalweg.report.page.Report;
import org.thalweg.report.page.Schematic;
import org.thalweg.report.run.Shading;
import org.thalweg.report.run.SpreadRuns;
import org.thalweg.report.show.Bands;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.validation.Case;

/** An ensemble in words, tables and figures. */
public final class EnsemblePresenter {
    private static final int MOST_NAMED = 4;

    private final Ensemble ensemble;
    private final Case study;
    private final Spread spread;
    private final Basis basis;

    private EnsemblePresenter(Ensemble ensemble) {
        this.ensemble = ensemble;
        study = ensemble.study();
        spread = ensemble.spread();
        basis = Basis.of(List.of(study));
    }

    /** @param shown results to give a table and figures of their own, such as {@code Dam.storage} */
    public static Presentation of(Ensemble ensemble, List<String> shown) {
        return new EnsemblePresenter(ensemble).presentation(shown);
    }

    /** With the chance of shortage and three percentiles on the diagrams, and every band in the workbook. */
    public static Report report(Ensemble ensemble, List<String> shown, Dossier dossier) {
        Case study = ensemble.study();
        List<Schematic.Frame> frames = new ArrayList<>();
        if (ensemble.spread().objectives().length > 0) {
            SpreadRuns runs = new SpreadRuns(study, ensemble.spread(), "");
            if (!ensemble.spread().risks().isEmpty()) {
                frames.add(new Schematic.Frame(study, runs.mean(), Optional.of(Shading.SHORTAGE), ", with mean flows"));
            }
            for (int percentile : List.of(50, 5, 95)) {
                frames.add(new Schematic.Frame(
                        study, runs.percentile(percentile), Optional.empty(), ", " + SpreadRuns.name(percentile)));
            }
        }
        return dossier.framed(of(ensemble, shown), frames, study, ensemble.solvers())
                .withData(new EnsembleTables(ensemble).data());
    }

    /** One result's bands and its exceedance. */
    public static List<Figure> figures(Spread.Band band, SpreadRuns runs) {
        return List.of(
                Bands.of(band, runs.study().horizon(), runs.sample()), EnsembleFigures.exceedance(band, runs.sample()));
    }

    /** What a reader of the bare figures must know. */
    public static List<String> warnings(Ensemble ensemble) {
        EnsemblePresenter presenter = new EnsemblePresenter(ensemble);
        return Stream.of(presenter.failures(), presenter.kept(), presenter.sameness())
                .flatMap(Optional::stream)
                .toList();
    }

    private Presentation presentation(List<String> shown) {
        EnsembleTables tables = new EnsembleTables(ensemble);
        List<Spread.Band> bands =
                shown.stream().flatMap(name -> spread.find(name).stream()).toList();
        List<Table> all =
                new ArrayList<>(List.of(tables.figures(), tables.risks(), tables.ranked(), tables.failures()));
        bands.forEach(band -> all.add(tables.band(band)));
        List<String> sentences = new ArrayList<>();
        benefit().ifPresent(sentences::add);
        failures().ifPresent(sentences::add);
        shortage().ifPresent(sentences::add);
        sentences.addAll(method());
        return new Presentation(
                        Summary.title(study) + ": "
                                + Numbers.count(ensemble.members().size(), "member"),
                        sentences,
                        all,
                        new EnsembleFigures(ensemble).all(bands))
                .local(spread.local());
    }

    private Optional<String> benefit() {
        double[] sorted = spread.objectives();
        if (sorted.length == 0) {
            return Optional.empty();
        }
        return Optional.of("The net benefit is "
                + basis.text(Arrays.stream(sorted).average().orElseThrow())
                + " on average, with a 5th percentile of " + money(Spread.percentile(sorted, 5)) + " and a 95th of "
                + money(Spread.percentile(sorted, 95)) + ".");
    }

    private String money(double sum) {
        return Numbers.money(sum / basis.years(), basis.unit());
    }

    private Optional<String> failures() {
        int failed = ensemble.members().size() - spread.objectives().length;
        if (failed == 0) {
            return Optional.empty();
        }
        return Optional.of(
                spread.objectives().length == 0
                        ? "No member has an optimum."
                        : Numbers.count(failed, "member") + (failed == 1 ? " has" : " have")
                                + " no optimum. All figures leave those out, and so may understate the risks;"
                                + " give a penalty to a requirement that a dry member cannot keep.");
    }

    private Optional<String> shortage() {
        return spread.risks().stream()
                .max(Comparator.comparingDouble(Spread.Risk::inAYear))
                .map(worst -> worst.ever() == 0
                        ? "No demand goes short in any member."
                        : worst.demand().name() + " goes short most often: in "
                                + Numbers.readable(100 * worst.inAYear())
                                + " % of the years, and at some time in " + Numbers.readable(100 * worst.ever())
                                + " % of the members.");
    }

    private List<String> method() {
        Ensemble.Sources sources = ensemble.sources();
        List<String> sentences = new ArrayList<>();
        List<Integer> record = sources.record();
        if (!record.isEmpty() && ensemble.design().water() instanceof Design.Years years) {
            int first = record.get(0);
            int last = record.get(record.size() - 1);
            int gaps = last - first + 1 - record.size();
            sentences.add(
                    "Each member draws " + (years.block() == 1 ? "its years" : "blocks of " + years.block() + " years")
                            + " from " + Numbers.count(record.size(), "year") + " of record, " + first + " to " + last
                            + (gaps == 0 ? "" : " without the " + gaps + " with gaps") + ", for "
                            + some(sources.replaced()) + ".");
        }
        if (sources.supplied() > 0) {
            int members = ensemble.members().size();
            sentences.add("The members take " + some(sources.replaced()) + " from "
                    + (members < sources.supplied() ? "the first " + members + " of " : "") + sources.supplied()
                    + " supplied series, in turn.");
        }
        kept().ifPresent(sentences::add);
        if (!sources.outcomes().isEmpty()) {
            sentences.add("Each step draws an outcome of " + some(sources.outcomes()) + ".");
        }
        List<String> factors =
                study.all(Uncertain.class).stream().map(Uncertain::getName).toList();
        if (!factors.isEmpty()) {
            sentences.add("Each member draws a factor for " + some(factors) + ".");
        }
        sentences.add(sameness()
                .orElse("The seed is " + ensemble.design().seed() + ". Each member is run with perfect foresight."));

        return sentences;
    }

    private Optional<String> kept() {
        String reason = ensemble.design().water() instanceof Design.Years
                ? ", since the record has no whole planning year; see the basin's yearStart, recordStart and recordEnd"
                : "";
        return Optional.of(ensemble.sources().kept())
                .filter(names -> !names.isEmpty())
                .map(names -> "All members have " + some(names) + " as written" + reason + ".");
    }

    private Optional<String> sameness() {
        return Optional.of(
                        "All members are the same: there are no two hydrologies to draw from, and nothing is uncertain.")
                .filter(sentence -> !ensemble.varies());
    }

    private static String some(List<String> names) {
        int shown = names.size() <= MOST_NAMED ? names.size() - 1 : MOST_NAMED - 1;
        String last = names.size() <= MOST_NAMED ? names.get(shown) : names.size() - shown + " others";
        return shown == 0 ? last : String.join(", ", names.subList(0, shown)) + " and " + last;
    }
}

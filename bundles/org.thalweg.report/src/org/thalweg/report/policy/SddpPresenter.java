package org.thalweg.report.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.policy.Releases;
import org.thalweg.analysis.sddp.Aversion;
import org.thalweg.analysis.sddp.Sddp;
import org.thalweg.analysis.sddp.Training;
import org.thalweg.data.Numbers;
import org.thalweg.report.show.Curves;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.Presentation;

/** A policy by SDDP: its bound and why the search ended, and then how it fares. */
public final class SddpPresenter {
    /** The forward passes are few, so their mean is shown over so many iterations. */
    private static final int SMOOTHING = 10;

    private static final double FAR_OUT = 20;

    private SddpPresenter() {}

    public static Presentation of(Sddp sddp, List<Releases> releases) {
        Training training = sddp.training();
        String currency = sddp.operation().study().currency();
        Aversion aversion = sddp.request().aversion();
        String bound = PolicyPresenter.money(training.bound(), currency);
        int beyond = sddp.request().yearsBeyond();
        String over = (beyond == 0 ? "" : " over the horizon and " + Numbers.count(beyond, "year") + " beyond it")
                + (sddp.operation().simulation().error().isPresent() ? " in the linearised model" : "");
        List<String> sentences = new ArrayList<>(List.of(
                aversion.isNeutral()
                        ? "No policy can expect a net benefit above " + bound + over + "."
                        : "No policy has a risk-adjusted net benefit above " + bound + over + ". Each step puts "
                                + Numbers.readable(100 * aversion.weight()) + " % of the weight on its worst "
                                + Numbers.readable(100 * aversion.tail())
                                + " % of outcomes, so this is no bound on the mean.",
                "SDDP stopped after " + Numbers.count(training.course().size(), "iteration")
                        + reason(training, aversion, currency) + " It keeps " + Numbers.readable(training.cutsKept())
                        + " of " + Numbers.count(training.cutsMade(), "cut") + "."));
        Uncertainty uncertainty = sddp.operation().stages().uncertainty();
        if (!uncertainty.years().isEmpty()) {
            sentences.add(
                    "The search lets each step draw from any year of the record, whichever the step before drew from.");
        }
        return PolicyPresenter.of(sddp.operation(), releases, sentences, List.of(convergence(training, currency)));
    }

    private static String reason(Training training, Aversion aversion, String currency) {
        return switch (training.stop()) {
            case EXACT ->
                ": followed along every path, the policy is worth "
                        + PolicyPresenter.money(training.exact().orElseThrow(), currency) + ", which meets the bound.";
            case SETTLED ->
                ": in the last 10 the bound moved by less than 1 % of the benefit's standard deviation"
                        + (aversion.isNeutral()
                                ? ", and it was not above the 95 % confidence interval of a trial simulation."
                                : ".");
            case ITERATIONS -> ", at their limit and before its stopping rule held; allow more.";
            case TIME -> ", at the time limit and before its stopping rule held; allow more time.";
        };
    }

    private static Figure convergence(Training training, String currency) {
        List<Training.Iteration> course = training.course();
        double[] iterations =
                IntStream.rangeClosed(1, course.size()).asDoubleStream().toArray();
        // The first passes have no cuts to go by, so a mean never reaches back more than halfway.
        double[] sampled = IntStream.range(0, course.size())
                .mapToDouble(
                        i -> course.subList(Math.min(i + 1, Math.max((i + 2) / 2, i + 1 - SMOOTHING)), i + 1).stream()
                                .mapToDouble(Training.Iteration::sampled)
                                .average()
                                .orElse(Double.NaN))
                .toArray();
        double[] bounds = course.stream().mapToDouble(Training.Iteration::bound).toArray();
        int first = firstShown(bounds, sampled);
        UnaryOperator<double[]> shown = values -> Arrays.copyOfRange(values, first, values.length);
        return new Curves(
                "How SDDP converged" + (first == 0 ? "" : ", from iteration " + (first + 1) + " on"),
                "Iteration",
                "Net benefit (" + currency + ")",
                List.of(
                        new Curves.Line("Bound", shown.apply(iterations), shown.apply(bounds)),
                        new Curves.Line(
                                "Mean of the recent forward passes", shown.apply(iterations), shown.apply(sampled))));
    }

    /** The first iterations can lie so far out that they would squeeze the rest flat. At least half are shown. */
    private static int firstShown(double[] bounds, double[] sampled) {
        double last = bounds[bounds.length - 1];
        IntToDoubleFunction distance =
                i -> Math.max(bounds[i] - last, Double.isNaN(sampled[i]) ? 0 : Math.abs(sampled[i] - last));
        int half = bounds.length / 2;
        double late =
                IntStream.range(half, bounds.length).mapToDouble(distance).max().orElseThrow();
        return IntStream.range(0, half)
                .filter(i -> late > 0 && distance.applyAsDouble(i) > FAR_OUT * late)
                .map(i -> i + 1)
                .max()
                .orElse(0);
    }
}

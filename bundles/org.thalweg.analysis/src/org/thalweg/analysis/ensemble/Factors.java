package org.thalweg.analysis.ensemble;

import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Measure;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Reach;
import org.thalweg.model.planning.Uncertain;

/** Draws the factor of each {@code uncertain}, and applies it. */
final class Factors {
    private static final int MOST_TRIES = 1_000_000;

    private Factors() {}

    static void apply(Model model, Dice dice) {
        for (Uncertain uncertain : Parts.ofKind(model, Uncertain.class)) {
            if (uncertain.isEnabled()) {
                double factor = draw(uncertain, dice);
                new Reach(uncertain.getOf(), uncertain.getOnly())
                        .parts(model)
                        .distinct()
                        .forEach(part -> {
                            EStructuralFeature property = part.eClass().getEStructuralFeature(uncertain.getProperty());
                            if (property != null && part.eGet(property) instanceof Measure measure) {
                                part.eSet(property, scaled(measure, factor));
                            }
                        });
            }
        }
    }

    /** The factor stays apart from a series, so that it also holds for what a member puts in its place. */
    private static Measure scaled(Measure measure, double factor) {
        return measure instanceof Series series
                ? series.varied((means, sampler) -> {}).times(factor)
                : measure.times(factor);
    }

    static double draw(Uncertain uncertain, Dice dice) {
        Random random = dice.stream("uncertain " + uncertain.getName(), 0);
        double low = uncertain.getLow() == null ? 0 : uncertain.getLow().inSi();
        double high = uncertain.getHigh() == null
                ? Double.POSITIVE_INFINITY
                : uncertain.getHigh().inSi();
        double mean = uncertain.getMean().inSi();
        DoubleSupplier draws =
                switch (uncertain.getDistribution()) {
                    case UNIFORM -> () -> low + (high - low) * random.nextDouble();
                    case TRIANGULAR ->
                        () -> triangular(low, uncertain.getLikely().inSi(), high, random.nextDouble());
                    case NORMAL -> () -> mean + uncertain.getDeviation().inSi() * random.nextGaussian();
                    case LOGNORMAL -> {
                        double relative = uncertain.getDeviation().inSi() / mean;
                        double variance = StrictMath.log1p(relative * relative);
                        yield () -> mean * StrictMath.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2);
                    }
                };
        return DoubleStream.generate(draws)
                .limit(MOST_TRIES)
                .filter(factor -> factor >= low && factor <= high)
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        Code.CONTRADICTION,
                        "hardly any draw of " + uncertain.getName() + " lies between its low and its high",
                        "widen those, or make it uniform"));
    }

    private static double triangular(double low, double likely, double high, double share) {
        double width = high - low;
        return share * width < likely - low
                ? low + Math.sqrt(share * width * (likely - low))
                : high - Math.sqrt((1 - share) * width * (high - likely));
    }
}

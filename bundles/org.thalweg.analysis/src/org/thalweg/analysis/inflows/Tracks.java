package org.thalweg.analysis.inflows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;

/** Series as numbers by step, in SI units, and back. */
public final class Tracks {
    private Tracks() {}

    /** A series with these means, on the horizon that they are for. */
    static Series of(double[] means, Series like) {
        Series base = like;
        while (base instanceof Series.Varied varied) {
            base = varied.base();
        }
        // A formulation can still tell that it is drawn.
        return (has(base, Series.Form.ONE_OF) ? base : Series.of(new Quantity(0, like.unit())))
                .varied((into, sampler) -> System.arraycopy(means, 0, into, 0, into.length));
    }

    /** The series before growth, projects and offsets changed it. One that is shifted in time stands for itself. */
    static Series source(Series series, Sampler sampler) {
        return series instanceof Series.Varied varied && buildsOnBase(varied, sampler)
                ? source(varied.base(), sampler)
                : series;
    }

    private static boolean buildsOnBase(Series.Varied varied, Sampler sampler) {
        Series one = Series.of(new Quantity(1, varied.unit()));
        return sampler.horizon().steps() == 1
                || !Arrays.equals(
                        sampler.means(one.varied(varied.trend())),
                        sampler.means(one.times(2).varied(varied.trend())));
    }

    /** The series with another {@link #source}. */
    static Series from(Series other, Series series, Series source) {
        return series.equals(source) || !(series instanceof Series.Varied varied)
                ? other
                : new Series.Varied(from(other, varied.base(), source), varied.trend(), varied.factor());
    }

    static boolean has(Series series, Series.Form... forms) {
        return series instanceof Series.Listed list && List.of(forms).contains(list.form());
    }

    /** Whether it is the same in every year, and so has a value for any date. */
    static boolean repeats(Series source) {
        return has(source, Series.Form.CONSTANT, Series.Form.MONTHLY, Series.Form.ONE_OF);
    }

    /** What a one in the series is in each step. It differs for a unit such as Mm3/month. */
    public static double[] sizes(Series series, Sampler sampler) {
        double[] sizes =
                sampler.means(Series.of(new Quantity(1, series.unit()))).clone();
        if (isTotals(series)) {
            Arrays.setAll(sizes, t -> sizes[t] / sampler.horizon().seconds(t));
        }
        return sizes;
    }

    private static boolean isTotals(Series series) {
        return series instanceof Series.Varied varied
                ? isTotals(varied.base())
                : series instanceof Series.Filed filed && filed.amounts();
    }

    /** As the numbers would be written. */
    static double[] written(Series series, Sampler sampler) {
        double[] sizes = sizes(series, sampler);
        double[] means = sampler.means(series);
        return IntStream.range(0, means.length)
                .mapToDouble(t -> means[t] / sizes[t])
                .toArray();
    }
}

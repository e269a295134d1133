package org.thalweg.analysis.inflows;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One site and season of a periodic autoregression of order one: {@code q = η · (constant + slope · q⁻)}. The error is a
 * factor, as in Shapiro et al. (2013), so no inflow is ever negative.
 *
 * @param errors one for each year of the record, with a mean of 1; all sites draw the same year's
 */
record Autoregression(double mean, double constant, double slope, double[] errors) {
    /** The step before explains at most this share of the mean, so that a dry step is not followed by dry ones for ever. */
    private static final double MOST_CARRIED = 0.95;

    /** Least squares, with the slope kept where neither term can be negative. */
    static Autoregression fit(InflowRecord record, int site, int season) {
        int years = record.years().size();
        double[] now = IntStream.range(0, years)
                .mapToDouble(y -> record.at(site, y, season))
                .toArray();
        double[] before = IntStream.range(0, years)
                .mapToDouble(y -> record.before(site, y, season))
                .toArray();
        double mean = Arrays.stream(now).average().orElseThrow();
        double meanBefore = IntStream.range(0, years)
                .mapToDouble(y -> record.at(site, y, season > 0 ? season - 1 : Integer.MAX_VALUE))
                .average()
                .orElseThrow();
        Arrays.setAll(before, y -> Double.isNaN(before[y]) ? meanBefore : before[y]);
        double covariance = 0;
        double variance = 0;
        for (int y = 0; y < years; y++) {
            covariance += (now[y] - mean) * (before[y] - meanBefore);
            variance += (before[y] - meanBefore) * (before[y] - meanBefore);
        }
        double slope = variance > 1e-20 * meanBefore * meanBefore
                ? Math.max(0, Math.min(covariance / variance, MOST_CARRIED * mean / meanBefore))
                : 0;
        double constant = mean - slope * meanBefore;
        double[] errors = new double[years];
        Arrays.setAll(errors, y -> mean > 0 ? now[y] / (constant + slope * before[y]) : 1);
        double scale = Arrays.stream(errors).average().orElseThrow();
        Arrays.setAll(errors, y -> errors[y] / scale);
        return new Autoregression(mean, constant, slope, errors);
    }
}

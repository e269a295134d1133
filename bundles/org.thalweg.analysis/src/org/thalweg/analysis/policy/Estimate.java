package org.thalweg.analysis.policy;

import java.util.Arrays;

/** The mean of independent samples, with its standard error; that is NaN for a single one. */
public record Estimate(double mean, double deviation, double error) {
    /** The normal distribution's quantile for 95 % confidence. */
    private static final double Z = 1.959964;

    public static Estimate of(double... samples) {
        double mean = Arrays.stream(samples).average().orElseThrow();
        double squares =
                Arrays.stream(samples).map(one -> (one - mean) * (one - mean)).sum();
        double deviation = Math.sqrt(squares / (samples.length - 1));
        return new Estimate(mean, deviation, deviation / Math.sqrt(samples.length));
    }

    public double low() {
        return mean - Z * error;
    }

    public double high() {
        return mean + Z * error;
    }
}

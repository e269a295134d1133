package org.thalweg.analysis.projects;

/**
 * An amount that falls due at one moment.
 *
 * @param year the planning year to which it belongs
 * @param time in years from the present
 * @param amount in the money of that time
 */
public record Payment(int year, double time, double amount, double presentValue) {
    Payment negated() {
        return new Payment(year, time, -amount, -presentValue);
    }
}

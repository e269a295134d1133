package org.thalweg.model.derived;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.model.agriculture.Phase;

/** A culture's phases, laid onto the steps. A season that crosses the planning year's end wraps round within it. */
public final class GrowingSeason {
    private final Culture culture;
    private final Horizon horizon;
    private final double[][] shares;
    private final double[][] coefficients;

    public GrowingSeason(Culture culture, Horizon horizon, Sampler sampler) {
        this.culture = culture;
        this.horizon = horizon;
        List<Phase> phases = culture.getPhase();
        shares = new double[phases.size()][];
        coefficients = new double[phases.size()][];
        double elapsed = 0;
        for (int p = 0; p < phases.size(); p++) {
            Phase phase = phases.get(p);
            coefficients[p] = sampler.means(Objects.requireNonNullElse(phase.getKc(), culture.getKc()));
            if (phase.getShare() != null) {
                shares[p] = sampler.means(phase.getShare());
            } else {
                shares[p] = overlap(elapsed, elapsed + phase.getLength().inSi());
                elapsed += phase.getLength().inSi();
            }
        }
    }

    private double[] overlap(double fromSowing, double toSowing) {
        double[] overlap = new double[horizon.steps()];
        for (int t = 0; t < overlap.length; t++) {
            LocalDateTime start = horizon.startOf(t);
            double length = ChronoUnit.SECONDS.between(start, horizon.startOf(t + 1));
            for (int year = start.getYear() - 2; year <= start.getYear() + 1; year++) {
                YearMonth month = YearMonth.of(year, culture.getSowingMonth().getValue());
                LocalDate sown = month.atDay(Math.min(culture.getSowingDay(), month.lengthOfMonth()));
                double sowing = ChronoUnit.SECONDS.between(start, sown.atStartOfDay());
                overlap[t] +=
                        Math.max(0, Math.min(length, sowing + toSowing) - Math.max(0, sowing + fromSowing)) / length;
            }
        }
        return overlap;
    }

    public int phases() {
        return shares.length;
    }

    /** The share of the step that is spent in the phase. */
    public double share(int phase, int step) {
        return shares[phase][step];
    }

    /** The share of the step that is spent in any phase. */
    public double share(int step) {
        double sum = 0;
        for (double[] phase : shares) {
            sum += phase[step];
        }
        return sum;
    }

    public double kc(int phase, int step) {
        return coefficients[phase][step];
    }

    public double ky(int phase) {
        return culture.getPhase().get(phase).getKy().inSi();
    }

    /** Whether the horizon holds all of the year's season. If not, a harvest would come without its water. */
    public boolean isWhole(int year) {
        if (horizon.sumOver(year, horizon::shareOfYear) > 0.98) {
            return true;
        }
        for (int p = 0; p < phases(); p++) {
            if (!isWhole(year, culture.getPhase().get(p), shares[p])) {
                return false;
            }
        }
        return true;
    }

    private boolean isWhole(int year, Phase phase, double[] share) {
        if (phase.getShare() == null) {
            double covered = horizon.sumOver(
                    year, t -> share[t] * ChronoUnit.SECONDS.between(horizon.startOf(t), horizon.startOf(t + 1)));
            return covered > 0.999 * phase.getLength().inSi();
        }
        if (phase.getShare() instanceof Series.Listed list
                && (list.form() == Series.Form.MONTHLY || list.form() == Series.Form.CONSTANT)) {
            double months = 12
                    * list.values().stream().mapToDouble(v -> v).average().orElse(0)
                    * list.unit().inSi();
            double covered = horizon.sumOver(
                    year, t -> share[t] * horizon.seconds(t) / horizon.rules().secondsInMonthOf(horizon.startOf(t)));
            return covered >= 0.99 * months;
        }
        // Shares that are given step by step describe the season as it lies in the horizon.
        return true;
    }
}

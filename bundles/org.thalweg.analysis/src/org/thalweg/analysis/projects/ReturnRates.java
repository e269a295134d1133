package org.thalweg.analysis.projects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The internal rates of return of a cash flow: every rate above −100 % at which its present value is zero. */
public final class ReturnRates {
    private static final double ROUNDING = 1e-12;

    private ReturnRates() {}

    /** In rising order, as shares; the flows are a year apart. A flow that is zero throughout has none. */
    public static List<Double> of(double... flows) {
        return rates(PowerSum.of(IntStream.range(0, flows.length).mapToObj(y -> new Payment(y, y, flows[y], 0))));
    }

    /**
     * The seasons of a year can change the sign of its recurring flows, and so add rates near −100 % that mean nothing. The
     * rates are therefore found with each year's flows as one payment, and then made exact on the flows as they fall.
     */
    static List<Double> of(List<Payment> single, List<Payment> recurring) {
        PowerSum exact = PowerSum.of(Stream.concat(single.stream(), recurring.stream()));
        PowerSum yearly = yearly(single, recurring);
        if (Arrays.equals(exact.powers, yearly.powers)) {
            return rates(exact);
        }
        List<Double> rates = new ArrayList<>();
        rates(yearly).stream()
                .flatMapToDouble(rate -> nearest(exact, rate).stream())
                .sorted()
                .forEach(rate -> {
                    if (rates.isEmpty() || rate - rates.get(rates.size() - 1) > 1e-9 * (1 + Math.abs(rate))) {
                        rates.add(rate);
                    }
                });
        return rates;
    }

    static boolean gainsFirst(List<Payment> single, List<Payment> recurring) {
        double[] flows = yearly(single, recurring).coefficients;
        return flows.length > 0 && flows[0] > 0;
    }

    private static PowerSum yearly(List<Payment> single, List<Payment> recurring) {
        return PowerSum.of(Stream.concat(
                single.stream(),
                recurring.stream().collect(Collectors.groupingBy(Payment::year)).values().stream()
                        .map(ReturnRates::atCentre)));
    }

    private static Payment atCentre(List<Payment> year) {
        Payment first = year.get(0);
        double size = 0;
        double moment = 0;
        double amount = 0;
        for (Payment payment : year) {
            size += Math.abs(payment.amount());
            moment += Math.abs(payment.amount()) * (payment.time() - first.time());
            amount += payment.amount();
        }
        return new Payment(
                first.year(), first.time() + moment / size, Math.abs(amount) > ROUNDING * size ? amount : 0, 0);
    }

    /** Looks ever farther to both sides of the guess, for a change of sign. */
    private static OptionalDouble nearest(PowerSum flows, double guess) {
        double x = 1 / (1 + guess);
        int sign = flows.sign(x, 0);
        if (sign == 0) {
            return OptionalDouble.of(guess);
        }
        for (double width = 1e-6; width < 32; width *= 2) {
            double above = x * Math.exp(width);
            double below = x * Math.exp(-width);
            if (flows.sign(above, 0) == -sign) {
                return OptionalDouble.of(1 / flows.bisect(x, above, -sign) - 1);
            }
            if (flows.sign(below, 0) == -sign) {
                return OptionalDouble.of(1 / flows.bisect(below, x, sign) - 1);
            }
        }
        return OptionalDouble.empty();
    }

    /** The present value is a sum of powers of 1 / (1 + rate). Between two roots of its derivative it has at most one. */
    private static List<Double> rates(PowerSum flows) {
        // Below a rate of zero the flows are read backwards, as the value at the end, so that all roots lie in (0, 1].
        return Stream.concat(
                        roots(flows.reversed()).stream().map(x -> x - 1),
                        roots(flows).stream().map(x -> 1 / x - 1))
                .filter(rate -> rate > -1 && Double.isFinite(rate))
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Double> roots(PowerSum sum) {
        List<PowerSum> derivatives = new ArrayList<>(List.of(sum));
        // By Descartes' rule of signs, which holds for any real powers, one change of sign means just one positive
        // root.
        for (PowerSum last = sum; last.signChanges() > 1; derivatives.add(last)) {
            last = last.derivative();
        }
        Collections.reverse(derivatives);
        List<Double> roots = List.of();
        for (PowerSum derivative : derivatives) {
            roots = derivative.powers.length == 0 ? List.of() : between(derivative, roots);
        }
        return roots;
    }

    private static List<Double> between(PowerSum sum, List<Double> turns) {
        List<Double> roots = new ArrayList<>();
        double low = 0;
        for (double high :
                Stream.concat(turns.stream(), Stream.of(1.0)).distinct().toList()) {
            int sign = sum.sign(high, ROUNDING);
            if (sign == 0) {
                roots.add(high);
            } else if (sum.sign(low, ROUNDING) == -sign) {
                roots.add(sum.bisect(low, high, sign));
            }
            low = high;
        }
        return roots;
    }

    /** {@code Σ coefficient · x^power}. The powers rise from zero, and no coefficient is zero or larger than 1. */
    private record PowerSum(double[] coefficients, double[] powers) {
        static PowerSum of(Stream<Payment> payments) {
            Map<Double, Double> byTime = new TreeMap<>();
            payments.forEach(payment -> byTime.merge(
                    payment.time(), payment.amount(), (a, b) -> Math.abs(a + b) > ROUNDING * Math.abs(a) ? a + b : 0));
            return normalised(
                    byTime.values().stream().mapToDouble(amount -> amount).toArray(),
                    byTime.keySet().stream().mapToDouble(time -> time).toArray());
        }

        /** With the same positive roots. */
        private static PowerSum normalised(double[] coefficients, double[] powers) {
            double greatest = Arrays.stream(coefficients).map(Math::abs).max().orElse(0);
            int[] kept = IntStream.range(0, powers.length)
                    .filter(i -> coefficients[i] != 0)
                    .toArray();
            return new PowerSum(
                    Arrays.stream(kept)
                            .mapToDouble(i -> coefficients[i] / greatest)
                            .toArray(),
                    Arrays.stream(kept)
                            .mapToDouble(i -> powers[i] - powers[kept[0]])
                            .toArray());
        }

        PowerSum reversed() {
            int last = powers.length - 1;
            return new PowerSum(
                    IntStream.rangeClosed(0, last)
                            .mapToDouble(i -> coefficients[last - i])
                            .toArray(),
                    IntStream.rangeClosed(0, last)
                            .mapToDouble(i -> powers[last] - powers[last - i])
                            .toArray());
        }

        PowerSum derivative() {
            return normalised(
                    IntStream.range(0, powers.length)
                            .mapToDouble(i -> powers[i] * coefficients[i])
                            .toArray(),
                    powers);
        }

        long signChanges() {
            return IntStream.range(1, coefficients.length)
                    .filter(i -> coefficients[i] > 0 != coefficients[i - 1] > 0)
                    .count();
        }

        double bisect(double from, double to, int signAtEnd) {
            double low = from;
            double high = to;
            for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2) {
                if (sign(middle, 0) == -signAtEnd) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return high;
        }

        /** Zero if the terms cancel to within that share of their size. */
        int sign(double x, double tolerance) {
            // Above 1 the highest power is divided out, or it could overflow.
            double shift = x > 1 ? powers[powers.length - 1] : 0;
            double value = 0;
            double size = 0;
            for (int i = 0; i < powers.length; i++) {
                double term = coefficients[i] * Math.pow(x, powers[i] - shift);
                value += term;
                size += Math.abs(term);
            }
            return Math.abs(value) <= tolerance * size ? 0 : (int) Math.signum(value);
        }
    }
}

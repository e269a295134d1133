package org.thalweg.importers.matpower;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.data.Numbers;
import org.thalweg.importers.draft.Literals;
import org.thalweg.importers.draft.Stanza;

/**
 * A generator as a plant. A plant's output is never negative, so one that can draw power is moved up by that much: its bus
 * gets the {@code draw} as a load, and its cost is that of the output less the draw.
 */
record Offer(double draw, double least, double most, Row cost) {
    static Offer of(Row generator, Row cost) {
        double most = generator.at(9, "the greatest output");
        double least = generator.finite(10, "the least output");
        if (!(least <= most)) {
            throw generator.fault("has a least output above its greatest", "correct column 9 or 10");
        }
        double draw = Math.max(0, -least);
        return new Offer(draw, least + draw, most + draw, cost);
    }

    /** A generator without a limit gets {@code ample}, which no solution can reach. */
    void write(Stanza plant, double ample) {
        plant.set("capacity", Literals.amount(Double.isFinite(most) ? most : ample, "MW"))
                .setIf(least > 0, "minOutput", Literals.amount(least, "MW"));
        long kind = cost.whole(1, "the kind of cost");
        int count = (int) Math.min(cost.whole(4, "the number of its terms"), cost.cells().length);
        if (kind == 2) {
            polynomial(plant, count);
        } else if (kind == 1) {
            points(plant, count);
        } else {
            throw cost.fault("has a cost of kind " + kind, "give 1 for points or 2 for a polynomial");
        }
    }

    private void polynomial(Stanza plant, int count) {
        double[] terms = new double[Math.max(2, count)];
        for (int power = 0; power < count; power++) {
            terms[power] = cost.finite(4 + count - power, "a coefficient");
        }
        // Horner's scheme, repeated, gives the coefficients of p(x − draw).
        for (int i = 0; i < terms.length; i++) {
            for (int power = terms.length - 2; power >= i; power--) {
                terms[power] -= draw * terms[power + 1];
            }
        }
        int length = terms.length;
        while (length > 2 && terms[length - 1] == 0) {
            length--;
        }
        if (length == 2 && terms[0] == 0 && terms[1] >= 0) {
            plant.setUnlessZero("cost", Literals.amount(terms[1], "$/MWh"));
        } else {
            plant.set("costCurve", "polynomial " + list(Arrays.stream(terms, 0, length)) + " MW -> $/h");
        }
    }

    private void points(Stanza plant, int count) {
        double[] outputs = IntStream.range(0, count)
                .mapToDouble(k -> cost.finite(5 + 2 * k, "an output") + draw)
                .toArray();
        if (count < 2 || IntStream.range(1, count).anyMatch(k -> outputs[k] <= outputs[k - 1])) {
            throw cost.fault("has no curve of two or more rising outputs", "list its points in rising order");
        }
        plant.set(
                "costCurve",
                "curve " + list(Arrays.stream(outputs)) + " MW -> "
                        + list(IntStream.range(0, count).mapToDouble(k -> cost.finite(6 + 2 * k, "a cost"))) + " $/h");
    }

    private static String list(DoubleStream numbers) {
        return numbers.mapToObj(Numbers::result).collect(Collectors.joining(", ", "[", "]"));
    }
}

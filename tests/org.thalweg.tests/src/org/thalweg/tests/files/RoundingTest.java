package org.thalweg.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.thalweg.data.Numbers;

/** A written number is the exact value, rounded once. */
class RoundingTest {
    @Property(tries = 200, seed = "5")
    void digitsAreThoseOfExactArithmetic(@ForAll long seed) {
        Random random = new Random(seed);
        for (int digits = 1; digits <= 15; digits++) {
            double power = Double.parseDouble("1e" + random.nextInt(-25, 25));
            double half = Double.parseDouble(random.nextInt(1, 1000) + "5e" + random.nextInt(-9, 3));
            for (double value : new double[] {
                random.nextGaussian() * power, power, Math.nextDown(power), -Math.nextUp(power), half, Math.nextUp(half)
            }) {
                assertEquals(
                        new BigDecimal(value, new MathContext(digits)).stripTrailingZeros(),
                        new BigDecimal(Numbers.significant(value, digits)).stripTrailingZeros(),
                        value + " to " + digits + " digits");
            }
        }
    }
}

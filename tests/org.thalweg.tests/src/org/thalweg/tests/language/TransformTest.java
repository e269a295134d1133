package org.thalweg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.Near.assertNear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.data.Problem;
import org.thalweg.data.time.Period;
import org.thalweg.model.water.RiverNode;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** A scenario's {@code shift} and {@code smooth}. */
class TransformTest {
    private static final String HALF_YEAR = "start: 2023-01  end: 2023-06";
    private static final String PEAK = "[0, 0, 30, 60, 0, 6] Mm3/month";

    private static String model(String basin, String inflow, String lines) {
        return Models.text(
                basin, "node A { inflow: " + inflow + "  to: Sea }\noutlet Sea\nscenario S { " + lines + " }");
    }

    private static double[] volumes(Case study) {
        return Arrays.stream(
                        study.sampler().totals(study.all(RiverNode.class).get(0).getInflow()))
                .map(volume -> volume / 1e6)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            smooth A.inflow over 3 months                        | 2 10 30 30 22 2
            smooth A.inflow over 2 months                        | 1.5 7.5 30 37.5 16.5 3
            shift A.inflow by 1 month                            | 6 0 0 30 60 0
            shift A.inflow by -2 months                          | 30 60 0 6 0 0
            shift A.inflow by 0.5 month                          | 3 0 15 45 30 3
            shift A.inflow by 4 Mm3/month                        | 4 4 34 64 4 10
            shift A.inflow by 4 Mm3/month  scale A.inflow by 0.5 | 2 2 17 32 2 5
            scale A.inflow by 0.5  shift A.inflow by 4 Mm3/month | 4 4 19 34 4 7
            shift A.inflow by 1 month  smooth A.inflow over 3 months | 2 2 10 30 30 22
            """)
    void theEndsOfTheHorizonAreJoined(String lines, String expected) {
        assertNear(
                volumes(Models.ready(Models.open(model(HALF_YEAR, PEAK, lines)), "S")),
                lines,
                Arrays.stream(expected.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @Test
    void aMonthlyPatternGoesOnBeyondTheHorizon() {
        String text = model(
                "start: 2023-01  end: 2023-02",
                "monthly [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] Mm3/month",
                "smooth A.inflow over 3 months");
        assertNear(volumes(Models.ready(Models.open(text), "S")), "inflow", (12 + 1 + 2) / 3.0, 2);
    }

    @Test
    void aShorterRunSeesTheSameValues() {
        Window spring = new Window(Optional.of(Period.parse("2023-02")), Optional.of(Period.parse("2023-03")));
        Study study = Models.open(model(HALF_YEAR, PEAK, "smooth A.inflow over 3 months"));
        assertNear(volumes(study.check("S", spring).ready().orElseThrow()), "inflow", 10, 30);
    }

    @Property(tries = 50, seed = "7")
    void smoothingAndShiftingKeepTheTotal(
            @ForAll @Size(6) List<@IntRange(min = 0, max = 1000) Integer> flows,
            @ForAll @IntRange(min = 1, max = 400) int days) {
        String lines = "smooth A.inflow over " + days + " days  shift A.inflow by " + days + " days";
        Case study = Models.ready(Models.open(model(HALF_YEAR, flows + " Mm3/month", lines)), "S");
        assertNear(
                flows.stream().mapToInt(flow -> flow).sum(),
                Arrays.stream(volumes(study)).sum(),
                lines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            smooth A.inflow over 3            | WRONG_DIMENSION
            smooth A.inflow over 0 months     | OUT_OF_RANGE
            shift A.inflow by 3 MW            | WRONG_DIMENSION
            shift A.to by 1 month             | WRONG_VALUE
            shift Sea.inflow by 1 month       | MISSING_PROPERTY
            shift A.loss by -5 %              | OUT_OF_RANGE
            set A.inflow = oneOf [1, 2] m3/s  shift A.inflow by 1 month | WRONG_VALUE
            """)
    void aFaultyLineIsAnError(String line, String code) {
        assertEquals(
                List.of(code),
                Models.problems(model(HALF_YEAR, PEAK, line)).stream()
                        .filter(Problem::isError)
                        .map(Problem::code)
                        .toList());
    }
}

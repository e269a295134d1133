package org.thalweg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tests.Near.assertNear;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.tests.Models;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** A model that is large enough for its scenarios to start from each other's basis. */
class NearScenariosTest {
    private static final int TOWNS = 25;
    private static final int MONTHS = 480;

    /** Each town earns 1 M$ a month, on a spring of its own. */
    private final Study study = Models.open(Models.text(
            "start: 2001-01  end: 2040-12",
            IntStream.range(0, TOWNS)
                            .mapToObj(i -> """
                                    node Spring# { inflow: 2 Mm3/month  to: Sea }
                                    user Town# { at: Spring#  demand: 1 Mm3/month  value: 1 $/m3 }
                                    """.replace("#", Integer.toString(i)))
                            .collect(Collectors.joining())
                    + """
                    outlet Sea
                    scenario Thirsty { set Town0.demand = 3 Mm3/month }
                    scenario Rich extends Thirsty { set Town0.value = 4 $/m3 }
                    scenario Dry { scale Spring1.inflow by 0.25 }
                    scenario Gone { set Town2.demand = 0 Mm3/month }
                    """));

    @Test
    void changesAreCountedThroughParents() {
        assertEquals(2, study.changesBetween("", "Rich"));
        assertEquals(1, study.changesBetween("Thirsty", "Rich"));
        assertEquals(3, study.changesBetween("Dry", "Rich"));
    }

    @Test
    void eachFindsItsOwnOptimum() {
        List<Comparison.Entry> entries = Comparison.of(
                        study,
                        Window.WHOLE,
                        Stream.of("", "Thirsty", "Rich", "Dry", "Gone")
                                .map(name -> Models.ready(study, name))
                                .toList(),
                        Batch.silent(),
                        results -> {})
                .entries();
        double[] gains = {0, 1, 7, -0.5, -1};
        for (int i = 0; i < gains.length; i++) {
            assertNear(
                    (TOWNS + gains[i]) * MONTHS * 1e6,
                    entries.get(i).objective(),
                    entries.get(i).name());
        }
    }
}

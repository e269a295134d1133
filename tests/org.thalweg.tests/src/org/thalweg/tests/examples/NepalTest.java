package org.thalweg.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.data.time.Series;
import org.thalweg.model.basin.Element;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.water.Gauge;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.User;
import org.thalweg.solver.environment.RequiredFlow;
import org.thalweg.solver.objectives.Goals;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/** The example holds the figures of Dhaubanjar et al. (2017). */
class NepalTest {
    private static final Study STUDY = Study.open(Checkout.root().resolve("examples/nepal/nepal.basin"));
    private static final int YEARS = 14;

    /** Table 2: B adds 203 MW to A, and the others add to B. */
    @ParameterizedTest
    @CsvSource({
        "A, 0, 0",
        "B, 203, 0",
        "C, 330, 295.1",
        "D, 503, 687.4",
        "E, 613, 419.6",
        "F, 953, 1483",
        "G, 1403, 4467",
        "H, 1530, 4762.1",
        "I, 2167, 0"
    })
    void theScenariosAddThePapersPlantsAndStorage(String scenario, double megawatts, double storage) {
        Case ready = Models.ready(STUDY, scenario);
        assertEquals(
                692 + megawatts,
                ready.all(Hydropower.class).stream()
                        .mapToDouble(plant -> ready.sampler().means(plant.getCapacity())[0] / 1e6)
                        .sum(),
                1e-6);
        assertEquals(
                63.3 + storage,
                ready.all(Reservoir.class).stream()
                        .filter(Reservoir::isEnabled)
                        .mapToDouble(dam -> ready.sampler().means(dam.getCapacity())[0] / 1e6)
                        .sum(),
                1e-6);
    }

    /** Table 1, to half of its last digit. */
    @Test
    void theYearlyTotalsAreThePapers() {
        Case ready = Models.ready(STUDY, "");
        assertEquals(12 * YEARS, ready.horizon().steps());
        assertEquals(12, ready.all(Line.class).size());
        assertEquals(5, Goals.declared(ready).size());
        assertEquals(152, yearly(ready, Gauge.class, Gauge::getFlow) / 1e9, 0.5);
        assertEquals(7.03, yearly(ready, User.class, User::getDemand) / 1e9, 0.005);
        assertEquals(6335, yearly(ready, PowerMarket.class, PowerMarket::getDemand) / 3.6e12, 0.5);
    }

    @Test
    void theFourLevelsOfEnvironmentalFlowRise() {
        List<Double> levels = Stream.of("A", "Low", "Mid", "High")
                .map(scenario -> Models.ready(STUDY, scenario))
                .map(ready -> ready.all(MinimumFlow.class).stream()
                                .flatMapToDouble(flow -> Arrays.stream(new RequiredFlow(ready).volumes(flow)))
                                .sum()
                        / YEARS
                        / 1e9)
                .toList();
        assertEquals(levels.stream().sorted().distinct().toList(), levels);
    }

    private static <E extends Element> double yearly(Case ready, Class<E> kind, Function<E, Series> amount) {
        return ready.all(kind).stream()
                        .map(amount)
                        .filter(Objects::nonNull)
                        .flatMapToDouble(series -> Arrays.stream(ready.sampler().totals(series)))
                        .sum()
                / YEARS;
    }
}

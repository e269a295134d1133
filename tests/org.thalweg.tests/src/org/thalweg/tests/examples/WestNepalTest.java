package org.thalweg.tests.examples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;

class WestNepalTest {
    private static final List<String> AT_WORK = List.of(
            "Terai.depth",
            "Tubewells.fuelUse",
            "Tubewells.applicationGain",
            "Tubewells.New wells.added",
            "Babai plain.newLand",
            "Babai plain.conveyanceGain",
            "Rani Jamara.seepage",
            "Rani Jamara.reused",
            "Tila plant.newCapacity",
            "Distillery.Sugarcane.cropUse",
            "Distillery.withdrawal",
            "Nepalgunj.powerSupplied",
            "Nepalgunj.wastewater",
            "Paper mill.reused",
            "Dolphins.marginalBenefit");

    @Test
    void everyModuleIsAtWork() {
        List<Object> arguments = new ArrayList<>(
                List.of("run", Checkout.root().resolve("examples/west-nepal/west-nepal.basin"), "--json"));
        AT_WORK.forEach(result -> arguments.add("--show=" + result));
        Cli run = Cli.run(arguments.toArray()).exits(0);
        AT_WORK.forEach(
                result -> assertTrue(Arrays.stream(run.series(result)).anyMatch(value -> value > 1e-4), result));
    }
}

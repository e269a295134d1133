package org.thalweg.tests.pareto;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/**
 * A synthetic month in which 100 Mm3 fall through three turbines, of 0.1, 0.2 and 0.3 GWh for each Mm3. That just meets
 * the demand of 60 GWh. Water for the farms is lost to the turbines at and below them:
 *
 * <pre>
 * farm    demand   GWh lost for each Mm3
 * Low     40 Mm3   0.3
 * Middle  20 Mm3   0.5
 * Top     30 Mm3   0.6
 * </pre>
 *
 * So the farms are served in that order, and the deficits of irrigation and power run from (90, 0) through (50, 12) and
 * (30, 22) to (0, 40). The sea lacks what they take beyond 50 Mm3.
 */
final class Cascade {
    static final double[][] CORNERS = {{0, 40}, {30, 22}, {50, 12}, {90, 0}};
    static final String TWO =
            "objective Water { measure: irrigationDeficit }  objective Power { measure: powerDeficit }\n";
    static final String THREE = TWO + "objective Fish { measure: environmentalDeficit }\n";
    static final String MONTH = "start: 2023-01  end: 2023-01  monthLength: 30 day";
    static final String RIVER = """
            region Hills  region Plain
            node A { inflow: 100 Mm3/month  to: B  region: Hills }  node B { to: C  region: Hills }
            node C { to: Sea  region: Plain }  outlet Sea
            user Top { at: A  demand: 30 Mm3/month  value: 0.02 $/m3 }
            user Middle { at: B  demand: 20 Mm3/month  value: 0.04 $/m3 }
            user Low { at: C  demand: 40 Mm3/month  value: 0.04 $/m3 }
            powerMarket Grid { demand: 60 GWh/month  value: 0.1 $/kWh }
            hydropower One { at: A  market: Grid  capacity: 100 MW  yield: 0.1 kWh/m3  efficiency: 100 % }
            hydropower Two { at: B  market: Grid  capacity: 100 MW  yield: 0.2 kWh/m3  efficiency: 100 % }
            hydropower Three { at: C  market: Grid  capacity: 100 MW  yield: 0.3 kWh/m3  efficiency: 100 % }
            minimumFlow Delta { at: Sea  flow: 50 Mm3/month  penalty: 0 $/m3 }
            """;

    private Cascade() {}

    static Path write(Path folder, String more) {
        return Models.write(folder, "cascade.basin", Models.text(MONTH, RIVER + more));
    }

    /** The least deficit of power at that deficit of irrigation. */
    static double power(double water) {
        return Math.max(40 - 0.6 * water, Math.max(22 - 0.5 * (water - 30), 12 - 0.3 * (water - 50)));
    }

    static Cli pareto(Path model, Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of("pareto", model, "--json", "--journal", model.resolveSibling("journals")),
                        Arrays.stream(options))
                .toArray());
    }

    static double[][] values(Cli run, String key) {
        return run.json().getAsJsonArray(key).asList().stream()
                .map(point -> point.getAsJsonObject().getAsJsonArray("values").asList().stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .toArray())
                .toArray(double[][]::new);
    }
}

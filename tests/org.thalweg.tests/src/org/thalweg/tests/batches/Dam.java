package org.thalweg.tests.batches;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Random;
import org.thalweg.tests.Models;

/** A synthetic dam with 30 years of record. Flat prices leave many optima, so a warm start has ties to decide. */
final class Dam {
    private Dam() {}

    static Path write(Path folder, int years) {
        Random random = new Random(3);
        StringBuilder flows = new StringBuilder("Date,Flow\n");
        for (int year = 1971; year <= 2000; year++) {
            double wetness = 0.5 + random.nextDouble();
            for (int month = 1; month <= 12; month++) {
                double flow = wetness * (60 + 50 * Math.sin(month * Math.PI / 6)) * (0.8 + 0.4 * random.nextDouble());
                flows.append(String.format(Locale.ROOT, "%s,%.1f\n", YearMonth.of(year, month), flow));
            }
        }
        Models.write(folder, "data/flows.csv", flows.toString());
        return Models.write(folder, "dam.basin", Models.text("start: 1971-01  end: " + (1970 + years) + "-12", """
                node River { inflow: csv("data/flows.csv", "Flow") Mm3/month  to: Dam }
                reservoir Dam { capacity: 200 Mm3  initial: 50 Mm3  to: Bridge }
                node Bridge { to: Sea }
                outlet Sea
                user Farms { at: Bridge  demand: 45 Mm3/month  value: 0.1 $/m3 }
                minimumFlow Fish { at: Bridge  flow: 5 Mm3/month  penalty: 1 $/m3 }
                hydropower Turbines { at: Dam  market: Grid  capacity: 50 MW  yield: 0.5 kWh/m3 }
                plant Gas { market: Grid  capacity: 20 MW  cost: 60 $/MWh }
                powerMarket Grid { demand: 35 GWh/month  value: 200 $/MWh }
                uncertain GasPrice { of: Gas  property: cost  distribution: lognormal  deviation: 30 % }
                objective Thirst { measure: irrigationDeficit }
                objective Dark { measure: powerDeficit }
                objective Nature { measure: environmentalDeficit }
                scenario Dry { scale River.inflow by 0.7 }
                """));
    }
}

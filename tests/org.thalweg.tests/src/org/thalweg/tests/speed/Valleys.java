package org.thalweg.tests.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** A synthetic basin of any size: valleys of seven elements, whose rivers join in a tree and whose grids form a chain. */
final class Valleys {
    private static final YearMonth START = YearMonth.of(2001, 1);

    private Valleys() {}

    static Path write(Path folder, int valleys, int months) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder(
                "format 1\nbasin Synthetic { start: " + START + "  end: " + START.plusMonths(months - 1L) + " }\n");
        for (int i = 0; i < valleys; i++) {
            String inflow = IntStream.range(0, months)
                    .mapToObj(t -> Math.rint(100 * (1.1 + Math.sin(t * Math.PI / 6)) * random.nextDouble(0.5, 1.5)))
                    .toList()
                    .toString();
            text.append(String.format(
                    Locale.ROOT,
                    """
                    reservoir Dam# { inflow: %s Mm3/month  capacity: %d Mm3  initial: 100 Mm3  to: Weir# }
                    node Weir# { to: %s }
                    user Town# { at: Weir#  demand: %d Mm3/month  value: %.3f $/m3 }
                    hydropower Turbines# { at: Dam#  market: Grid#  capacity: %d MW  yield: 0.3 kWh/m3 }
                    powerMarket Grid# { demand: %d MW  value: 300 $/MWh }
                    plant Gas# { market: Grid#  capacity: 100 MW  cost: %d $/MWh }
                    line Tie# { from: Grid#  to: %s  capacity: 30 MW  loss: 3 %% }
                    """.replace("#", Integer.toString(i)),
                    inflow,
                    random.nextInt(200, 800),
                    i == 0 ? "Sea" : "Weir" + (i - 1) / 2,
                    random.nextInt(40, 140),
                    random.nextDouble(0.01, 0.1),
                    random.nextInt(50, 120),
                    random.nextInt(60, 140),
                    random.nextInt(50, 150),
                    i + 1 < valleys ? "Grid" + (i + 1) : "Abroad"));
        }
        text.append("outlet Sea\npowerMarket Abroad { price: 60 $/MWh }\n");
        return Files.writeString(folder.resolve("valleys.basin"), text);
    }
}

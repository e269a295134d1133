package org.thalweg.model.derived;

import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.Element;
import org.thalweg.model.energy.FuelMarket;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.PowerMarket;

/** Which commodity a market, plant or line deals in, and what its emissions cost. */
public final class Energies {
    private Energies() {}

    /** False for a market in a fuel, and for the plants and lines that serve one. */
    public static boolean isElectric(Element element) {
        return !(element instanceof FuelMarket
                || element instanceof Generator plant && plant.getMarket() instanceof FuelMarket
                || element instanceof Line line && line.getFrom() instanceof FuelMarket);
    }

    /** Whether the plant's own fuel comes from a market of the model. */
    public static boolean burnsFromMarket(Plant plant) {
        return plant.getFuelFrom() != null
                && plant.getFuel() != null
                && plant.getFuelFrom().getFuel() == plant.getFuel();
    }

    public static @Nullable Series co2Price(PowerMarket market, Basin basin) {
        return market.getCo2Price() == null ? basin.getCo2Price() : market.getCo2Price();
    }
}

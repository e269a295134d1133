package org.thalweg.analysis.compare;

import java.util.Locale;
import org.thalweg.data.units.Unit;

/** A figure that sums up a run, for an element, a region or the basin. */
public enum Indicator {
    HYDROPOWER("Hydropower", "GWh/year"),
    FIRM_HYDROPOWER("Firm hydropower", "GWh/year"),
    OTHER_POWER("Other power", "GWh/year"),
    FUEL_MADE("Fuel made", "GWh/year"),
    NEW_FUELLED_CAPACITY("New capacity that buys fuel", "MW"),
    NEW_OTHER_CAPACITY("Other new capacity", "MW"),
    HARVEST("Harvest", "kt/year"),
    HARVEST_VALUE("Harvest at stated values", "M$/year"),
    IRRIGATED_LAND("Irrigated land", "ha"),
    IRRIGATED_AREA("Irrigated area sown", "ha"),
    RAINFED_LAND("Rainfed land", "ha"),
    PROCESS_ACTIVITY("Process activity", "units/year"),
    INDUSTRIAL_PRODUCTION("Industrial production", "units/year"),
    POWER_PRICE("Power price", "$/MWh"),
    CROP_PRICE_INDEX("Crop price index", "%"),
    WATER_VALUE("Water value", "$/m3"),
    POWER_EXPORTS("Power exports", "GWh/year"),
    POWER_IMPORTS("Power imports", "GWh/year"),
    CROP_EXPORTS("Crop exports", "kt/year"),
    CROP_IMPORTS("Crop imports", "kt/year"),
    CO2("CO2 emissions", "kt/year"),
    WATER_SHORTAGE("Water shortage", "Mm3/year"),
    POWER_SHORTAGE("Power shortage", "GWh/year"),
    CROP_SHORTAGE("Crop shortage", "kt/year"),
    INFLOW("Inflow", "Mm3/year"),
    USER_CONSUMPTION("Water consumed by users", "Mm3/year"),
    IRRIGATION_CONSUMPTION("Water consumed by irrigation", "Mm3/year"),
    GROUNDWATER_PUMPED("Groundwater pumped", "Mm3/year"),
    EVAPORATION("Net evaporation", "Mm3/year"),
    OUTFLOW("Outflow from the basin", "Mm3/year"),
    ENVIRONMENTAL_FLOW("Flow at minimum flows", "m3/s"),
    ENVIRONMENTAL_DEFICIT("Deficit of minimum flows", "Mm3/year"),
    ENVIRONMENTAL_COST("Minimum flows at marginal cost", "M$/year");

    private final String title;
    private final Unit unit;

    Indicator(String title, String unit) {
        this.title = title;
        this.unit = Unit.of(unit);
    }

    public String title() {
        return title;
    }

    public Unit unit() {
        return unit;
    }

    /** Whether it is a mean over elements, which has no value where there are none, and not their sum. */
    public boolean isMean() {
        return this == POWER_PRICE || this == CROP_PRICE_INDEX || this == WATER_VALUE || this == ENVIRONMENTAL_FLOW;
    }

    /** As the command line and JSON name it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

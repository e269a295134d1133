package org.thalweg.solver.results;

import java.util.Locale;

/** The terms of the objective. */
public enum Account {
    USER_BENEFIT(Sector.WATER),
    USER_SUPPLY_COST(Sector.WATER),
    USER_POWER_BENEFIT(Sector.WATER),
    TRANSFER_COST(Sector.WATER),
    /** What a plug-in's element earns or costs, unless it is a generator. */
    OTHER_WATER(Sector.WATER),
    CROP_BENEFIT(Sector.AGRICULTURE),
    CROP_SALES(Sector.AGRICULTURE),
    IRRIGATION_BENEFIT(Sector.AGRICULTURE),
    CULTIVATION_COST(Sector.AGRICULTURE),
    IRRIGATION_COST(Sector.AGRICULTURE),
    LAND_COST(Sector.AGRICULTURE),
    CROP_TRANSPORT_COST(Sector.AGRICULTURE),
    EXTERNAL_CROP_COST(Sector.AGRICULTURE),
    POWER_BENEFIT(Sector.ENERGY),
    POWER_SALES(Sector.ENERGY),
    RUNNING_COST(Sector.ENERGY),
    FUEL_COST(Sector.ENERGY),
    COOLING_COST(Sector.ENERGY),
    CO2_COST(Sector.ENERGY),
    CAPITAL_COST(Sector.ENERGY),
    FIXED_COST(Sector.ENERGY),
    TRANSMISSION_COST(Sector.ENERGY),
    /** What a plug-in's generator earns or costs beyond what any does. */
    OTHER_ENERGY(Sector.ENERGY),
    PROCESS_COST(Sector.INDUSTRY),
    INDUSTRY_SALES(Sector.INDUSTRY),
    PRODUCTION_COST(Sector.INDUSTRY),
    INDUSTRY_SUPPLY_COST(Sector.INDUSTRY),
    ECOSYSTEM_BENEFIT(Sector.ENVIRONMENT),
    ECOSYSTEM_COST(Sector.ENVIRONMENT),
    PROJECT_CAPITAL(Sector.PROJECTS),
    PROJECT_SALVAGE(Sector.PROJECTS),
    PROJECT_RUNNING_COST(Sector.PROJECTS),
    PENALTY(Sector.PENALTIES),
    /** In a linearised study, what the heads and lifts are worth beyond those that its rows hold. */
    LINEARISED_ENERGY(Sector.ENERGY),
    /** The same for the areas that evaporate. */
    LINEARISED_WATER(Sector.WATER);

    private final Sector sector;

    Account(Sector sector) {
        this.sector = sector;
    }

    public boolean isLinearised() {
        return this == LINEARISED_ENERGY || this == LINEARISED_WATER;
    }

    public Sector sector() {
        return sector;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

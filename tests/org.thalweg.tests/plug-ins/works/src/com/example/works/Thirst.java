package com.example.works;

import org.thalweg.extension.Block;
import org.thalweg.extension.ModelView;
import org.thalweg.extension.Rule;

/** Warns of a desalter that needs more than 10 kWh for a cubic metre. */
public final class Thirst implements Rule {
    @Override
    public void check(ModelView model, Findings findings) {
        for (Block plant : model.elements("desalter")) {
            if (plant.number("energy") > 10 * 3.6e6) {
                findings.report(plant, "energy", plant.name() + " needs over 10 kWh/m3", "check the unit");
            }
        }
    }
}

package com.example.solar;

import org.thalweg.extension.Amount;
import org.thalweg.extension.Block;
import org.thalweg.extension.Equations;
import org.thalweg.extension.Formulation;

/** The shade of the rafts. Their output, costs and expansion are those of any generator, and need no code here. */
public final class FloatingSolar implements Formulation {
    @Override
    public void formulate(Block plant, Equations equations) {
        double[] shading = plant.series("shading");
        for (int t = 0; t < shading.length; t++) {
            Amount cover = equations.inherited("capacity", t).times(plant.number("footprint"));
            equations.report("cover", t, cover);
            equations.report("waterSaved", t, equations.shade(plant.reference("on"), t, cover.times(shading[t])));
        }
    }
}

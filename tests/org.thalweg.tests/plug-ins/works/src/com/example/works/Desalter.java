package com.example.works;

import org.thalweg.extension.Amount;
import org.thalweg.extension.Block;
import org.thalweg.extension.Equations;
import org.thalweg.extension.Formulation;

/** Turns power into water, in trains that each have a cost. */
public final class Desalter implements Formulation {
    @Override
    public void formulate(Block plant, Equations equations) {
        Amount before = equations.fixed(0, 0);
        for (int t = 0; t < equations.model().steps(); t++) {
            double seconds = equations.model().seconds(t);
            Amount made = equations.fixed(t, 0);
            for (Block train : plant.blocks("train")) {
                Amount flow = equations.decision("made", t);
                equations.atMost("made", t, flow, train.series("capacity")[t]);
                equations.earn(t, flow.times(-seconds * train.series("cost")[t]));
                made = made.plus(flow);
            }
            if (plant.has("minimum")) {
                equations.atLeast("minimum", t, made, plant.series("minimum")[t]);
            }
            if (plant.has("upkeep")) {
                equations.earn(t, equations.fixed(t, -seconds * plant.series("upkeep")[t]));
            }
            if ("rising".equals(plant.text("duty"))) {
                equations.atLeast("made", t, made.plus(before.times(-1)), 0);
            }
            equations.report("made", t, made);
            equations.report("load", t, made.times(plant.number("energy")));
            before = made;
        }
    }
}

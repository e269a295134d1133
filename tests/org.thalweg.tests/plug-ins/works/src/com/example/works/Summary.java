package com.example.works;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.extension.Block;
import org.thalweg.extension.ModelView;
import org.thalweg.extension.ReportSection;

/** What each desalter makes in each step. */
public final class Summary implements ReportSection {
    @Override
    public void write(Optimum optimum, Page page) {
        ModelView model = optimum.model();
        List<List<?>> rows = new ArrayList<>();
        for (Block plant : model.elements("desalter")) {
            double[] made = optimum.series(plant, "made");
            for (int t = 0; t < made.length; t++) {
                rows.add(List.of(plant.name(), model.date(t), made[t] * model.seconds(t)));
            }
        }
        if (!rows.isEmpty()) {
            page.say("With <desalters> it earns " + Math.round(optimum.objective()) + " " + model.currency() + ".");
            page.table("Water made", List.of("Desalter", "Date", "m3"), rows);
        }
    }
}

package org.thalweg.analysis.inflows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.data.time.SeriesFiles;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.environment.EnvironmentPackage;
import org.thalweg.model.environment.FlowMethod;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.solver.environment.RequiredFlow;
import org.thalweg.validation.Case;

/** What a case takes as given while its uncertain series change, on a horizon that may go on beyond its own. */
final class Backdrop {
    private final Case fixed;
    private final List<String> notes = new ArrayList<>();
    private final List<BadInput> obstacles = new ArrayList<>();

    /** @param drawn whether any inflow is uncertain */
    Backdrop(Case study, Horizon horizon, boolean drawn) {
        Sampler sampler = new Sampler(horizon, horizon, new SeriesFiles());
        Model model = study.copy().model();
        fixed = new Case(model, study.scenario(), horizon, sampler, study.currency());
        List<Part> parts = Parts.all(model);
        for (MinimumFlow flow : fixed.all(MinimumFlow.class)) {
            check(flow, drawn);
        }
        List<MinimumFlow> written = study.all(MinimumFlow.class);
        for (Property property : Property.in(model)) {
            Series series = property.in(parts);
            Series source = Tracks.source(series, study.sampler());
            if (!Tracks.repeats(source)) {
                double[] values = continued(Tracks.written(source, study.sampler()), Tracks.sizes(source, sampler));
                property.set(parts, Tracks.from(Tracks.of(values, source), series, source));
            }
        }
        for (int i = 0; i < written.size(); i++) {
            if (written.get(i).isSetMethod()) {
                pin(fixed.all(MinimumFlow.class).get(i), RequiredFlow.of(written.get(i), study), drawn);
            }
        }
    }

    private void check(MinimumFlow flow, boolean drawn) {
        double reliability = flow.getReliability().inSi();
        if (drawn && reliability > 0 && reliability < 1) {
            obstacles.add(new BadInput(
                    Code.UNSTAGEABLE,
                    Origin.of(flow).place(EnvironmentPackage.Literals.MINIMUM_FLOW__RELIABILITY),
                    flow.getName() + " is eased in the driest years, which an operator cannot know in advance",
                    "remove its reliability, and give it a penalty"));
        }
        if (drawn && flow.isSetMethod() && flow.getMethod() == FlowMethod.SHIFTED_CURVE && flow.getNatural() == null) {
            obstacles.add(new BadInput(
                    Code.UNSTAGEABLE,
                    Origin.of(flow).place(EnvironmentPackage.Literals.MINIMUM_FLOW__METHOD),
                    flow.getName() + " follows the rank of each step's natural flow, which a policy cannot draw",
                    "choose another method, or give its flow"));
        }
    }

    /** A method's statistics belong to the record, and not to one course of the draws. */
    private void pin(MinimumFlow flow, double[] rates, boolean drawn) {
        double[] ones = new double[fixed.horizon().steps()];
        Arrays.fill(ones, 1);
        flow.unsetMethod();
        flow.setFlow(Tracks.of(continued(rates, ones), Series.parse("0 m3/s")));
        if (drawn) {
            notes.add(flow.getName() + " keeps the flow that its method gives for the inflows as written.");
        }
    }

    /** Beyond its end, a series repeats its last year, or all of itself if it is shorter. */
    private double[] continued(double[] written, double[] sizes) {
        Horizon horizon = fixed.horizon();
        int year = (int) horizon.stepsTo(horizon.startOf(0).plusYears(1));
        int period = Math.min(year, written.length);
        double[] values = Arrays.copyOf(written, sizes.length);
        Arrays.setAll(values, t -> t < written.length ? values[t] : values[t - period]);
        Arrays.setAll(values, t -> values[t] * sizes[t]);
        return values;
    }

    Horizon horizon() {
        return fixed.horizon();
    }

    List<BadInput> obstacles() {
        return obstacles;
    }

    List<String> notes() {
        return notes;
    }

    /** With a model that the caller may change. Copying a model touches it, hence the lock. */
    synchronized Case fresh() {
        return fixed.copy();
    }
}

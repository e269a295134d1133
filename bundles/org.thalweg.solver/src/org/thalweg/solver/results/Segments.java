package org.thalweg.solver.results;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.energy.LoadSegment;
import org.thalweg.validation.Case;

/** The load segments of a step. A model that declares none has one. A <i>slot</i> is one segment of one step. */
public final class Segments {
    private final List<LoadSegment> declared;
    private final double[] hours;
    private final Horizon horizon;

    public Segments(Case study) {
        declared = study.all(LoadSegment.class);
        horizon = study.horizon();
        hours = declared.isEmpty()
                ? new double[] {1}
                : declared.stream()
                        .mapToDouble(segment -> segment.getHours().inSi())
                        .toArray();
    }

    public List<LoadSegment> declared() {
        return declared;
    }

    public int count() {
        return hours.length;
    }

    public int slots() {
        return horizon.steps() * count();
    }

    public int slot(int step, int segment) {
        return step * count() + segment;
    }

    public int stepOf(int slot) {
        return slot / count();
    }

    public int segmentOf(int slot) {
        return slot % count();
    }

    /** The slot's share of its step. */
    public double share(int slot) {
        return hours[segmentOf(slot)];
    }

    public double seconds(int slot) {
        return share(slot) * horizon.seconds(stepOf(slot));
    }

    public double sumOver(int step, IntToDoubleFunction bySlot) {
        double sum = 0;
        for (int slot = slot(step, 0); slot < slot(step + 1, 0); slot++) {
            sum += bySlot.applyAsDouble(slot);
        }
        return sum;
    }

    public String name(int slot) {
        return declared.isEmpty() ? "" : declared.get(segmentOf(slot)).getName();
    }
}

package org.thalweg.ui.results;

import java.util.Arrays;
import org.thalweg.report.drawing.Chart;
import org.thalweg.report.run.Timeline;
import org.thalweg.report.run.Trace;

/** The ways in which one result is charted. */
enum Shape {
    SERIES("Over time", "Date"),
    SEASONAL("Seasonal pattern", "Month"),
    DURATION("Duration curve", "Reached in");

    private final String title;
    private final String axis;

    Shape(String title, String axis) {
        this.title = title;
        this.axis = axis;
    }

    String title() {
        return title;
    }

    String axis() {
        return axis;
    }

    /** Marks the period that holds the step. */
    Chart chart(Trace trace, Timeline time, int step) {
        return switch (this) {
            case SERIES ->
                Chart.even(
                        trace.yearly() ? time.years() : time.dates(),
                        trace.values(),
                        trace.unit(),
                        trace.yearly() ? time.yearOfStep()[step] : step);
            case SEASONAL ->
                Chart.even(
                        Timeline.MONTHS,
                        time.means(t -> trace.atStep(t, time), t -> time.monthOfStep()[t] - 1, Timeline.MONTHS.size()),
                        trace.unit(),
                        time.monthOfStep()[step] - 1);
            case DURATION ->
                Chart.duration(
                        trace.values(),
                        trace.yearly()
                                ? Arrays.stream(trace.values()).map(value -> 1).toArray()
                                : time.seconds(),
                        trace.unit());
        };
    }
}

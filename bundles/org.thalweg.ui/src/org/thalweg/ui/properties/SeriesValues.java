package org.thalweg.ui.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.report.drawing.Chart;
import org.thalweg.report.run.Timeline;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.validation.Case;

/** A series as numbers with their dates, for a chart and a table. */
record SeriesValues(List<String> labels, double[] values, String unit) {
    /** Answers at once for a list, later for a file, and never if the file or the model has a fault. */
    static void of(Property property, Consumer<SeriesValues> answer) {
        OpenModel model = property.subject().model();
        if (property.value() instanceof Series.Listed listed) {
            List<String> dates = labels(listed.form(), property.subject().horizon());
            int count = listed.values().size();
            answer.accept(new SeriesValues(
                    dates.size() == count ? dates : numbered(count),
                    listed.values().stream().mapToDouble(value -> value).toArray(),
                    listed.unit().symbol()));
        } else if (property.value() instanceof Series.Filed filed) {
            model.good().checked().ready().ifPresent(study -> model.reader().ask(() -> sample(filed, study), answer));
        }
    }

    private static SeriesValues sample(Series.Filed filed, Case study) {
        double[] values = filed.amounts()
                ? study.sampler().totals(filed)
                : study.sampler().means(filed);
        double[] one = study.sampler().means(Series.of(new Quantity(1, filed.unit())));
        return new SeriesValues(
                labels(Series.Form.BY_STEP, Optional.of(study.horizon())),
                IntStream.range(0, values.length)
                        .mapToDouble(t -> Numbers.clean(values[t] / one[t]))
                        .toArray(),
                filed.unit().symbol());
    }

    static List<String> labels(Series.Form form, Optional<Horizon> horizon) {
        return switch (form) {
            case MONTHLY -> Timeline.MONTHS;
            case BY_STEP -> horizon.map(Timeline::of).map(Timeline::dates).orElse(List.of());
            case YEARLY -> horizon.map(Timeline::of).map(Timeline::years).orElse(List.of());
            default -> List.of("always");
        };
    }

    static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    Optional<Chart> chart() {
        return values.length == 0 ? Optional.empty() : Optional.of(Chart.even(labels, values, unit, -1));
    }
}

package org.thalweg.model.derived;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.agriculture.CropCalendar;

/** One season of a crop calendar: the parts of steps that it covers, in order of time. */
public record CropSeason(List<StepPart> parts) {
    /** A season that the horizon cuts is as long as what is left of it. */
    public static List<CropSeason> of(CropCalendar calendar, Horizon horizon) {
        List<List<StepPart>> seasons = new ArrayList<>();
        YearMonth before = null;
        for (StepPart part : StepPart.of(horizon)) {
            int month = part.month().getMonthValue();
            if (holds(calendar, month)) {
                if (seasons.isEmpty()
                        || month == calendar.getFirstMonth().getValue()
                                && !part.month().equals(before)) {
                    seasons.add(new ArrayList<>());
                }
                seasons.get(seasons.size() - 1).add(part);
            }
            before = part.month();
        }
        return seasons.stream().map(List::copyOf).map(CropSeason::new).toList();
    }

    public StepPart first() {
        return parts.get(0);
    }

    public StepPart last() {
        return parts.get(parts.size() - 1);
    }

    /** Whether the crop stands in the month, which counts from 1. */
    public static boolean holds(CropCalendar calendar, int month) {
        return Math.floorMod(month - calendar.getFirstMonth().getValue(), 12) < months(calendar);
    }

    public static int months(CropCalendar calendar) {
        return Math.floorMod(
                        calendar.getLastMonth().getValue()
                                - calendar.getFirstMonth().getValue(),
                        12)
                + 1;
    }
}

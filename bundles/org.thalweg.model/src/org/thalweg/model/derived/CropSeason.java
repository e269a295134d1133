package org.thalweg.model.derived;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.agriculture.CropCalendar;

/** One season of a crop calendar: the steps from {@code first} up to, but not including, {@code end}. */
public record CropSeason(int first, int end) {
    /** A step counts for the month in which it begins. A season that the horizon cuts is as long as what is left of it. */
    public static List<CropSeason> of(CropCalendar calendar, Horizon horizon) {
        List<CropSeason> seasons = new ArrayList<>();
        for (int t = 0; t < horizon.steps(); t++) {
            int month = horizon.startOf(t).getMonthValue();
            if (holds(calendar, month)) {
                boolean sown = t == 0
                        || month == calendar.getFirstMonth().getValue()
                                && month != horizon.startOf(t - 1).getMonthValue();
                int first = sown ? t : seasons.remove(seasons.size() - 1).first;
                seasons.add(new CropSeason(first, t + 1));
            }
        }
        return seasons;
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

package org.thalweg.validation;

import java.util.stream.IntStream;
import org.thalweg.data.Code;
import org.thalweg.data.time.Series;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.AgriculturePackage.Literals;
import org.thalweg.model.agriculture.CropCalendar;
import org.thalweg.model.agriculture.Scheme;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Month;
import org.thalweg.model.derived.CropSeason;
import org.thalweg.model.water.WaterPackage;

/** A scheme has water and crops, and a crop needs water only in its season. */
final class SchemeRules implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        for (Scheme scheme : Parts.ofKind(model, Scheme.class)) {
            if (!scheme.isOutsideSupply()) {
                findings.require(
                        scheme,
                        "so it has no water",
                        WaterPackage.Literals.WATER_SUPPLY__AT,
                        WaterPackage.Literals.WATER_SUPPLY__AQUIFER);
            }
            if (scheme.getGrows().isEmpty() && !findings.doubts().about(scheme)) {
                findings.report(
                        Code.ORPHAN,
                        scheme,
                        scheme.getName() + " grows nothing",
                        "add a block such as grows Cotton, which names a cropCalendar");
            }
        }
        Parts.ofKind(model, CropCalendar.class).forEach(calendar -> checkNeed(calendar, findings));
    }

    private static void checkNeed(CropCalendar calendar, Findings findings) {
        if (calendar.isSetFirstMonth()
                && calendar.isSetLastMonth()
                && calendar.getNeed() instanceof Series.Listed list
                && list.form() == Series.Form.MONTHLY
                && list.values().size() == 12) {
            IntStream.rangeClosed(1, 12)
                    .filter(month -> list.values().get(month - 1) > 0 && !CropSeason.holds(calendar, month))
                    .findFirst()
                    .ifPresent(month -> findings.report(
                            Code.CONTRADICTION,
                            calendar,
                            Literals.CROP_CALENDAR__NEED,
                            calendar.getName() + " needs water in " + Month.get(month) + ", and stands from "
                                    + calendar.getFirstMonth() + " to " + calendar.getLastMonth(),
                            "list the months from January, with 0 outside the season"));
        }
    }

    @Override
    public void checkSeries(Case study, Findings findings) {
        for (Scheme scheme : study.all(Scheme.class)) {
            scheme.getGrows()
                    .forEach(allotment -> findings.requireOrder(
                            study, allotment, Literals.ALLOTMENT__MIN_AREA, Literals.ALLOTMENT__MAX_AREA));
        }
    }
}

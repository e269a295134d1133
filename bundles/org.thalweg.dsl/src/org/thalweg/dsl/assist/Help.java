package org.thalweg.dsl.assist;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Kinds;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.ResultInfo;

/** The sentences that completion and hover share. */
final class Help {
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("format", "The version of the language that the file is written in."),
            Map.entry("include", "Reads another file as part of this model. Its path counts from this file's folder."),
            Map.entry("extends", "Applies other scenarios first, in the order given."),
            Map.entry("set", "Gives a property another value: set Dam.capacity = 180 Mm3"),
            Map.entry("scale", "Multiplies a property: scale Headwater.inflow by 0.5"),
            Map.entry("shift", "Moves a series in time, or adds to it: shift Headwater.inflow by 1 month"),
            Map.entry("smooth", "Takes a moving mean of a series: smooth Headwater.inflow over 3 months"),
            Map.entry("reset", "Gives a property its default again: reset Dam.final"),
            Map.entry("enable", "Switches an element on."),
            Map.entry("disable", "Switches an element off."),
            Map.entry("monthly", "Twelve values, from January to December, for every year."),
            Map.entry("yearly", "One value for each year of the horizon."),
            Map.entry("oneOf", "Equally likely values, of which each step draws one."),
            Map.entry("csv", "A column of a data file, by its heading or its number from 1, and then the unit."),
            Map.entry("xlsx", "A column of a workbook: the file, the sheet and the heading, and then the unit."),
            Map.entry("gaps", "How to fill a gap in the file: by a rule, or with a number."),
            Map.entry("missing", "A further mark of a missing value."),
            Map.entry("factor", "What each number of the file is multiplied by."),
            Map.entry("dates", "How to read a date such as 01/02/2023."),
            Map.entry("decimal", "The mark before the decimals."),
            Map.entry("curve", "Points joined by straight lines: the arguments, an arrow, and the values."),
            Map.entry(
                    "polynomial",
                    "Coefficients from the constant upwards, the argument's unit, an arrow, and the value's unit."));

    private Help() {}

    static Optional<String> word(String word) {
        return Optional.ofNullable(WORDS.get(word));
    }

    static String name(Known.Entry entry) {
        return Kinds.keyword(entry.kind()) + " " + entry.name() + "\n" + Kinds.description(entry.kind());
    }

    static String kind(String keyword, EClass kind) {
        return keyword + "\n" + Kinds.description(kind);
    }

    static String result(ResultInfo result) {
        return result.description() + "\nA result, in " + result.unit().symbol() + ".";
    }

    static String property(PropertyInfo info) {
        StringBuilder text = new StringBuilder(info.description()).append("\nWrite " + info.form() + ".");
        if (info.holds(Series.class)) {
            text.append(" It may vary in time.");
        } else if (info.holds(Curve.class)) {
            text.append(" It may be a curve or a polynomial.");
        }
        String range = info.range().toString();
        if (!range.isEmpty()) {
            text.append(
                    ("\nRange: " + range + " " + info.unit().map(Unit::symbol).orElse("")).stripTrailing());
        }
        String preset = info.feature().getDefaultValueLiteral();
        if (preset != null) {
            text.append("\nDefault: ").append(preset);
        } else if (info.feature().isRequired()) {
            text.append("\nRequired.");
        }
        return text.toString();
    }
}

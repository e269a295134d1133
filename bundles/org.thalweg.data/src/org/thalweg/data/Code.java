package org.thalweg.data;

import java.util.Arrays;
import java.util.List;
import org.thalweg.data.Problem.Severity;

/** The stable codes of problems. Scripts match on them, so a released name never changes. */
public enum Code {
    FILE_UNREADABLE("A file is missing, cannot be read or cannot be written."),
    FILE_IN_THE_WAY("Writing would replace a file that Thalweg did not write."),
    TOO_LARGE("A file or a model is beyond the stated limits."),
    SYNTAX("The text does not follow the grammar."),
    FORMAT_VERSION("The `format` line is missing, or names a version that this release does not read."),
    INCLUDE_CYCLE("Files include one another in a circle."),
    BASIN_COUNT("The model has no `basin` block, or more than one."),
    UNKNOWN_KIND("A block is of a kind that does not exist, or does not belong there."),
    UNKNOWN_PROPERTY("An element has no such property."),
    UNKNOWN_ELEMENT("A name refers to nothing."),
    UNKNOWN_SCENARIO("A scenario of that name does not exist."),
    UNKNOWN_UNIT("A unit is not known."),
    DUPLICATE("A name, a property or a date occurs twice."),
    WRONG_KIND("A reference leads to an element of the wrong kind."),
    WRONG_VALUE("A value has the wrong form, such as a list where a name belongs."),
    WRONG_DIMENSION("A unit is missing, or measures something else than the property does."),
    MIXED_CURRENCY("Amounts are given in more than one currency."),
    MISSING_PROPERTY("A property that the element needs is not given."),
    OUT_OF_RANGE("A value lies outside what the property allows."),
    CONTRADICTION("Two properties contradict each other."),
    FALLING_CURVE("A curve of storage falls as the storage rises."),
    HORIZON("The horizon is empty or too long, or does not fit the step."),
    SERIES_LENGTH("A list has more or fewer values than its steps, months or years."),
    SERIES_FILE("A data file has no such column, or a cell that cannot be read."),
    SERIES_GAP("A data file has no value for a part of the horizon."),
    RIVER_CYCLE("A river runs in a circle."),
    DEAD_END("A river stops before it reaches an outlet."),
    SELF_LINK("Both ends of a link are the same element."),
    SCENARIO_CYCLE("Scenarios extend one another in a circle."),
    SHARES("Shares that make up a whole do not add up to 100 %."),
    NOT_LINEAR("An analysis cannot follow a curve or a product of the model."),
    UNDECIDABLE("A project cannot be appraised or chosen as it is written."),
    UNSTAGEABLE("A policy cannot decide a part of the model step by step."),
    POLICY_MISFIT("A saved policy does not fit the model."),
    UNFORMATTED("`format --check` found a file that `format` would change."),
    WORKBOOK("A workbook lacks a table or holds a cell that cannot be read."),
    CASE_FILE("A MATPOWER case lacks a table or holds a row that cannot be read."),
    UNSUPPORTED_OPTION("An imported option has no counterpart in Thalweg."),
    IMPORT_SOURCE("A plug-in's importer refuses its source."),
    MISSING_FEATURE("A model or a command needs a feature that this edition lacks."),
    FAULTY_PLUG_IN("A plug-in is wrongly declared, or its code failed."),
    PLUG_IN_RULE("An analysis met a case that breaks a plug-in's rule."),
    ORPHAN(Severity.WARNING, "An element plays no part in the model."),
    DUPLICATE_LINK(Severity.WARNING, "Two links are the same in all but their names."),
    GRID_ISLAND(Severity.WARNING, "A part of the grid is cut off from all demand."),
    NO_SUPPLY(Severity.WARNING, "Nothing can supply a demand for water, power or a crop."),
    NO_MARKET(Severity.WARNING, "A harvest can reach no buyer."),
    NO_WEATHER(Severity.WARNING, "An element borrows its weather from one that has none."),
    DEAD_OVERRIDE(Severity.WARNING, "A scenario's change has no effect."),
    ODD_MAGNITUDE(Severity.WARNING, "A value is so large or small that its unit is probably wrong."),
    TURBINE_MISMATCH(Severity.WARNING, "A turbine's capacity and head do not fit the flow of its river."),
    FAST_DRAINAGE(Severity.WARNING, "A lake drains so fast that it passes on all that it held, in every step."),
    IDLE_PENALTY(Severity.WARNING, "A penalty is given without the requirement that it makes soft."),
    IDLE_OBJECTIVE(Severity.WARNING, "An objective counts nothing that a decision can change."),
    FREE_LOOP(Severity.WARNING, "Power, crops or water can go round a loop for nothing, or at a gain."),
    ARBITRAGE(Severity.WARNING, "Any amount can be bought at one fixed price and sold at a higher one."),
    UNUSED_WAIVER(Severity.WARNING, "A waiver matches no warning."),
    MEAN_OF_OUTCOMES(Severity.WARNING, "An uncertain value is replaced by its mean."),
    NO_HEAD(Severity.WARNING, "The tailwater of turbines lies above the level of their full reservoir."),
    NO_EFFECT(Severity.WARNING, "A property or an element is given, but has no effect."),
    SWITCHED_OFF(Severity.WARNING, "Something that is left on vanishes with an element that is switched off."),
    SHORT_CURVE(Severity.WARNING, "A curve is used far beyond its first or its last point."),
    UPHILL_FLOW(Severity.WARNING, "Water is led above its source for free."),
    LOW_TAILWATER(Severity.WARNING, "The water of turbines falls below the level of the next pool."),
    CAPPED_CAPACITY(Severity.WARNING, "Another limit, such as a flood curve, cancels capacity that is added."),
    WRAPPED_SEASON(
            Severity.WARNING,
            "A growing season crosses the end of the planning year, so a part of it comes before its sowing."),
    PARTIAL_SEASON(Severity.WARNING, "The horizon cuts a growing season, so the culture is not sown that year.");

    private final Severity severity;
    private final String meaning;

    Code(String meaning) {
        this(Severity.ERROR, meaning);
    }

    Code(Severity severity, String meaning) {
        this.severity = severity;
        this.meaning = meaning;
    }

    /** A problem's code, which may be one that a plug-in brings. */
    public static Code of(Problem problem) {
        return Arrays.stream(values()).filter(problem::is).findFirst().orElse(PLUG_IN_RULE);
    }

    /** The codes that a model can waive. */
    public static List<Code> warnings() {
        return Arrays.stream(values())
                .filter(code -> code.severity == Severity.WARNING)
                .toList();
    }

    public Severity severity() {
        return severity;
    }

    public String meaning() {
        return meaning;
    }

    public Problem at(Place place, String cause, String remedy) {
        return new Problem(severity, name(), place, cause, remedy);
    }
}

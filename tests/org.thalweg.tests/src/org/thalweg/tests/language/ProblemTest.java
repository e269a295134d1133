package org.thalweg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.data.Problem;
import org.thalweg.tests.Models;

/** One fault gives one message, with its code, its place and words that lead to the cure. */
class ProblemTest {
    private static final String YEAR = "start: 2023-01  end: 2023-12";
    private static final String SOUND = """
            outlet Sea  node Spring { inflow: 1 m3/s  to: Sea }
            powerMarket Grid { price: 1 $/MWh  demand: 1 MW }
            """;

    private static void assertOnly(String text, String code, int line, String words) {
        List<Problem> problems = Models.problems(text);
        assertEquals(
                List.of(code + " on line " + line),
                problems.stream()
                        .map(found -> found.code() + " on line " + found.place().line())
                        .toList(),
                problems.toString());
        assertTrue(problems.get(0).message().contains(words), problems.get(0).message());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            node A { to: Sea                              | SYNTAX           | ends too early
            node A { to: Sea  inflow: 1,5 m3/s }          | SYNTAX           | decimals with a point
            node A { to: Sea  inflow: [1 2] m3/s }        | SYNTAX           | commas
            node "A { to: Sea }                           | SYNTAX           | not closed
            outlet A { note: “dry” }                      | SYNTAX           | U+201C, left double quotation mark
            outlet A { inflow: −5 m3/s }                  | SYNTAX           | U+2212, minus sign
            node A extends Sea { to: Sea }                | SYNTAX           | only a scenario
            scenario S { inflow: 1 m3/s }                 | SYNTAX           | set, scale
            resevoir A { to: Sea }                        | UNKNOWN_KIND     | did you mean reservoir?
            node A { too: Sea }                           | UNKNOWN_PROPERTY | did you mean to?
            node A { to: See }                            | UNKNOWN_ELEMENT  | did you mean Sea?
            node A { to: Sea  inflow: 1 m3/sek }          | UNKNOWN_UNIT     | sek
            outlet Sea                                    | DUPLICATE        | is taken
            node A { to: Sea  to: Sea }                   | DUPLICATE        | also given
            node A { to: Grid }                           | WRONG_KIND       | is a powerMarket
            node A { to: 5 }                              | WRONG_VALUE      | the name of
            node A { to: Sea  inflow: 5 }                 | WRONG_DIMENSION  | the unit is missing
            node A { to: Sea  inflow: 5 Mm3 }             | WRONG_DIMENSION  | a flow belongs here
            node A { to: Sea  loss: 20 }                  | OUT_OF_RANGE     | at most 100
            node A { to: Sea  inflow: 1e99 m3/s }         | OUT_OF_RANGE     | too large
            node A { to: Sea  inflow: [1, 2] m3/s }       | SERIES_LENGTH    | 2 values for 12 steps
            node A { to: Sea  inflow: monthly [1] m3/s }  | SERIES_LENGTH    | January to December
            node A { to: Sea  inflow: oneOf [1, 2] m3/s } | MEAN_OF_OUTCOMES | mean
            node A                                        | DEAD_END         | add 'to:'
            node A { to: A }                              | RIVER_CYCLE      | A -> A
            line A { from: Grid  to: Grid }               | SELF_LINK        | change one end
            powerMarket A { price: 1 €/MWh }              | MIXED_CURRENCY   | convert it to $
            loadSegment A { hours: 60 %  demand: 100 % }  | SHARES           | add up to 60 %
            user A { demand: 1 m3/s }                     | MISSING_PROPERTY | has no water
            user A { at: Sea  demand: 1 m3/s  energyUse: 1 kWh/m3 }          | MISSING_PROPERTY | powerFrom
            user A { at: Sea  demand: 1 m3/s  retired: 2023-13 }             | WRONG_VALUE      | is no date
            catchment A { to: Sea  runoff: 1 mm/day }                        | MISSING_PROPERTY | area
            reservoir A { to: Sea  capacity: 5 Mm3 }                         | MISSING_PROPERTY | initial
            reservoir A { to: Sea  capacity: 5 Mm3  initial: 6 Mm3 }         | CONTRADICTION    | above its capacity
            plant A { market: Grid  capitalCost: 900 $/kW }                  | MISSING_PROPERTY | lifetime
            plant A { market: Grid  capacity: 1 MW  minOutput: 2 MW }        | CONTRADICTION    | 2023-01
            plant A { market: Grid  capacity: 1 MW  commissioned: 2024  retired: 2023 } | CONTRADICTION | retired
            hydropower A { at: Sea  market: Grid  capacity: 1 MW }           | MISSING_PROPERTY | 'yield' or 'head'
            process A { waterMade: 1 m3 }                                    | MISSING_PROPERTY | 'at'
            crop C  culture A { crop: C }                                    | MISSING_PROPERTY | no growth phase
            scenario S extends T                                             | UNKNOWN_SCENARIO | no scenario T
            scenario S extends S                                             | SCENARIO_CYCLE   | extends itself
            scenario S { scale Sea.inflow by 2 }                             | MISSING_PROPERTY | no value to scale
            scenario S { scale Grid.price by 2 MW }                          | WRONG_DIMENSION  | a factor has no unit
            scenario S { set Grid.loss = 120 % }                             | OUT_OF_RANGE     | in scenario S
            scenario S { disable Sea }                                       | CONTRADICTION    | part of the river
            basin Second                                                     | BASIN_COUNT      | keep one
            """)
    void inAnElement(String element, String code, String words) {
        assertOnly(Models.text(YEAR, SOUND + element), code, 5, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            start: 2023-02  end: 2023-01                            | HORIZON          | lies before the start
            start: 2023-01-15  end: 2023-03                         | HORIZON          | inside a step
            start: 2023-01-01T00:30  end: 2023-03                   | HORIZON          | inside a step
            start: 1800  end: 2100  step: hour                      | HORIZON          | at most 1,000,000
            start: 2023  end: 2023  step: day  monthLength: 30 day  | HORIZON          | monthly steps
            start: 2023  end: 2023  step: year                      | WRONG_VALUE      | month, week, day, hour
            start: 2023  end: 2023  currency: "gold"                | UNKNOWN_UNIT     | no currency
            start: 2023                                             | MISSING_PROPERTY | 'end'
            """)
    void inTheBasin(String basin, String code, String words) {
        assertOnly(Models.text(basin, ""), code, 2, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"outlet A { note: \"dry }", "\"dry", "/* dry", "outlet \"A"})
    void whatIsLeftOpenIsReportedWhereItOpens(String line) {
        assertOnly(Models.text(YEAR, line + "\noutlet \"The sea\"\n\noutlet Lagoon\n"), "SYNTAX", 3, "not closed");
    }

    @Test
    void inTheFileAsAWhole() {
        assertOnly("", "FORMAT_VERSION", 1, "format 1");
        assertOnly("format 2\nsomething <new>", "FORMAT_VERSION", 1, "newer release");
        assertOnly("format 1\noutlet Sea", "BASIN_COUNT", 1, "no basin block");
        assertOnly("format 1\n" + "node A { ".repeat(5000), "SYNTAX", 2, "nested");
    }

    @Test
    void aMessageReadsFileLineColumnAndCode() {
        String message = Models.problems(
                        Models.text(YEAR, "outlet Sea { inflow: 5 MW }").replace("\n", "\r\n"))
                .get(0)
                .toString();
        assertTrue(
                message.matches(".*\\.basin:3:22: error WRONG_DIMENSION: Sea\\.inflow: [^;]+; use a unit such as m3/s"),
                message);
    }
}

package org.thalweg.tests.batches;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Members whose objectives can be worked out by hand from what they drew. */
class EnsembleTest {
    private static final String TWO_YEARS = "start: 2001-01  end: 2002-12";

    /** Each cubic metre earns 1 $, so the objective is the volume of inflow. */
    private static final String BUYER = "\noutlet Sea  user Buyer { at: Sea  demand: 1000 Mm3/month  value: 1 $/m3 }\n";

    private static final String TWO_SITES = """
            node A { inflow: csv("flows.csv", "North") Mm3/month  to: Sea }
            node B { inflow: csv("flows.csv", "South") Mm3/month  to: Sea }
            """ + BUYER;

    @TempDir
    Path folder = Path.of("");

    /** From July 1999 to 2004. Each month of year 2000 + n has 1 + n in the north, and ten times that in the south. */
    private void record() {
        StringBuilder rows = new StringBuilder("Date,North,South\n");
        for (LocalDate day = LocalDate.of(1999, 7, 1); day.getYear() < 2005; day = day.plusMonths(1)) {
            int flow = day.getYear() - 1999;
            rows.append(day.toString().substring(0, 7) + "," + flow + "," + 10 * flow + "\n");
        }
        Models.write(folder, "flows.csv", rows.toString());
    }

    private Cli run(String basin, String elements, Object... options) {
        return run(Models.write(folder, "model.basin", Models.text(basin, elements)), options);
    }

    private Cli run(Path model, Object... options) {
        return Cli.run(Stream.concat(Stream.of("ensemble", model, "--json", "--journal", folder), Stream.of(options))
                .toArray());
    }

    private static List<JsonObject> members(Cli run) {
        return run.exits(0).json().getAsJsonArray("members").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static List<Integer> years(JsonObject holder, String key) {
        return holder.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsInt)
                .toList();
    }

    private static double millions(JsonObject member) {
        return member.get("objective").getAsDouble() / 1e6;
    }

    private static List<Double> objectives(Cli run) {
        return members(run).stream()
                .map(member -> Math.rint(1e3 * millions(member)) / 1e3)
                .toList();
    }

    @Test
    void allSitesTakeTheSameWholeYearsOfTheRecord() {
        record();
        Cli run = run(TWO_YEARS, TWO_SITES, "--members", 200, "--seed", 5);
        assertEquals(List.of(2000, 2001, 2002, 2003, 2004), years(run.json(), "record"));
        int[] drawn = new int[5];
        for (JsonObject member : members(run)) {
            List<Integer> years = years(member, "years");
            assertEquals(12 * 11 * (years.get(0) + years.get(1) - 2 * 1999), millions(member), 1e-6);
            years.forEach(year -> drawn[year - 2000]++);
        }
        Cli shorter = run(TWO_YEARS + " recordStart: 2003", TWO_SITES, "--members", 1);
        assertEquals(List.of(2003, 2004), years(shorter.json(), "record"));
        // 400 draws give each year 80, with a standard deviation of 8.
        assertTrue(Arrays.stream(drawn).allMatch(count -> Math.abs(count - 80) < 32), Arrays.toString(drawn));
        assertEquals(
                25,
                members(run).stream()
                        .map(member -> years(member, "years"))
                        .distinct()
                        .count());
    }

    @Test
    void aTownsPopulationIsDrawnAndItsPowerMayGoShort() {
        // Twice the 500 people want 1 MW and get half of it: 360 MWh at 1,000 $.
        Cli run = run("start: 2001-04  end: 2001-04", """
                powerMarket Grid  plant Wind { market: Grid  capacity: 0.5 MW }
                user Town {
                  outsideSupply: true  population: 500  waterPerPerson: 100 L/day
                  powerFrom: Grid  powerPerPerson: 24 kWh/day  powerValue: 1000 $/MWh  supplyCost: 10 $/m3
                }
                uncertain People { of: Town  property: population  distribution: uniform  low: 199.999 %  high: 200 % }
                """, "--members", 1);
        // They also take 3,000 m3 of water.
        assertEquals(List.of(0.33), objectives(run));
        assertTrue(run.out().contains("powerDemand"), run::out);
    }

    @Test
    void blocksRunOnAndWrapRound() {
        record();
        for (JsonObject member :
                members(run("start: 2000-01  end: 2004-12", TWO_SITES, "--members", 20, "--block", 3))) {
            List<Integer> years = years(member, "years");
            for (int i : new int[] {1, 2, 4}) {
                assertEquals(years.get(i - 1) == 2004 ? 2000 : years.get(i - 1) + 1, years.get(i));
            }
        }
        assertTrue(run(TWO_YEARS, TWO_SITES, "--block", 6).exits(1).err().contains("a record of 5 whole years"));
    }

    @Test
    void planningYearsAreDrawnAndThoseWithGapsAreLeftOut() throws IOException {
        record();
        Path flows = folder.resolve("flows.csv");
        Files.writeString(flows, Files.readString(flows).replace("2004-02,5,50", "2004-02,5,"));
        Cli run = run("start: 2001-07  end: 2002-06  yearStart: jul", TWO_SITES, "--members", 12);
        assertEquals(List.of(1999, 2000, 2001, 2002), years(run.json(), "record"));
        for (JsonObject member : members(run)) {
            int first = years(member, "years").get(0) - 1999;
            assertEquals(6 * 11 * (2 * first + 1), millions(member), 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "day, 2000-02-01, 2000-03-31, 60",
        "week, 2000-01-03, 2000-12-24, 357",
        "hour, 2000-02-29, 2000-02-29, 1"
    })
    void shorterStepsKeepTheirRates(String step, String start, String end, int days) {
        record();
        String river = "node A { inflow: csv(\"flows.csv\", 2) Mm3/day  to: Sea }" + BUYER;
        for (JsonObject member :
                members(run("step: " + step + " start: " + start + " end: " + end, river, "--members", 6))) {
            assertEquals(days * (years(member, "years").get(0) - 1999), millions(member), 1e-6);
        }
    }

    @Test
    void aScenarioAndGrowthActOnTheDrawnYears() {
        record();
        String changes = """
                growth Wetter { of: A  property: inflow  rate: 100 % }
                scenario Other { scale A.inflow by 2  shift B.inflow by 12 month }
                """;
        Cli run = run(TWO_YEARS + " discountRate: 100 %", TWO_SITES + changes, "--members", 10, "--scenario", "Other");
        for (JsonObject member : members(run)) {
            int first = years(member, "years").get(0) - 1999;
            int second = years(member, "years").get(1) - 1999;
            // The south's two years change places, and the second year counts half.
            assertEquals(12 * (2 * first + 10 * second) + 6 * (4 * second + 10 * first), millions(member), 1e-6);
        }
    }

    @Test
    void aMinimumFlowKeepsTheStatisticsOfTheWrittenYears() {
        record();
        // The lowest month of 2001 and 2002 has 2 + 20 Mm3, in 31 days.
        String fish = "minimumFlow Fish { at: Sea  method: lowestMonth  share: 10 % }";
        JsonObject required = run(TWO_YEARS, TWO_SITES + fish, "--members", 20, "--show", "Fish.required")
                .exits(0)
                .json()
                .getAsJsonObject("series")
                .getAsJsonObject("Fish.required")
                .getAsJsonObject("percentiles");
        for (String percentile : List.of("5", "95")) {
            assertEquals(
                    2.2e6 / 31 / 86_400,
                    required.getAsJsonArray(percentile).get(0).getAsDouble(),
                    1e-9);
        }
    }

    @Test
    void listsAreARecordToo() {
        String river = "node A { inflow: yearly [1, 3] Mm3/month  to: Sea }" + BUYER;
        assertEquals(Set.of(24.0, 48.0, 72.0), Set.copyOf(objectives(run(TWO_YEARS, river, "--members", 30))));
        assertEquals(List.of(48.0, 48.0), objectives(run(TWO_YEARS, river, "--members", 2, "--fixed-hydrology")));
    }

    @Test
    void eachStepDrawsItsOutcome() {
        Cli run = run("start: 2001-01  end: 2001-02", "node A { inflow: oneOf [1, 10] Mm3/month  to: Sea }" + BUYER);
        assertEquals(Set.of(2.0, 11.0, 20.0), Set.copyOf(objectives(run)));
        assertEquals(List.of(), run.problems());
        String opposed =
                "node A { inflow: oneOf [1, 10] Mm3/month  to: B }  node B { inflow: oneOf [10, 1] Mm3/month  to: Sea }"
                        + BUYER;
        String month = "start: 2001-01  end: 2001-01";
        assertEquals(Set.of(2.0, 11.0, 20.0), Set.copyOf(objectives(run(month, opposed))));
        assertEquals(Set.of(11.0), Set.copyOf(objectives(run(month + " jointDraws: true", opposed))));
    }

    @Test
    void aModelWithNothingToDrawSaysSo() {
        Cli run = run(TWO_YEARS, "node A { inflow: 1 Mm3/month  to: Sea }" + BUYER, "--members", 2);
        assertEquals(List.of(24.0, 24.0), objectives(run));
        assertTrue(run.err().contains("All members are the same"), run.err());
    }

    /** The moments of each distribution by its textbook formula; the last is half of a normal one. */
    @ParameterizedTest
    @CsvSource({
        "uniform  low: 50 %  high: 110 %, 0.8, 0.1732",
        "triangular  low: 40 %  high: 250 %, 1.3, 0.4416",
        "normal  mean: 120 %  deviation: 10 %, 1.2, 0.1",
        "lognormal  deviation: 50 %, 1, 0.5",
        "normal  deviation: 20 %  low: 100 %, 1.1596, 0.1206"
    })
    void factorsFollowTheirDistribution(String distribution, double mean, double deviation) {
        String model = "node A { inflow: 1 Mm3/month  to: Sea }" + BUYER
                + "uncertain Price { of: Buyer  property: value  distribution: " + distribution + " }";
        List<JsonObject> members = members(run("start: 2001-01  end: 2001-01", model, "--members", 1600));
        members.forEach(
                one -> assertEquals(one.getAsJsonObject("factors").get("Price").getAsDouble(), millions(one), 1e-9));
        double found =
                members.stream().mapToDouble(EnsembleTest::millions).average().orElseThrow();
        double variance = members.stream()
                .mapToDouble(one -> Math.pow(millions(one) - found, 2))
                .average()
                .orElseThrow();
        // Four standard errors, of which the lognormal's deviation has the widest.
        assertEquals(mean, found, 4 * deviation / 40);
        assertEquals(deviation, Math.sqrt(variance), 0.13 * deviation);
    }

    @Test
    void membersWithoutAnOptimumAreReportedAndLoseNoOthers() {
        String river = "node A { inflow: yearly [1, 3] Mm3/month  to: Sea }" + BUYER;
        Cli run = run(TWO_YEARS, river + "minimumFlow Fish { at: Sea  flow: 2 Mm3/month }", "--members", 30);
        for (JsonObject member : members(run)) {
            boolean dry = years(member, "years").contains(2001);
            assertEquals(dry ? "infeasible" : "optimal", member.get("status").getAsString());
            assertTrue(
                    dry
                            ? member.get("message").getAsString().contains("Fish")
                            : Math.abs(millions(member) - 24) < 1e-6);
        }
        assertEquals(24e6, run.json().get("mean").getAsDouble(), 1);
        assertTrue(run.err().contains("members have no optimum"), run.err());
        run(
                        TWO_YEARS,
                        river + "minimumFlow Fish { at: Sea  flow: 4 Mm3/month }",
                        "--members",
                        3,
                        "--out",
                        folder.resolve("out"))
                .exits(3);
    }

    @Test
    void aDrawThatBreaksTheModelFailsItsMemberAlone() {
        String model = "reservoir A { inflow: 1 Mm3/month  capacity: 10 Mm3  initial: 10 Mm3  to: Sea }" + BUYER
                + "uncertain Silt { of: A  property: capacity  distribution: uniform  low: 50 %  high: 150 % }";
        for (JsonElement entry :
                run(TWO_YEARS, model, "--members", 20).exits(4).json().getAsJsonArray("members")) {
            JsonObject member = entry.getAsJsonObject();
            boolean small = member.getAsJsonObject("factors").get("Silt").getAsDouble() < 1;
            assertTrue(
                    small
                            ? member.get("message").getAsString().contains("initial")
                            : Math.abs(millions(member) - 24) < 1e-6,
                    member::toString);
        }
    }

    @Test
    void suppliedFilesAreTakenInTurn() {
        record();
        Models.write(folder, "set/run10.csv", "Year,South,North\n2001,30,3\n2002,30,3\n");
        Models.write(folder, "set/run2.csv", "Year;A;B.inflow\n2001;1;10\n2002;2;20\n");
        Path set = folder.resolve("set");
        assertEquals(List.of(396.0, 792.0), objectives(run(TWO_YEARS, TWO_SITES, "--series", set)));
        String half = TWO_SITES + "scenario Half { scale B.inflow by 0.5 }";
        assertEquals(
                List.of(216.0, 432.0, 216.0),
                objectives(run(TWO_YEARS, half, "--series", set, "--scenario", "Half", "--members", 3)));
    }

    @Test
    void aModelWithOneSiteTakesEachColumn() {
        Path traces = Models.write(folder, "traces.csv", "Year,wet,dry\n2001,5,1\n2002,6,2\n");
        String river = "node A { inflow: 1 Mm3/month  to: Sea }" + BUYER + "scenario Half { scale A.inflow by 0.5 }";
        assertEquals(List.of(132.0, 36.0), objectives(run(TWO_YEARS, river, "--series", traces)));
        assertTrue(run(TWO_YEARS, river, "--series", traces, "--scenario", "Half")
                .exits(1)
                .err()
                .contains("csv(...)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Year,X,Y;2001,1,1;2002,1,1 | no column is headed by the name of a site
            Year,A;2001,1;2002,1       | it gives A.inflow, but flows.csv gives A.inflow, B.inflow
            Year,A,B;2000,1,1;2001,1,1 | no row for 2002
            Year,A,B;2001,1,1;2002,x,1 | 'x' is no number
            """)
    void aFaultyFileIsNamedBeforeAnySolve(String rows, String cause) {
        record();
        Path faulty = Models.write(folder, "faulty.csv", rows.replace(';', '\n'));
        String err = run(TWO_YEARS, TWO_SITES, "--series", folder.resolve("flows.csv"), faulty)
                .exits(1)
                .err();
        assertTrue(err.startsWith(faulty.toString()) && err.contains(cause), err);
    }

    @Test
    void aSeedGivesTheSameResultsOnAnyNumberOfThreads() {
        Path model = Dam.write(folder, 6);
        Cli alone = run(model, "--members", 40, "--seed", 9, "--jobs", 1, "--show", "Dam.storage");
        assertEquals(
                alone.out(),
                run(model, "--members", 40, "--seed", 9, "--jobs", 5, "--show", "Dam.storage")
                        .out());
        assertNotEquals(objectives(alone), objectives(run(model, "--members", 40, "--seed", 10)));
        // Eight members start cold, so this also checks the warm starts.
        assertEquals(objectives(alone).subList(0, 8), objectives(run(model, "--members", 8, "--seed", 9)));
    }

    @Test
    void theReportAndTheDiagramShowTheSpread() throws IOException {
        Path model = Dam.write(folder, 3);
        run(model, "--members", 10, "--out", folder.resolve("out")).exits(0);
        String page = Files.readString(folder.resolve("out/ensemble.html"));
        for (String part : List.of(
                "River: Chance of shortage", "Price, 95th percentile", "Exceedance of Dam.storage", "5 to 95 %")) {
            assertTrue(page.contains(part), part);
        }
        Path picture = folder.resolve("river.svg");
        Cli.run("render", model, "--out", picture, "--show", "shortage", "--members", 10)
                .exits(0);
        assertTrue(Files.readString(picture).contains("Chance of shortage"));
        Cli.run("render", model, "--out", picture, "--show", "flow", "--percentile", 10)
                .exits(2);
    }

    @Test
    void wrongUsage() {
        Path model = Dam.write(folder, 1);
        run(model, "--members", 0).exits(2);
        run(model, "--block", 2, "--fixed-hydrology").exits(2);
        run(model, "--show", "Dam.storge").exits(1);
    }
}

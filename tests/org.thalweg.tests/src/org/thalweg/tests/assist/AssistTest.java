package org.thalweg.tests.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.data.units.Unit;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.assist.Completion;
import org.thalweg.dsl.assist.Completions;
import org.thalweg.dsl.assist.Hovers;
import org.thalweg.dsl.assist.Mention;
import org.thalweg.dsl.assist.Mentions;
import org.thalweg.model.Kinds;
import org.thalweg.model.basin.Model;
import org.thalweg.tests.Checkout;

/** The caret is written as {@code ^}, and a line break as {@code ~}. The names come from another file. */
class AssistTest {
    private static final Optional<Model> MODEL =
            ModelReader.read(Path.of("other.basin"), file -> """
            format 1
            basin Vale { start: 2023-01  end: 2023-02 }
            reservoir Dam { note: "Built in 1959"  capacity: 5 Mm3  to: "Salt Sea" }
            outlet "Salt Sea"
            powerMarket Grid
            crop Maize
            cropMarket Town { trades Maize }
            scenario Dry
            """).model();

    private static String text(String marked) {
        return marked.replace("^", "").replace('~', '\n');
    }

    private static List<Completion> complete(String marked) {
        return Completions.at(text(marked), marked.indexOf('^'), MODEL);
    }

    private static List<String> labels(String marked) {
        return complete(marked).stream().map(Completion::label).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            res^                                       | reservoir
            node A { to: Dam~res^~                     | ''
            node A { to: Dam~outlet B~res^             | reservoir
            reservoir R { m^ }                         | maxStorage maxStoragePenalty minStorage minStoragePenalty maxRelease maxReleasePenalty minRelease minReleasePenalty
            reservoir R { m^~maxStorage: 1 Mm3 }       | maxStoragePenalty minStorage minStoragePenalty maxRelease maxReleasePenalty minRelease minReleasePenalty
            reservoir R { capacity: 5 Mm3  ini^ }      | initialInflow initial
            plant P { market: ^~capacity: 5 MW }       | Grid
            node A { to: ^ }~node B                    | Dam Salt Sea B
            basin B { step: ^ }                        | month week day hour
            line L { oneWay: ^                         | true false
            node A { inflow: ^ }                       | monthly yearly oneOf csv xlsx [...]
            lake A { area: ^ }                         | curve polynomial
            lake A { area: polynomial [0, 1] Mm^       | Mm3
            lake A { area: curve [0, 1] Mm^            | Mm3
            lake A { area: curve [0, 1] Mm3 -> [1] k^  | km2 kha
            node A { inflow: csv("a", 2) Mm3/m^ }      | Mm3/month
            node A { inflow: csv("a", 2, d^            | dates decimal
            node A { inflow: csv("a", 2,~dates: ^) }   | dayFirst monthFirst
            node A { inflow: csv("a",2,gaps: 0) cf^ }  | cfs
            node A { loss: 5 ^ }                       | %
            culture C { kc: 0.5 so^ }                  | sowingMonth sowingDay
            cropMarket M { tr^ }                       | trades
            cropMarket M { trades ^ }                  | Maize
            cropMarket M { trades Maize { el^          | elasticity
            culture A~field F { cultures: [A, ^] }     | A
            scenario S { ^ }                           | set scale shift smooth reset enable disable
            scenario S extends ^                       | Dry
            scenario S { disable G^ }                  | Grid
            scenario S { set Vale.st^ }                | start step
            scenario S { scale Dam.c^ }                | capacity
            scenario S { set Town.Maize.v^ }           | value
            scenario S { set Dam.to = S^ }             | Salt Sea
            scenario S { set Dam.~set Dam.final = 1 T^ | TAF
            node A { waive OR^                         | ORPHAN
            node A { // res^                           | ''
            """)
    void offersWhatFits(String marked, String expected) {
        assertEquals(expected, String.join(" ", labels(marked)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            node A { to: Sa^ }          | node A { to: "Salt Sea" }
            node A { to: "Salt S^~}     | node A { to: "Salt Sea"~}
            node A { to: "Salt^ Lake" } | node A { to: "Salt Sea" }
            node A { infl^}             | node A { inflow: }
            node A { infl^ux: 5 m3/s }  | node A { inflow: 5 m3/s }
            scenario S { scale Dam.fi^} | scenario S { scale Dam.final by }
            """)
    void replacesTheWordAtTheCaret(String marked, String expected) {
        Completion first = complete(marked).get(0);
        assertEquals(
                text(expected),
                new StringBuilder(text(marked))
                        .replace(first.offset(), first.offset() + first.length(), first.insert())
                        .toString());
    }

    @Test
    void everyUnitOfferedHasThePropertysDimension() {
        Kinds.elements().forEach((keyword, kind) -> Kinds.properties(kind).forEach((name, info) -> info.unit()
                .filter(usual -> !usual.symbol().isEmpty())
                .ifPresent(usual -> {
                    List<String> units = labels(keyword + " A { " + name + ": 5 ^");
                    assertEquals(usual.symbol(), units.get(0));
                    units.forEach(unit ->
                            assertEquals(usual.dimension(), Unit.of(unit).dimension(), unit));
                })));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            node A { lo^ss: }                   | Default: 0 %
            node A { lo^ss: }                   | Range: at least 0 and at most 100 %
            reservoir A { capa^city: 5          | such as 5 Mm3
            node A { to: D^am                   | reservoir Dam
            node A { to: D^am                   | Built in 1959
            node A { inflow: csv("a", 2, ga^ps: | How to fill
            reg^ion A                           | A country or district
            scenario S { set Dam.capa^city = 1  | The usable storage.
            scenario S { sc^ale                 | Multiplies
            node A { inflow: mon^thly [         | January to December
            node A { inflow: 5 Mm3/mo^nth       | a flow
            """)
    void hoverExplains(String marked, String expected) {
        String help = Hovers.at(text(marked), marked.indexOf('^'), MODEL).orElseThrow();
        assertTrue(help.contains(expected), help);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            node U^p { to: B }                      | Up 5 2 false
            node A { to: "B c"^ }                   | B c 13 5 false
            field F { cultures: [A, ^B] }           | B 24 1 false
            cropMarket M { trades R^ye }            | Rye 22 3 false
            scenario D^ry                           | Dry 9 3 true
            scenario S extends A, ^B {              | B 22 1 true
            scenario S { set D^am.to = Sea }        | Dam 17 3 false
            scenario S { set Dam.to = S^ea }        | Sea 26 3 false
            scenario S { set Dam.t^o = Sea }        | ''
            basin B { step: mo^nth }                | ''
            basin B^ig                              | ''
            node A { note: "D^am" }                 | ''
            culture C { phase La^te }               | ''
            node A // D^am                          | ''
            """)
    void findsTheNameUnderTheCaret(String marked, String expected) {
        Optional<Mention> found = Mentions.at(text(marked), marked.indexOf('^'));
        assertEquals(
                expected,
                found.map(m -> m.name() + " " + m.offset() + " " + m.length() + " " + m.scenario())
                        .orElse(""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no^de A { to: B }                  | A
            culture C { phase P { k^y: 1 } }   | C
            node A { to: ~outlet S^ea          | Sea
            node A { to: B }~^~outlet B        | ''
            basin B { ^ }                      | ''
            scenario S { disable ^A }          | ''
            """)
    void findsTheEnclosingElement(String marked, String expected) {
        assertEquals(
                expected, Mentions.enclosing(text(marked), marked.indexOf('^')).orElse(""));
    }

    @Test
    void everyAnswerLiesInsideATextThatWasCutAtRandom() throws IOException {
        String whole = Files.readString(Checkout.root().resolve("examples/first-basin/first-basin.basin"));
        Random random = new Random(11);
        int offered = 0;
        for (int i = 0; i < 400; i++) {
            int caret = random.nextInt(whole.length());
            String text = whole.substring(0, caret) + whole.substring(Math.min(whole.length(), caret + i % 90));
            for (Completion completion : Completions.at(text, caret, MODEL)) {
                assertTrue(completion.offset() <= caret && caret <= completion.offset() + completion.length());
                assertTrue(completion.offset() + completion.length() <= text.length());
                offered++;
            }
            Hovers.at(text, caret, MODEL).ifPresent(help -> assertFalse(help.isBlank()));
            Mentions.at(text, caret)
                    .ifPresent(m -> assertTrue(
                            text.substring(m.offset(), m.offset() + m.length()).contains(m.name())));
        }
        assertTrue(offered > 400);
    }
}

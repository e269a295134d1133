package org.thalweg.tests.edit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.model.water.Node;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** A factor is written into the text, as the what-if slider keeps it. */
class ScalingTest {
    private static final String HEAD = "format 1\nbasin B { start: 2023-01  end: 2023-02 }\noutlet Sea\n";
    private static final List<String> DAM = List.of("Dam");

    private static String edited(String text, UnaryOperator<Rewriter> edit) {
        return Objects.requireNonNull(edit.apply(new Rewriter(Texts.read(HEAD + text)))
                        .changed()
                        .get(Texts.ROOT))
                .substring(HEAD.length());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inflow | 1_000 m3/s | 500 m3/s
            inflow | [10, /* dry */ -0.2,3] m3/s | [5, /* dry */ -0.1,1.5] m3/s
            inflow | csv("a.csv", 2) m3/s | csv("a.csv", 2, factor: 0.5) m3/s
            inflow | csv("a.csv", "Q", gaps: 4) m3/s | csv("a.csv", "Q", factor: 0.5, gaps: 4) m3/s
            inflow | csv("a.csv", 2, factor: 3) m3/s | csv("a.csv", 2, factor: 1.5) m3/s
            level | curve [0, 100] Mm3 -> [2, 8] m | curve [0, 100] Mm3 -> [1, 4] m
            level | polynomial [2, 8] Mm3 -> m | polynomial [1, 4] Mm3 -> m
            """)
    void halvesTheValuesAndNothingElse(String property, String before, String after) {
        String block = "reservoir Dam { " + property + ": %s }\n";
        assertEquals(block.formatted(after), edited(block.formatted(before), text -> text.scale(DAM, property, 0.5)));
    }

    @Test
    void aScenarioGetsOneLineHoweverOftenItIsScaled() {
        String model = "reservoir Dam { inflow: 4 m3/s }\nscenario S {\n  shift Dam.inflow by 1 m3/s\n%s}\n";
        assertEquals(model.formatted("  scale Dam.inflow by 1.5\n"), edited(model.formatted(""), text -> text.scaleIn(
                        "S", DAM, "inflow", 0.5)
                .scaleIn("S", DAM, "inflow", 3)));
    }

    @Test
    void aFilesFactorMultipliesItsValues(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.csv"), "date,Q\n2023-01,10\n2023-02,30\n");
        Path file = Files.writeString(
                folder.resolve("m.basin"), HEAD + "node N { inflow: csv(\"a.csv\", 2, factor: 0.5) m3/s  to: Sea }");
        Case study = Study.open(file).check("", Window.WHOLE).ready().orElseThrow();
        assertArrayEquals(
                new double[] {5, 15},
                study.sampler().means(study.all(Node.class).get(0).getInflow()),
                1e-12);

        Files.writeString(file, Files.readString(file).replace("0.5", "half"));
        assertEquals(
                "N.inflow: the factor is no plain number",
                Study.open(file).check("", Window.WHOLE).problems().get(0).cause());
    }
}

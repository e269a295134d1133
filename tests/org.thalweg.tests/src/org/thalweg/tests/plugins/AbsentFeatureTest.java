package org.thalweg.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.thalweg.tests.Near.assertNear;
import static org.thalweg.tests.plugins.Installation.assertSays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.tests.Checkout;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** Thalweg's own sectors, rules, importers and solvers come through the extension points, and go with their bundles. */
class AbsentFeatureTest {
    private static final String ENERGY = "org.thalweg.solver.energy";
    private static final String AGRICULTURE = "org.thalweg.solver.agriculture";
    private static final String IMPORTERS = "org.thalweg.importers";
    private static final Path TUTORIAL = Checkout.root().resolve("examples/first-basin/first-basin.basin");
    private static final String RIVER = Models.text("start: 2025-01-01 end: 2025-01-01 step: day", """
            node River { inflow: 5 m3/s to: Sea }
            outlet Sea
            user Town { at: River demand: 2 m3/s value: 1 $/m3 }
            """);

    @TempDir
    private static Path folder;

    private static Installation core;

    @BeforeAll
    static void install() throws IOException {
        core = Installation.without(
                List.of(ENERGY, AGRICULTURE, IMPORTERS, "org.thalweg.analysis.commands"),
                Installation.jar(FloatingSolarTest.EXAMPLE.resolve("plug-in"), folder));
    }

    @AfterAll
    static void close() throws IOException {
        core.close();
    }

    @Test
    void theCoreAloneSolvesARiverAndReportsOnIt() {
        Path model = Models.write(folder, "river.basin", RIVER);
        Cli run =
                core.run("run", model, "--out", folder.resolve("out"), "--json").exits(0);
        assertNear(2 * 86_400, run.objective(), "net benefit");
    }

    @Test
    void aModelNamesEachFeatureThatItNeedsOnceAndNothingElse() {
        Cli run = core.run("run", Checkout.root().resolve("examples/zambezi/zambezi.basin"), "--json")
                .exits(1);
        assertSays(run, "needs the feature energy", "needs the feature agriculture");
        assertEquals(2, run.problems().size(), run.out());
    }

    @Test
    void aPlugInsKindNeedsTheFeatureOfWhatItExtends() {
        Cli run = core.run("validate", FloatingSolarTest.MODEL, "--json").exits(1);
        assertSays(run, "MISSING_FEATURE", "floatingSolar Rafts needs the feature energy");
        assertEquals(1, run.problems().size(), run.out());
    }

    @Test
    void anUnknownKindPointsToPlugInsHoweverFewKindsThereAre() {
        Path model = Models.write(folder, "kelp.basin", RIVER + "kelpForest Bay\n");
        assertSays(core.run("validate", model).exits(1), "use an edition with that plug-in");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "compare",
                "sensitivity",
                "pareto",
                "ensemble",
                "foresight",
                "policy",
                "cooptimise",
                "cooperation",
                "appraise",
                "invest",
                "calibrate"
            })
    void aStudyNamesItsFeatureAndIsNotOffered(String command) {
        assertSays(core.run(command, TUTORIAL, "--members", 3).exits(1), command + " needs the feature analyses");
        assertFalse(core.run("--help").exits(0).out().contains("\n  " + command));
    }

    @Test
    void anEnsembleIsNotDrawnEither() {
        Path model = Models.write(folder, "drawn.basin", RIVER);
        assertSays(
                core.run("render", model, "--members=3", "--percentile=50", "--out", folder.resolve("a.svg"))
                        .exits(1),
                "needs the feature analyses");
    }

    @Test
    void anImportNamesItsFeature() {
        assertSays(core.run("import", "whatif", folder, "--out", folder).exits(1), "needs the feature importers");
    }

    @Test
    void theReferenceHasOnlyTheKindsThatThereAre() {
        Cli run = core.run("reference").exits(0);
        assertSays(run, "\n## reservoir\n");
        for (String kind : List.of("plant", "farmZone", "floatingSolar")) {
            assertFalse(run.out().contains("\n## " + kind + "\n"), kind);
        }
    }

    @Test
    void energyAndAPlugInsImporterNeedNoOtherFeature() throws IOException {
        Path works = Installation.jar(FivePointsTest.WORKS, folder);
        try (Installation some = Installation.without(List.of(AGRICULTURE, IMPORTERS), works)) {
            assertNear(125.6e6, some.run("run", TUTORIAL, "--json").exits(0).objective(), "net benefit");
            Path towns = Models.write(folder, "towns.txt", "Ayr,2\n");
            some.run("import", "towns", towns, "--out", folder.resolve("towns")).exits(0);
            assertSays(some.run("import", "matpower", towns, "--out", folder).exits(1), "needs the feature importers");
        }
    }
}

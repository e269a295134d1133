package org.thalweg.tests.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thalweg.cli.Main;
import org.thalweg.data.units.Unit;
import org.thalweg.tests.Checkout;

/** Each bundle depends only on the rows above it, and those above the workbench need no display. */
class DependencyTest {
    private static final String PREFIX = "org.thalweg.";
    private static final List<List<String>> ROWS = List.of(
            List.of("data"),
            List.of("extension"),
            List.of("model"),
            List.of("dsl"),
            List.of("validation"),
            List.of("lp"),
            List.of("lp.ojalgo", "lp.highs"),
            List.of("solver"),
            List.of("solver.energy", "solver.agriculture"),
            List.of("analysis", "api"),
            List.of("analysis.commands"),
            List.of("importers", "report"),
            List.of("edition"),
            List.of("cli", "spark"),
            List.of("ui"),
            List.of("ui.diagram", "ui.results"),
            List.of("design"));
    private static final JavaClasses HEADLESS = new ClassFileImporter().importPackages("org.thalweg");

    /** The bundle whose name is the longest start of the package's. */
    private static String bundleOf(String name) {
        return ROWS.stream()
                .flatMap(List::stream)
                .filter(bundle -> (name + ".").startsWith(PREFIX + bundle + "."))
                .reduce((one, other) -> one.length() > other.length() ? one : other)
                .orElseThrow(() -> new AssertionError(name + " is in no row"));
    }

    private static int rowOf(String bundle) {
        return IntStream.range(0, ROWS.size())
                .filter(row -> ROWS.get(row).contains(bundle))
                .findFirst()
                .orElseThrow();
    }

    private static void assertMayUse(String user, String used, String where) {
        if (used.startsWith(PREFIX)) {
            String from = bundleOf(user);
            String to = bundleOf(used);
            assertTrue(from.equals(to) || rowOf(to) < rowOf(from), where);
        }
    }

    @Test
    void headlessBundlesUseOnlyTheRowsAbove() {
        assertTrue(HEADLESS.contain(Main.class) && HEADLESS.contain(Unit.class), "the bundles were not found");
        for (JavaClass type : HEADLESS) {
            if (!type.getPackageName().startsWith(PREFIX + "tests")) {
                type.getDirectDependenciesFromSelf()
                        .forEach(use -> assertMayUse(
                                type.getPackageName(), use.getTargetClass().getPackageName(), use.getDescription()));
            }
        }
    }

    @Test
    void headlessBundlesKnowNoWorkbench() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.eclipse.swt..",
                        "org.eclipse.jface..",
                        "org.eclipse.ui..",
                        "org.eclipse.gef..",
                        "org.eclipse.draw2d..",
                        "org.eclipse.core.resources..")
                .check(HEADLESS);
    }

    @Test
    void theLinearProgrammeKnowsNothingOfWater() {
        noClasses()
                .that()
                .resideInAPackage("org.thalweg.lp..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.thalweg.data..", "org.thalweg.model..", "org.thalweg.dsl..", "org.thalweg.validation..")
                .check(HEADLESS);
    }

    @Test
    void everyBundleHasARowAndItsManifestUsesOnlyThoseAbove() throws IOException {
        try (Stream<Path> bundles = Files.list(Checkout.root().resolve("bundles"))) {
            for (Path bundle : bundles.filter(Files::isDirectory).toList()) {
                String name = bundle.getFileName().toString();
                assertEquals(PREFIX + bundleOf(name), name);
                for (String used : needs(bundle.resolve("META-INF/MANIFEST.MF"))) {
                    assertMayUse(name, used, name + " requires " + used);
                }
            }
        }
    }

    private static List<String> needs(Path manifest) throws IOException {
        if (!Files.exists(manifest)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(manifest)) {
            var headers = new Manifest(in).getMainAttributes();
            return Stream.of("Require-Bundle", "Import-Package")
                    .flatMap(header -> Stream.ofNullable(headers.getValue(header)))
                    .flatMap(value ->
                            Stream.of(value.replaceAll("\"[^\"]*\"", "").split(",")))
                    .map(clause -> clause.replaceAll(";.*", "").strip())
                    .toList();
        }
    }
}

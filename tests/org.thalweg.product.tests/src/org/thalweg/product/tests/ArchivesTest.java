package org.thalweg.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be seen without running a product, which for Windows and macOS is all that is tested. */
class ArchivesTest {
    @TempDir
    Path top;

    @ParameterizedTest
    @CsvSource({
        "linux-x86_64, gtk.linux.x86_64, ortools-linux-x86-64/libhighs.so.1",
        "linux-aarch64, gtk.linux.aarch64, ortools-linux-aarch64/libhighs.so.1",
        "windows-x86_64, win32.win32.x86_64, ortools-win32-x86-64/highs.dll",
        "macos-x86_64, cocoa.macosx.x86_64, ortools-darwin-x86-64/libhighs.1.dylib",
        "macos-aarch64, cocoa.macosx.aarch64, ortools-darwin-aarch64/libhighs.1.dylib"
    })
    void anArchiveIsWholeAndForItsPlatform(String platform, String swt, String highs) throws Exception {
        Path archive = Built.archive(platform);
        if (platform.startsWith("windows")) {
            Path jar = Path.of(System.getProperty("java.home"), "bin/jar");
            Outcome.of(Outcome.command(jar, "xf", archive).directory(top.toFile()))
                    .exits(0);
        } else {
            Outcome.of("tar", "-xzf", archive, "-C", top).exits(0);
            assertTrue(Files.isExecutable(top.resolve("thalweg")));
        }
        Stream.of("thalweg", "LICENSE", "docs/install.md", "examples/zambezi/zambezi.basin", "licences/MIT.txt")
                .forEach(name -> assertTrue(Files.isRegularFile(top.resolve(name)), name));
        assertTrue(Files.readString(top.resolve("thalweg.cmd")).startsWith("@echo off\r\n"));
        List<String[]> bundles =
                Files.readAllLines(top.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
                        .stream()
                        .filter(line -> !line.startsWith("#"))
                        .map(line -> line.split(","))
                        .toList();
        bundles.forEach(bundle -> assertTrue(Files.isRegularFile(top.resolve(bundle[2])), bundle[2]));
        assertEquals(
                List.of("org.eclipse.swt." + swt),
                bundles.stream()
                        .map(bundle -> bundle[0])
                        .filter(name -> name.matches("org.eclipse.swt.(gtk|win32|cocoa).*|org.thalweg.design"))
                        .toList());
        try (ZipFile jar =
                new ZipFile(top.resolve("lib/org.thalweg.lp.highs.jar").toFile())) {
            assertEquals(
                    List.of(highs),
                    jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.matches("ortools.*/.+"))
                            .toList());
        }
        assertEveryJarHasALicence();
    }

    private void assertEveryJarHasALicence() throws IOException {
        List<String> listed = Pattern.compile("`([^`]+)\\*`")
                .matcher(Files.readString(top.resolve("licences/README.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        try (Stream<Path> files = Files.walk(top)) {
            assertEquals(
                    List.of(),
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jar") && !name.startsWith("org.thalweg."))
                            .filter(name -> listed.stream().noneMatch(name::startsWith))
                            .toList(),
                    "jars that releng/licences/README.md does not name");
        }
        assertTrue(Files.exists(top.resolve("licences/org.apache.commons.commons-csv/NOTICE.txt")));
    }

    @Test
    void theUpdateSiteOffersEachCapabilityAndTheViewpoint() throws IOException {
        String units;
        try (ZipFile content = new ZipFile(Built.SITE.resolve("content.jar").toFile())) {
            units = new String(
                    content.getInputStream(content.getEntry("content.xml")).readAllBytes(), StandardCharsets.UTF_8);
        }
        assertEquals(
                List.of("agriculture", "analyses", "core", "design", "energy", "importers"),
                Pattern.compile("<unit id='org.thalweg.(\\w+).feature.feature.group'")
                        .matcher(units)
                        .results()
                        .map(match -> match.group(1))
                        .sorted()
                        .toList());
        try (Stream<Path> jars = Files.list(Built.SITE.resolve("plugins"))) {
            assertTrue(jars.anyMatch(jar -> jar.getFileName().toString().startsWith("org.thalweg.design_")));
        }
    }
}

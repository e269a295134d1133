package org.thalweg.report.page;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.thalweg.data.files.OutputFolder;
import org.thalweg.data.files.TextFile;
import org.thalweg.data.time.Series;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.extension.registry.Registry;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.validation.Study;

/**
 * What it takes to repeat an analysis. Take it before solving, since files may change meanwhile.
 *
 * @param version of Thalweg
 * @param command that repeats it from the model's folder; empty if there is none
 * @param hashes the SHA-256 of each file that was read, by its path from the model's folder
 */
public record Provenance(String version, String command, Map<String, String> hashes) {
    public static Provenance of(Study study, String version, String command) {
        List<ParsedFile> files = study.reading().files();
        Map<String, String> hashes = new LinkedHashMap<>();
        for (ParsedFile file : files) {
            boolean saved = Files.isRegularFile(file.file())
                    && TextFile.read(file.file()).text().equals(file.text());
            hashes.put(
                    relative(study, file.file()) + (saved ? "" : " (as edited, not saved)"),
                    saved ? OutputFolder.digest(file.file()) : HexFormat.of().formatHex(sha256(file.text())));
        }
        dataFiles(study).forEach(file -> hashes.put(relative(study, file), OutputFolder.digest(file)));
        return new Provenance(version, command, Collections.unmodifiableMap(hashes));
    }

    /** Those that any scenario reads. */
    public static Set<Path> dataFiles(Study study) {
        Set<Path> data = new TreeSet<>(study.dataFiles());
        study.reading().model().ifPresent(model -> model.eAllContents()
                .forEachRemaining(part -> part.eClass().getEAllAttributes().forEach(attribute -> {
                    if (part.eGet(attribute) instanceof Series.Filed filed && Files.isRegularFile(filed.file())) {
                        data.add(filed.file());
                    }
                })));
        return data;
    }

    /** A report leaves the author's machine, so it names no folder above the model's. */
    static String relative(Study study, Path file) {
        Path folder = study.reading()
                .files()
                .get(0)
                .file()
                .toAbsolutePath()
                .normalize()
                .resolveSibling("");
        Path whole = file.toAbsolutePath().normalize();
        return (whole.getRoot().equals(folder.getRoot()) ? folder.relativize(whole) : whole)
                .toString()
                .replace('\\', '/');
    }

    static byte[] sha256(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    Presentation section(Collection<String> solvers) {
        List<String> sentences =
                new ArrayList<>(List.of("Made by " + version + ".", "Solver: " + String.join(", ", solvers) + "."));
        if (!Registry.added().isEmpty()) {
            sentences.add("Plug-ins: " + String.join(", ", Registry.added()) + ".");
        }
        if (!command.isEmpty()) {
            sentences.add("Command, in the model's folder: " + command);
        }
        Table inputs = new Table(
                "Input files",
                List.of(Column.of("File"), Column.of("SHA-256")),
                hashes.entrySet().stream()
                        .map(file -> Cell.row(file.getKey(), file.getValue()))
                        .toList());
        return new Presentation("To repeat this", sentences, List.of(inputs), List.of());
    }
}

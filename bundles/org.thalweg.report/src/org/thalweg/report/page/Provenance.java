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
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.thalweg.data.files.Limits;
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
 * What it takes to repeat an analysis. Files are hashed as they were read, since they may change meanwhile.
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
            Optional<byte[]> saved = Optional.ofNullable(
                            study.reading().contents().get(file.file()))
                    .or(() -> saved(file));
            hashes.put(
                    relative(study, file.file()) + (saved.isPresent() ? "" : " (as edited, not saved)"),
                    hex(saved.orElseGet(() -> file.text().getBytes(StandardCharsets.UTF_8))));
        }
        Map<Path, byte[]> read = study.dataAsRead();
        for (Path file : dataFiles(study)) {
            // The files of scenarios that have not been checked yet are taken as they stand.
            byte[] bytes = read.get(file);
            hashes.put(relative(study, file), bytes == null ? OutputFolder.digest(file) : hex(bytes));
        }
        return new Provenance(version, command, Collections.unmodifiableMap(hashes));
    }

    /** The file's bytes, if they hold the text that an editor supplied. */
    private static Optional<byte[]> saved(ParsedFile file) {
        return Optional.of(file.file())
                .filter(Files::isRegularFile)
                .map(Limits::bytesOf)
                .filter(bytes -> TextFile.decode(file.file(), bytes).text().equals(file.text()));
    }

    /** With the data files that the study has read since this was taken, such as an ensemble's own series. */
    Provenance updated(Study study) {
        Map<String, String> all = new LinkedHashMap<>(hashes);
        study.dataAsRead().forEach((file, bytes) -> all.put(relative(study, file), hex(bytes)));
        return new Provenance(version, command, Collections.unmodifiableMap(all));
    }

    private static String hex(byte[] content) {
        return HexFormat.of().formatHex(sha256(content));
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
        return sha256(text.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] sha256(byte[] content) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(content);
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

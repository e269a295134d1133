package org.thalweg.analysis.runner;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.Place;
import org.thalweg.data.files.FileFaults;
import org.thalweg.validation.Study;

/**
 * Keeps the journal of one analysis in a folder until that is finished, so that the same analysis can go on from it.
 * A journal's name has two parts: one for the model's file and the kind of job, one for all that decides the answers.
 */
public final class Archive implements AutoCloseable {
    private static final Duration KEPT = Duration.ofDays(30);
    private static final int NAME_DIGITS = 16;
    private static final String ENDING = ".journal";

    private final Path folder;
    private final String build;
    private final Consumer<String> notices;
    private @Nullable Journal journal;
    private boolean resumable;
    private boolean finished;
    private boolean lacking;

    /** @param build tells this Thalweg from others, whose answers may differ */
    public Archive(Path folder, String build, Consumer<String> notices) {
        this.folder = folder;
        this.build = build;
        this.notices = notices;
    }

    /** The first call picks the journal; the later rounds of an analysis follow from its first. */
    synchronized Journal journal(Study study, Job<?, ?> job, List<String> chains) {
        if (journal == null) {
            Path model = study.reading().files().get(0).file().toAbsolutePath().normalize();
            String kind = name(model + " " + job.getClass().getName());
            String exact = name(build + Inputs.of(study).digest() + chains);
            Optional<Journal> kept = open(kind, folder.resolve(kind + "-" + exact + ENDING));
            resumable = kept.isPresent();
            journal = kept.orElseGet(Journal::temporary);
        }
        return journal;
    }

    private static String name(String text) {
        return Parcel.digest(Parcel.pack(text)).substring(0, NAME_DIGITS);
    }

    private Optional<Journal> open(String kind, Path file) {
        try {
            Files.createDirectories(folder);
            boolean found = Files.exists(file);
            Optional<Journal> opened = Journal.open(file);
            if (opened.isEmpty()) {
                notices.accept("the same batch is running already; this one cannot be resumed");
            } else if (opened.get().isEmpty()) {
                tidy(kind, file, found);
            }
            return opened;
        } catch (IOException e) {
            notices.accept("this batch cannot be resumed: " + folder + " "
                    + FileFaults.writing(folder, e).at(Place.startOf(folder)).cause());
            return Optional.empty();
        }
    }

    /** Another journal stays for a while, since its user may only have tried something in between. */
    private void tidy(String kind, Path own, boolean found) throws IOException {
        if (found) {
            notices.accept("starting afresh: " + own + " holds nothing that this Thalweg can go on from");
        }
        String digits = "[0-9a-f]".repeat(NAME_DIGITS);
        try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, digits + "-" + digits + ENDING)) {
            for (Path other : all) {
                // Zero if another batch has just removed it.
                Instant changed = Instant.ofEpochMilli(other.toFile().lastModified());
                if (changed.isBefore(Instant.now().minus(KEPT))) {
                    Files.deleteIfExists(other);
                } else if (!other.equals(own) && other.getFileName().toString().startsWith(kind)) {
                    notices.accept("starting afresh: the unfinished batch in " + other
                            + " had another model, other options or another build of Thalweg");
                }
            }
        }
    }

    /** Some members have no entry, so running the analysis again is of use. */
    synchronized void keep() {
        lacking = true;
    }

    /** The analysis has ended and its results are safe. */
    public synchronized void finish() {
        finished = true;
    }

    @Override
    public synchronized void close() {
        if (journal != null) {
            journal.close(resumable && (lacking || !finished));
        }
    }
}

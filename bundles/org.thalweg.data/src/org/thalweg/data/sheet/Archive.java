package org.thalweg.data.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.files.FileFaults;
import org.thalweg.data.files.Limits;

/** Looks into a workbook's zip archive before its XML is read. */
final class Archive {
    /** Real sheets shrink to a tenth or a twentieth; a run of one letter shrinks to a thousandth. */
    private static final int MOST_GROWTH = 200;

    private static final int ALWAYS_ALLOWED = 16 * Limits.MEGABYTE;

    /** What a file's first bytes say. */
    enum Kind {
        ZIP,
        /** The container of xls files, and of xlsx files with a password. */
        COMPOUND,
        OTHER
    }

    private Archive() {}

    static Kind kindOf(Path file) {
        Limits.check(file, Limits.DATA_FILE_BYTES);
        try (InputStream in = Files.newInputStream(file)) {
            return switch (HexFormat.of().formatHex(in.readNBytes(4))) {
                case "504b0304" -> Kind.ZIP;
                case "d0cf11e0" -> Kind.COMPOUND;
                default -> Kind.OTHER;
            };
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }

    /** Unpacks every part and counts, because the sizes that an archive states can be false. */
    static void check(Path file) {
        if (kindOf(file) == Kind.COMPOUND) {
            throw Workbook.unreadable(file, "this workbook has a password, or is in the old xls format");
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            long allowed = Math.min(Limits.DATA_FILE_BYTES, Math.max(ALWAYS_ALLOWED, MOST_GROWTH * Files.size(file)));
            long unpacked = 0;
            Set<String> names = new HashSet<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!names.add(entry.getName().toLowerCase(Locale.ROOT))) {
                    throw new ZipException("a part occurs twice");
                }
                try (InputStream part = zip.getInputStream(entry)) {
                    unpacked += part.skip(allowed - unpacked + 1);
                }
                if (unpacked > allowed) {
                    throw new BadInput(
                            Code.TOO_LARGE,
                            Place.startOf(file),
                            "this workbook unpacks to more than " + allowed / Limits.MEGABYTE + " MB",
                            "copy the sheets that you need into a new workbook");
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw Workbook.unreadable(file, "this is no readable xlsx workbook");
        }
    }
}

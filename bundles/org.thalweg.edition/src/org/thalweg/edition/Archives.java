package org.thalweg.edition;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** Packs what a folder holds. Most of it is jars, which more effort would not shrink. */
final class Archives {
    private static final int PLAIN_FILE = 0100644;
    private static final int PROGRAM = 0100755;

    private Archives() {}

    static String extension(Platform platform) {
        return platform.isWindows() ? ".zip" : ".tar.gz";
    }

    static void pack(Path folder, Platform platform, Path archive) throws IOException {
        if (platform.isWindows()) {
            zip(folder, archive);
        } else {
            tar(folder, archive);
        }
    }

    /** By name, since a folder on Windows keeps no modes. */
    private static int mode(String name) {
        return name.matches("thalweg|runtime/(bin/.*|lib/(jspawnhelper|jexec))") ? PROGRAM : PLAIN_FILE;
    }

    private static void zip(Path folder, Path archive) throws IOException {
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(archive)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (Path file : Folders.files(folder)) {
                ZipArchiveEntry entry = new ZipArchiveEntry(file, Folders.relative(folder, file));
                entry.setUnixMode(mode(entry.getName()));
                entry.setMethod(entry.getName().endsWith(".jar") ? ZipArchiveEntry.STORED : ZipArchiveEntry.DEFLATED);
                out.putArchiveEntry(entry);
                Files.copy(file, out);
                out.closeArchiveEntry();
            }
        }
    }

    private static void tar(Path folder, Path archive) throws IOException {
        GzipParameters quick = new GzipParameters();
        quick.setCompressionLevel(Deflater.BEST_SPEED);
        try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(archive));
                TarArchiveOutputStream out = new TarArchiveOutputStream(
                        new BufferedOutputStream(new GzipCompressorOutputStream(bytes, quick)), "UTF-8")) {
            out.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            out.setAddPaxHeadersForNonAsciiNames(true);
            for (Path file : Folders.files(folder)) {
                TarArchiveEntry entry = new TarArchiveEntry(Folders.relative(folder, file));
                entry.setSize(Files.size(file));
                entry.setMode(mode(entry.getName()));
                out.putArchiveEntry(entry);
                Files.copy(file, out);
                out.closeArchiveEntry();
            }
        }
    }
}

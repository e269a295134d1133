package org.thalweg.data.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes beside the target and then renames, so that nobody ever finds half a file. */
public final class WholeFile {
    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** What goes into a binary file. */
    @FunctionalInterface
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, Content content) {
        writeBytes(file, utf8(content));
    }

    public static Bytes utf8(Content content) {
        return encoded(StandardCharsets.UTF_8, content);
    }

    static Bytes encoded(Charset charset, Content content) {
        return bytes -> {
            try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, charset.newEncoder()))) {
                content.writeTo(out);
            }
        };
    }

    public static void writeBytes(Path file, Bytes content) {
        try (Drafts drafts = new Drafts()) {
            drafts.add(file, content);
            drafts.publish();
        }
    }

    /** Refuses a file that holds something, unless its first kilobyte has the {@code mark} of an earlier output. */
    public static void checkReplaceable(Path file, String mark) {
        if (!Files.isRegularFile(file)) {
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
            if (!start.isEmpty() && !start.contains(mark)) {
                throw OutputFolder.inTheWay(file, "this file exists, and Thalweg did not write it");
            }
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }
}

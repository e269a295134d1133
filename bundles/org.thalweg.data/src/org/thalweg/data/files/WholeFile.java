package org.thalweg.data.files;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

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

    /** Starts to make the files in memory, one after the other, on another thread. */
    public static Map<String, Bytes> ahead(Map<String, Bytes> files) {
        Map<String, Bytes> started = new LinkedHashMap<>();
        List<Runnable> tasks = new ArrayList<>();
        files.forEach((name, content) -> {
            FutureTask<ByteArrayOutputStream> task = new FutureTask<>(() -> {
                ByteArrayOutputStream made = new ByteArrayOutputStream();
                content.writeTo(made);
                return made;
            });
            tasks.add(task);
            started.put(name, out -> awaited(task).writeTo(out));
        });
        Thread maker = new Thread(() -> tasks.forEach(Runnable::run), "Make files");
        maker.setDaemon(true);
        maker.start();
        return started;
    }

    private static <T> T awaited(FutureTask<T> task) throws IOException {
        try {
            return task.get();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IOException("the program was stopped", stopped);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            if (failure.getCause() instanceof RuntimeException fault) {
                throw fault;
            }
            throw new IOException(Objects.requireNonNull(failure.getCause()).getMessage(), failure);
        }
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

package org.thalweg.analysis.runner;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import org.thalweg.data.files.FileFaults;

/**
 * A file of the chains that are done. After a line with its version, each entry has a length, a checksum, the chain's
 * digest and its answers. An entry that was cut short or damaged is dropped, with those after it.
 */
final class Journal {
    private static final byte[] HEADING = "Thalweg journal 1\n".getBytes(StandardCharsets.US_ASCII);
    private static final int KEY_BYTES = 64;

    private final Path path;
    /** Not a channel, which an interrupted thread would close for all. */
    private final RandomAccessFile file;

    private final Map<String, Long> entries = new HashMap<>();

    private Journal(Path path) throws IOException {
        this.path = path;
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    /** Empty if another batch is writing to it. One of another version starts empty. */
    static Optional<Journal> open(Path path) throws IOException {
        Journal journal = new Journal(path);
        boolean ready = false;
        try {
            if (journal.file.getChannel().tryLock() == null) {
                return Optional.empty();
            }
            journal.recover();
            ready = true;
            return Optional.of(journal);
        } catch (OverlappingFileLockException inThisProcess) {
            return Optional.empty();
        } finally {
            if (!ready) {
                journal.file.close();
            }
        }
    }

    /** For a batch that cannot be resumed, whose answers still wait on disk and not in memory. */
    static Journal temporary() {
        try {
            return open(Files.createTempFile("thalweg", ".journal")).orElseThrow();
        } catch (IOException e) {
            throw FileFaults.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    private void recover() throws IOException {
        byte[] heading = new byte[HEADING.length];
        if (file.read(heading) < heading.length || !Arrays.equals(heading, HEADING)) {
            file.setLength(0);
            file.write(HEADING);
        }
        long end = HEADING.length;
        for (Optional<byte[]> entry = read(end); entry.isPresent(); entry = read(end)) {
            entries.put(new String(entry.get(), 0, KEY_BYTES, StandardCharsets.US_ASCII), end);
            end = file.getFilePointer();
        }
        file.setLength(end);
    }

    private Optional<byte[]> read(long at) throws IOException {
        long left = file.length() - at - 2 * Integer.BYTES;
        if (left < KEY_BYTES) {
            return Optional.empty();
        }
        file.seek(at);
        int length = file.readInt();
        int checksum = file.readInt();
        if (length < KEY_BYTES || length > left) {
            return Optional.empty();
        }
        byte[] entry = new byte[length];
        file.readFully(entry);
        return checksum(entry) == checksum ? Optional.of(entry) : Optional.empty();
    }

    private static int checksum(byte[] entry) {
        CRC32 sum = new CRC32();
        sum.update(entry);
        return (int) sum.getValue();
    }

    synchronized boolean has(String key) {
        return entries.containsKey(key);
    }

    synchronized boolean isEmpty() {
        return entries.isEmpty();
    }

    synchronized void put(String key, byte[] answers) {
        byte[] entry = ByteBuffer.allocate(KEY_BYTES + answers.length)
                .put(key.getBytes(StandardCharsets.US_ASCII))
                .put(answers)
                .array();
        try {
            long end = file.length();
            file.seek(end);
            file.writeInt(entry.length);
            file.writeInt(checksum(entry));
            file.write(entry);
            entries.put(key, end);
        } catch (IOException e) {
            throw FileFaults.writing(path, e);
        }
    }

    synchronized byte[] get(String key) {
        try {
            byte[] entry = read(Objects.requireNonNull(entries.get(key)))
                    .orElseThrow(() -> new IOException("it has been changed"));
            return Arrays.copyOfRange(entry, KEY_BYTES, entry.length);
        } catch (IOException e) {
            throw FileFaults.reading(path, e);
        }
    }

    synchronized void close(boolean keep) {
        try {
            file.close();
            if (!keep || entries.isEmpty()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            throw FileFaults.writing(path, e);
        }
    }
}

package org.thalweg.data.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;

/** How much is read from users' files. Each limit lies well above real use. */
public final class Limits {
    public static final int MEGABYTE = 1 << 20;
    public static final int DATA_FILE_BYTES = 256 * MEGABYTE;
    public static final int MODEL_FILE_BYTES = 16 * MEGABYTE;
    public static final int CELLS = 10_000_000;
    public static final int WORD_LETTERS = 10_000;
    public static final int NESTING = 50;

    private Limits() {}

    public static void checkCells(Path file, long count) {
        if (count > CELLS) {
            throw new BadInput(
                    Code.TOO_LARGE,
                    file + " has more than " + Numbers.count(CELLS, "cell"),
                    "split it, or keep only the dates and columns that the model needs");
        }
    }

    public static byte[] bytesOf(Path file) {
        check(file, DATA_FILE_BYTES);
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }

    /** Refuses what is no ordinary file, since a device or a pipe may never end, and what is too large. */
    public static void check(Path file, int mostBytes) {
        try {
            if (Files.isDirectory(file)) {
                throw new BadInput(Code.FILE_UNREADABLE, file + " is a folder", "name a file in it");
            }
            if (Files.size(file) > mostBytes) {
                throw new BadInput(
                        Code.TOO_LARGE, file + " is larger than " + mostBytes / MEGABYTE + " MB", "split it");
            }
            if (!Files.isRegularFile(file)) {
                throw new BadInput(Code.FILE_UNREADABLE, file + " is a device or a pipe", "save its content in a file");
            }
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }
}

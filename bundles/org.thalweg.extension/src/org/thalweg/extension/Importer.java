package org.thalweg.extension;

import java.io.IOException;
import java.nio.file.Path;

/** Turns another tool's files into an ordinary model. */
public interface Importer {
    void read(Path source, Output output) throws IOException;

    /** What an importer makes. Nothing is written until it has returned. */
    interface Output {
        /** A text file, by its path in the model's folder. One must be {@code model.basin}. */
        void file(String path, String text);

        /** What the user must know before trusting a result. */
        void warn(String warning);

        void progress(String state);

        /** Returns the exception to throw for a fault of the source. Lines count from 1. */
        RuntimeException refusal(Path file, int line, String cause, String remedy);
    }
}

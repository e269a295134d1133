package org.thalweg.data;

import java.nio.file.Path;

/** A position in a user's file. Lines and columns count from 1. */
public record Place(Path file, int line, int column) {
    public static Place startOf(Path file) {
        return new Place(file, 1, 1);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}

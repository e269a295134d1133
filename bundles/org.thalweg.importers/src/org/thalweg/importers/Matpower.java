package org.thalweg.importers;

import java.nio.file.Path;
import org.thalweg.extension.Importer;
import org.thalweg.importers.matpower.MatpowerImporter;

/** The importer {@code matpower}. */
final class Matpower implements Importer {
    @Override
    public void read(Path source, Output output) {
        MatpowerImporter.read(source).giveTo(output);
    }
}

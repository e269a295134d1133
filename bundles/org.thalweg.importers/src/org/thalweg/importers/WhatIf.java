package org.thalweg.importers;

import java.nio.file.Path;
import org.thalweg.extension.Importer;
import org.thalweg.importers.whatif.WhatIfImporter;

/** The importer {@code whatif}. */
final class WhatIf implements Importer {
    @Override
    public void read(Path source, Output output) {
        WhatIfImporter.read(source, output::progress).giveTo(output);
    }
}

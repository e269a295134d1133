package org.thalweg.report.policy;

import java.nio.file.Path;
import java.util.List;
import org.thalweg.analysis.policy.Releases;
import org.thalweg.data.Numbers;
import org.thalweg.data.files.CsvWriter;
import org.thalweg.data.files.WholeFile;
import org.thalweg.data.time.Horizon;

/** A policy's releases as CSV, with a row for each store, step and storage. */
public final class ReleaseFile {
    private static final String MARK = "storage at start (Mm3)";

    private ReleaseFile() {}

    /** @throws BadInput if the file holds something else than such a table */
    public static void checkReplaceable(Path file) {
        WholeFile.checkReplaceable(file, MARK);
    }

    public static void write(Path file, List<Releases> tables, Horizon horizon) {
        checkReplaceable(file);
        WholeFile.write(file, out -> {
            CsvWriter csv = new CsvWriter(out);
            csv.text(
                            "reservoir",
                            "date",
                            MARK,
                            "release (Mm3)",
                            "least release (Mm3)",
                            "greatest release (Mm3)",
                            "storage at end (Mm3)",
                            "requirements kept")
                    .endRow();
            for (Releases table : tables) {
                for (Releases.Entry entry : table.entries()) {
                    csv.text(table.store(), horizon.period(entry.step()).toString());
                    for (double volume : List.of(
                            table.storages()[entry.level()], entry.mean(), entry.least(), entry.most(), entry.left())) {
                        csv.number(Numbers.significant(volume / 1e6, 9));
                    }
                    csv.text(Boolean.toString(entry.kept())).endRow();
                }
            }
        });
    }
}

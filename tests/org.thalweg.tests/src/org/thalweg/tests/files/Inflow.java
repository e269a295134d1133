package org.thalweg.tests.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.thalweg.tests.Cli;
import org.thalweg.tests.Models;

/** A model whose only input is one series, over the horizon that {@code basin} gives. */
record Inflow(Path folder, String basin) {
    static final String TWO_MONTHS = "start: 2023-01  end: 2023-02";

    /** Writes {@code flow.csv}; a backslash ends a row. */
    Inflow withRows(String rows) {
        Models.write(folder, "flow.csv", rows.replace('\\', '\n'));
        return this;
    }

    /** In m³/s. */
    double[] read(String series) {
        return Cli.run("run", model(series), "--json", "--show", "Sea.localInflow")
                .exits(0)
                .series("Sea.localInflow");
    }

    /** The {@code arguments} follow the name of {@code flow.csv}. */
    double[] column(String arguments) {
        return read(csv(arguments));
    }

    static String csv(String arguments) {
        return "csv(\"flow.csv\", " + arguments + ") m3/s";
    }

    void refuses(String series, String... words) {
        assertSays(Cli.run("validate", model(series)).exits(1).err(), words);
    }

    static void assertSays(String message, String... words) {
        for (String word : words) {
            assertTrue(message.contains(word), "'" + word + "' in: " + message);
        }
    }

    Path model(String series) {
        return Models.write(folder, "model.basin", Models.text(basin, "outlet Sea { inflow: " + series + " }"));
    }
}

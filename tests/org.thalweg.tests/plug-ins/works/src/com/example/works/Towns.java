package com.example.works;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.extension.Importer;

/** Reads lines of a town's name and its demand in m3/s, and puts the towns on a river of 5 m3/s. */
public final class Towns implements Importer {
    @Override
    public void read(Path source, Output output) throws IOException {
        StringBuilder model = new StringBuilder("""
                format 1
                basin Towns { start: 2025-01-01 end: 2025-01-01 step: day }
                node River { inflow: 5 m3/s to: Sea }
                outlet Sea
                """);
        List<String> lines = Files.readAllLines(source);
        for (int i = 0; i < lines.size(); i++) {
            output.progress("line " + (i + 1));
            if (!lines.get(i).matches("[A-Z][a-z]*,\\d+")) {
                throw output.refusal(source, i + 1, "this is no town", "write a name, a comma and a demand");
            }
            model.append("user %s { at: River demand: %s m3/s value: 1 $/m3 }\n"
                    .formatted((Object[]) lines.get(i).split(",")));
        }
        output.warn("the value of water is assumed");
        output.file("model.basin", model.toString());
    }
}

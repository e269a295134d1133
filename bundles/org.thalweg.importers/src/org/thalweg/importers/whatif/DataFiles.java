package org.thalweg.importers.whatif;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.thalweg.data.Numbers;
import org.thalweg.data.files.CsvWriter;
import org.thalweg.dsl.Names;

/** The hydrology as CSV files, one for each parameter and variant. */
final class DataFiles {
    private final Map<List<Object>, String> paths = new HashMap<>();
    private final Map<String, String> texts = new LinkedHashMap<>();

    /** The catchment's column, as the language refers to it. */
    String column(Translation in, String parameter, String title, String catchment) {
        String variant = in.data().variant(parameter);
        List<String> catchments = in.data().members("catch_ds");
        String path = paths.computeIfAbsent(List.of(parameter, variant, in.timeline(), catchments), key -> {
            // Lower case, because some file systems know no other difference.
            String stem = "data/" + title
                    + (variant.isEmpty()
                            ? ""
                            : "-" + variant.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "_"));
            String free = texts.containsKey(stem + ".csv") ? stem + "-" + texts.size() + ".csv" : stem + ".csv";
            texts.put(free, table(in, parameter, catchments));
            return free;
        });
        return "csv(" + Names.quote(path) + ", " + Names.quote(CsvWriter.inert(in.name("catchment", catchment))) + ")";
    }

    private static String table(Translation in, String parameter, List<String> catchments) {
        StringWriter text = new StringWriter();
        try {
            CsvWriter csv = new CsvWriter(text).text("date");
            csv.text(catchments.stream()
                            .map(catchment -> in.name("catchment", catchment))
                            .toArray(String[]::new))
                    .endRow();
            for (int t = 0; t < in.timeline().steps().size(); t++) {
                csv.text(in.timeline().date(t).toString());
                for (String catchment : catchments) {
                    csv.number(Numbers.result(
                            in.data().number(parameter, in.timeline().steps().get(t), catchment)));
                }
                csv.endRow();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    Map<String, String> texts() {
        return texts;
    }
}

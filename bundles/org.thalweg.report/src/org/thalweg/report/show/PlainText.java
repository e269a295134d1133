package org.thalweg.report.show;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A presentation for a terminal. */
final class PlainText {
    private PlainText() {}

    static String of(Presentation presentation) {
        List<String> lines = new ArrayList<>(List.of(presentation.title()));
        lines.addAll(presentation.sentences());
        for (Table table : presentation.tables()) {
            if (!table.detail()) {
                lines.addAll(List.of("", table.title()));
                lines.addAll(lines(table));
                if (!table.note().isEmpty()) {
                    lines.add("  " + table.note());
                }
            }
        }
        return String.join("\n", lines);
    }

    private static List<String> lines(Table table) {
        boolean units =
                table.columns().stream().anyMatch(column -> !column.unit().isEmpty());
        List<StringBuilder> lines = Stream.generate(StringBuilder::new)
                .limit(table.rows().size() + (units ? 2 : 1))
                .toList();
        for (Table.Shown column : table.shown()) {
            List<String> texts =
                    new ArrayList<>(units ? List.of(column.heading(), column.unit()) : List.of(column.heading()));
            texts.addAll(column.cells());
            int width = texts.stream().mapToInt(String::length).max().orElse(0);
            for (int line = 0; line < lines.size(); line++) {
                String text = texts.get(line);
                String gap = " ".repeat(width - text.length());
                lines.get(line).append("  ").append(column.numeric() ? gap + text : text + gap);
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }
}

package org.thalweg.report.page;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.data.files.OutputFolder;
import org.thalweg.data.files.WholeFile;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;

/**
 * What a client gets: a web page that needs nothing else, and a workbook of the same tables. Another analysis adds its
 * presentation to the sections.
 *
 * @param sections the first gives the report its title and its summary
 * @param data tables for the workbook alone
 * @param front one to brush and choose from; the schematics then run over its points
 */
public record Report(List<Presentation> sections, List<Schematic> schematics, List<Table> data, Optional<Front> front) {
    public static Report of(Presentation findings) {
        return new Report(List.of(findings), List.of(), List.of(), Optional.empty());
    }

    public Report withSections(List<Presentation> more) {
        return new Report(Stream.concat(sections.stream(), more.stream()).toList(), schematics, data, front);
    }

    public Report withSchematics(List<Schematic> shown) {
        return new Report(sections, List.copyOf(shown), data, front);
    }

    public Report withData(List<Table> tables) {
        return new Report(sections, schematics, List.copyOf(tables), front);
    }

    public Report withFront(Front shown) {
        return new Report(sections, schematics, data, Optional.of(shown));
    }

    /** The page and the workbook, by their file names. */
    public Map<String, WholeFile.Bytes> files(String name) {
        Map<String, WholeFile.Bytes> files = new LinkedHashMap<>();
        files.put(name + ".html", WholeFile.utf8(out -> out.write(WebPage.of(this))));
        files.put(name + ".xlsx", out -> ReportWorkbook.write(this, out));
        return files;
    }

    /** Takes the place of the report last written there under that name, and of nothing else. */
    public List<Path> write(Path folder, String name) {
        return new OutputFolder(folder).replaceBytes(name, files(name));
    }
}

package org.thalweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.data.files.TextFile;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.assist.Formatter;
import org.thalweg.dsl.syntax.ParsedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tidies the text of models. */
@Command(name = "format", description = "Tidy the spaces and blank lines of models and of the files that they include.")
final class FormatCommand extends Task {
    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "A .basin file.")
    private List<Path> models = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing, and fail if a file would change.")
    private boolean check;

    @Override
    Path subject() {
        return models.get(0);
    }

    @Override
    int perform() {
        List<Problem> faults = new ArrayList<>();
        Map<Path, ParsedFile> files = new LinkedHashMap<>();
        for (Path model : models) {
            ModelReader.Reading reading = ModelReader.read(model);
            reading.files()
                    .forEach(file ->
                            files.putIfAbsent(file.file().toAbsolutePath().normalize(), file));
            if (!isReadable(reading)) {
                faults.addAll(reading.problems());
            }
        }
        List<Path> changed = new ArrayList<>();
        for (ParsedFile file : faults.isEmpty() ? files.values() : List.<ParsedFile>of()) {
            String tidy = Formatter.format(file.text());
            if (!tidy.equals(file.text())) {
                changed.add(file.file());
                if (check) {
                    int first = Arrays.mismatch(file.text().toCharArray(), tidy.toCharArray());
                    faults.add(Code.UNFORMATTED.at(
                            file.place(first), "the spacing differs from the usual here", "run thalweg format on it"));
                } else {
                    TextFile.read(file.file()).rewrite(file.file(), tidy);
                    say("Formatted " + file.file());
                }
            }
        }
        report(faults.stream().distinct().toList());
        json().add("changed", texts(changed));
        if (faults.isEmpty() && changed.isEmpty()) {
            say(Numbers.count(files.size(), "file") + " formatted already");
        }
        return faults.isEmpty() ? Exit.DONE : Exit.INVALID_INPUT;
    }

    /** A file that is only ever included needs no {@code format} line, and faults of meaning are for validate. */
    private static boolean isReadable(ModelReader.Reading reading) {
        return reading.model().isPresent()
                || reading.problems().size() == 1
                        && reading.problems().get(0).is(Code.FORMAT_VERSION)
                        && reading.files().get(0).document().getVersion() == null;
    }
}

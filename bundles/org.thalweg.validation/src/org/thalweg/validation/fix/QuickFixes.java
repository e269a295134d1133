package org.thalweg.validation.fix;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.data.Spelling;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.edit.Passage;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.dsl.syntax.ParsedFile;

/** Finds the fixes for a problem. It reads and writes no file. */
public final class QuickFixes {
    private QuickFixes() {}

    /** The likeliest comes first. The problem must have been found in this very reading. */
    public static List<QuickFix> of(Problem problem, ModelReader.Reading reading) {
        if (problem.is(Code.FORMAT_VERSION)) {
            return formatLine(reading).stream().toList();
        }
        try {
            return Passage.at(reading, problem.place())
                    .map(passage -> of(problem, passage, reading).toList())
                    .orElse(List.of());
        } catch (BadInput otherFaultInTheWay) {
            return List.of();
        }
    }

    /** Waives a warning in the block of the element that it is about, or else in the basin's; empty for an error. */
    public static Optional<QuickFix> waive(Problem problem, ModelReader.Reading reading, String reason) {
        if (problem.isError() || reason.isBlank()) {
            return Optional.empty();
        }
        List<String> holder = Passage.at(reading, problem.place()).stream()
                .flatMap(passage -> passage.path().stream())
                .limit(1)
                .toList();
        try {
            Rewriter rewriter = new Rewriter(reading).waive(holder, problem.code(), reason.strip());
            return Optional.of(new QuickFix("Waive " + problem.code(), rewriter.changed()));
        } catch (BadInput otherFaultInTheWay) {
            return Optional.empty();
        }
    }

    private static Stream<QuickFix> of(Problem problem, Passage passage, ModelReader.Reading reading) {
        Optional<String> meant = Spelling.suggestion(problem.remedy());
        ValueFixes values = new ValueFixes(passage, reading);
        ElementFixes elements = new ElementFixes(passage, reading);
        return switch (Code.of(problem)) {
            case UNKNOWN_ELEMENT, UNKNOWN_SCENARIO -> respell(problem, passage, true);
            case UNKNOWN_PROPERTY, UNKNOWN_UNIT -> respell(problem, passage, false);
            case WRONG_VALUE -> meant.isPresent() ? respell(problem, passage, false) : values.choice();
            case UNKNOWN_KIND ->
                Stream.concat(
                        passage.withColon().stream().map(texts -> new QuickFix("Add the colon", texts)),
                        respell(problem, passage, false));
            case WRONG_DIMENSION -> values.dimension();
            case OUT_OF_RANGE -> values.percent();
            case ODD_MAGNITUDE -> meant.stream().flatMap(values::unit);
            case CONTRADICTION -> values.fill(problem);
            case DUPLICATE -> elements.duplicate();
            case DEAD_END -> elements.leadToOutlet();
            case MISSING_PROPERTY -> elements.startStorage(problem);
            case ORPHAN, DUPLICATE_LINK -> elements.delete();
            case DEAD_OVERRIDE -> Stream.of(new QuickFix("Remove the line", passage.removed()));
            case UNUSED_WAIVER -> Stream.of(new QuickFix("Remove the waiver", passage.removed()));
            default -> Stream.empty();
        };
    }

    private static Stream<QuickFix> respell(Problem problem, Passage passage, boolean isName) {
        return Spelling.suggestion(problem.remedy())
                .flatMap(word -> passage.respelt(word, problem.cause(), isName)
                        .map(texts -> new QuickFix("Change to " + word, texts)))
                .stream();
    }

    private static Optional<QuickFix> formatLine(ModelReader.Reading reading) {
        String line = "format " + ModelReader.FORMAT;
        return reading.files().stream()
                .findFirst()
                .filter(root -> root.document().getVersion() == null)
                .map(root -> new QuickFix(
                        "Add '" + line + "'",
                        Map.of(root.file(), line + lineEnd(root).repeat(2) + root.text())));
    }

    private static String lineEnd(ParsedFile file) {
        return file.text().contains("\r\n") ? "\r\n" : "\n";
    }
}

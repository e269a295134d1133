package org.thalweg.cli;

import java.nio.file.Path;
import org.thalweg.report.LanguageReference;
import picocli.CommandLine.Command;

/** Prints the language reference. */
@Command(name = "reference", description = "Print every kind, property, result, unit and problem code, in Markdown.")
final class ReferenceCommand extends Task {
    @Override
    Path subject() {
        return Path.of("reference");
    }

    @Override
    int perform() {
        String page = LanguageReference.markdown();
        json().addProperty("markdown", page);
        say(page.stripTrailing());
        return Exit.DONE;
    }
}

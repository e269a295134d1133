package org.thalweg.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.wizard.Wizard;
import org.thalweg.data.BadInput;
import org.thalweg.data.files.WholeFile;
import org.thalweg.data.time.Horizon;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.open.Worker;

/** Makes an empty model. */
final class NewBasinWizard extends Wizard {
    private static final String NAME = "Name";
    private static final String START = "First month";
    private static final String END = "Last month";
    private static final String FOLDER = "Folder";

    private final FormPage page = new FormPage(
            "New Basin",
            "Name the basin and its horizon. Both can be changed later.",
            Set.of(FOLDER),
            this::fault,
            NAME,
            freeName(),
            START,
            Year.now() + "-01",
            END,
            Year.now() + "-12",
            FOLDER,
            Shipped.models().toString());

    NewBasinWizard() {
        setWindowTitle("New Basin");
        setHelpAvailable(false);
        addPage(page);
    }

    private static String freeName() {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> "MyBasin" + (n == 1 ? "" : n))
                .filter(name -> !Files.exists(Shipped.models().resolve(name + ".basin")))
                .findFirst()
                .orElseThrow();
    }

    private Path file() {
        return Path.of(page.value(FOLDER)).resolve(page.value(NAME).replaceAll("[\\\\/:*?\"<>|]", "_") + ".basin");
    }

    private Optional<String> fault() {
        Horizon.of(
                new Horizon.Rules(ChronoUnit.MONTHS, 1, 0),
                org.thalweg.data.time.Period.parse(page.value(START)),
                org.thalweg.data.time.Period.parse(page.value(END)));
        return Files.exists(file())
                ? Optional.of(file() + " exists; choose another name or folder.")
                : Optional.empty();
    }

    @Override
    public boolean performFinish() {
        try {
            WholeFile.write(
                    file(), out -> out.write(Rewriter.template(page.value(NAME), page.value(START), page.value(END))));
        } catch (BadInput fault) {
            page.setErrorMessage(Worker.describe(fault));
            return false;
        }
        Models.open(file());
        return true;
    }
}

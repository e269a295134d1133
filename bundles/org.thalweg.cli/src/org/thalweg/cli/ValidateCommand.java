package org.thalweg.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.files.TextFile;
import org.thalweg.data.files.WholeFile;
import org.thalweg.validation.Review;
import org.thalweg.validation.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Checks a model without solving it. */
@Command(name = "validate", description = "Check a model and all its scenarios, or the one that is named.")
final class ValidateCommand extends ModelTask {
    private static final String STANDARD_OUTPUT = "-";

    @Option(names = "--strict", description = "Fail on warnings too, unless the model waives them.")
    private boolean strict;

    @Option(
            names = "--sarif",
            paramLabel = "FILE",
            arity = "0..1",
            fallbackValue = STANDARD_OUTPUT,
            preprocessor = LeaveTheModel.class,
            description = "Write the problems as SARIF 2.1.0, to the file or else to standard output.")
    private @Nullable Path sarif;

    /** Keeps {@code --sarif model.basin} from taking the model for the file to write. */
    static final class LeaveTheModel implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            if (!rest.isEmpty() && rest.peek().toLowerCase(Locale.ROOT).endsWith(".basin")) {
                rest.push(STANDARD_OUTPUT);
            }
            return false;
        }
    }

    @Override
    int perform() {
        boolean printsSarif = sarif != null && STANDARD_OUTPUT.equals(sarif.toString());
        if (printsSarif && wantsJson()) {
            throw new ParameterException(
                    spec().commandLine(), "--json and --sarif both want standard output; give --sarif a file");
        }
        Study study = Study.open(subject());
        Review review = scenario().isEmpty() ? study.reviewAll(window()) : study.review(scenario(), window());
        List<Problem> problems = review.problems();
        report(problems);
        json().add("scenarios", texts(study.scenarios()));
        json().add("waived", waived(review));
        if (printsSarif) {
            say(Sarif.of(review));
        } else {
            if (sarif != null) {
                write(sarif, Sarif.of(review));
            }
            summarise(review, study);
        }
        return (strict ? !problems.isEmpty() : Problem.anyError(problems)) ? Exit.INVALID_INPUT : Exit.DONE;
    }

    private void summarise(Review review, Study study) {
        List<Problem> problems = review.problems();
        long errors = problems.stream().filter(Problem::isError).count();
        say(subject() + ": "
                + (problems.isEmpty()
                        ? "no problems"
                        : Numbers.count(errors, "error") + ", " + Numbers.count(problems.size() - errors, "warning"))
                + (review.waived().isEmpty() ? "" : ", " + review.waived().size() + " waived"));
        if (errors == 0 && scenario().isEmpty() && !study.scenarios().isEmpty()) {
            say("Scenarios: " + String.join(", ", study.scenarios()));
        }
    }

    private static JsonArray waived(Review review) {
        JsonArray entries = new JsonArray();
        for (Review.Waived waived : review.waived()) {
            JsonObject entry = asJson(waived.problem());
            entry.addProperty("reason", waived.reason());
            entries.add(entry);
        }
        return entries;
    }

    private static void write(Path file, String log) {
        if (Files.isRegularFile(file) && !Sarif.mayReplace(TextFile.read(file).text())) {
            throw new BadInput(
                    Code.FILE_IN_THE_WAY,
                    Place.startOf(file),
                    "this file is no SARIF log of Thalweg's",
                    "name another file, or remove this one");
        }
        WholeFile.write(file, out -> out.write(log + "\n"));
    }
}

package org.thalweg.cli;

import java.util.List;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.validation.Study;
import picocli.CommandLine.Command;

/** Checks a model without solving it. */
@Command(name = "validate", description = "Check a model and all its scenarios, or the one that is named.")
final class ValidateCommand extends ModelTask {
    @Override
    int perform() {
        Study study = Study.open(subject());
        List<Problem> problems = scenario().isEmpty()
                ? study.checkAll(window())
                : study.check(scenario(), window()).problems();
        report(problems);
        json().add("scenarios", texts(study.scenarios()));
        long errors = problems.stream().filter(Problem::isError).count();
        say(subject() + ": "
                + (problems.isEmpty()
                        ? "no problems"
                        : Numbers.count(errors, "error") + ", " + Numbers.count(problems.size() - errors, "warning")));
        if (errors == 0 && scenario().isEmpty() && !study.scenarios().isEmpty()) {
            say("Scenarios: " + String.join(", ", study.scenarios()));
        }
        return errors == 0 ? Exit.DONE : Exit.INVALID_INPUT;
    }
}

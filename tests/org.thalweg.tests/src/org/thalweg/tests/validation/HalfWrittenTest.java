package org.thalweg.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.thalweg.data.Problem;
import org.thalweg.solver.Optimisation;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;
import org.thalweg.validation.fix.QuickFix;
import org.thalweg.validation.fix.QuickFixes;

/** Sound models, damaged at random in ways that still parse. */
class HalfWrittenTest {
    private static final Pattern PROPERTY = Pattern.compile("(\\w+): ([^{}:]+?)(?=  | })");
    private static final Pattern NAME = Pattern.compile("\\b[A-Z]\\w*\\b");
    private static final List<String> VALUES = List.of("0", "-1", "100 %", "1e25 m3/s", "Sea", "Grid", "[]", "Nothing");
    private static final List<String> MODELS =
            RuleTest.cases().map(row -> Valley.sound((String) row.get()[2])).toList();

    private final Random random = new Random(4);

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static String replace(String text, int start, int end, String with) {
        return text.substring(0, start) + with + text.substring(end);
    }

    private String damage(String text) {
        MatchResult property = any(PROPERTY.matcher(text).results().toList());
        List<MatchResult> names = NAME.matcher(text).results().toList();
        MatchResult name = any(names);
        return switch (random.nextInt(6)) {
            case 0 -> replace(text, property.start(), property.end(), "");
            case 1 -> replace(text, property.start(2), property.end(2), any(VALUES));
            case 2 -> replace(text, name.start(), name.end(), any(names).group());
            case 3 -> text + "scenario X" + random.nextInt(99) + " { disable " + name.group() + " }\n";
            case 4 ->
                text + "scenario Y" + random.nextInt(99) + " { reset " + name.group() + "." + property.group(1)
                        + " }\n";
            default ->
                replace(
                        text,
                        property.start(2),
                        property.end(2),
                        property.group(2).replaceAll("^[\\d.]+ ", "0 "));
        };
    }

    @Test
    void validationAndFixesSurviveAndWhatPassesCanBeFormulated() {
        int bound = 0;
        for (int round = 0; round < 1200; round++) {
            String text = any(MODELS);
            for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
                text = damage(text);
            }
            try {
                bound += examine(text) ? 1 : 0;
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertTrue(bound > 600, "only " + bound + " models parsed");
    }

    private static boolean examine(String text) {
        Study study = Valley.study(text);
        for (Problem problem : study.checkAll(Window.WHOLE)) {
            assertFalse(problem.message().matches(".*\\b(null|NaN|Infinity)\\b.*"), problem + "\n" + text);
            for (QuickFix fix : QuickFixes.of(problem, study.reading())) {
                fix.texts()
                        .values()
                        .forEach(mended -> assertTrue(
                                Valley.study(mended).reading().model().isPresent(), fix::toString));
            }
        }
        study.check("", Window.WHOLE).ready().ifPresent(Optimisation::new);
        return study.reading().model().isPresent();
    }

    @Test
    void aMisspeltWordIsOneMessageWhereverItStands() {
        Pattern used = Pattern.compile("\\b[a-z]\\w+(?=: )|(?<=: )[A-Z]\\w+|(?m)^(?!format)[a-z]\\w+");
        for (int round = 0; round < 600; round++) {
            String text = any(MODELS);
            MatchResult word = any(used.matcher(text).results().toList());
            String misspelt = replace(text, word.end(), word.end(), "q");
            List<Problem> problems = Valley.problems(misspelt);
            assertEquals(1, problems.size(), () -> problems + "\n" + misspelt);
        }
    }
}

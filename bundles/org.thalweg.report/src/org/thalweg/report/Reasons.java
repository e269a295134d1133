package org.thalweg.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.thalweg.data.Numbers;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.core.Figures;
import org.thalweg.solver.diagnosis.Diagnosis;
import org.thalweg.solver.explain.Explanation;
import org.thalweg.solver.results.Finding;

/** Diagnoses and explanations as text, cut to a screenful. */
public final class Reasons {
    private static final int MOST_CAUSES = 10;
    private static final int MOST_LIMITS = 6;
    private static final int MOST_LINKS = 12;

    private Reasons() {}

    /** Each cause at its place in the model, and what is involved at its worst. Empty if there is no diagnosis. */
    public static String of(Outcome outcome) {
        List<Diagnosis.Cause> causes = outcome.diagnosis().causes();
        StringBuilder text = new StringBuilder();
        for (Diagnosis.Cause cause : causes.subList(0, Math.min(MOST_CAUSES, causes.size()))) {
            Finding finding = cause.finding();
            text.append(finding.place() + ": " + outcome.status() + ": " + finding.sentence() + "; " + cause.remedy()
                    + "\n");
            Diagnosis.Episode worst = cause.worst();
            if (outcome.status() == Outcome.Status.UNBOUNDED) {
                text.append(list(worst.involved(), MOST_LINKS));
                continue;
            }
            if (cause.episodes().size() > 1) {
                text.append("  At its worst, " + worst.finding().sentence() + ".\n");
            }
            text.append(
                    worst.involved().isEmpty()
                            ? "  Nothing in the model can meet it then.\n"
                            : "  It conflicts with\n"
                                    + list(worst.involved(), MOST_LIMITS).indent(2));
        }
        if (causes.size() > MOST_CAUSES) {
            text.append("... and " + Numbers.count(causes.size() - MOST_CAUSES, "more cause") + "\n");
        }
        return text.toString();
    }

    /** The sentence, then the chain with each link's amount and worth, and the limits that bind along it. */
    public static String of(Explanation explanation) {
        StringBuilder text = new StringBuilder(
                explanation.result() + " " + explanation.when() + "\n  " + explanation.sentence() + "\n");
        List<Explanation.Link> chain = explanation.chain();
        List<Explanation.Link> weightiest = chain.stream()
                .sorted(Comparator.comparingDouble(link -> -Math.abs(link.worth())))
                .limit(MOST_LINKS)
                .toList();
        List<Explanation.Link> shown =
                chain.stream().filter(weightiest::contains).toList();
        if (!chain.isEmpty()) {
            text.append("\nWhat changes with one unit more, and its part of the price\n");
        }
        int amounts =
                shown.stream().mapToInt(link -> amount(link).length()).max().orElse(0);
        int sentences = shown.stream()
                .mapToInt(link -> link.finding().sentence().length())
                .max()
                .orElse(0);
        for (Explanation.Link link : shown) {
            String line = "  " + " ".repeat(amounts - amount(link).length()) + amount(link) + "  "
                    + link.finding().sentence();
            text.append(
                    link.worth() == 0
                            ? line
                            : line
                                    + " ".repeat(amounts + sentences + 6 - line.length())
                                    + worth(link.worth(), explanation));
            text.append('\n');
        }
        if (shown.size() < chain.size()) {
            double rest = chain.stream()
                    .filter(link -> !shown.contains(link))
                    .mapToDouble(Explanation.Link::worth)
                    .sum();
            text.append("  ... and " + (chain.size() - shown.size()) + " more"
                    + (rest == 0 ? "" : ", worth " + worth(rest, explanation)) + "\n");
        }
        if (!explanation.limits().isEmpty()) {
            text.append("\nLimits that bind on the way\n").append(list(explanation.limits(), MOST_LIMITS));
        }
        return text.toString();
    }

    private static String amount(Explanation.Link link) {
        return Figures.of(link.finding().amount()) + " " + link.finding().unit();
    }

    private static String worth(double worth, Explanation explanation) {
        return (worth > 0 ? "+" : "") + Figures.of(worth) + " " + explanation.unit();
    }

    /** One indented line for each of the first few. */
    static String list(List<Finding> findings, int most) {
        return findings.stream()
                        .limit(most)
                        .map(finding -> "  " + finding.sentence() + "\n")
                        .collect(Collectors.joining())
                + (findings.size() > most ? "  ... and " + (findings.size() - most) + " more\n" : "");
    }
}

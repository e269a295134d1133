package org.thalweg.report.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thalweg.data.Numbers;
import org.thalweg.solver.core.LinearisationError;
import org.thalweg.solver.core.Varying;

/** Tells the reader of a study that it was linearised, and what error that causes. */
public final class LinearisationNotes {
    private static final String METHOD = "The study is linearised about the plain run: each step keeps that run's heads"
            + " and lifts, and areas grow in a straight line. Where a storage differs from that run's, the net benefit"
            + " counts the change of head, lift and area at that run's prices.";

    private LinearisationNotes() {}

    /**
     * The findings as they are, if nothing was linearised.
     *
     * @param errors by the name of the case whose decisions they are measured at, in the order to show
     * @param benefit the net benefit, of which each error is given as a share
     */
    public static Presentation add(
            Presentation findings, Map<String, LinearisationError> errors, double benefit, String currency) {
        List<String> sentences = new ArrayList<>(List.of(METHOD));
        errors.forEach((name, error) -> sentences.add(name + ": the true curves would "
                + (Math.abs(error.money()) <= 1e-9 * Math.abs(benefit)
                        ? "not change the net benefit."
                        : (error.money() > 0 ? "raise" : "lower") + " the net benefit by about "
                                + amount(error.money(), benefit, currency) + ".")));
        if (errors.values().stream()
                .flatMap(error -> error.deviations().stream())
                .anyMatch(deviation -> deviation.quantity() == Varying.GAIN)) {
            sentences.add("Gains in efficiency are those of the plain run, and are not decided anew.");
        }
        return add(findings, sentences, errors);
    }

    /** The same in a study's own words. */
    public static Presentation add(
            Presentation findings, List<String> sentences, Map<String, LinearisationError> errors) {
        if (errors.values().stream().noneMatch(LinearisationError::isPresent)) {
            return findings;
        }
        Presentation told = findings.adding(sentences);
        return new Presentation(
                        told.title(),
                        told.sentences(),
                        Stream.concat(told.tables().stream(), Stream.of(table(errors)))
                                .toList(),
                        told.figures(),
                        told.premises())
                .local(true);
    }

    /** A warning, if a difference between two cases is no greater than its error. */
    public static List<String> doubt(String difference, double amount, double error, double benefit) {
        return Math.abs(error) > Math.max(Math.abs(amount), 1e-6 * Math.abs(benefit))
                ? List.of(difference + " is smaller than the error of the linearisation, so do not rely on it.")
                : List.of();
    }

    /** Such as {@code 1.2 M$ (0.03 %)}, without its sign. */
    public static String amount(double money, double benefit, String currency) {
        return Numbers.money(Math.abs(money), currency)
                + (benefit == 0 ? "" : " (" + Numbers.significant(100 * Math.abs(money / benefit), 2) + " %)");
    }

    private static Table table(Map<String, LinearisationError> errors) {
        List<List<Cell>> rows = new ArrayList<>();
        errors.forEach((name, error) -> error.deviations().stream()
                .filter(one -> one.share() > 1e-6)
                .forEach(one -> rows.add(Cell.row(
                        name,
                        one.element() + "'s " + one.quantity(),
                        one.greatestInUnit(),
                        one.quantity().unit().symbol(),
                        one.quantity().effect(),
                        100 * one.share()))));
        return new Table(
                        "Error of the linearisation",
                        List.of(
                                Column.of("Case"),
                                Column.of("Quantity"),
                                Column.of("Greatest error"),
                                Column.of("Unit"),
                                Column.of("Affects"),
                                Column.of("Mean error of that", "%")),
                        rows)
                .noted("Against the true curves at the same storages and flows.");
    }
}

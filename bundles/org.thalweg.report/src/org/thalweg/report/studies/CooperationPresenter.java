package org.thalweg.report.studies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.analysis.cooperation.Cooperation;
import org.thalweg.analysis.cooperation.Party;
import org.thalweg.analysis.cooperation.Weights;
import org.thalweg.data.Numbers;
import org.thalweg.report.Summary;
import org.thalweg.report.show.Bars;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.LinearisationNotes;
import org.thalweg.report.show.Premises;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.solver.core.LinearisationError;
import org.thalweg.validation.Case;

/** Who gains from cooperation, or from weights, in words, tables and charts. */
public final class CooperationPresenter {
    private final Cooperation cooperation;
    private final Case study;
    private final Basis basis;
    private final Courses courses;
    private final boolean inTurn;
    private final List<Party> parties;
    private final List<String> regions;

    private CooperationPresenter(Cooperation cooperation) {
        this.cooperation = cooperation;
        study = cooperation.joint().results().study();
        basis = Basis.of(List.of(study));
        inTurn = cooperation.rule() instanceof Cooperation.InTurn;
        parties = cooperation.parties();
        regions = parties.stream().map(Party::region).distinct().toList();
        courses = new Courses(List.of(
                new Courses.Course(
                        inTurn ? "Together" : "Equal weights",
                        cooperation.joint().results(),
                        List.of()),
                new Courses.Course(
                        inTurn ? "In turn" : "Given weights",
                        cooperation.other().results(),
                        cooperation.other().misses())));
    }

    public static Presentation of(Cooperation cooperation) {
        CooperationPresenter presenter = new CooperationPresenter(cooperation);
        Map<String, LinearisationError> errors = new LinkedHashMap<>();
        errors.put(presenter.courses.all().get(0).name(), cooperation.joint().error());
        errors.put(presenter.courses.all().get(1).name(), cooperation.other().error());
        return LinearisationNotes.add(
                presenter.present(), errors, cooperation.joint().results().objective(), presenter.study.currency());
    }

    private Presentation present() {
        List<String> sentences = new ArrayList<>();
        double gain = cooperation.gain(party -> true);
        String amount = gain == 0 ? "nothing" : basis.text(gain) + courses.share(gain);
        if (cooperation.rule() instanceof Cooperation.InTurn turns) {
            sentences.add("Cooperation gains the basin " + amount + ".");
            sentences.addAll(sides());
            sentences.add("The regions decide in this order: " + list(turns.order()) + ".");
            if (!turns.guests().isEmpty()) {
                sentences.add("These draw at a place of another region, and are served in its turn: "
                        + String.join(", ", turns.guests()) + ".");
            }
        } else if (cooperation.rule() instanceof Cooperation.Weighted weighted) {
            sentences.add("The weights cost the basin " + amount + ".");
            sentences.addAll(sides());
            sentences.add("The weights are " + weights(weighted.weights()) + ". All benefits are shown unweighted.");
        }
        sentences.addAll(LinearisationNotes.doubt(
                "The difference for the basin",
                gain,
                cooperation.joint().error().money()
                        - cooperation.other().error().money(),
                cooperation.joint().results().objective()));
        sentences.addAll(courses.warning());
        double[] changes = regions.stream()
                .mapToDouble(region -> change(in(region)) / basis.years())
                .toArray();
        List<Figure> figures = new ArrayList<>(List.of(new Bars(
                heading() + " by region",
                basis.axis(heading()),
                regions.stream().map(Basis::region).toList(),
                List.of(new Bars.Group(heading(), changes)))));
        figures.addAll(courses.storage());
        return new Presentation(
                        (inTurn ? "Without cooperation: " : "With weights: ") + Summary.title(study),
                        sentences,
                        List.of(byRegion(), bySector(), courses.totals(), courses.misses()),
                        figures)
                .assuming(new Premises(
                        (inTurn
                                        ? "Without cooperation each region finds its own optimum in turn"
                                        : "With weights the optimum is that of the weighted benefits")
                                + ", knowing every inflow and demand in the horizon. Real operators know less.",
                        false));
    }

    private static String weights(Weights weights) {
        return Stream.concat(weights.regions().entrySet().stream(), weights.sectors().entrySet().stream())
                .map(entry -> Numbers.exact(entry.getValue()) + " for " + entry.getKey())
                .collect(Collectors.joining(", "));
    }

    private List<String> sides() {
        List<String> sentences = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            List<String> side = regions.stream()
                    .filter(region -> sign * change(in(region)) > 0)
                    .toList();
            if (!side.isEmpty()) {
                sentences.add((sign > 0 ? "Better" : "Worse") + " off "
                        + (inTurn ? "with cooperation: " : "with the weights: ") + list(side) + ".");
            }
        }
        return sentences;
    }

    private static String list(List<String> regions) {
        return regions.stream().map(Basis::region).collect(Collectors.joining(", "));
    }

    private static Predicate<Party> in(String region) {
        return party -> party.region().equals(region);
    }

    private String heading() {
        return inTurn ? "Gain from cooperation" : "Gain from the weights";
    }

    private double change(Predicate<Party> among) {
        return (inTurn ? 1 : -1) * cooperation.gain(among);
    }

    private Table byRegion() {
        List<List<Cell>> rows = new ArrayList<>();
        regions.forEach(region -> rows.add(row(in(region), Basis.region(region))));
        rows.add(row(party -> true, "Basin"));
        return new Table("By region", columns("Region"), rows)
                .noted("Power and crops that change hands are paid for at the prices of the joint optimum.");
    }

    private Table bySector() {
        Table table = new Table(
                "By region and sector",
                columns("Region", "Sector"),
                parties.stream()
                        .map(party -> row(party::equals, Basis.region(party.region()), party.sector()))
                        .toList());
        return inTurn ? table.asDetail() : table;
    }

    private List<Column> columns(String... labels) {
        List<Column> columns = new ArrayList<>(Stream.of(labels).map(Column::of).toList());
        courses.all().forEach(course -> columns.add(Column.money(course.name(), basis.unit())));
        columns.add(Column.money(heading(), basis.unit()).asChange());
        return columns;
    }

    private List<Cell> row(Predicate<Party> among, Object... labels) {
        Stream<Double> sums = Stream.of(
                cooperation.joint().benefit(among), cooperation.other().benefit(among), change(among));
        return Cell.row(Stream.concat(Stream.of(labels), sums.map(sum -> sum / basis.years()))
                .toArray());
    }
}

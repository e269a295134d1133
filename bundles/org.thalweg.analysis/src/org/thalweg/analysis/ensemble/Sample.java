package org.thalweg.analysis.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.analysis.compare.Need;
import org.thalweg.model.ResultInfo;
import org.thalweg.solver.results.Benefit;
import org.thalweg.solver.results.Results;

/**
 * What a {@link Spread} needs of one optimum, as plain data. Load segments are averaged into their steps.
 *
 * @param local whether a better optimum may lie elsewhere
 */
public record Sample(double objective, List<Course> courses, List<Lack> lacks, boolean local) {
    /** The quantity that holds an element's terms of the objective. */
    public static final String BENEFIT = "benefit";

    /** One result of one element. The item is the crop or culture that it concerns, or empty. */
    public record Subject(
            String element, String item, String quantity, String unit, String description, boolean yearly) {
        /** Such as {@code Dam.storage}. */
        public String name() {
            return element + (item.isEmpty() ? "" : "." + item) + "." + quantity;
        }
    }

    /** A value for each step or year. */
    public record Course(Subject subject, double[] values) {}

    /** A demand for water, power, a crop or a minimum flow. That for a crop is met by the year. */
    public record Demand(String element, String item, String commodity, boolean yearly) {
        public String name() {
            return element + (item.isEmpty() ? "" : "." + item);
        }
    }

    /**
     * Where a demand goes short.
     *
     * @param share of all that it wants over the horizon
     */
    public record Lack(Demand demand, boolean[] periods, double share) {}

    public static Sample of(Results results) {
        return new Sample(results.objective(), courses(results), lacks(results), results.isLocal());
    }

    /** Every result, and then each element's benefit. */
    public static List<Course> courses(Results results) {
        String currency = results.study().currency();
        List<Course> courses = new ArrayList<>();
        results.all().forEach(series -> {
            ResultInfo info = series.info();
            Subject subject = new Subject(
                    series.element().getName(),
                    series.item(),
                    info.name(),
                    info.unit().symbolIn(currency),
                    info.description(),
                    info.resolution() == ResultInfo.Resolution.YEAR);
            courses.add(new Course(subject, results.inTime(series)));
        });
        courses.addAll(benefits(results));
        return courses;
    }

    private static List<Course> benefits(Results results) {
        Map<String, double[]> benefits = new LinkedHashMap<>();
        for (Benefit term : results.benefits()) {
            double[] sums =
                    benefits.computeIfAbsent(term.element().getName(), name -> new double[term.byYear().length]);
            Arrays.setAll(sums, year -> sums[year] + term.byYear()[year]);
        }
        String meaning = "Its benefits less its costs in the year, discounted.";
        return benefits.entrySet().stream()
                .map(sums -> new Course(
                        new Subject(sums.getKey(), "", BENEFIT, results.study().currency(), meaning, true),
                        sums.getValue()))
                .toList();
    }

    private static List<Lack> lacks(Results results) {
        List<Lack> lacks = new ArrayList<>();
        for (Need need : Need.all(results)) {
            boolean yearly = need.lacking().length != results.study().horizon().steps();
            Demand demand = new Demand(need.element(), need.item(), need.commodity(), yearly);
            boolean[] periods = new boolean[need.lacking().length];
            for (int i = 0; i < periods.length; i++) {
                periods[i] = need.lacking()[i] > 0;
            }
            double wanted = Arrays.stream(need.wanted()).sum();
            if (wanted > 0) {
                lacks.add(
                        new Lack(demand, periods, Arrays.stream(need.lacking()).sum() / wanted));
            }
        }
        return lacks;
    }
}

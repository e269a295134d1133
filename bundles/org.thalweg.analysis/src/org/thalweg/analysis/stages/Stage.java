package org.thalweg.analysis.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.data.time.Period;
import org.thalweg.lp.Amendment;
import org.thalweg.lp.EditableProgram;
import org.thalweg.lp.LinearProgram;
import org.thalweg.lp.ProgramBuilder;

/**
 * One step's programme under each outcome. It is in the solver's units, and its gains are discounted. The states that it
 * begins with are fixed columns.
 */
public final class Stage {
    private final Layout layout;
    private final Period period;
    private final double discount;
    private final double gainUnit;
    private final List<State> incoming;
    private final List<State> outgoing;
    private final int[] incomingColumns;
    private final int[] outgoingColumns;
    private final Map<String, Integer> names = new HashMap<>();
    private final LinearProgram template;
    private final List<Amendment> amendments;
    private final List<Branch> branches;
    private final IntFunction<String> draws;

    /** An outcome, with the chance of it and of all others that give the same programme. */
    public record Branch(int outcome, double chance) {}

    Stage(
            Layout before,
            Layout layout,
            LinearProgram first,
            List<Map<Differences.Spot, Double>> outcomes,
            Period period,
            double discount,
            double gainUnit,
            IntFunction<String> draws) {
        this.draws = draws;
        this.layout = layout;
        this.period = period;
        this.discount = discount;
        this.gainUnit = gainUnit;
        incoming = before.handovers().stream().map(Layout.Handover::state).toList();
        incomingColumns = before.handovers().stream()
                .mapToInt(one -> layout.column(one.key(), () -> {
                    Layout.Label label = before.columns().get(one.column());
                    return new Layout.Label("", label.unit(), label.owner(), label.place());
                }))
                .toArray();
        outgoing = layout.handovers().stream().map(Layout.Handover::state).toList();
        outgoingColumns =
                layout.handovers().stream().mapToInt(Layout.Handover::column).toArray();
        IntStream.range(0, layout.columns().size())
                .forEach(j -> names.putIfAbsent(layout.columns().get(j).name(), j));
        layout.handovers().forEach(one -> names.put(one.state().name(), one.column()));
        ProgramBuilder padded = new EditableProgram(first).builder();
        IntStream.range(first.columns(), layout.columns().size()).forEach(j -> padded.addColumn(0, 0));
        IntStream.range(first.rows(), layout.rows().size())
                .forEach(i -> padded.addRow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        template = padded.build();
        amendments = Differences.amendments(template, outcomes);
        Map<Object, List<Integer>> alike = new LinkedHashMap<>();
        IntStream.range(0, outcomes.size())
                .forEach(k -> alike.computeIfAbsent(outcomes.get(k), key -> new ArrayList<>())
                        .add(k));
        // From dry to wet, so that each solve starts near its optimum.
        branches = alike.values().stream()
                .map(same -> new Branch(same.get(0), same.size() / (double) outcomes.size()))
                .sorted(Comparator.comparingDouble(
                        branch -> Arrays.stream(amendments.get(branch.outcome()).rowUpper())
                                .filter(Double::isFinite)
                                .sum()))
                .toList();
    }

    public Period period() {
        return period;
    }

    /** What the step's money counts for. */
    public double discount() {
        return discount;
    }

    public List<State> incoming() {
        return incoming;
    }

    /** Those of the last step are its storages, and the inflows that are remembered. */
    public List<State> outgoing() {
        return outgoing;
    }

    FailingDraws.Step drawn(int outcome) {
        return new FailingDraws.Step(period, branches.size() > 1 ? draws.apply(outcome) : "");
    }

    /** The outcomes that differ. */
    public List<Branch> branches() {
        return branches;
    }

    /** By a name such as {@code Dam.outflow}, or that of an outgoing state. */
    public OptionalInt column(String name) {
        return names.containsKey(name) ? OptionalInt.of(names.get(name)) : OptionalInt.empty();
    }

    /** The size in SI units of what the solver counts as one. */
    public double unit(int column) {
        return layout.columns().get(column).unit();
    }

    /** What one unit of the objective is, in discounted money. */
    public double gainUnit() {
        return gainUnit;
    }

    /** The step by itself, with no value on what it leaves. */
    public LinearProgram program(int outcome, double[] states) {
        EditableProgram program = new EditableProgram(template);
        pose(program, outcome, states);
        return program.program();
    }

    void pose(EditableProgram program, int outcome, double[] states) {
        double[] scaled = new double[states.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = states[i] / unit(incomingColumns[i]);
        }
        program.amend(amendments.get(outcome));
        program.bound(incomingColumns, scaled, scaled);
    }

    /** The first of these outgoing states that has no limit in the model, and has reached the one that it got here. */
    public Optional<State> runaway(double[] states) {
        return IntStream.range(0, states.length)
                .filter(i -> Double.isInfinite(
                        states[i] > 0 ? outgoing.get(i).most() : outgoing.get(i).least()))
                .filter(i -> Math.abs(Math.abs(states[i]) / unit(outgoingColumns[i]) - Cutter.FAR) < 1)
                .mapToObj(outgoing::get)
                .findFirst();
    }

    LinearProgram template() {
        return template;
    }

    Layout layout() {
        return layout;
    }

    int[] incomingColumns() {
        return incomingColumns;
    }

    int[] outgoingColumns() {
        return outgoingColumns;
    }
}

package org.thalweg.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.lp.Control;
import org.thalweg.lp.SolverFailure;
import org.thalweg.report.run.Grain;
import org.thalweg.report.run.Run;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.solver.diagnosis.Diagnosis;
import org.thalweg.solver.explain.Explainer;
import org.thalweg.solver.results.Finding;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Grid;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Widgets;

/** Offers the questions that the last solve can answer, shows one answer, and lights up what it is about. */
final class ReasonPane {
    private static final int MOST_EPISODES = 60;

    private final OpenModel model;
    private final Worker worker;
    private final Combo choice;
    private final StyledText text;
    private final Grid grid;
    private final Map<String, Runnable> questions = new LinkedHashMap<>();
    private Diagnosis diagnosed = Diagnosis.NONE;
    private Reason reason = Reason.hint("");
    private AtomicBoolean dropped = new AtomicBoolean();

    ReasonPane(Composite parent, OpenModel model) {
        this.model = model;
        worker = new Worker("reasons", fault -> show(Reason.hint(fault)));
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = Widgets.panel(sash, 1);
        choice = Widgets.wide(Widgets.choice(left, "What is explained", index -> List.copyOf(questions.values())
                .get(index)
                .run()));
        text = Widgets.filling(new StyledText(left, SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
        text.setAlwaysShowScrollBars(false);
        text.setMargins(8, 4, 8, 4);
        grid = new Grid(sash);
        sash.setWeights(42, 58);
        grid.table()
                .addListener(
                        SWT.DefaultSelection,
                        event -> point(reason.lines()
                                .get(grid.table().getSelectionIndex())
                                .finding()));
        sash.addDisposeListener(event -> {
            dropped.set(true);
            worker.close();
        });
        show(reason);
        parent.getDisplay().asyncExec(this::fill);
    }

    StyledText control() {
        return text;
    }

    void fill() {
        Diagnosis diagnosis = model.runs().diagnosis();
        if (text.isDisposed() || diagnosis == diagnosed && !diagnosis.causes().isEmpty()) {
            return;
        }
        diagnosed = diagnosis;
        dropped.set(true);
        String before = choice.getText();
        questions.clear();
        diagnosis.causes().forEach(this::offer);
        String element = model.focus().element().orElse("") + ".";
        // Each answer takes a solve, so none is sought while nobody looks.
        model.runs()
                .explainer()
                .filter(explainer -> text.isVisible())
                .ifPresent(explainer -> explainer.prices().stream()
                        .filter(name -> name.startsWith(element))
                        .forEach(name -> questions.put(name, () -> explain(explainer, name))));
        List<String> titles = List.copyOf(questions.keySet());
        Widgets.offer(choice, titles, Math.max(0, titles.indexOf(before)));
        Widgets.show(choice, titles.size() > 1);
        questions
                .getOrDefault(
                        choice.getText(),
                        () -> show(
                                Reason.hint((model.runs().explainer().isPresent() ? "Select" : "Press Run, and select")
                                        + " a point of the river or a market to see why it has its price.")))
                .run();
    }

    /** The worst first. */
    private void offer(Diagnosis.Cause cause) {
        Stream.concat(Stream.of(cause.worst()), cause.episodes().stream().limit(MOST_EPISODES))
                .forEach(episode -> questions.putIfAbsent(episode.finding().sentence(), () -> {
                    show(Reason.of(cause, episode));
                    point(episode.finding());
                }));
    }

    private void explain(Explainer explainer, String price) {
        int step = model.focus().step(model.runs().shown().orElseThrow().timeline());
        AtomicBoolean cancelled = new AtomicBoolean();
        dropped = cancelled;
        text.setText("Looking for the margin…");
        worker.askAnew(
                () -> {
                    try {
                        return Reason.of(explainer.explain(
                                price, step, new Control(Double.POSITIVE_INFINITY, cancelled::get, progress -> {})));
                    } catch (SolverFailure trouble) {
                        return Reason.hint("This price cannot be traced: " + trouble.getMessage());
                    }
                },
                found -> {
                    if (!cancelled.get()) {
                        show(found);
                    }
                });
    }

    private void point(Finding finding) {
        model.focus().look(finding.step(), Grain.STEP);
        model.focus().reveal(List.of(finding.element()), Optional.of(finding.place()));
    }

    private void show(Reason other) {
        reason = other;
        text.setText(other.text());
        grid.columns(
                new Grid.Column(
                        diagnosed.causes().isEmpty()
                                ? LocalOptimum.title(
                                        "With one unit more",
                                        model.runs()
                                                .shown()
                                                .filter(Run::isLocal)
                                                .isPresent())
                                : "What is involved",
                        78,
                        false),
                new Grid.Column(diagnosed.causes().isEmpty() ? "Worth" : "", 22, true));
        grid.rows(other.lines().size(), index -> {
            Reason.Line line = other.lines().get(index);
            String sentence = line.finding().sentence();
            return new Grid.Row(
                    List.of(sentence, line.figure()),
                    List.of(Grid.cell(sentence), Grid.cell(line.figure())),
                    model.good().element(line.finding().element()).map(element -> Icons.of(element.eClass())));
        });
        model.focus().light(other.elements());
    }
}

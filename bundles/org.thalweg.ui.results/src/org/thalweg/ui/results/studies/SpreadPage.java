package org.thalweg.ui.results.studies;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.SpreadRuns;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.report.studies.EnsemblePresenter;
import org.thalweg.ui.open.Exhibit;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.parts.Widgets;
import org.thalweg.ui.results.ChartsView;

/** The spread of many optima, of an ensemble or of a policy's paths: on the diagram, and as charts of any result. */
final class SpreadPage {
    private static final int MOST_LISTED = 200;

    private final StudyWindow window;
    private final SpreadRuns spread;
    private final List<Run> runs;
    private final String source;
    private int statistic = -1;
    private String result = "";

    private SpreadPage(StudyWindow window, SpreadRuns spread, List<Run> runs, String source) {
        this.window = window;
        this.spread = spread;
        this.runs = runs;
        this.source = source;
    }

    /** In the background; returns what adds the page to a window. */
    static Consumer<StudyWindow> of(SpreadRuns spread, String source) {
        if (spread.spread().objectives().length == 0) {
            return window -> {};
        }
        List<Run> runs = spread.all();
        return window -> new SpreadPage(window, spread, runs, source).add();
    }

    private void add() {
        int index = window.pages().insert("Any result, and the diagram", this::create);
        window.button("Show on Diagram", () -> {
            exhibit(Math.max(0, statistic));
            window.pages().select(index);
        });
    }

    private void exhibit(int index) {
        statistic = index;
        Run run = runs.get(index);
        window.exhibit(new Exhibit(source + ". " + run.summary(), run));
    }

    private void create(Composite parent) {
        Composite top = Widgets.wide(Widgets.panel(parent, 2));
        Widgets.label(top, "On the diagram");
        Widgets.offer(
                Widgets.wide(Widgets.choice(top, "Colour the diagram by Shortage to see its chance", this::exhibit)),
                Stream.concat(Stream.of("mean"), Spread.PERCENTILES.stream().map(SpreadRuns::name))
                        .toList(),
                statistic);
        Widgets.label(top, LocalOptimum.title("Result", spread.spread().local()));
        Combo results = Widgets.wide(new Combo(top, SWT.READ_ONLY));
        Composite charts = Widgets.filling(Widgets.panel(parent, 1));
        Runnable fill = () -> fill(results, charts);
        results.addListener(SWT.Selection, event -> {
            result = results.getText();
            fill.run();
        });
        Runnable unfollow = window.model().listen(topic -> {
            if (topic == Topic.SELECTION) {
                fill.run();
            }
        });
        top.addDisposeListener(event -> unfollow.run());
        fill.run();
    }

    /** The selected element's results or, with none selected, those that planners look at first. */
    private void fill(Combo results, Composite charts) {
        Optional<String> element = window.model().focus().element();
        List<Spread.Band> bands = spread.spread().bands().stream()
                .filter(band -> element.map(band.subject().element()::equals)
                        .orElseGet(() ->
                                ChartsView.FIRST_SHOWN.contains(band.subject().quantity())))
                .sorted(Comparator.comparingInt(band -> Math.floorMod(
                        ChartsView.FIRST_SHOWN.indexOf(band.subject().quantity()), ChartsView.FIRST_SHOWN.size() + 1)))
                .limit(MOST_LISTED)
                .toList();
        List<String> names = bands.stream().map(band -> band.subject().name()).toList();
        int index = Math.max(0, names.indexOf(result));
        Widgets.offer(results, names, index);
        Arrays.stream(charts.getChildren()).forEach(Control::dispose);
        if (bands.isEmpty() || element.isEmpty()) {
            Widgets.wide(new Label(charts, SWT.WRAP)).setText("Select an element on the diagram for all its results.");
        }
        if (!bands.isEmpty()) {
            Pages.charts(charts, EnsemblePresenter.figures(bands.get(index), spread));
        }
        charts.layout(true, true);
    }
}

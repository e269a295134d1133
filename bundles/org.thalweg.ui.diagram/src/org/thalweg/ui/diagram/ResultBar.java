package org.thalweg.ui.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.thalweg.report.drawing.Legend;
import org.thalweg.report.network.View;
import org.thalweg.report.run.Grain;
import org.thalweg.report.run.Overlay;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.Shading;
import org.thalweg.report.run.Timeline;
import org.thalweg.ui.diagram.canvas.Diagram;
import org.thalweg.ui.diagram.canvas.DiagramCanvas;
import org.thalweg.ui.open.Focus;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.ScreenPen;
import org.thalweg.ui.parts.Widgets;

/** Below the diagram, once there are results: the legend, what is shown, and the slider through time. */
final class ResultBar {
    private static final int FRAME_MILLIS = 450;
    private static final List<String> GRAINS = List.of("Step", "Year", "Mean");

    private final Diagram diagram;
    private final Focus focus;
    private final Composite bar;
    private final Canvas legend;
    private final Combo shading;
    private final Combo crop;
    private final Combo grain;
    private final Combo baseline;
    private final ToolItem play;
    private final Scale slider;
    private final Runnable player = this::advance;
    private boolean playing;

    ResultBar(Composite parent, DiagramCanvas canvas) {
        diagram = canvas.diagram();
        focus = diagram.model().focus();
        legend = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().hint(40, Legend.HEIGHT).applyTo(legend);
        legend.setBackground(Looks.colour(Looks.theme().paper()));
        legend.addPaintListener(event -> Legend.paint(
                new ScreenPen(event.gc),
                canvas.picture(),
                new Rectangle2D.Double(0, 0, legend.getSize().x, Legend.HEIGHT)));
        canvas.whenMoved(legend::redraw);
        bar = Widgets.wide(Widgets.panel(parent, 6));
        shading = Widgets.choice(
                bar,
                "What the colours show",
                index -> diagram.shade(Shading.in(diagram.view()).get(index)));
        crop = Widgets.choice(bar, "The crop that is shown", index -> diagram.showCrop(crops().get(index)));
        GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(crop);
        grain = Widgets.choice(bar, "One step, one year's mean, or the mean of all", index -> timeline()
                .ifPresent(time -> focus.look(focus.step(time), Grain.values()[index])));
        baseline = Widgets.choice(bar, "Show the difference from another scenario", index -> diagram.model()
                .runs()
                .baseline()
                .choose(index == 0 ? Optional.empty() : Optional.of(others().get(index - 1))));
        GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(baseline);
        play = RunBar.tool(new ToolBar(bar, SWT.FLAT), SWT.PUSH, "Play or pause", item -> play(!playing));
        slider = Widgets.wide(new Scale(bar, SWT.HORIZONTAL));
        slider.addListener(SWT.Selection, event -> goTo(slider.getSelection()));
        bar.addDisposeListener(event -> event.display.timerExec(-1, player));
        diagram.listen(this::update);
        play(false);
        update();
    }

    private Optional<Timeline> timeline() {
        return diagram.scene().overlay().map(Overlay::timeline);
    }

    private List<String> others() {
        return Stream.concat(Stream.of(""), diagram.model().good().scenarios().stream())
                .filter(diagram.model().runs().baseline()::canBe)
                .toList();
    }

    private List<String> crops() {
        return diagram.view() == View.TRADE
                ? diagram.model().runs().shown().map(Run::crops).orElse(List.of())
                : List.of();
    }

    /** The mean has no periods to move through, so the slider leaves it for the steps. */
    private Grain sliding() {
        return focus.grain() == Grain.MEAN ? Grain.STEP : focus.grain();
    }

    private void goTo(int period) {
        timeline().ifPresent(time -> focus.look(sliding().firstStep(period, time), sliding()));
    }

    private void play(boolean on) {
        playing = on;
        play.setImage(Icons.of(ResultBar.class, on ? "pause" : "play"));
        bar.getDisplay().timerExec(on ? FRAME_MILLIS : -1, player);
    }

    private void advance() {
        timeline()
                .ifPresent(time -> goTo(
                        (slider.getSelection() + 1) % sliding().periods(time).size()));
        play(slider.isEnabled() && timeline().isPresent());
    }

    private void update() {
        Widgets.show(legend, timeline().isPresent());
        Widgets.show(bar, timeline().isPresent());
        timeline().ifPresent(time -> {
            List<Shading> shadings = Shading.in(diagram.view());
            Widgets.offer(shading, shadings.stream().map(Shading::title).toList(), shadings.indexOf(diagram.shading()));
            Widgets.offer(crop, crops(), crops().indexOf(diagram.crop()));
            Widgets.show(crop, !crops().isEmpty());
            Widgets.offer(
                    baseline,
                    Stream.concat(
                                    Stream.of("As it is"),
                                    others().stream().map(name -> "vs " + (name.isEmpty() ? "base model" : name)))
                            .toList(),
                    diagram.model()
                                    .runs()
                                    .baseline()
                                    .name()
                                    .map(others()::indexOf)
                                    .orElse(-1)
                            + 1);
            Widgets.show(baseline, !others().isEmpty());
            Widgets.offer(grain, GRAINS, focus.grain().ordinal());
            int periods = sliding().periods(time).size();
            slider.setEnabled(periods > 1);
            play.setEnabled(periods > 1);
            slider.setMaximum(Math.max(1, periods - 1));
            slider.setPageIncrement(Math.max(1, periods / 20));
            slider.setSelection(sliding().periodOf(focus.step(time), time));
        });
    }
}

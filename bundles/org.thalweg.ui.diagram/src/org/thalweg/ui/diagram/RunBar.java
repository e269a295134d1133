package org.thalweg.ui.diagram;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.thalweg.data.edition.Edition;
import org.thalweg.model.Kinds;
import org.thalweg.report.network.Notation;
import org.thalweg.report.network.View;
import org.thalweg.ui.diagram.canvas.Diagram;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.Commands;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Widgets;

/** Above the diagram: which network, which scenario, and Run. */
final class RunBar {
    private static final int SCENARIO_PIXELS = 150;

    private final Diagram diagram;
    private final OpenModel model;
    private final Map<View, ToolItem> tabs = new EnumMap<>(View.class);
    private final Combo scenario;
    private final ToolItem run;
    private final Button live;

    RunBar(Composite parent, Diagram diagram) {
        this.diagram = diagram;
        model = diagram.model();
        Composite bar = Widgets.wide(Widgets.panel(parent, 6));
        ToolBar views = new ToolBar(bar, SWT.FLAT);
        for (View view : View.offered()) {
            ToolItem tab =
                    tool(views, SWT.RADIO, "The " + view + " diagram (Ctrl+" + (view.ordinal() + 1) + ")", item -> {
                        if (item.getSelection()) {
                            diagram.show(view);
                        }
                    });
            tab.setText("  " + view.title() + "  ");
            tabs.put(view, tab);
        }
        ToolBar looks = new ToolBar(bar, SWT.FLAT);
        tool(looks, SWT.PUSH, "Fit to window (Ctrl+0)", item -> Commands.perform("fit"))
                .setImage(Icons.of(RunBar.class, "fit"));
        tool(looks, SWT.PUSH, "Layers", item -> Widgets.popUp(looks, this::layers))
                .setImage(Icons.of(RunBar.class, "layers"));
        Widgets.wide(new Label(bar, SWT.NONE));
        live = new Button(bar, SWT.CHECK);
        live.setText("Solve as I edit");
        live.addListener(SWT.Selection, event -> model.runs().setLive(live.getSelection()));
        scenario = Widgets.choice(bar, "The scenario that is shown, edited and run", this::choose);
        GridDataFactory.swtDefaults().hint(SCENARIO_PIXELS, SWT.DEFAULT).applyTo(scenario);
        run = tool(
                new ToolBar(bar, SWT.FLAT | SWT.RIGHT),
                SWT.PUSH,
                "Find the optimum (F5), or stop (Shift+F5)",
                item -> Commands.perform(model.runs().isRunning() ? "stop" : "run"));
        diagram.listen(this::update);
        model.listen(topic -> update());
        update();
    }

    static ToolItem tool(ToolBar bar, int style, String tip, Consumer<ToolItem> action) {
        ToolItem item = new ToolItem(bar, style);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.accept(item));
        return item;
    }

    private void choose(int index) {
        List<String> names = model.good().scenarios();
        if (index > names.size()) {
            Commands.perform("addScenario");
            update();
        } else {
            model.activate(index == 0 ? "" : names.get(index - 1));
        }
    }

    private void layers(Menu menu) {
        Kinds.elements().values().stream()
                .filter(kind -> Notation.views(kind).contains(diagram.view()))
                .forEach(kind -> {
                    MenuItem item = new MenuItem(menu, SWT.CHECK);
                    item.setText(Notation.title(kind));
                    item.setSelection(diagram.showsLayer(kind));
                    item.addListener(SWT.Selection, event -> diagram.showLayer(kind, item.getSelection()));
                });
    }

    private void update() {
        tabs.forEach((view, tab) -> tab.setSelection(view == diagram.view()));
        List<String> names = model.good().scenarios();
        List<String> adding = Edition.current().viewer() ? List.of() : List.of("New scenario…");
        Widgets.offer(
                scenario,
                Stream.of(List.of("Base model"), names, adding)
                        .flatMap(List::stream)
                        .toList(),
                names.indexOf(model.scenario()) + 1);
        live.setSelection(model.runs().isLive());
        String verb = model.runs().isRunning() ? "Stop" : "Run";
        if (!verb.equals(run.getText())) {
            run.setText(verb);
            run.setImage(Icons.of(RunBar.class, verb.toLowerCase(Locale.ROOT)));
            run.getParent().requestLayout();
        }
    }
}

package org.thalweg.ui.diagram.canvas;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.model.basin.Model;
import org.thalweg.report.drawing.Backdrop;
import org.thalweg.report.drawing.Scene;
import org.thalweg.report.layout.Arranger;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.Notation;
import org.thalweg.report.network.View;
import org.thalweg.report.run.Grain;
import org.thalweg.report.run.Overlay;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.Shading;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Looks;

/** What one editor shows of its model: which network, with which figures, on which map. */
public final class Diagram {
    private final OpenModel model;
    private final Worker worker;
    private final Maps maps;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Map<View, Shading> shadings = new EnumMap<>(View.class);
    private final Set<EClass> hidden = new HashSet<>();
    /** Positions that nobody chose. They are kept, so that an edit moves nothing else. */
    private final Map<View, Map<String, Spot>> automatic = new EnumMap<>(View.class);

    private View view = View.RIVER;
    private String crop = "";
    private Grain grain = Grain.MEAN;
    private Tool tool = Tool.SELECT;
    private Figures figures = new Figures(Network.empty(view), Sheet.EMPTY, Optional.empty());
    private List<Object> requested = List.of();
    private Scene scene;

    private record Figures(Network network, Sheet sheet, Optional<Overlay> overlay) {}

    public Diagram(OpenModel model) {
        this.model = model;
        worker = new Worker("diagram", model::tell);
        maps = new Maps(model, this::changed);
        scene = new Scene(figures.network(), Sheet.EMPTY, Optional.empty(), 0, Map.of(), Looks.theme());
        model.good()
                .model()
                .flatMap(whole -> Arrays.stream(View.values())
                        .filter(one ->
                                !Network.of(whole, one, Set.of()).vertices().isEmpty())
                        .findFirst())
                .ifPresent(first -> view = first);
        model.listen(topic -> {
            if (topic == Topic.RUN
                    || topic == Topic.PARSED
                    || topic == Topic.LAYOUT
                    || topic == Topic.TIME && grain != model.focus().grain()) {
                refresh();
            } else if (topic == Topic.TIME) {
                compose();
            }
        });
        refresh();
    }

    public OpenModel model() {
        return model;
    }

    /** Returns what ends the listening. */
    public Runnable listen(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    public Scene scene() {
        return scene;
    }

    /** With the hidden layers. */
    public Network network() {
        return figures.network();
    }

    public Optional<Backdrop> backdrop() {
        return scene.sheet().map().flatMap(maps::of);
    }

    public Worker worker() {
        return worker;
    }

    /** Whether the scene has caught up with the model. */
    public boolean isSettled() {
        return model.isCurrent() && !worker.isBusy();
    }

    /** The positions as they now stand, which may be ahead of the scene. */
    public Sheet sheet() {
        Map<String, Spot> places = new HashMap<>(automatic.getOrDefault(view, Map.of()));
        places.keySet().retainAll(network().vertices().keySet());
        Sheet stored = model.layout().sheet(view);
        return stored.over(places);
    }

    /** Stores positions as one undoable step. */
    public void arrange(Sheet sheet) {
        model.change(Map.of(), model.layout().with(view, sheet));
    }

    public View view() {
        return view;
    }

    public void show(View other) {
        if (other != view) {
            view = other;
            refresh();
        }
    }

    public Tool tool() {
        return tool;
    }

    /** Turns to a diagram in which the tool can work. */
    public void use(Tool other) {
        tool = other;
        if (other instanceof Tool.Add add) {
            List<View> views = Notation.views(add.kind());
            show(views.isEmpty() || views.contains(view) ? view : views.get(0));
            showLayer(add.kind(), true);
        }
        changed();
    }

    public Shading shading() {
        return shadings.getOrDefault(view, Shading.in(view).get(0));
    }

    public void shade(Shading shading) {
        shadings.put(view, shading);
        refresh();
    }

    public String crop() {
        List<String> crops = model.runs().shown().map(Run::crops).orElse(List.of());
        return crops.isEmpty() || crops.contains(crop) ? crop : crops.get(0);
    }

    public void showCrop(String name) {
        crop = name;
        refresh();
    }

    public boolean showsLayer(EClass kind) {
        return !hidden.contains(kind);
    }

    public void showLayer(EClass kind, boolean shown) {
        if (shown ? hidden.remove(kind) : hidden.add(kind)) {
            compose();
        }
    }

    /** While the text is being read there is nothing new to draw; the reading calls this again. */
    public void refresh() {
        if (!model.isCurrent() && model.unchecked().isEmpty()) {
            return;
        }
        View wanted = view;
        Optional<Model> whole = model.unchecked().or(model.good()::model);
        Sheet stored = model.layout().sheet(wanted);
        Sheet known = stored.over(automatic.getOrDefault(wanted, Map.of()));
        Optional<Run> run = model.runs().shown();
        Optional<Run> baseline = model.runs().baseline().run();
        grain = model.focus().grain();
        Overlay.Choice choice = new Overlay.Choice(shading(), grain, wanted == View.TRADE ? crop() : "");
        List<Object> request = List.of(wanted, whole, stored, run, baseline, choice);
        if (request.equals(requested)) {
            compose();
            return;
        }
        requested = request;
        worker.askAnew(
                () -> {
                    Network network = whole.map(present ->
                                    Network.of(present, wanted, stored.places().keySet()))
                            .orElse(Network.empty(wanted));
                    return new Figures(
                            network,
                            Arranger.complete(network, known),
                            run.map(solved -> new Overlay(solved, network, choice))
                                    .map(own -> baseline.map(other -> own.minus(other, network))
                                            .orElse(own)));
                },
                found -> {
                    Map<String, Spot> kept = automatic.computeIfAbsent(wanted, none -> new HashMap<>());
                    found.sheet().places().forEach((name, spot) -> {
                        if (!stored.places().containsKey(name)) {
                            kept.put(name, spot);
                        }
                    });
                    figures = found;
                    compose();
                });
    }

    private void compose() {
        int step = figures.overlay()
                .map(overlay -> model.focus().step(overlay.timeline()))
                .orElse(0);
        scene = new Scene(
                hidden.isEmpty() ? figures.network() : figures.network().without(hidden),
                figures.sheet(),
                figures.overlay(),
                step,
                model.good().badges(),
                Looks.theme());
        changed();
    }

    /** The selected nodes of this diagram. */
    public Set<String> selectedNodes() {
        return model.focus().selection().stream()
                .filter(scene.network().vertices()::containsKey)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public void close() {
        listeners.clear();
        worker.close();
        maps.close();
    }
}

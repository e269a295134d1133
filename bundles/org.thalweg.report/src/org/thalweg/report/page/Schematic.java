package org.thalweg.report.page;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.data.BadInput;
import org.thalweg.report.drawing.Backdrop;
import org.thalweg.report.drawing.Scene;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.layout.Arranger;
import org.thalweg.report.layout.Layout;
import org.thalweg.report.layout.LayoutFile;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.View;
import org.thalweg.report.run.Grain;
import org.thalweg.report.run.Overlay;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.Shading;
import org.thalweg.validation.Case;

/** One diagram of one run, with a slider through time. */
public record Schematic(View view, String title, Scene scene, Optional<Backdrop> backdrop) {
    /** A page holds about so many values of each view. Beyond that its sliders move by years. */
    private static final long MOST_VALUES = 400_000;

    /**
     * The river with its water values, the grid with its prices, and the trade in each crop or, of several runs, in the
     * crop that is traded most.
     *
     * @param model the file that the positions lie beside
     * @param cases in the order of the runs
     * @param faults takes what is wrong with the positions or the map, without which the diagrams can still be drawn
     */
    public static List<Schematic> of(Path model, List<Case> cases, List<Run> runs, Consumer<BadInput> faults) {
        List<Frame> frames = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            String scenario = runs.get(i).scenario();
            String caption = runs.size() > 1 || !scenario.isEmpty() ? " in " + Comparison.nameOf(scenario) : "";
            frames.add(new Frame(cases.get(i), runs.get(i), Optional.empty(), caption));
        }
        return of(model, frames, faults);
    }

    /**
     * One run to show in each view.
     *
     * @param shading in place of the view's usual one; views in which it has no values are left out
     * @param caption follows the title
     */
    public record Frame(Case study, Run run, Optional<Shading> shading, String caption) {}

    public static List<Schematic> of(Path model, List<Frame> frames, Consumer<BadInput> faults) {
        Layout layout =
                attempt(() -> LayoutFile.read(LayoutFile.beside(model)), faults).orElse(Layout.NONE);
        List<Schematic> schematics = new ArrayList<>();
        for (View view : View.values()) {
            Sheet sheet = layout.sheet(view);
            Set<String> placed = sheet.places().keySet();
            Optional<Backdrop> backdrop = sheet.map().flatMap(map -> attempt(() -> Backdrop.read(model, map), faults));
            for (Frame frame : frames) {
                Run run = frame.run();
                Network network = Network.of(frame.study().model(), view, placed);
                Shading shading = frame.shading().orElse(Shading.in(view).get(0));
                if (network.edges().isEmpty() || !Shading.in(view).contains(shading)) {
                    continue;
                }
                // Each run starts from the last one's places, so that nothing jumps between scenarios.
                sheet = Arranger.complete(network, sheet);
                long values = (long) run.timeline().steps()
                        * frames.size()
                        * (network.vertices().size() + network.edges().size());
                Grain grain = view == View.TRADE || values > MOST_VALUES ? Grain.YEAR : Grain.STEP;
                List<String> crops =
                        view == View.TRADE ? mostTradedFirst(frames.get(0).run()) : List.of("");
                for (String crop : frames.size() > 1 ? crops.stream().limit(1).toList() : crops) {
                    Overlay overlay = new Overlay(run, network, new Overlay.Choice(shading, grain, crop));
                    if (frame.shading().isPresent() && !overlay.hasValues()) {
                        continue;
                    }
                    String title = view.title() + ": " + overlay.title() + frame.caption();
                    schematics.add(new Schematic(
                            view,
                            title,
                            new Scene(network, sheet, Optional.of(overlay), 0, Map.of(), Theme.LIGHT),
                            backdrop));
                }
            }
        }
        return schematics;
    }

    private static List<String> mostTradedFirst(Run run) {
        Map<String, Double> sent = new HashMap<>();
        run.traces().values().stream()
                .flatMap(List::stream)
                .filter(trace -> "sent".equals(trace.quantity()))
                .forEach(trace -> sent.merge(
                        trace.item(),
                        Arrays.stream(trace.values()).map(Math::abs).sum(),
                        Double::sum));
        return run.crops().stream()
                .sorted(Comparator.comparingDouble(crop -> -sent.getOrDefault(crop, 0.0)))
                .toList();
    }

    private static <T> Optional<T> attempt(Supplier<T> reader, Consumer<BadInput> faults) {
        try {
            return Optional.of(reader.get());
        } catch (BadInput fault) {
            faults.accept(fault);
            return Optional.empty();
        }
    }

    String html() {
        return new SchematicMarkup(this).html();
    }
}

package org.thalweg.design;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.report.drawing.Theme;
import org.thalweg.report.network.View;
import org.thalweg.report.run.Overlay;

/** Feeds the results layer with the means of the last solve, until the model changes. */
public final class ResultServices {
    private static final int WIDEST = 9;

    /** Solves the model as it stands, saved or not. */
    public Model solveModel(EObject any) {
        Model model = ModelServices.modelOf(any);
        LastSolve.of(model).solve();
        return model;
    }

    /** What the layer shows, or why it shows nothing. */
    public String resultLegend(Model model, String view) {
        return LastSolve.of(model).legend(ModelServices.view(view));
    }

    public boolean hasResult(EObject object, String view) {
        return object instanceof Element element && value(element, view).isPresent();
    }

    /** The water value or price, above the name. */
    public String resultCaption(Element element, String view) {
        double value = value(element, view).orElseThrow();
        return overlay(element, view).orElseThrow().text(element.getName(), value) + nameBelow(element);
    }

    /** Sirius reads these captions as expressions once more, so none may begin with a user's text. */
    private static String nameBelow(Element element) {
        return "\n" + new ModelServices().caption(element);
    }

    /**
     * One part of the value's colour, from 0 to 255.
     *
     * @param shift 16 for red, 8 for green and 0 for blue
     */
    public int resultColour(Element element, String view, Integer shift) {
        OptionalDouble value = value(element, view);
        int colour = overlay(element, view)
                .filter(overlay -> value.isPresent() && overlay.isOnScale(element.getName()))
                .map(overlay -> Theme.colourOf(value.getAsDouble(), overlay))
                .orElse(Theme.LIGHT.faint());
        return colour >> shift & 0xff;
    }

    /** @param reference the element's reference that is the link; empty if the element itself is */
    public boolean hasFlow(EObject object, String view, String reference) {
        return object instanceof Element element
                && flow(element, view, reference).isPresent();
    }

    /** The flow along a link, with a minus if it runs against the arrow. */
    public String flowCaption(Element element, String view, String reference) {
        double flow = flow(element, view, reference).orElseThrow();
        return (flow <= -1e-6 ? "-" : "")
                + overlay(element, view).orElseThrow().flowText(flow)
                + (reference.isEmpty() ? nameBelow(element) : "");
    }

    /** In pixels, by the square root of the flow. */
    public int flowWidth(Element element, String view, String reference) {
        double flow = Math.abs(flow(element, view, reference).orElse(0));
        double greatest = overlay(element, view).map(Overlay::greatestFlow).orElse(0.0);
        return greatest > 0 ? 1 + (int) Math.round((WIDEST - 1) * Math.sqrt(flow / greatest)) : 1;
    }

    private static Optional<Overlay> overlay(Element element, String view) {
        return LastSolve.of(ModelServices.modelOf(element)).overlay(ModelServices.view(view));
    }

    private static OptionalDouble value(Element element, String view) {
        return overlay(element, view)
                .map(overlay -> overlay.value(element.getName(), 0))
                .orElse(OptionalDouble.empty());
    }

    private static OptionalDouble flow(Element element, String view, String reference) {
        View diagram = ModelServices.view(view);
        return LastSolve.of(ModelServices.modelOf(element)).flow(diagram, element.getName(), reference);
    }
}

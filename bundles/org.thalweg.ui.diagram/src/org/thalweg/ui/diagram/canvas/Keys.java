package org.thalweg.ui.diagram.canvas;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.thalweg.report.layout.Arranger;
import org.thalweg.report.layout.Spot;
import org.thalweg.ui.parts.Commands;

/** The keys that work on the diagram alone. */
final class Keys {
    private static final double PAN_PIXELS = 60;
    private static final Map<Integer, Spot> ARROWS = Map.of(
            SWT.ARROW_LEFT,
            new Spot(-1, 0),
            SWT.ARROW_RIGHT,
            new Spot(1, 0),
            SWT.ARROW_UP,
            new Spot(0, -1),
            SWT.ARROW_DOWN,
            new Spot(0, 1));

    private final DiagramCanvas canvas;
    private final Diagram diagram;

    Keys(DiagramCanvas canvas) {
        this.canvas = canvas;
        diagram = canvas.diagram();
        canvas.addListener(SWT.KeyDown, event -> press(event.keyCode));
        canvas.addListener(SWT.KeyUp, event -> canvas.pointer().grab(false));
        canvas.addListener(SWT.FocusOut, event -> canvas.pointer().grab(false));
    }

    private void press(int key) {
        switch (key) {
            case SWT.DEL, SWT.BS -> Commands.perform("delete");
            case SWT.SPACE -> canvas.pointer().grab(true);
            case SWT.ESC -> {
                canvas.pointer().cancel();
                diagram.use(Tool.SELECT);
                diagram.model().tell("");
            }
            default -> Optional.ofNullable(ARROWS.get(key)).ifPresent(this::nudge);
        }
    }

    private void nudge(Spot direction) {
        if (diagram.selectedNodes().isEmpty()) {
            canvas.look(canvas.viewport().panned(direction.times(PAN_PIXELS)));
        } else {
            diagram.arrange(
                    diagram.sheet().moving(diagram.selectedNodes(), direction.times(Arranger.GRID), diagram.network()));
        }
    }
}

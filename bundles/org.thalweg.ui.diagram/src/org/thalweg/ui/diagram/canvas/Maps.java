package org.thalweg.ui.diagram.canvas;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.thalweg.report.drawing.Backdrop;
import org.thalweg.report.layout.MapFrame;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Worker;

/** The background maps of one model, each read once, in the background. */
final class Maps {
    private final OpenModel model;
    private final Worker reader;
    private final Runnable whenRead;
    private final Map<MapFrame, Optional<Backdrop>> read = new HashMap<>();

    Maps(OpenModel model, Runnable whenRead) {
        this.model = model;
        this.whenRead = whenRead;
        reader = new Worker("maps", fault -> model.tell("The background map is not shown. " + fault));
    }

    /** Empty until it has been read, and if it cannot be. */
    Optional<Backdrop> of(MapFrame frame) {
        if (read.putIfAbsent(frame, Optional.empty()) == null) {
            reader.ask(() -> Backdrop.read(model.file(), frame), backdrop -> {
                read.put(frame, Optional.of(backdrop));
                whenRead.run();
            });
        }
        return read.getOrDefault(frame, Optional.empty());
    }

    void close() {
        reader.close();
    }
}

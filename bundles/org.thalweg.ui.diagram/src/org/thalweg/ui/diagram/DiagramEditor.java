package org.thalweg.ui.diagram;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.ui.diagram.canvas.Diagram;
import org.thalweg.ui.diagram.canvas.DiagramCanvas;
import org.thalweg.ui.open.ModelInput;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Commands;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Views;
import org.thalweg.ui.parts.Widgets;

/** A model's diagrams, between the bar that runs it and the bar that moves through its results. */
public final class DiagramEditor extends EditorPart {
    private @Nullable DiagramCanvas canvas;
    private boolean dirty;

    /** The diagram of the model in front. */
    public static Optional<DiagramCanvas> active() {
        return Views.page()
                .map(IWorkbenchPage::getActiveEditor)
                .flatMap(editor -> editor instanceof DiagramEditor diagram
                        ? Optional.ofNullable(diagram.canvas)
                        : Optional.empty());
    }

    private OpenModel model() {
        return ((ModelInput) getEditorInput()).model();
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        setTitleImage(Icons.logo(16));
    }

    @Override
    public void createPartControl(Composite parent) {
        OpenModel model = model();
        Diagram diagram = new Diagram(model);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        new RunBar(parent, diagram);
        DiagramCanvas surface = Widgets.filling(new DiagramCanvas(parent, diagram));
        canvas = surface;
        new Banner(parent, model);
        new ResultBar(parent, surface);
        model.listen(topic -> {
            if (topic == Topic.STATUS && dirty != model.keeper().isDirty()) {
                dirty = !dirty;
                firePropertyChange(PROP_DIRTY);
            }
        });
        parent.addDisposeListener(event -> {
            diagram.close();
            model.close();
        });
    }

    @Override
    public void setFocus() {
        if (canvas != null) {
            canvas.forceFocus();
        }
    }

    @Override
    public boolean isDirty() {
        return dirty;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        try {
            model().keeper().save();
        } catch (BadInput fault) {
            monitor.setCanceled(true);
            Dialogs.error("Cannot Save", Worker.describe(fault));
        }
    }

    @Override
    public void doSaveAs() {
        Commands.perform("saveAs");
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }
}

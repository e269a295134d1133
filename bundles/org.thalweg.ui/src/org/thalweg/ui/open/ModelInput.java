package org.thalweg.ui.open;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;
import org.thalweg.ui.parts.Icons;

/** An open model as the input of an editor. */
public record ModelInput(OpenModel model) implements IEditorInput {
    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.file(ModelInput.class, "thalweg");
    }

    @Override
    public String getName() {
        return String.valueOf(model.file().getFileName());
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return model.file().toString();
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return null;
    }
}

package org.thalweg.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint when Sirius starts the bundle. It calls by reflection, since the build has no Sirius. */
public final class Activator implements BundleActivator {
    /** Where the viewpoint lies in the bundle. */
    public static final String DESCRIPTION = "description/thalweg.odesign";

    public static final String BUNDLE = "org.thalweg.design";

    private static final String REGISTRY = "org.eclipse.sirius.business.api.componentization.ViewpointRegistry";
    private static final String VIEWPOINT = "org.eclipse.sirius.viewpoint.description.Viewpoint";

    private final List<Object> viewpoints = new ArrayList<>();

    @Override
    public void start(BundleContext context) throws ReflectiveOperationException {
        Class<?> registry;
        try {
            registry = context.getBundle().loadClass(REGISTRY);
        } catch (ClassNotFoundException withoutSirius) {
            // Other EMF tools can still open models through this bundle.
            return;
        }
        viewpoints.addAll((Collection<?>) registry.getMethod("registerFromPlugin", String.class)
                .invoke(registry.getMethod("getInstance").invoke(null), BUNDLE + "/" + DESCRIPTION));
    }

    @Override
    public void stop(BundleContext context) throws ReflectiveOperationException {
        for (Object viewpoint : viewpoints) {
            Class<?> registry = context.getBundle().loadClass(REGISTRY);
            registry.getMethod("disposeFromPlugin", context.getBundle().loadClass(VIEWPOINT))
                    .invoke(registry.getMethod("getInstance").invoke(null), viewpoint);
        }
        viewpoints.clear();
    }
}

package org.thalweg.extension.registry;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** A plug-in as an installed bundle. This class is loaded only under OSGi. */
record BundlePlugIn(Bundle bundle) implements PlugIn {
    static List<PlugIn> all() throws IOException {
        Bundle own = FrameworkUtil.getBundle(BundlePlugIn.class);
        try {
            // Only a started bundle can see the others.
            own.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            throw new IOException(e.getMessage(), e);
        }
        return Arrays.stream(own.getBundleContext().getBundles())
                .filter(bundle -> bundle.getEntry(DECLARATION) != null)
                .<PlugIn>map(BundlePlugIn::new)
                .toList();
    }

    @Override
    public String name() {
        return bundle.getSymbolicName();
    }

    @Override
    public InputStream open(String path) throws IOException {
        URL file = bundle.getEntry(path);
        if (file == null) {
            throw new FileNotFoundException(path);
        }
        return file.openStream();
    }

    @Override
    public Class<?> load(String type) throws ClassNotFoundException {
        return bundle.loadClass(type);
    }
}

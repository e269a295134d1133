package org.thalweg.extension.registry;

import java.io.IOException;
import java.io.InputStream;

/** A jar, folder or bundle with a {@code plugin.xml}. */
interface PlugIn {
    String DECLARATION = "plugin.xml";

    /** As a user would recognise it. */
    String name();

    /** One of its own files, never another plug-in's of the same name. */
    InputStream open(String path) throws IOException;

    Class<?> load(String type) throws ClassNotFoundException;
}

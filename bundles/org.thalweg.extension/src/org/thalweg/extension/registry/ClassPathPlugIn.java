package org.thalweg.extension.registry;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A plug-in as a plain jar or folder; {@code root} is the address of its top. */
record ClassPathPlugIn(String root) implements PlugIn {
    private static final ClassLoader LOADER = ClassPathPlugIn.class.getClassLoader();

    static List<PlugIn> all() throws IOException {
        List<PlugIn> found = new ArrayList<>();
        for (URL declaration : Collections.list(LOADER.getResources(DECLARATION))) {
            String address = declaration.toString();
            found.add(new ClassPathPlugIn(address.substring(0, address.length() - DECLARATION.length())));
        }
        return found;
    }

    @Override
    public String name() {
        String path = URLDecoder.decode(root.replace("+", "%2B"), StandardCharsets.UTF_8);
        return path.endsWith("!/")
                ? path.substring(path.lastIndexOf('/', path.length() - 2) + 1, path.length() - 2)
                : path.substring(path.indexOf(':') + 1);
    }

    @Override
    public InputStream open(String path) throws IOException {
        for (URL file : Collections.list(LOADER.getResources(path))) {
            if (file.toString().startsWith(root)) {
                return file.openStream();
            }
        }
        throw new FileNotFoundException(path);
    }

    @Override
    public Class<?> load(String type) throws ClassNotFoundException {
        return LOADER.loadClass(type);
    }
}

package org.thalweg.tests.design;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.thalweg.dsl.resource.BasinResource;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;

/** A model, opened as an EMF tool opens it. */
record Opened(BasinResource resource) {
    static Opened of(Path file) {
        return of(URI.createFileURI(file.toString()));
    }

    static Opened of(URI uri) {
        ResourceSet set = new ResourceSetImpl();
        set.getResourceFactoryRegistry().getExtensionToFactoryMap().put("basin", new BasinResource.Factory());
        return new Opened((BasinResource) set.getResource(uri, true));
    }

    Model model() {
        return (Model) resource.getContents().get(0);
    }

    Element element(String name) {
        return model().getElements().stream()
                .filter(element -> name.equals(element.getName()))
                .findFirst()
                .orElseThrow();
    }

    void save() throws IOException {
        resource.save(Map.of());
    }
}

package org.thalweg.dsl;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.thalweg.data.Problem;
import org.thalweg.data.files.TextFile;

/** A {@code .basin} file as an EMF resource whose one root is the typed model. */
public final class BasinResource extends ResourceImpl {
    private record Finding(Problem problem) implements Diagnostic {
        @Override
        public String getMessage() {
            return problem.message();
        }

        @Override
        public String getLocation() {
            return problem.place().file().toUri().toString();
        }

        @Override
        public int getLine() {
            return problem.place().line();
        }

        @Override
        public int getColumn() {
            return problem.place().column();
        }
    }

    /** Register {@code BasinResource::new} as the factory for the extension {@code basin}. */
    public BasinResource(URI uri) {
        super(uri);
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        Path file = Path.of(getURI().isFile() ? getURI().toFileString() : getURI().lastSegment());
        byte[] bytes = in.readAllBytes();
        ModelReader.Reading reading = ModelReader.read(
                file, path -> (path.equals(file) ? TextFile.decode(path, bytes) : TextFile.read(path)).text());
        reading.model().ifPresent(getContents()::add);
        reading.problems().forEach(problem -> getErrors().add(new Finding(problem)));
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        throw new IOException("The text is the model: change " + getURI().lastSegment() + " by editing its text");
    }
}

package org.thalweg.dsl.resource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.data.files.Limits;
import org.thalweg.data.files.TextFile;
import org.thalweg.dsl.ModelReader;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/**
 * A {@code .basin} file and those that it includes, as an EMF resource whose one root is the typed model. Saving makes
 * the smallest edits of the texts, so comments and layout stay.
 */
public final class BasinResource extends ResourceImpl {
    private static final String ELEMENT = "element:";

    /** Each file as it was last read or written. */
    private final Map<Path, TextFile> stored = new HashMap<>();

    private @Nullable Loaded loaded;

    /** To be registered for the extension {@code basin}. */
    public static final class Factory implements Resource.Factory {
        @Override
        public Resource createResource(URI uri) {
            return new BasinResource(uri);
        }
    }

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

    public BasinResource(URI uri) {
        super(uri);
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        Path main = localFile();
        byte[] bytes = in.readAllBytes();
        ModelReader.Reading reading = ModelReader.read(main, path -> {
            if (!path.equals(main)) {
                Limits.check(path, Limits.MODEL_FILE_BYTES);
            }
            TextFile file = path.equals(main) ? TextFile.decode(path, bytes) : TextFile.read(path);
            stored.put(path, file);
            return file.text();
        });
        reading.model().ifPresent(model -> {
            loaded = new Loaded(reading, model);
            getContents().add(model);
        });
        reading.problems().forEach(problem -> getErrors().add(new Finding(problem)));
    }

    /** Includes and data files count from the file on disk, also for a resource in an Eclipse workspace. */
    private Path localFile() {
        URI local = getURIConverter().normalize(uri);
        if (local.isPlatformResource()) {
            local = Objects.requireNonNullElse(
                    EcorePlugin.resolvePlatformResourcePath(local.toPlatformString(true)), local);
        }
        local = local.isFile() ? local : CommonPlugin.resolve(local);
        return Path.of(local.isFile() ? local.toFileString() : URI.decode(uri.lastSegment()))
                .toAbsolutePath()
                .normalize();
    }

    @Override
    protected void doUnload() {
        super.doUnload();
        stored.clear();
        loaded = null;
    }

    /**
     * The model as it would be read after a save.
     *
     * @throws BadInput if it cannot be saved
     */
    public ModelReader.Reading reading() {
        Map<Path, String> texts = texts();
        return ModelReader.read(loaded().mainFile(), path -> Objects.requireNonNull(texts.get(path)));
    }

    /** The file that holds the part, or will hold it. */
    public Path fileOf(Part part) {
        return Transcript.fileOf(loaded(), part);
    }

    private Loaded loaded() {
        if (loaded == null
                || !getContents().equals(loaded.reading().model().stream().toList())) {
            throw new BadInput(
                    Code.SYNTAX, "it holds no model that was read from text", "write or correct the text, and load it");
        }
        return loaded;
    }

    private Map<Path, String> texts() {
        return Transcript.of(loaded(), loaded().reading().model().orElseThrow());
    }

    private TextFile stored(Path file) {
        return Objects.requireNonNull(stored.get(file));
    }

    /** Writes the files that differ, once all texts are known: a refusal leaves every file as it was. */
    @Override
    public void save(@Nullable Map<?, ?> options) throws IOException {
        try {
            Map<Path, String> texts = texts();
            Path main = loaded().mainFile();
            if (!localFile().equals(main)) {
                throw new BadInput(
                        Code.FILE_UNREADABLE,
                        "it was loaded from " + main + ", where its paths count from",
                        "save it there, and then copy its files");
            }
            texts.entrySet()
                    .removeIf(entry -> Files.exists(entry.getKey())
                            && entry.getValue().equals(stored(entry.getKey()).text()));
            texts.keySet().forEach(this::checkUntouched);
            for (Map.Entry<Path, String> entry : texts.entrySet()) {
                write(entry.getKey(), entry.getValue());
            }
        } catch (BadInput fault) {
            throw refusal(fault);
        }
        setModified(false);
        setTimeStamp(System.currentTimeMillis());
    }

    private void checkUntouched(Path file) {
        if (Files.exists(file)
                && !TextFile.read(file).text().equals(stored(file).text())) {
            throw new BadInput(
                    Code.FILE_UNREADABLE, file + " has been changed by another editor", "load the model again");
        }
    }

    private void write(Path file, String text) throws IOException {
        TextFile old = stored(file);
        if (uri.isPlatformResource()) {
            // Through the workspace, so that it and its editors learn of the change.
            URI relative = URI.createFileURI(file.toString())
                    .deresolve(URI.createFileURI(loaded().mainFile().toString()), false, true, false);
            try (OutputStream out = getURIConverter().createOutputStream(relative.resolve(uri))) {
                out.write(bytes(old, text));
            }
        } else {
            old.rewrite(file, text);
        }
        stored.put(file, new TextFile(text, old.charset(), old.byteOrderMark()));
    }

    private static byte[] bytes(TextFile old, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        old.encoded(text).writeTo(bytes);
        return bytes.toByteArray();
    }

    /**
     * A stream gets the main file alone, and a comment for each other file with unsaved changes. Sirius saves only what
     * differs in a stream, so without that comment it would drop them.
     */
    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        try {
            Map<Path, String> texts = texts();
            Path main = loaded().mainFile();
            StringBuilder text = new StringBuilder(Objects.requireNonNull(texts.remove(main)));
            texts.forEach((file, now) -> {
                if (!now.equals(stored(file).text())) {
                    text.append("\n// This copy lacks the changes to " + file.getFileName() + ".\n");
                }
            });
            out.write(bytes(stored(main), text.toString()));
        } catch (BadInput fault) {
            throw refusal(fault);
        }
    }

    private IOException refusal(BadInput fault) {
        return new IOException(URI.decode(uri.lastSegment()) + " cannot be saved: " + fault.getMessage(), fault);
    }

    /** By name, so that a diagram still finds its elements after the text has been edited. */
    @Override
    public String getURIFragment(EObject object) {
        return object instanceof Element element && element.getName() != null
                ? ELEMENT + URI.encodeSegment(element.getName(), false)
                : super.getURIFragment(object);
    }

    @Override
    protected @Nullable EObject getEObjectByID(String id) {
        if (!id.startsWith(ELEMENT)) {
            return super.getEObjectByID(id);
        }
        String name = URI.decode(id.substring(ELEMENT.length()));
        return getContents().stream()
                .flatMap(root -> root instanceof Model model ? model.getElements().stream() : Stream.empty())
                .filter(element -> name.equals(element.getName()))
                .findFirst()
                .orElse(null);
    }
}

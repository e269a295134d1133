package org.thalweg.edition;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.edition.Edition.Written;
import org.thalweg.data.files.TextFile;

/** Turns a client's plug-ins, which are jars or folders of sources, into bundles. */
final class PlugIns {
    private PlugIns() {}

    /** Each is compiled against the product and the plug-ins before it. The jars go into the folder. */
    static List<Bundle> of(Edition edition, Kit kit, Path folder) throws IOException {
        List<Bundle> known = new ArrayList<>(kit.bundles());
        List<Bundle> made = new ArrayList<>();
        for (Written<Path> plugIn : edition.plugIns()) {
            Path source = plugIn.value();
            Path work = folder.resolve("plug-in-" + made.size());
            try {
                Path jar = Files.isDirectory(source) ? build(source, known, work) : source;
                Bundle bundle = bundle(jar, source);
                Path named = folder.resolve(bundle.name() + ".jar");
                if (known.stream().anyMatch(other -> other.name().equals(bundle.name()))
                        || kit.jars().stream().anyMatch(other -> other.endsWith(named.getFileName()))) {
                    throw new BadInput(
                            Code.DUPLICATE,
                            "the product already has a bundle " + bundle.name(),
                            "give the plug-in another Bundle-SymbolicName");
                }
                Bundle copy = bundle.at(Folders.copy(jar, named));
                made.add(copy);
                known.add(copy);
            } catch (BadInput fault) {
                throw fault.placed(plugIn.place());
            }
        }
        return made;
    }

    private static Bundle bundle(Path jar, Path source) {
        try {
            return Bundle.of(jar)
                    .filter(bundle -> (bundle.name() + "." + bundle.version()).matches("[\\w-]+(\\.[\\w-]+)+"))
                    .orElseThrow(() -> new BadInput(
                            Code.WRONG_VALUE,
                            source + " is no bundle",
                            "give its manifest a Bundle-SymbolicName such as com.example.solar, and a Bundle-Version"));
        } catch (IOException e) {
            throw new BadInput(Code.WRONG_VALUE, source + " is no jar", "name a jar, or a folder of sources");
        }
    }

    private static Path build(Path source, List<Bundle> known, Path work) throws IOException {
        Manifest manifest = manifest(source.resolve(JarFile.MANIFEST_NAME));
        Path content = Files.createDirectories(work.resolve("content"));
        List<Path> code = new ArrayList<>();
        for (Path file : Folders.files(source)) {
            String name = Folders.relative(source, file);
            if (name.matches("src/.*\\.java")) {
                code.add(file);
            } else if (!name.matches("(.*/)?\\..*|(target|bin)/.*") && !JarFile.MANIFEST_NAME.equals(name)) {
                Folders.copy(file, content.resolve(name.replaceFirst("^src/", "")));
            }
        }
        if (!code.isEmpty()) {
            compile(code, known, content);
        }
        Path jar = work.resolve("plug-in.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Path file : Folders.files(content)) {
                out.putNextEntry(new JarEntry(Folders.relative(content, file)));
                Files.copy(file, out);
            }
        }
        return jar;
    }

    private static Manifest manifest(Path file) {
        // Java drops a last line that has no end, and writes nothing without a version.
        byte[] text = (TextFile.read(file).text().strip() + "\n").getBytes(StandardCharsets.UTF_8);
        try {
            Manifest manifest = new Manifest(new ByteArrayInputStream(text));
            manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
            return manifest;
        } catch (IOException e) {
            throw new BadInput(
                    Code.SYNTAX, Place.startOf(file), String.valueOf(e.getMessage()), "write each line as Name: value");
        }
    }

    private static void compile(List<Path> code, List<Bundle> known, Path classes) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new BadInput(
                    Code.FILE_UNREADABLE, "this Java has no compiler", "use a JDK, or give the plug-in as a jar");
        }
        DiagnosticCollector<JavaFileObject> faults = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(faults, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(
                    StandardLocation.CLASS_PATH, known.stream().map(Bundle::jar).toList());
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
            List<String> options = List.of("--release", "17", "-proc:none", "-g");
            compiler.getTask(null, files, faults, options, null, files.getJavaFileObjectsFromPaths(code))
                    .call();
        }
        for (Diagnostic<? extends JavaFileObject> fault : faults.getDiagnostics()) {
            if (fault.getKind() == Diagnostic.Kind.ERROR) {
                Place place = fault.getSource() == null
                        ? null
                        : new Place(Path.of(fault.getSource().getName()), (int) fault.getLineNumber(), (int)
                                fault.getColumnNumber());
                throw new BadInput(
                        Code.SYNTAX,
                        place,
                        fault.getMessage(Locale.ROOT).replaceAll("\\s+", " "),
                        "mend the plug-in's source");
            }
        }
    }
}

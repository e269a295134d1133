package org.thalweg.edition;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Takes the signatures off jars. Java archives no class of a signed jar, and checks each anew at every start. */
public final class Signatures {
    private Signatures() {}

    /** Takes a folder of jars. */
    public static void main(String[] arguments) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(arguments[0]), "*.jar")) {
            for (Path jar : jars) {
                remove(jar);
            }
        }
    }

    static void remove(Path jar) throws IOException {
        List<String> signatures;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            signatures = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("META-INF/[^/]+\\.(SF|RSA|DSA|EC)"))
                    .toList();
        }
        if (signatures.isEmpty()) {
            return;
        }
        try (FileSystem inside = FileSystems.newFileSystem(jar)) {
            for (String name : signatures) {
                Files.delete(inside.getPath(name));
            }
            Path file = inside.getPath(JarFile.MANIFEST_NAME);
            Manifest manifest;
            try (InputStream in = Files.newInputStream(file)) {
                manifest = new Manifest(in);
            }
            manifest.getEntries().clear();
            try (OutputStream out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        }
    }
}

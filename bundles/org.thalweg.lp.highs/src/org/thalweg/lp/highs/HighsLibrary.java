package org.thalweg.lp.highs;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.thalweg.lp.SolverFailure;

/** Finds and loads the native library. */
final class HighsLibrary {
    private static final Map<String, HighsApi> LOADED = new ConcurrentHashMap<>();

    private HighsLibrary() {}

    /** Loads the given file or, for an empty name, the library in this bundle. */
    static HighsApi load(String file) {
        return LOADED.computeIfAbsent(file, name -> {
            try {
                FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
                String path = name.isEmpty() ? unpack().toString() : name;
                return checked(Native.load(path, HighsApi.class, Map.of(Library.OPTION_FUNCTION_MAPPER, prefix)));
            } catch (IOException | LinkageError e) {
                throw new SolverFailure(String.valueOf(e.getMessage())
                        .lines()
                        .findFirst()
                        .orElse("")
                        .replaceAll(":$", ""));
            }
        });
    }

    private static HighsApi checked(HighsApi api) {
        try (HighsInstance instance = new HighsInstance(api)) {
            if (api.getSizeofHighsInt(instance.pointer()) != Integer.BYTES) {
                throw new SolverFailure("this HiGHS was built with 64-bit indices");
            }
        }
        return api;
    }

    private static Path unpack() throws IOException {
        String name = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        try (InputStream in =
                HighsLibrary.class.getResourceAsStream("/ortools-" + Platform.RESOURCE_PREFIX + "/" + name)) {
            if (in == null) {
                throw new IOException("this build holds no HiGHS for " + Platform.RESOURCE_PREFIX);
            }
            Path folder = Files.createTempDirectory("thalweg");
            folder.toFile().deleteOnExit();
            Path file = folder.resolve(name);
            file.toFile().deleteOnExit();
            Files.copy(in, file);
            return file;
        }
    }
}

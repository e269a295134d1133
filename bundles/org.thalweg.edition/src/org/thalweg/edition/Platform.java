package org.thalweg.edition;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a product can be assembled for. */
public enum Platform {
    LINUX_X86_64("gtk.linux.x86_64", "linux-x86-64/libhighs.so.1"),
    LINUX_AARCH64("gtk.linux.aarch64", "linux-aarch64/libhighs.so.1"),
    WINDOWS_X86_64("win32.win32.x86_64", "win32-x86-64/highs.dll"),
    MACOS_X86_64("cocoa.macosx.x86_64", "darwin-x86-64/libhighs.1.dylib"),
    MACOS_AARCH64("cocoa.macosx.aarch64", "darwin-aarch64/libhighs.1.dylib");

    private final String swt;
    private final String highs;

    Platform(String swt, String highs) {
        this.swt = "org.eclipse.swt." + swt;
        this.highs = "ortools-" + highs;
    }

    public static Optional<Platform> named(String name) {
        return Arrays.stream(values())
                .filter(platform -> platform.toString().equals(name))
                .findFirst();
    }

    /** From the names that Java gives a system and a processor. */
    static Optional<Platform> of(String system, String processor) {
        String family = system.toLowerCase(Locale.ROOT)
                .replaceFirst("^(mac|darwin).*", "macos")
                .replaceFirst(" .*", "");
        return named(family + "-" + processor.replace("amd64", "x86_64").replace("arm64", "aarch64"));
    }

    /** The name of its SWT fragment. */
    String swt() {
        return swt;
    }

    /** Where the bundle of HiGHS holds its library. */
    String highs() {
        return highs;
    }

    boolean isWindows() {
        return this == WINDOWS_X86_64;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", "-");
    }
}

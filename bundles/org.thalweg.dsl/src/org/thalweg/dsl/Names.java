package org.thalweg.dsl;

import java.util.Set;
import java.util.regex.Pattern;

/** Names and text, as they stand in a file. */
public final class Names {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_\\u00c0-\\u024f][A-Za-z0-9_\\u00c0-\\u024f]*");
    private static final Set<String> KEYWORDS = Set.of(
            "format", "include", "extends", "set", "scale", "shift", "smooth", "by", "over", "reset", "enable",
            "disable");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"])");

    private Names() {}

    /** A name, in quotes if it needs them. */
    public static String write(String name) {
        return PLAIN.matcher(name).matches() && !KEYWORDS.contains(name) ? name : quote(name);
    }

    /** Text cannot span lines, so a line break becomes a space. */
    public static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\R", " ") + '"';
    }

    /** Only a quote and a backslash are escaped, so a Windows path means what it says. */
    public static String read(String written) {
        return written.startsWith("\"")
                ? ESCAPE.matcher(written.substring(1, written.length() - 1)).replaceAll("$1")
                : written;
    }
}

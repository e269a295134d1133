package org.thalweg.importers.whatif;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the reader of an imported model should know. */
final class Notes {
    private static final Pattern CODE_OR_MARKUP = Pattern.compile("`[^`]*+`|[<\\[\\\\]");

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> quirks = new LinkedHashSet<>();
    private final Set<String> omissions = new LinkedHashSet<>();

    static String list(Collection<String> names) {
        return names.stream().map(name -> "`" + name + "`").collect(Collectors.joining(", "));
    }

    /** Something that makes a result differ from WHAT-IF's, or that looks like a slip in the data. */
    void warn(String text) {
        warnings.add(text);
    }

    /** A habit of WHAT-IF, and how the model says it. */
    void quirk(String text) {
        quirks.add(text);
    }

    boolean hasQuirk(String text) {
        return quirks.contains(text);
    }

    void omit(String text) {
        omissions.add(text);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    String text(String introduction) {
        return "# Import notes\n\n" + inert(introduction) + "\n"
                + section("Warnings", warnings)
                + section("WHAT-IF's conventions, and how the model says them", quirks)
                + section("Not carried over", omissions);
    }

    /** A label from a workbook must not turn into a tag or a link where the notes are shown as a page. */
    private static String inert(String line) {
        return CODE_OR_MARKUP
                .matcher(line.replaceAll("\\R", " ").replaceAll("`+", "`"))
                .replaceAll(found -> found.group().length() > 1
                        ? "$0"
                        : "&#" + (int) found.group().charAt(0) + ";");
    }

    private static String section(String title, Set<String> lines) {
        return lines.isEmpty()
                ? ""
                : lines.stream()
                        .map(line -> "- " + inert(line) + "\n")
                        .collect(Collectors.joining("", "\n## " + title + "\n\n", ""));
    }
}

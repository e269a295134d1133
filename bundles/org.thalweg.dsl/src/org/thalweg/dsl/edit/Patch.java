package org.thalweg.dsl.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.dsl.edit.Source.Splice;

/** The text edits of one operation. Nothing changes until all of them are known. */
final class Patch {
    private final Map<Source, List<Splice>> splices = new HashMap<>();
    private final Map<Source, List<Span>> cuts = new HashMap<>();

    void insert(Source source, int offset, String text) {
        splice(source, offset, offset, text);
    }

    /** Quotes and brackets need no space round them, but the word that replaces them may. */
    void replace(Span span, String text) {
        String whole = span.source().text();
        String before = isWord(whole, span.start() - 1) ? " " : "";
        String after = isWord(whole, span.end()) ? " " : "";
        splice(span.source(), span.start(), span.end(), before + text + after);
    }

    /** Removes the span with the space, or the lines, that it leaves empty. Cuts may lie inside one another. */
    void cut(Span span) {
        cuts.computeIfAbsent(span.source(), source -> new ArrayList<>()).add(span);
    }

    void apply() {
        cuts.forEach(this::join);
        splices.forEach(Source::apply);
    }

    /** The texts that {@link #apply} would give. The sources stay as they are. */
    Map<Path, String> preview() {
        cuts.forEach(this::join);
        Map<Path, String> texts = new HashMap<>();
        splices.forEach((source, own) -> texts.put(source.file(), source.spliced(own)));
        return texts;
    }

    private static boolean isWord(String text, int at) {
        return at >= 0 && at < text.length() && Character.isJavaIdentifierPart(text.charAt(at));
    }

    private void splice(Source source, int start, int end, String text) {
        splices.computeIfAbsent(source, any -> new ArrayList<>())
                .add(new Splice(start, end, source.lines().adopt(text)));
    }

    /** Neighbours go as one, or both would claim the space between them. */
    private void join(Source source, List<Span> spans) {
        spans.sort(Comparator.comparingInt(Span::start));
        int start = spans.get(0).start();
        int end = start;
        for (Span span : spans) {
            if (!source.lines().isBlank(end, span.start())) {
                remove(source, start, end);
                start = span.start();
            }
            end = Math.max(end, span.end());
        }
        remove(source, start, end);
    }

    private void remove(Source source, int start, int end) {
        Lines lines = source.lines();
        boolean closes = lines.endsLine(end) || "}]/".indexOf(source.text().charAt(lines.afterSpace(end))) >= 0;
        if (lines.startsLine(start) && lines.endsLine(end)) {
            removeLines(source, lines.start(start), lines.end(end));
        } else if (closes && !lines.startsLine(start)) {
            splice(source, lines.beforeSpace(start), end, "");
        } else {
            splice(source, start, lines.afterSpace(end), "");
        }
    }

    private void removeLines(Source source, int start, int end) {
        Lines lines = source.lines();
        int next = lines.afterBreak(end);
        int above = lines.beforeBreak(start);
        // Of the blank lines above and below, one is enough.
        boolean doubled = start > 0 && lines.startsLine(above) && lines.endsLine(next);
        splice(source, doubled ? lines.start(above) : start, next, "");
    }
}

package org.thalweg.dsl.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.dsl.syntax.tree.Statement;

/** One file under edit. Only the statements that an edit touches are parsed again, and only once they are needed. */
final class Source {
    private final ParsedFile original;
    private String text;
    private List<Spot<Statement>> statements = new ArrayList<>();

    /** Bit i says that the text before statement i has changed, and may hold statements that the list lacks. */
    private final BitSet unparsed = new BitSet();

    /** Text that takes the place of a stretch. */
    record Splice(int start, int end, String text) {}

    Source(ParsedFile original) {
        this.original = original;
        text = original.text();
        original.document().getStatements().forEach(statement -> statements.add(new Spot<>(this, statement, 0)));
    }

    Path file() {
        return original.file();
    }

    String text() {
        return text;
    }

    Lines lines() {
        return new Lines(text);
    }

    boolean isChanged() {
        return !text.equals(original.text());
    }

    List<Spot<Statement>> statements() {
        if (!unparsed.isEmpty()) {
            List<Spot<Statement>> all = new ArrayList<>();
            for (int i = 0; i <= statements.size(); i++) {
                boolean last = i == statements.size();
                if (unparsed.get(i)) {
                    int start = i == 0 ? 0 : statements.get(i - 1).span().end();
                    parse(start, last ? text.length() : statements.get(i).span().start(), all);
                }
                if (!last) {
                    all.add(statements.get(i));
                }
            }
            statements = all;
            unparsed.clear();
        }
        return statements;
    }

    private void parse(int start, int end, List<Spot<Statement>> into) {
        ParsedFile stretch = new ParsedFile(file(), text.substring(start, end));
        if (!stretch.problems().isEmpty()) {
            throw new BadInput(
                    Code.SYNTAX,
                    "after this change " + stretch.problems().get(0).cause(),
                    "make the change in the text");
        }
        stretch.document().getStatements().forEach(statement -> into.add(new Spot<>(this, statement, start)));
    }

    /** The splices refer to the present text, and do not overlap. */
    void apply(List<Splice> splices) {
        keepUntouched(inOrder(splices));
        text = spliced(splices);
    }

    private static List<Splice> inOrder(List<Splice> splices) {
        return splices.stream()
                .sorted(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end))
                .toList();
    }

    String spliced(List<Splice> splices) {
        StringBuilder spliced = new StringBuilder(text.length() + 256);
        int done = 0;
        for (Splice splice : inOrder(splices)) {
            spliced.append(text, done, splice.start()).append(splice.text());
            done = splice.end();
        }
        return spliced.append(text, done, text.length()).toString();
    }

    private void keepUntouched(List<Splice> splices) {
        List<Spot<Statement>> kept = new ArrayList<>();
        int next = 0;
        int shift = 0;
        for (Spot<Statement> statement : statements()) {
            Span span = statement.span();
            for (; next < splices.size() && splices.get(next).end() < span.start(); next++) {
                Splice before = splices.get(next);
                shift += before.text().length() - (before.end() - before.start());
                unparsed.set(kept.size());
            }
            if (next == splices.size() || splices.get(next).start() > span.end()) {
                kept.add(new Spot<>(this, statement.syntax(), statement.shift() + shift));
            } else {
                unparsed.set(kept.size());
            }
        }
        if (next < splices.size()) {
            unparsed.set(kept.size());
        }
        statements = kept;
    }
}

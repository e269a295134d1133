package org.thalweg.dsl.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.thalweg.dsl.syntax.Lexeme.Role;
import org.thalweg.dsl.syntax.ParsedFile;

/**
 * Tidies indentation, spaces and blank lines. It neither joins nor splits lines, and keeps the wider gaps by which an
 * author lines up braces, properties, comments or the rows of a long list.
 */
public final class Formatter {
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
    private static final String INDENT = "  ";
    private static final Set<String> TIGHT_BEFORE = Set.of(":", ",", ".", "]", "(", ")");
    private static final Set<String> TIGHT_AFTER = Set.of(".", "[", "(");
    private static final Set<String> OPENING = Set.of("{", "[", "(");
    private static final Set<String> CLOSING = Set.of("}", "]", ")");
    private static final Set<String> UNFINISHED = Set.of(":", "=", "->", "+", "-");
    private static final Set<String> UNIT_SIGNS = Set.of("/", "*", "-");

    private final String text;
    private final List<Token> tokens;
    private final Set<Token> starts;
    private final StringBuilder out = new StringBuilder();
    private int depth;
    private boolean inRows;
    private boolean justOpened;

    private Formatter(String text) {
        this.text = text;
        Outline outline = new Outline(text);
        tokens = outline.tokens();
        starts = outline.starts();
    }

    /** Text that does not parse comes back unchanged. */
    public static String format(String text) {
        return new ParsedFile(Path.of("text"), text).problems().isEmpty() ? new Formatter(text).tidy() : text;
    }

    private String tidy() {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (CLOSING.contains(token.text())) {
                depth--;
            }
            if (i > 0) {
                separate(tokens.get(i - 1), token);
            }
            out.append(token.text().startsWith("//") ? token.text().stripTrailing() : token.text());
            if (OPENING.contains(token.text())) {
                depth++;
            }
            justOpened =
                    OPENING.contains(token.text()) || justOpened && token.role() == Role.COMMENT && !token.startsLine();
            inRows = token.is("[") ? spansLines(i) : inRows && !token.is("]");
        }
        if (!tokens.isEmpty()) {
            List<String> last =
                    lineEnds(text.substring(tokens.get(tokens.size() - 1).end()));
            out.append((last.isEmpty() ? lineEnds(text + "\n") : last).get(0));
        }
        return out.toString();
    }

    private boolean spansLines(int bracket) {
        for (int i = bracket + 1; i < tokens.size() && !tokens.get(i).is("]"); i++) {
            if (tokens.get(i).startsLine()) {
                return true;
            }
        }
        return false;
    }

    private void separate(Token before, Token token) {
        String gap = text.substring(before.end(), token.offset());
        if (!token.startsLine()) {
            out.append(" ".repeat(spaces(before, token, gap.length())));
            return;
        }
        List<String> ends = lineEnds(gap);
        out.append(ends.get(0));
        if (ends.size() > 1 && !justOpened && !CLOSING.contains(token.text())) {
            out.append(ends.get(1));
        }
        boolean goesOn = UNFINISHED.contains(before.text()) || token.is("->") || token.is("+") || token.is("-");
        String indent = INDENT.repeat(depth + (goesOn ? 1 : 0));
        int given = gap.length() - 1 - Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r'));
        out.append(inRows && !token.is("]") ? " ".repeat(Math.max(indent.length(), given)) : indent);
    }

    private int spaces(Token before, Token token, int given) {
        if (token.role() == Role.COMMENT || before.role() == Role.COMMENT) {
            return Math.max(1, given);
        }
        if (inRows && (before.is(",") || before.is("[")) && !token.is("]")) {
            return Math.max(before.is(",") ? 1 : 0, given);
        }
        if (TIGHT_BEFORE.contains(token.text()) || TIGHT_AFTER.contains(before.text())) {
            return 0;
        }
        if (before.is("{")) {
            return token.is("}") ? 0 : 1;
        }
        if (starts.contains(token)) {
            return Math.max(2, given);
        }
        if (token.is("{") || token.is("}")) {
            return Math.max(1, given);
        }
        if (UNIT_SIGNS.contains(before.text()) || UNIT_SIGNS.contains(token.text())) {
            return Math.min(1, given);
        }
        return 1;
    }

    private static List<String> lineEnds(String stretch) {
        return LINE_END.matcher(stretch)
                .results()
                .limit(2)
                .map(MatchResult::group)
                .toList();
    }
}

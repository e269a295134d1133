package org.thalweg.dsl.edit;

import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Finds lines and the space in them, whichever way they end. */
record Lines(String text) {
    private static final Pattern BREAK = Pattern.compile("\r\n|\r|\n");

    /** The text's first line break, which new lines copy. */
    String lineBreak() {
        int end = end(0);
        return end == text.length() ? "\n" : text.substring(end, afterBreak(end));
    }

    /** Other text, with this one's line breaks. */
    String adopt(String other) {
        return BREAK.matcher(other).replaceAll(lineBreak());
    }

    int start(int offset) {
        int at = offset;
        while (at > 0 && !isBreak(at - 1)) {
            at--;
        }
        return at;
    }

    int end(int offset) {
        int at = offset;
        while (at < text.length() && !isBreak(at)) {
            at++;
        }
        return at;
    }

    int afterBreak(int lineEnd) {
        return Math.min(text.length(), lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1));
    }

    int beforeBreak(int lineStart) {
        return Math.max(0, lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1));
    }

    int beforeSpace(int offset) {
        int at = offset;
        while (at > 0 && isSpace(at - 1)) {
            at--;
        }
        return at;
    }

    int afterSpace(int offset) {
        int at = offset;
        while (at < text.length() && isSpace(at)) {
            at++;
        }
        return at;
    }

    boolean startsLine(int offset) {
        int at = beforeSpace(offset);
        return at == 0 || isBreak(at - 1);
    }

    boolean endsLine(int offset) {
        int at = afterSpace(offset);
        return at == text.length() || isBreak(at);
    }

    boolean isBlank(int start, int end) {
        int at = start;
        while (at < end && (isSpace(at) || isBreak(at))) {
            at++;
        }
        return at >= end;
    }

    String indentation(int offset) {
        int start = start(offset);
        return text.substring(start, afterSpace(start));
    }

    /** The end of the line, if nothing but comments follows the offset on it. */
    OptionalInt endAfterComments(int offset) {
        int at = afterSpace(offset);
        while (text.startsWith("/*", at)) {
            at = afterSpace(text.indexOf("*/", at + 2) + 2);
        }
        return endsLine(at) || text.startsWith("//", at) ? OptionalInt.of(end(at)) : OptionalInt.empty();
    }

    private boolean isBreak(int at) {
        return text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }

    private boolean isSpace(int at) {
        return " \t\u00a0".indexOf(text.charAt(at)) >= 0;
    }
}

package org.thalweg.dsl.edit;

/** A stretch of a file's present text, without its end. */
record Span(Source source, int start, int end) {
    String text() {
        return source.text().substring(start, end);
    }
}

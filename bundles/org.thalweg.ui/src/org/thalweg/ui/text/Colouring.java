package org.thalweg.ui.text;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.custom.TextChangeListener;
import org.eclipse.swt.custom.TextChangedEvent;
import org.eclipse.swt.custom.TextChangingEvent;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.dsl.syntax.Lexeme;
import org.thalweg.report.drawing.Theme;
import org.thalweg.ui.parts.Looks;

/** Colours the tokens of a text, and underlines its problems. */
final class Colouring {
    private final StyledText widget;
    private Optional<NavigableMap<Integer, Lexeme>> lexemes = Optional.empty();
    private Map<Integer, Problem> problems = Map.of();
    private int litLine = -1;

    Colouring(StyledText widget) {
        this.widget = widget;
        widget.addLineStyleListener(
                event -> event.styles = styles(event.lineOffset, event.lineOffset + event.lineText.length()));
        widget.addLineBackgroundListener(event -> {
            if (!widget.isFocusControl() && widget.getLineAtOffset(event.lineOffset) == litLine) {
                event.lineBackground = Looks.colour(
                        Theme.mix(Looks.theme().paper(), Looks.theme().accent(), 0.15));
            }
        });
        widget.getContent().addTextChangeListener(new TextChangeListener() {
            @Override
            public void textChanging(TextChangingEvent event) {
                problems = Map.of();
            }

            @Override
            public void textChanged(TextChangedEvent event) {
                textSet(event);
            }

            @Override
            public void textSet(TextChangedEvent event) {
                lexemes = Optional.empty();
            }
        });
    }

    static int offset(StyledText widget, Place place) {
        int line = Math.min(place.line(), widget.getLineCount()) - 1;
        return widget.getOffsetAtLine(line)
                + Math.min(place.column() - 1, widget.getLine(line).length());
    }

    void mark(List<Problem> found) {
        problems = found.stream()
                .collect(Collectors.toMap(
                        problem -> offset(widget, problem.place()),
                        problem -> problem,
                        (one, other) -> one.isError() ? one : other));

        widget.redraw();
    }

    void light(int line) {
        if (line != litLine) {
            litLine = line;
            widget.redraw();
        }
    }

    private StyleRange[] styles(int from, int to) {
        if (lexemes.isEmpty()) {
            lexemes = Optional.of(Lexeme.of(widget.getText()).stream()
                    .collect(Collectors.toMap(Lexeme::offset, lexeme -> lexeme, (one, other) -> one, TreeMap::new)));
        }
        NavigableMap<Integer, Lexeme> all = lexemes.orElseThrow();
        return all.subMap(Objects.requireNonNullElse(all.floorKey(from), from), to).values().stream()
                .filter(lexeme -> lexeme.offset() + lexeme.length() > from)
                .map(lexeme -> style(
                        lexeme,
                        Math.max(from, lexeme.offset()),
                        Math.min(to, lexeme.offset() + lexeme.length()),
                        lexeme.offset() == from))
                .toArray(StyleRange[]::new);
    }

    private StyleRange style(Lexeme lexeme, int start, int end, boolean opensLine) {
        Theme theme = Looks.theme();
        boolean keyword = lexeme.role() == Lexeme.Role.KEYWORD || opensLine && lexeme.role() == Lexeme.Role.WORD;
        int colour =
                switch (lexeme.role()) {
                    case COMMENT -> theme.faint();
                    case KEY -> Theme.mix(theme.water(), theme.ink(), 0.25);
                    case NUMBER, UNIT -> Theme.mix(theme.accent(), theme.ink(), 0.25);
                    case STRING -> Theme.mix(theme.crops(), theme.ink(), 0.25);
                    default -> theme.ink();
                };
        StyleRange style =
                new StyleRange(start, end - start, Looks.colour(colour), null, keyword ? SWT.BOLD : SWT.NORMAL);
        Problem problem = problems.get(lexeme.offset());
        if (problem != null) {
            style.underline = true;
            style.underlineStyle = SWT.UNDERLINE_ERROR;
            style.underlineColor = Looks.colour(problem.isError() ? Theme.ERROR : Theme.WARNING);
        }
        return style;
    }
}

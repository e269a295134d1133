package org.thalweg.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.thalweg.dsl.assist.Slot.Stage;
import org.thalweg.dsl.edit.Keywords;
import org.thalweg.dsl.syntax.Lexeme.Role;
import org.thalweg.model.Expression;
import org.thalweg.model.Kinds;
import org.thalweg.model.PropertyInfo;

/** The structure of a text that is being typed. Unlike the parser, it finds its way again after every fault. */
final class Outline {
    static final List<String> VERBS = List.of("set", "scale", "shift", "smooth", "reset", "enable", "disable");
    private static final Slot START = new Slot.Start();
    private static final Slot NEW_TERM = new Slot.Term(List.of(), false);

    private final List<Token> tokens;
    private final List<Site> sites = new ArrayList<>();
    private final List<Frame> blocks = new ArrayList<>();
    private @Nullable Frame open;
    private Slot slot = START;

    /**
     * A token that is no comment.
     *
     * @param fills what it was taken for
     * @param next what belongs after it
     * @param block the innermost block that is open after it
     */
    record Site(
            Token token, Slot fills, Slot next, @Nullable Frame block) {}

    Outline(String text) {
        tokens = Token.of(text);
        List<Token> visible =
                tokens.stream().filter(token -> token.role() != Role.COMMENT).toList();
        for (int i = 0; i < visible.size(); i++) {
            Token token = visible.get(i);
            Slot following = goOn(token);
            Slot fills = following == null ? START : slot;
            Token after = i + 1 < visible.size() ? visible.get(i + 1) : null;
            slot = following == null ? begin(token, after != null && after.isName() && !after.startsLine()) : following;
            sites.add(new Site(token, fills, slot, open));
        }
        closeAll(text.length());
    }

    List<Token> tokens() {
        return tokens;
    }

    /** The blocks at the top of the text. */
    List<Frame> blocks() {
        return blocks;
    }

    /** The first words of statements, properties, inner blocks and scenario lines. */
    Set<Token> starts() {
        return sites.stream()
                .filter(site -> site.fills instanceof Slot.Start && site.token.role() != Role.SIGN)
                .map(Site::token)
                .collect(Collectors.toSet());
    }

    /** The word, name or unit that the offset lies in or at the end of. */
    Optional<Site> at(int offset) {
        return sites.stream()
                .filter(site -> site.token.offset() <= offset && offset <= site.token.end())
                .filter(site -> site.token.role() != Role.SIGN)
                .reduce((first, second) -> second);
    }

    Optional<Site> before(int offset) {
        return sites.stream().takeWhile(site -> site.token.end() <= offset).reduce((first, second) -> second);
    }

    /** Null if the token begins something new. */
    private @Nullable Slot goOn(Token token) {
        if (slot instanceof Slot.Value value) {
            return token.is("}") ? null : inValue(value, token);
        }
        if (slot instanceof Slot.Term term) {
            return inSum(term, token);
        }
        if (slot instanceof Slot.Name name) {
            boolean known = Frame.kind(open, name.keyword().text()).isPresent();
            return token.isName() && (!token.startsLine() || known && !isOpener(token))
                    ? declare(name.keyword(), token)
                    : null;
        }
        if (slot instanceof Slot.Head head) {
            return afterName(head.block(), token);
        }
        if (slot instanceof Slot.Parent parent && token.isName() && !isOpener(token)) {
            return new Slot.Head(parent.block());
        }
        if (slot instanceof Slot.Parent parent) {
            return afterName(parent.block(), token);
        }
        if (slot instanceof Slot.Step step && token.isName() && !isOpener(token)) {
            return new Slot.Stepped(
                    step.verb(),
                    Stream.concat(step.path().stream(), Stream.of(token.name())).toList());
        }
        if (slot instanceof Slot.Stepped stepped) {
            return afterStep(stepped, token);
        }
        return slot instanceof Slot.Other && !token.startsLine() && !token.is("}") ? START : null;
    }

    /** Whether a line starts with a word that begins a statement, so that what came before was left unfinished. */
    private static boolean isOpener(Token token) {
        return token.startsLine()
                && (VERBS.contains(token.text()) || Keywords.kind(token.text()).isPresent());
    }

    private Slot declare(Token keyword, Token name) {
        Frame block = new Frame(open, keyword, name);
        (open == null ? blocks : open.entries()).add(block);
        return new Slot.Head(block);
    }

    private @Nullable Slot afterName(Frame block, Token token) {
        if (token.is("{")) {
            open = block;
            return START;
        }
        return token.is("extends") || token.is(",") ? new Slot.Parent(block) : null;
    }

    private static @Nullable Slot afterStep(Slot.Stepped stepped, Token token) {
        if (token.is(".")) {
            return new Slot.Step(stepped.verb(), stepped.path());
        }
        String key = stepped.path().get(stepped.path().size() - 1);
        if (token.is("=") && Kinds.elements().values().stream().anyMatch(kind -> isSum(kind, key))) {
            return NEW_TERM;
        }
        return token.is("=") || token.is("by") || token.is("over")
                ? new Slot.Value(stepped.path(), Stage.FIRST, token.is("=") ? "" : "by")
                : null;
    }

    private static boolean isSum(EClass kind, String key) {
        PropertyInfo property = Kinds.properties(kind).get(key);
        return property != null && property.holds(Expression.class);
    }

    private static @Nullable Slot inSum(Slot.Term term, Token token) {
        if (token.is(".")) {
            return new Slot.Term(term.path(), false);
        }
        if (token.role() == Role.NUMBER
                || token.role() == Role.UNIT
                || List.of(":", "+", "-", "*").contains(token.text())) {
            return NEW_TERM;
        }
        return token.isName() && !term.named() && !isOpener(token)
                ? new Slot.Term(
                        Stream.concat(term.path().stream(), Stream.of(token.name()))
                                .toList(),
                        true)
                : null;
    }

    private static @Nullable Slot inValue(Slot.Value value, Token token) {
        boolean key = token.role() == Role.KEY;
        return switch (value.stage()) {
            case FIRST -> first(value, token);
            case AFTER_WORD -> opening(value, token);
            case ITEM -> token.is("]") ? value.at(Stage.UNIT) : key || isOpener(token) ? null : value;
            case ARGUMENT -> argument(value, token);
            case UNIT, AFTER_UNIT -> {
                if (token.is("->")) {
                    yield new Slot.Value(value.path(), Stage.FIRST, "->");
                }
                if (token.is("/") || token.is("*") || token.is("-")) {
                    yield value.at(Stage.UNIT);
                }
                boolean divisor = value.stage() == Stage.UNIT && token.role() == Role.WORD && !token.startsLine();
                yield token.role() == Role.UNIT || divisor ? value.at(Stage.AFTER_UNIT) : null;
            }
        };
    }

    private static @Nullable Slot argument(Slot.Value value, Token token) {
        if (token.role() == Role.KEY && !",".equals(value.form()) || isOpener(token)) {
            return null;
        }
        String form = token.is(":") ? value.form() + ":" : token.text();
        return new Slot.Value(value.path(), token.is(")") ? Stage.UNIT : Stage.ARGUMENT, form);
    }

    private static @Nullable Slot first(Slot.Value value, Token token) {
        if (token.is(":")) {
            return value;
        }
        if (token.role() == Role.NUMBER) {
            return value.at(Stage.UNIT);
        }
        return token.isName() && !isOpener(token)
                ? new Slot.Value(value.path(), Stage.AFTER_WORD, token.text())
                : opening(value, token);
    }

    private static @Nullable Slot opening(Slot.Value value, Token token) {
        return token.is("[") ? value.at(Stage.ITEM) : token.is("(") ? value.at(Stage.ARGUMENT) : null;
    }

    private Slot begin(Token token, boolean named) {
        if (token.role() == Role.KEY) {
            if (open != null) {
                open.keys().add(token);
                if (open.kind().filter(kind -> isSum(kind, token.text())).isPresent()) {
                    return NEW_TERM;
                }
            }
            return new Slot.Value(List.of(token.text()), Stage.FIRST, "");
        }
        if (token.is("}") && open != null) {
            open.reach(token.end());
            open = open.holder();
        } else if (VERBS.contains(token.text())) {
            return new Slot.Step(token.text(), List.of());
        } else if (token.is("format") || token.is("include")) {
            return new Slot.Other();
        } else if (token.role() == Role.WORD) {
            if (named && Keywords.kind(token.text()).isPresent()) {
                // It cannot stand inside a block, so a closing brace is yet to be typed.
                closeAll(token.offset() - 1);
            }
            return new Slot.Name(token);
        }
        return START;
    }

    private void closeAll(int offset) {
        for (; open != null; open = open.holder()) {
            open.reach(offset);
        }
    }
}

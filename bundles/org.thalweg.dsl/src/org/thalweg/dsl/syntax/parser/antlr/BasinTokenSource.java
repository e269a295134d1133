package org.thalweg.dsl.syntax.parser.antlr;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.thalweg.dsl.syntax.parser.antlr.lexer.InternalBasinLexer;

/**
 * Tells property names and units from other words by their neighbours, so that neither is reserved. A word before a
 * colon is a key. A word after a number or a bracket is a unit, unless it opens a block.
 */
public final class BasinTokenSource implements TokenSource {
    private final List<Token> tokens = new ArrayList<>();
    private int next;

    public BasinTokenSource(TokenSource lexer) {
        List<Token> visible = new ArrayList<>();
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            tokens.add(token);
            int type = token.getType();
            if (type != InternalBasinLexer.RULE_WS
                    && type != InternalBasinLexer.RULE_LINE_COMMENT
                    && type != InternalBasinLexer.RULE_BLOCK_COMMENT) {
                visible.add(token);
            }
        }
        for (int i = 0; i + 1 < visible.size(); i++) {
            if (isWord(visible.get(i)) && is(visible, i + 1, ":")) {
                visible.get(i).setType(InternalBasinLexer.RULE_KEY);
            }
        }
        for (int i = 1; i < visible.size(); i++) {
            if (isUnit(visible, i)) {
                visible.get(i).setType(InternalBasinLexer.RULE_UNIT);
            } else if (is(visible, i, "*") && is(visible, i + 2, ".")) {
                // Before a result's name it ends a factor, and is no part of that factor's unit.
                visible.get(i).setType(InternalBasinLexer.RULE_TIMES);
            }
        }
    }

    private static boolean isUnit(List<Token> visible, int i) {
        Token token = visible.get(i);
        Token before = visible.get(i - 1);
        boolean afterNumbers = before.getType() == InternalBasinLexer.RULE_NUMBER && !is(visible, i - 2, "format")
                || is(visible, i - 1, "]")
                || is(visible, i - 1, ")")
                || is(visible, i - 1, "->");
        if (token.getType() != InternalBasinLexer.RULE_ID || !afterNumbers) {
            return false;
        }
        Token after = i + 1 < visible.size() ? visible.get(i + 1) : token;
        boolean named = i + 1 < visible.size()
                && (after.getType() == InternalBasinLexer.RULE_ID || after.getType() == InternalBasinLexer.RULE_STRING);
        boolean startsLine = token.getLine() > before.getLine() && token.getLine() == after.getLine();
        return !(named && (startsLine || is(visible, i + 2, "{")));
    }

    private static boolean isWord(Token token) {
        return token.getType() == InternalBasinLexer.RULE_ID || isKeyword(token);
    }

    /** Whether the grammar itself has the word, such as {@code set}. */
    public static boolean isKeyword(Token token) {
        return token.getType() > 0
                && token.getType() < InternalBasinLexer.RULE_KEY
                && Character.isLetter(token.getText().charAt(0));
    }

    private static boolean is(List<Token> visible, int i, String text) {
        return i >= 0
                && i < visible.size()
                && visible.get(i).getType() < InternalBasinLexer.RULE_KEY
                && text.equals(visible.get(i).getText());
    }

    @Override
    public Token nextToken() {
        return next < tokens.size() ? tokens.get(next++) : Token.EOF_TOKEN;
    }

    @Override
    public String getSourceName() {
        return "basin";
    }
}

package org.thalweg.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.thalweg.dsl.syntax.parser.antlr.BasinTokenSource;
import org.thalweg.dsl.syntax.parser.antlr.lexer.InternalBasinLexer;

/** A token and the part that it plays, for colouring text that need not parse. */
public record Lexeme(int offset, int length, Role role) {
    /** The parts that tokens play. */
    public enum Role {
        WORD,
        KEYWORD,
        KEY,
        NUMBER,
        UNIT,
        STRING,
        COMMENT,
        SIGN
    }

    /** Every token but white space. */
    public static List<Lexeme> of(String text) {
        TokenSource source = new BasinTokenSource(new InternalBasinLexer(new ANTLRStringStream(text)));
        List<Lexeme> lexemes = new ArrayList<>();
        int unitEnd = -1;
        for (Token token = source.nextToken(); token.getType() != Token.EOF; token = source.nextToken()) {
            if (token instanceof CommonToken common
                    && token.getType() != InternalBasinLexer.RULE_WS
                    && common.getStopIndex() >= common.getStartIndex()) {
                int offset = common.getStartIndex();
                boolean goesOn = offset == unitEnd
                        && token.getType() != InternalBasinLexer.RULE_TIMES
                        && "}],".indexOf(text.charAt(offset)) < 0;
                Role role = goesOn ? Role.UNIT : role(token);
                lexemes.add(new Lexeme(offset, common.getStopIndex() + 1 - offset, role));
                unitEnd = role == Role.UNIT ? common.getStopIndex() + 1 : -1;
            }
        }
        return lexemes;
    }

    private static Role role(Token token) {
        return switch (token.getType()) {
            case InternalBasinLexer.RULE_ID -> Role.WORD;
            case InternalBasinLexer.RULE_KEY -> Role.KEY;
            case InternalBasinLexer.RULE_UNIT -> Role.UNIT;
            case InternalBasinLexer.RULE_NUMBER, InternalBasinLexer.RULE_DATE -> Role.NUMBER;
            case InternalBasinLexer.RULE_STRING -> Role.STRING;
            case InternalBasinLexer.RULE_LINE_COMMENT, InternalBasinLexer.RULE_BLOCK_COMMENT -> Role.COMMENT;
            default -> BasinTokenSource.isKeyword(token) ? Role.KEYWORD : Role.SIGN;
        };
    }
}

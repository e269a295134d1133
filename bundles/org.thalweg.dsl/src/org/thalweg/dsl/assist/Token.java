package org.thalweg.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.syntax.Lexeme;
import org.thalweg.dsl.syntax.Lexeme.Role;

/** A lexeme with its text. A unit such as {@code $/kW/year} is one token. */
record Token(int offset, String text, Role role, boolean startsLine) {
    private static final Set<String> SIGNS = Set.of("{", "}", "[", "]", "(", ")", ",", ":", "->");

    static List<Token> of(String text) {
        List<Token> tokens = new ArrayList<>();
        int end = 0;
        for (Lexeme lexeme : Lexeme.of(text)) {
            String own = text.substring(lexeme.offset(), lexeme.offset() + lexeme.length());
            Role role = lexeme.role() == Role.UNIT ? touchingUnit(own) : lexeme.role();
            int last = tokens.size() - 1;
            if (role == Role.UNIT && lexeme.offset() == end && last >= 0 && tokens.get(last).role == Role.UNIT) {
                Token head = tokens.get(last);
                tokens.set(last, new Token(head.offset, head.text + own, role, head.startsLine));
            } else {
                tokens.add(new Token(lexeme.offset(), own, role, last < 0 || breaksLine(text, end, lexeme.offset())));
            }
            end = lexeme.offset() + lexeme.length();
        }
        return tokens;
    }

    /** The lexer's colours count whatever touches a unit as part of it. */
    private static Role touchingUnit(String text) {
        if (text.startsWith("//") || text.startsWith("/*")) {
            return Role.COMMENT;
        }
        return SIGNS.contains(text) ? Role.SIGN : Role.UNIT;
    }

    static boolean breaksLine(String text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
                return true;
            }
        }
        return false;
    }

    int end() {
        return offset + text.length();
    }

    boolean is(String sign) {
        return text.equals(sign);
    }

    boolean isName() {
        return role == Role.WORD || role == Role.KEYWORD || role == Role.STRING;
    }

    String name() {
        return role == Role.STRING ? Names.read(text) : text;
    }
}

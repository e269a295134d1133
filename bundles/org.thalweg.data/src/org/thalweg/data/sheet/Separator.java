package org.thalweg.data.sheet;

/** What stands between the cells of a text file. The earlier ones are less likely to stand inside a cell. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    /** Any run of spaces and tabs. */
    SPACES(' ');

    private final char sign;

    Separator(char sign) {
        this.sign = sign;
    }

    public char sign() {
        return sign;
    }
}

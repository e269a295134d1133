package org.thalweg.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.thalweg.dsl.edit.Keywords;

/** A block, as far as it can be made out in text that need not parse. */
final class Frame {
    private final @Nullable Frame holder;
    private final Token keyword;
    private final String name;
    private final Optional<EClass> kind;
    private final List<Token> keys = new ArrayList<>();
    private final List<Frame> entries = new ArrayList<>();
    private int end;

    Frame(@Nullable Frame holder, Token keyword, Token name) {
        this.holder = holder;
        this.keyword = keyword;
        this.name = name.name();
        kind = kind(holder, keyword.text());
        end = name.end();
    }

    /** What the keyword opens inside the holder or, without one, at the top of a file. */
    static Optional<EClass> kind(@Nullable Frame holder, String keyword) {
        return holder == null ? Keywords.kind(keyword) : holder.kind.flatMap(outer -> Keywords.kind(outer, keyword));
    }

    Optional<EClass> kind() {
        return kind;
    }

    @Nullable
    Frame holder() {
        return holder;
    }

    String name() {
        return name;
    }

    List<Token> keys() {
        return keys;
    }

    List<Frame> entries() {
        return entries;
    }

    boolean isScenario() {
        return holder == null && Keywords.isScenario(keyword.text());
    }

    boolean isBasin() {
        return holder == null && keyword.is(Keywords.BASIN);
    }

    boolean isElement() {
        return holder == null && !isScenario() && !isBasin();
    }

    boolean holds(int offset) {
        return keyword.offset() <= offset && offset <= end;
    }

    void reach(int offset) {
        end = offset;
    }
}

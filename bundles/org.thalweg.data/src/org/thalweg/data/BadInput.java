package org.thalweg.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fault in a user's input, on its way to whoever knows where the input was written. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Code code;
    private final String reason;
    private final String remedy;
    private final transient @Nullable Place place;
    private final BadInput[] others;

    public BadInput(Code code, String reason, String remedy) {
        this(code, null, reason, remedy);
    }

    public BadInput(Code code, @Nullable Place place, String reason, String remedy) {
        this(code, place, reason, remedy, List.of());
    }

    private BadInput(Code code, @Nullable Place place, String reason, String remedy, List<BadInput> others) {
        super(reason + "; " + remedy
                + others.stream().map(other -> "\n" + other.getMessage()).collect(Collectors.joining()));
        this.others = others.toArray(BadInput[]::new);
        this.code = code;
        this.place = place;
        this.reason = reason;
        this.remedy = remedy;
    }

    /** Throws the faults as one, unless there are none. The first stands for them where only one can be shown. */
    public static void throwAll(List<BadInput> faults) {
        Map<List<Object>, BadInput> distinct = new LinkedHashMap<>();
        faults.stream()
                .flatMap(fault -> fault.causes().stream())
                .forEach(fault -> distinct.putIfAbsent(List.of(Optional.ofNullable(fault.place), fault.reason), fault));
        List<BadInput> all = List.copyOf(distinct.values());
        if (!all.isEmpty()) {
            BadInput first = all.get(0);
            throw new BadInput(first.code, first.place, first.reason, first.remedy, all.subList(1, all.size()));
        }
    }

    /** The fault that a check throws, if any, to be thrown with others. */
    public static List<BadInput> thrownBy(Runnable check) {
        try {
            check.run();
            return List.of();
        } catch (BadInput fault) {
            return List.of(fault);
        }
    }

    /** One for each fault that it stands for. */
    public List<BadInput> causes() {
        return Stream.concat(Stream.of(new BadInput(code, place, reason, remedy)), Stream.of(others))
                .toList();
    }

    /** A problem for each of its causes, as by {@link #at(Place)}. */
    public List<Problem> problems(Place fallback) {
        return causes().stream().map(cause -> cause.at(fallback)).toList();
    }

    public boolean hasPlace() {
        return place != null;
    }

    public boolean is(Code other) {
        return code == other;
    }

    /** The same, at the given place if it has none. */
    public BadInput placed(Place fallback) {
        return place == null ? new BadInput(code, fallback, reason, remedy, List.of(others)) : this;
    }

    /** The problem at its own place or, if it has none, at the given one. */
    public Problem at(Place fallback) {
        return code.at(place == null ? fallback : place, reason, remedy);
    }

    /** The same, naming what the faulty value was meant for. */
    public Problem at(Place fallback, String subject) {
        return place == null ? code.at(fallback, subject + ": " + reason, remedy) : at(place);
    }
}

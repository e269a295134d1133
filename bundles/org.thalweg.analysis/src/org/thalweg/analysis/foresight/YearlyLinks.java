package org.thalweg.analysis.foresight;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.lp.LinearProgram;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.model.rules.LinearRule;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;

/** What a programme decides or limits by the year, and so makes a plan hold whole years. */
final class YearlyLinks {
    private static final int MOST_NAMES = 5;

    /** The elements' names, by what it is of theirs that goes by the year. */
    private final Map<String, Set<String>> owners = new LinkedHashMap<>();

    YearlyLinks(OpenProgramme real) {
        LinearProgram program = real.program();
        Stream.concat(
                        IntStream.range(0, program.columns())
                                .filter(j -> !isGiven(program, j))
                                .mapToObj(real::column),
                        IntStream.range(0, program.rows()).mapToObj(real::row))
                .map(meaning -> meaning.family())
                .distinct()
                .filter(family -> family.resolution() == Resolution.YEAR)
                .forEach(family -> owners.computeIfAbsent(noun(family), noun -> new LinkedHashSet<>())
                        .add(family.owner().getName()));
    }

    /** Whether the column is fixed and in no row, as a gain in efficiency is once it is linearised. */
    static boolean isGiven(LinearProgram program, int column) {
        return program.lower()[column] == program.upper()[column]
                && program.rowsOf(column).findAny().isEmpty();
    }

    private static String noun(Family family) {
        if (family.owner() instanceof LinearRule) {
            return "the rule";
        }
        Commodity commodity = family.commodity();
        return switch (commodity) {
            case POWER, FLOW -> "the new capacity of";
            case CROP, LAND, WATER -> "the crops of";
            default -> "the decisions of";
        };
    }

    boolean exist() {
        return !owners.isEmpty();
    }

    /** Such as {@code the rule Treaty; the crops of Farm, Market}. */
    @Override
    public String toString() {
        return owners.entrySet().stream()
                .map(entry -> {
                    int count = entry.getValue().size();
                    return entry.getKey()
                            + (count > 1 && entry.getKey().endsWith("rule") ? "s " : " ")
                            + entry.getValue().stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
                            + (count > MOST_NAMES ? " and " + (count - MOST_NAMES) + " more" : "");
                })
                .collect(Collectors.joining("; "));
    }
}

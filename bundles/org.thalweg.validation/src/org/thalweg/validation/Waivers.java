package org.thalweg.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.data.Spelling;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Waiver;

/** The warnings that the model accepts, each with a reason. */
final class Waivers {
    private static final List<String> CODES = Stream.concat(
                    Code.warnings().stream().map(Code::name), AddedRules.codes(Problem.Severity.WARNING))
            .toList();

    private final Model written;
    private final Owners owners;
    private final List<Waiver> all = new ArrayList<>();

    Waivers(Model written, Owners owners) {
        this.written = written;
        this.owners = owners;
        written.eContents().forEach(block -> all.addAll(in((Part) block)));
    }

    private static List<Waiver> in(Part block) {
        if (block instanceof Basin basin) {
            return basin.getWaive();
        }
        return block instanceof Element element ? element.getWaive() : List.of();
    }

    /** The element's own waiver goes before the basin's. */
    Optional<Waiver> of(Problem problem) {
        if (problem.isError() || all.isEmpty()) {
            return Optional.empty();
        }
        return Stream.concat(owners.of(problem.place()).stream(), Stream.ofNullable(written.getBasin()))
                .flatMap(block -> in(block).stream())
                .filter(waiver -> waiver.getName().equals(problem.code()) && waiver.getReason() != null)
                .findFirst();
    }

    void check(Findings findings) {
        for (Waiver waiver : all) {
            String code = waiver.getName();
            if (!CODES.contains(code)) {
                boolean isError = Stream.of(Code.values()).anyMatch(known -> code.equals(known.name()))
                        || AddedRules.codes(Problem.Severity.ERROR).anyMatch(code::equals);
                findings.report(
                        Code.WRONG_VALUE,
                        waiver,
                        code + (isError ? " is an error, and only warnings can be waived" : " is no warning's code"),
                        isError ? "remove the waiver, and mend the fault" : Spelling.remedy(code, CODES, "remove it"));
            } else if (waiver.getReason() != null && waiver.getReason().isBlank()) {
                findings.report(
                        Code.WRONG_VALUE,
                        waiver,
                        BasinPackage.Literals.WAIVER__REASON,
                        "the reason for waiving " + code + " is empty",
                        "say why the model is right as it stands");
            }
        }
    }

    /** A waiver that outlives its warning would hide the next one. */
    List<Problem> unused(Set<Waiver> used) {
        return all.stream()
                .filter(waiver ->
                        !used.contains(waiver) && !Code.UNUSED_WAIVER.name().equals(waiver.getName()))
                .map(waiver -> Code.UNUSED_WAIVER.at(
                        Origin.of(waiver).place(),
                        "no scenario has a warning " + waiver.getName() + " about "
                                + Owners.outermost(waiver).getName(),
                        "remove the waiver"))
                .toList();
    }
}

package org.thalweg.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.Code;
import org.thalweg.data.time.Period;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.Enlargement;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.planning.Addition;
import org.thalweg.model.planning.Budget;
import org.thalweg.model.planning.PlanningPackage.Literals;
import org.thalweg.model.planning.Project;
import org.thalweg.model.water.Reservoir;

/** A project does something, that something has one builder, and what is decided keeps to its own conditions. */
final class ProjectRules implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        List<Project> projects = Parts.ofKind(model, Project.class);
        Map<Asset, Project> builders = new HashMap<>();
        for (Project project : projects) {
            for (Asset asset : project.getBuilds()) {
                checkBuilt(project, asset, builders.putIfAbsent(asset, project), findings);
            }
        }
        for (Project project : projects) {
            if (project.getAdds().isEmpty()) {
                checkUse(project, projects, findings);
            }
            project.getAdds().stream()
                    .filter(addition -> addition.getAsset() != null)
                    .forEach(addition -> checkAddition(addition, builders.get(addition.getAsset()), findings));
            checkSizes(project, findings);
            checkOthers(project, findings);
            checkOrder(project, Literals.PROJECT__EARLIEST, Literals.PROJECT__LATEST, findings);
        }
        Parts.ofKind(model, Budget.class)
                .forEach(budget -> checkOrder(budget, Literals.BUDGET__DATE, Literals.BUDGET__UNTIL, findings));
    }

    /** A project with no elements may still be a cost that others share, such as a road. */
    private static void checkUse(Project project, List<Project> projects, Findings findings) {
        if (!Findings.isGiven(project, Literals.PROJECT__BUILDS)
                && !findings.doubts().about(project)
                && !findings.doubts().aboutLinksTo(Literals.PROJECT)
                && projects.stream().noneMatch(other -> other.getRequires().contains(project))) {
            findings.report(
                    Code.ORPHAN,
                    project,
                    project.getName() + " builds nothing and adds to nothing",
                    "list its elements under 'builds:', give it a block 'adds', or remove it");
        }
    }

    private static void checkBuilt(Project project, Asset asset, @Nullable Project other, Findings findings) {
        if (other != null) {
            findings.report(
                    Code.CONTRADICTION,
                    project,
                    Literals.PROJECT__BUILDS,
                    "both " + other.getName() + " and " + project.getName() + " build " + asset.getName(),
                    "make it a project of its own, which both require");
        } else if (project.isDivisible() && (asset instanceof Reservoir || asset instanceof MinimumFlow)) {
            findings.report(
                    Code.CONTRADICTION,
                    project,
                    Literals.PROJECT__DIVISIBLE,
                    asset.getName() + " cannot be built in part",
                    "build it in a project that is not divisible; another may add to a reservoir's storage");
        }
    }

    private static void checkAddition(Addition addition, @Nullable Project builder, Findings findings) {
        Asset asset = addition.getAsset();
        Enlargement way = Enlargement.of(asset).orElse(null);
        if (way == null) {
            findings.report(
                    Code.WRONG_KIND,
                    addition,
                    "nothing can be added to a " + Kinds.keyword(asset.eClass()),
                    "write a second one, and list it under 'builds'");
            return;
        }
        findings.require(asset, "for a project to add to", way.capacity());
        Optional<EAttribute> stray = Literals.ADDITION.getEAttributes().stream()
                .filter(property -> property != way.amount() && Findings.isGiven(addition, property))
                .findFirst();
        if (stray.isPresent()) {
            findings.report(
                    Code.CONTRADICTION,
                    addition,
                    stray.get(),
                    asset.getName() + " has no " + stray.get().getName() + " to add to",
                    "give '" + way.amount().getName() + ":' alone");
            return;
        }
        findings.require(addition, "", way.amount());
        boolean takes = addition.eGet(way.amount()) instanceof Quantity amount && amount.value() < 0;
        if (builder != null && (takes || builder.isDivisible())) {
            findings.report(
                    Code.CONTRADICTION,
                    addition,
                    builder.getName() + " builds " + asset.getName()
                            + (takes ? ", so no capacity can be taken from it" : " at any size, so none can be added"),
                    "give it a capacity of 0, and let " + builder.getName() + " add to it too");
        }
    }

    private static void checkSizes(Project project, Findings findings) {
        if (project.isDivisible()) {
            return;
        }
        Stream.of(Literals.PROJECT__SIZE, Literals.PROJECT__MAX_SIZE, Literals.PROJECT__MAX_STAGE)
                .forEach(size -> checkWhole(project, size, false, findings));
        project.getUnder().forEach(fixed -> checkWhole(fixed, Literals.ALLOTMENT__SIZE, true, findings));
    }

    private static void checkWhole(Part part, EAttribute size, boolean orNone, Findings findings) {
        if (part.eGet(size) instanceof Quantity share
                && Math.abs(share.inSi() - 1) > 1e-12
                && !(orNone && share.value() == 0)
                && !findings.hasError(part, size)) {
            findings.report(
                    Code.CONTRADICTION,
                    part,
                    size,
                    Parts.path(part, size) + " is " + share + ", but the project is built whole or not at all",
                    "add 'divisible: true', or remove the size");
        }
    }

    private static void checkOthers(Project project, Findings findings) {
        Period start = project.getStart();
        for (Project rival : project.getExcludes()) {
            if (rival == project || project.getRequires().contains(rival)) {
                findings.report(
                        Code.CONTRADICTION,
                        project,
                        Literals.PROJECT__EXCLUDES,
                        project.getName() + " excludes " + rival.getName() + ", and so can never be built",
                        "take it off the list");
            } else if (start != null && rival.getStart() != null) {
                findings.report(
                        Code.CONTRADICTION,
                        project,
                        Literals.PROJECT__EXCLUDES,
                        project.getName() + " excludes " + rival.getName() + ", but both have a start",
                        "remove the start of one");
            }
        }
        for (Project needed : project.getRequires()) {
            if (start != null
                    && !Findings.isFaulty(needed, Literals.PROJECT__START)
                    && (needed.getStart() == null || needed.getStart().start().isAfter(start.start()))) {
                findings.report(
                        Code.CONTRADICTION,
                        project,
                        Literals.PROJECT__START,
                        project.getName() + " requires " + needed.getName() + ", which has not started by " + start,
                        "give " + needed.getName() + " a start of " + start + " or earlier");
            }
        }
    }

    private static void checkOrder(Part part, EAttribute first, EAttribute last, Findings findings) {
        if (part.eGet(first) instanceof Period from
                && part.eGet(last) instanceof Period to
                && !to.end().isAfter(from.start())) {
            findings.report(
                    Code.CONTRADICTION,
                    part,
                    last,
                    Parts.path(part, last) + " lies before its " + first.getName(),
                    "make it " + from + " or later");
        }
    }
}

package org.thalweg.importers.whatif;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.importers.draft.Literals;
import org.thalweg.importers.draft.Stanza;

/** Investment phases as budgets, and investments as projects that enlarge the thing of the same name. */
final class InvestmentPart {
    static final String FILE = "investments.basin";
    private static final String SIZE = "iInvCap";
    private static final String PHASE = "invphase_t";

    /** What an investment can enlarge: the kind, its capacity in the workbooks, and how an addition is written. */
    private record Target(String kind, String parameter, String property, String unit) {}

    private static final List<Target> TARGETS = List.of(
            new Target("reservoir", "wStorCap", "storage", "Mm3"),
            new Target("hydropower", "eHppCap", "power", "MW"),
            new Target("plant", "eOppCap", "power", "MW"),
            new Target("line", "eTransCap", "power", "MW"),
            new Target("transfer", "wTransCap", "flow", "Mm3/month"),
            new Target("process", "jProdCap", "activity", "units/month"),
            new Target("farmZone", "aLandCap", "land", "kha"));

    private final Translation in;
    private final Data data;
    private final List<String> projects;
    private final List<String> phases;

    private InvestmentPart(Translation in) {
        this.in = in;
        data = in.data();
        projects = data.members(SIZE);
        phases = data.members(PHASE);
    }

    static boolean isOn(Translation in) {
        return in.isNewLayout() && in.options().isOn("Investment module");
    }

    /** The most that investments can add to the thing with this label, in the workbooks' unit. */
    static double mostAdded(Translation in, String label) {
        if (!isOn(in) || !in.data().members(SIZE).contains(label)) {
            return 0;
        }
        InvestmentPart part = new InvestmentPart(in);
        return in.data().number(SIZE, label)
                * (part.isDivisible(label) ? in.data().number("inv_max", label) * part.phases.size() : 1);
    }

    static void add(Translation in) {
        InvestmentPart part = new InvestmentPart(in);
        if (part.phases.isEmpty()) {
            in.notes().warn("`Investment module` is on, but `InvestmentModule` is missing or lists no phase.");
            return;
        }
        in.notes().quirk("An investment is a `project`, and a phase a `budget`. `run` builds none; `invest` chooses.");
        part.phases.forEach(part::addPhase);
        part.projects.forEach(part::addProject);
    }

    private int step(String phase) {
        return (int) data.number(PHASE, phase)
                - Integer.parseInt(in.timeline().steps().get(0));
    }

    private void addPhase(String phase) {
        in.add(FILE, "budget", phase)
                .set("date", in.timeline().date(step(phase)).toString())
                .set("amount", Literals.amount(data.number("iMaxInv", phase), "M$"));
    }

    private boolean isDivisible(String label) {
        return "continuous".equals(in.options().text("Investment module"))
                && !"binary".equals(data.text("inv_max", label));
    }

    private void addProject(String label) {
        double size = data.number(SIZE, label);
        Stanza project = in.add(FILE, "project", label)
                .set("capitalCost", in.amount(1, "M$", "iCAPEX", label))
                .setUnlessZero("runningCost", in.amount(size == 0 ? 0 : 1, "M$/year", "iFixOPEX", label))
                .setUnlessZero("buildingTime", Literals.amount(data.number("iConstTime", label), "months"))
                .set("life", Literals.amount(data.number("iLifeTime", label), "months"));
        if (isDivisible(label)) {
            double most = data.number("inv_max", label);
            project.set("divisible", "true")
                    .setIf(most * phases.size() != 1, "maxSize", Literals.percent(most * phases.size()))
                    .setIf(phases.size() > 1, "maxStage", Literals.percent(most));
        }
        if (data.find("inv_after", label).isPresent()) {
            project.refer("requires", in.name("project", data.member(projects, "inv_after", label)));
        }
        boolean farms = enlarge(project, label, size);
        String replaced = data.text("inv_replace", label);
        targets(replaced).forEach((target, thing) -> {
            double taken = Math.min(size, data.number(target.parameter, replaced));
            if (taken > 0) {
                add(project, target, thing, replaced, -taken);
            }
        });
        for (String phase : phases) {
            data.find("inv_year", label, phase).ifPresent(cell -> project.entry("under", in.name("budget", phase))
                    .set("size", Literals.percent(cell.number())));
        }
        warnOfDifferences(label, farms || data.number("iFixOPEX", label) != 0);
    }

    /** The things with this label that the draft has. */
    private Map<Target, Stanza> targets(String label) {
        Map<Target, Stanza> found = new LinkedHashMap<>();
        for (Target target : TARGETS) {
            in.shared()
                    .names()
                    .find(target.kind, label)
                    .flatMap(in.draft()::find)
                    .filter(thing -> thing.has("land") || thing.has("capacity"))
                    .ifPresent(thing -> found.put(target, thing));
        }
        return found;
    }

    /** Returns whether it enlarges a farm zone. */
    private boolean enlarge(Stanza project, String label, double size) {
        Map<Target, Stanza> targets = targets(label);
        if (targets.isEmpty()) {
            in.notes()
                    .warn("The investment `" + label
                            + "` names nothing that has a capacity in this model, so it only costs.");
        }
        boolean farms = false;
        for (Map.Entry<Target, Stanza> entry : targets.entrySet()) {
            Stanza thing = entry.getValue();
            boolean limitsScale = thing.has("land")
                    && size != 0
                    && "continuous".equals(in.options().text("Investment module"))
                    && in.options().text("Crop choice").endsWith("max");
            boolean isNew =
                    Arrays.stream(in.byYear(entry.getKey().parameter, label)).allMatch(old -> old == 0);
            farms |= thing.has("land");
            if (limitsScale && isNew && !thing.has("fixedPattern") && !hasActivities(label)) {
                in.notes().quirk("A new zone's greatest areas scale with its project, which `builds` it.");
                thing.set("land", Literals.amount(size * in.bulk(), "ha"));
                project.refer("builds", thing.name());
                continue;
            }
            if (limitsScale) {
                in.notes()
                        .warn("WHAT-IF scales `aCulMax` of `" + label
                                + "` with its investment; here `maxArea` holds as written.");
            }
            add(project, entry.getKey(), thing, label, size);
        }
        return farms;
    }

    /** An activity may make land for a zone that has none, so the zone must exist without its project. */
    private boolean hasActivities(String zone) {
        return in.options().isOn("Activities")
                && data.members("jProdCap").stream().anyMatch(activity -> zone.equals(data.text("j_fzone", activity)));
    }

    private void add(Stanza project, Target target, Stanza thing, String label, double amount) {
        double factor = "hydropower".equals(target.kind) ? data.number("eHppEff", label) : 1;
        project.entry("adds", thing.name()).set(target.property, Literals.amount(amount * factor, target.unit));
    }

    private void warnOfDifferences(String label, boolean countsByYear) {
        int building = (int) data.number("iConstTime", label);
        boolean wholeYears = data.number("iLifeTime", label) % 12 == 0
                && phases.stream()
                        .allMatch(phase ->
                                in.timeline().date(step(phase) + building).getMonthValue()
                                        == in.timeline().yearStart());
        if (countsByYear && !wholeYears) {
            in.notes()
                    .warn("`" + label + "` serves for parts of years. Here it pays for just those parts, and its land"
                            + " counts only in whole years, so the plan may differ from WHAT-IF's.");
        }
        if (data.growth("iCAPEX").isPresent()) {
            in.notes()
                    .warn("WHAT-IF refunds a growing `iCAPEX` at the last year's price; here it is at the price paid.");
        }
    }
}

package org.thalweg.extension.registry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thalweg.data.BadInput;

/** What all plug-ins declare, Thalweg's own bundles among them. It is read once, and loads none of their classes. */
public final class Registry {
    private static final Registry INSTALLED = new Registry();

    private final List<Contribution> contributions = new ArrayList<>();
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final List<BadInput> faults = new ArrayList<>();

    private Registry() {
        // A jar may be on a class path twice.
        Set<String> seen = new HashSet<>();
        for (PlugIn plugIn : plugIns()) {
            try (InputStream in = plugIn.open(PlugIn.DECLARATION)) {
                String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                if (text.contains(Slot.PREFIX) && seen.add(text)) {
                    contributions.addAll(Declaration.read(plugIn, text));
                }
            } catch (IOException e) {
                faults.add(Contribution.fault(plugIn, PlugIn.DECLARATION + " cannot be read"));
            } catch (BadInput fault) {
                faults.add(fault);
            }
        }
        // Thalweg's own say their feature, and come first, so that the blame for a name that is taken falls rightly.
        contributions.sort(Comparator.comparing(one -> one.get("feature").isEmpty()));
        Set<String> names = new HashSet<>();
        for (Contribution one : List.copyOf(contributions)) {
            String name = one.get("kind") + one.get("name");
            if (one.slot() == Slot.FEATURE) {
                Feature.named(one.get("id")).ifPresent(features::add);
            } else if (!name.isEmpty() && !names.add(one.slot() + name)) {
                faults.add(one.fault("the " + one.slot().tag() + " " + name + " is declared already"));
                contributions.remove(one);
            }
        }
    }

    private static List<PlugIn> plugIns() {
        try {
            List<PlugIn> found = new ArrayList<>(isUnderOsgi() ? BundlePlugIn.all() : ClassPathPlugIn.all());
            found.sort(Comparator.comparing(PlugIn::name));
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** By name, since a class path need not hold OSGi's classes. */
    private static boolean isUnderOsgi() {
        for (Class<?> type = Registry.class.getClassLoader().getClass(); type != null; type = type.getSuperclass()) {
            for (Class<?> role : type.getInterfaces()) {
                if ("org.osgi.framework.BundleReference".equals(role.getName())) {
                    return true;
                }
            }
        }
        return false;
    }

    static boolean has(Feature feature) {
        return INSTALLED.features.contains(feature);
    }

    /** Those whose feature is present, in an order that does not depend on that of the class path. */
    public static List<Contribution> present(Slot slot) {
        return declared(slot).stream().filter(one -> one.feature().isPresent()).toList();
    }

    /** Also those whose feature is absent. */
    public static List<Contribution> declared(Slot slot) {
        return INSTALLED.contributions.stream()
                .filter(one -> one.slot() == slot)
                .toList();
    }

    public static Optional<Contribution> named(Slot slot, String name) {
        return present(slot).stream()
                .filter(one -> one.get("name").equals(name))
                .findFirst();
    }

    public static List<String> names(Slot slot) {
        return present(slot).stream().map(one -> one.get("name")).toList();
    }

    /** The plug-ins that are not Thalweg's own. */
    public static List<String> added() {
        return INSTALLED.contributions.stream()
                .filter(one -> one.get("feature").isEmpty() && one.slot() != Slot.FEATURE)
                .map(Contribution::plugIn)
                .distinct()
                .toList();
    }

    /** Why declarations were left out. */
    public static List<BadInput> faults() {
        return List.copyOf(INSTALLED.faults);
    }
}

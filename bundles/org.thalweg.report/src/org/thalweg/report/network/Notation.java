package org.thalweg.report.network;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.model.Kinds;

/** Reads how the metamodel wants each kind and reference drawn. */
public final class Notation {
    public static final String FROM = "from";
    public static final String TO = "to";

    private static final Map<EClass, List<Port>> PORTS = new ConcurrentHashMap<>();
    private static final Map<EClass, List<View>> VIEWS = new ConcurrentHashMap<>();
    private static final Map<EClass, String> CARRIED = new ConcurrentHashMap<>();
    private static final Map<EClass, Set<View>> HOMES = new ConcurrentHashMap<>();

    /**
     * A reference that is drawn as a link.
     *
     * @param carries the owner's result that flows along it, or empty
     */
    public record Port(EReference reference, View view, Bond bond, String carries) {}

    private Notation() {}

    public static List<Port> ports(EClass kind) {
        return PORTS.computeIfAbsent(kind, k -> k.getEAllReferences().stream()
                .filter(reference -> !note(reference, "link").isEmpty())
                .map(reference -> new Port(
                        reference,
                        View.valueOf(upper(note(reference, "diagram"))),
                        Bond.valueOf(upper(note(reference, "link"))),
                        note(reference, "carries")))
                .toList());
    }

    /** The diagrams that show every element of the kind, linked or not. */
    public static Set<View> homes(EClass kind) {
        return HOMES.computeIfAbsent(kind, k -> Stream.concat(k.getEAllSuperTypes().stream(), Stream.of(k))
                .flatMap(type -> Arrays.stream(note(type, "diagram").split(" ")))
                .filter(word -> !word.isEmpty())
                .map(word -> View.valueOf(upper(word)))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(View.class))));
    }

    /** The diagrams that can show the kind, its homes first. Empty for a definition, such as a crop. */
    public static List<View> views(EClass kind) {
        return VIEWS.computeIfAbsent(
                kind, k -> Stream.concat(homes(k).stream(), ports(k).stream().map(Port::view))
                        .distinct()
                        .toList());
    }

    /** Whether the kind is drawn as a link between its {@code from} and its {@code to}. */
    public static boolean isConduit(EClass kind) {
        return !carries(kind).isEmpty();
    }

    static String carries(EClass conduit) {
        return CARRIED.computeIfAbsent(conduit, kind -> note(kind, "carries"));
    }

    public static EReference end(EClass conduit, String name) {
        return (EReference) conduit.getEStructuralFeature(name);
    }

    /** Whether conduits can join it: such nodes make the backbone of a diagram, and the others hang on them. */
    public static boolean isHub(EClass kind) {
        return Kinds.elements().values().stream()
                .anyMatch(other ->
                        isConduit(other) && end(other, FROM).getEReferenceType().isSuperTypeOf(kind));
    }

    /** Such as {@code Power market}. */
    public static String title(EClass kind) {
        return words(Kinds.keyword(kind));
    }

    /** A keyword or a property's name as words, with a capital first. */
    public static String words(String camelCase) {
        String spaced = camelCase.replaceAll("(?<=[a-z0-9])([A-Z])", " $1").toLowerCase(Locale.ROOT);
        return (upper(spaced.substring(0, 1)) + spaced.substring(1)).replaceAll("(?i)\\bco2\\b", "CO2");
    }

    private static String note(EModelElement declaration, String key) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(declaration, "thalweg", key), "");
    }

    private static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }
}

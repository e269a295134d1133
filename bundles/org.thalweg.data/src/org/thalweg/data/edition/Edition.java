package org.thalweg.data.edition;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.Place;

/**
 * A product as its description gives it.
 *
 * @param features those beside the core
 * @param currency the money of a new model
 * @param viewer whether the workbench changes nothing but the {@code inputs}
 */
public record Edition(
        String name,
        Branding branding,
        List<String> features,
        List<Written<Path>> models,
        List<Written<Path>> plugIns,
        PreferredUnits units,
        String currency,
        boolean viewer,
        List<Written<String>> inputs) {
    /** The features that an edition may leave out. */
    public static final List<String> FEATURES = List.of("energy", "agriculture", "analyses", "importers");

    public static final Edition PLAIN = new Edition(
            "Thalweg", Branding.NONE, FEATURES, List.of(), List.of(), PreferredUnits.NONE, "$", false, List.of());

    private static volatile @Nullable Edition running;

    /** A value, with the line that a later fault in it belongs to. */
    public record Written<T>(T value, Place place) {}

    /** Pictures are PNG or SVG files, and a report has up to two colours, written as {@code #17577f}. */
    public record Branding(Optional<Path> icon, Optional<Path> splash, Optional<Path> logo, List<String> colours) {
        static final Branding NONE = new Branding(Optional.empty(), Optional.empty(), Optional.empty(), List.of());
    }

    /** The one that is running, whose description the launcher names. Throws if that has been damaged. */
    public static Edition current() {
        Edition known = running;
        if (known == null) {
            String file = System.getProperty("thalweg.edition");
            known = file == null ? PLAIN : EditionFile.read(Path.of(file));
            running = known;
        }
        return known;
    }

    /** The name as it stands in the names of files, such as {@code rio-laja}. */
    public String id() {
        String id = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return id.isEmpty() ? "edition-" + Integer.toHexString(name.hashCode()) : id;
    }

    /** Whether the workbench may change that property of the block at the path, which is empty for the basin. */
    public boolean letsChange(List<String> path, String property) {
        String wanted = (path.isEmpty() ? "basin" : String.join(".", path)) + "." + property;
        return !viewer || inputs.stream().anyMatch(input -> input.value().equals(wanted));
    }
}

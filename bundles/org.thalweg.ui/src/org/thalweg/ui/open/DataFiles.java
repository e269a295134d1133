package org.thalweg.ui.open;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.BadInput;
import org.thalweg.data.files.Limits;
import org.thalweg.data.time.Series;
import org.thalweg.dsl.ModelReader;
import org.thalweg.model.basin.Model;
import org.thalweg.validation.Study;

/** The data files of an open model, read once until one of them changes. Used by one background thread. */
final class DataFiles {
    private final Map<Path, String> digests = new HashMap<>();
    private final Map<Path, Stamp> stamps = new HashMap<>();
    private Optional<Study> last = Optional.empty();

    static Set<Path> usedBy(Model model) {
        Set<Path> files = new LinkedHashSet<>();
        model.eAllContents().forEachRemaining(part -> {
            for (EAttribute property : part.eClass().getEAllAttributes()) {
                if (part.eGet(property) instanceof Series.Filed filed) {
                    files.add(filed.file());
                }
            }
        });
        return files;
    }

    Study study(ModelReader.Reading reading) {
        Study study = last.map(before -> before.edited(reading)).orElseGet(() -> new Study(reading));
        last = Optional.of(study);
        return study;
    }

    String digest(Path file) {
        return digests.computeIfAbsent(file, path -> {
            stamps.put(path, Stamp.of(path));
            try {
                return Home.digest(Limits.bytesOf(path));
            } catch (BadInput reportedByValidation) {
                return "";
            }
        });
    }

    /** Forgets all if a file has changed, and says whether one had. */
    boolean refresh() {
        if (stamps.entrySet().stream()
                .allMatch(entry -> Stamp.of(entry.getKey()).equals(entry.getValue()))) {
            return false;
        }
        digests.clear();
        stamps.clear();
        last = Optional.empty();
        return true;
    }
}

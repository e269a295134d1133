package org.thalweg.ui.app;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.thalweg.data.edition.Edition;
import org.thalweg.extension.registry.Contribution;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.parts.Dialogs;

/** Menu items that are found when the menu opens. */
public abstract class Lists extends CompoundContributionItem {
    /** What each label does. */
    abstract Map<String, Runnable> entries();

    @Override
    protected final IContributionItem[] getContributionItems() {
        return entries().entrySet().stream()
                .map(entry -> new ActionContributionItem(
                        new Action(Dialogs.literal(entry.getKey())
                                + (entry.getKey().contains("@") ? "@" : "")) {
                            @Override
                            public void run() {
                                entry.getValue().run();
                            }
                        }))
                .toArray(IContributionItem[]::new);
    }

    private static <T> Map<String, Runnable> each(List<T> items, Function<T, String> label, Consumer<T> action) {
        Map<String, Runnable> entries = new LinkedHashMap<>();
        items.forEach(item -> entries.put(label.apply(item), () -> action.accept(item)));
        return entries;
    }

    /** The examples. */
    public static final class Examples extends Lists {
        @Override
        Map<String, Runnable> entries() {
            return each(Shipped.examples(), name -> name, Shipped::openExample);
        }
    }

    /** The models that were opened last. */
    public static final class RecentFiles extends Lists {
        @Override
        Map<String, Runnable> entries() {
            return each(Models.recent(), file -> file.getFileName() + "  (" + file.getParent() + ")", Models::open);
        }
    }

    /** The importers that the edition has. A viewer makes no new model. */
    public static final class Imports extends Lists {
        @Override
        Map<String, Runnable> entries() {
            return each(
                    Edition.current().viewer() ? List.<Contribution>of() : Registry.present(Slot.IMPORTER),
                    importer -> ImportWizard.title(importer) + "…",
                    importer -> new WizardDialog(Dialogs.shell(), new ImportWizard(importer)).open());
        }
    }

    /** Thalweg's own views. */
    public static final class Views extends Lists {
        @Override
        Map<String, Runnable> entries() {
            return each(
                    Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
                            .filter(view -> view.getId().startsWith(org.thalweg.ui.parts.Views.PREFIX))
                            .toList(),
                    view -> view.getLabel(),
                    view -> org.thalweg.ui.parts.Views.activate(view.getId()));
        }
    }
}

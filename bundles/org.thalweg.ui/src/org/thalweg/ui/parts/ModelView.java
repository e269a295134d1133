package org.thalweg.ui.parts;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;

/** A view of whichever model is in front. */
public abstract class ModelView extends ViewPart {
    private static final int MOST_AT_ONCE = 400;
    private static final int LAG_MILLIS = 200;

    private final Set<Topic> waiting = new LinkedHashSet<>();
    private final Runnable catchUp = this::catchUp;
    private Optional<OpenModel> followed = Optional.empty();
    private Optional<Composite> frame = Optional.empty();
    private Runnable unfollow = () -> {};
    private Optional<Content> content = Optional.empty();

    /** A view's controls for one model, and what keeps them up to date. They are made anew for another. */
    public record Content(Control control, Consumer<Topic> listener) {
        /** Controls that are filled anew on any of these topics. */
        public static Content on(Control control, Runnable fill, Topic... topics) {
            return new Content(control, topic -> {
                if (List.of(topics).contains(topic)) {
                    fill.run();
                }
            });
        }
    }

    /** Makes the controls, filled with the model's present state. */
    protected abstract Content create(Composite parent, OpenModel model);

    @Override
    public final void createPartControl(Composite parent) {
        frame = Optional.of(parent);
        parent.setLayout(new FillLayout());
        parent.getDisplay().asyncExec(() -> plainTabs(parent));
        IPartListener2 parts = new IPartListener2() {
            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                follow(parent);
            }

            @Override
            public void partActivated(IWorkbenchPartReference part) {
                follow(parent);
            }

            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == ModelView.this) {
                    waiting.add(Topic.SIGHT);
                    parent.getDisplay().asyncExec(catchUp);
                }
            }

            @Override
            public void partHidden(IWorkbenchPartReference part) {
                partVisible(part);
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                parent.getDisplay().asyncExec(() -> follow(parent));
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(parts);
        parent.addDisposeListener(event -> {
            page.removePartListener(parts);
            unfollow.run();
        });
        follow(parent);
    }

    OptionalInt left() {
        return frame.stream()
                .filter(Control::isVisible)
                .mapToInt(shown -> shown.toDisplay(0, 0).x)
                .findFirst();
    }

    /** On a small screen, icons and a button that nobody needs would cut the tabs' names short. */
    private static void plainTabs(Composite parent) {
        Stream.iterate(parent, holder -> holder != null && !holder.isDisposed(), Composite::getParent)
                .filter(CTabFolder.class::isInstance)
                .map(CTabFolder.class::cast)
                .findFirst()
                .ifPresent(tabs -> {
                    tabs.setSelectedImageVisible(false);
                    tabs.setUnselectedImageVisible(false);
                    tabs.setMinimizeVisible(false);
                });
    }

    private void follow(Composite parent) {
        Optional<OpenModel> active = parent.isDisposed() ? followed : Models.active();
        if (!active.equals(followed)) {
            show(parent, active);
        }
    }

    private void show(Composite parent, Optional<OpenModel> active) {
        unfollow.run();
        followed = active;
        Arrays.stream(parent.getChildren()).forEach(Control::dispose);
        content = active.map(model -> create(parent, model));
        // Nobody may type into what is out of date.
        content.ifPresent(shown -> shown.control().addListener(SWT.FocusIn, event -> catchUp()));
        unfollow = active.map(model -> model.listen(topic -> {
                    if (topic == Topic.CLOSED) {
                        show(parent, Optional.empty());
                    } else {
                        pass(topic, model);
                    }
                }))
                .orElse(() -> {});
        parent.layout(true, true);
    }

    @Override
    public final void setFocus() {
        content.ifPresent(shown -> shown.control().setFocus());
    }

    /** In a large model the diagram, where the user looks, is drawn before the views catch up. */
    private void pass(Topic topic, OpenModel model) {
        boolean large = model.good()
                .model()
                .filter(whole -> whole.getElements().size() > MOST_AT_ONCE)
                .isPresent();
        waiting.add(topic);
        if (large && content.filter(shown -> shown.control().isFocusControl()).isEmpty()) {
            Display.getCurrent().timerExec(LAG_MILLIS, catchUp);
        } else {
            catchUp.run();
        }
    }

    private void catchUp() {
        List<Topic> topics = List.copyOf(waiting);
        waiting.clear();
        content.filter(shown -> !shown.control().isDisposed()).ifPresent(shown -> topics.forEach(shown.listener()));
    }
}

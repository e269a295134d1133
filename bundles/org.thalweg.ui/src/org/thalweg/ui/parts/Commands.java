package org.thalweg.ui.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.ui.open.Worker;

/** The handler of a group of commands. Each command of {@code plugin.xml} gets its own, which knows it by its verb. */
public abstract class Commands extends AbstractHandler implements IExecutableExtension {
    private static final String PREFIX = "org.thalweg.";

    private String verb = "";

    /** What the command would now do; empty if it cannot. */
    protected abstract Optional<Runnable> action(String command);

    protected static Optional<Runnable> when(boolean possible, Runnable action) {
        return possible ? Optional.of(action) : Optional.empty();
    }

    /** Performs a command as its menu item would. */
    public static void perform(String verb) {
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(PREFIX + verb, null);
        } catch (NotEnabledException nothingToDo) {
            Display.getCurrent().beep();
        } catch (org.eclipse.core.commands.common.CommandException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Adds those of the commands to a menu that can now be performed. */
    public static void offer(Menu menu, List<String> verbs) {
        org.eclipse.ui.commands.ICommandService service =
                PlatformUI.getWorkbench().getService(org.eclipse.ui.commands.ICommandService.class);
        for (String name : verbs) {
            Command command = service.getCommand(PREFIX + name);
            try {
                if (command.isEnabled()) {
                    Widgets.item(menu, command.getName(), () -> perform(name));
                }
            } catch (org.eclipse.core.commands.common.NotDefinedException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    @Override
    public final void setInitializationData(IConfigurationElement command, String attribute, @Nullable Object data) {
        verb = command.getAttribute("id").substring(PREFIX.length());
    }

    @Override
    public final boolean isEnabled() {
        return action(verb).isPresent();
    }

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        try {
            action(verb).ifPresent(Runnable::run);
        } catch (BadInput fault) {
            Dialogs.error("Thalweg", Worker.describe(fault));
        }
        return null;
    }
}

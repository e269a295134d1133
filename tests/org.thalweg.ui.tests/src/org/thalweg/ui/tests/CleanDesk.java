package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.thalweg.ui.app.Application;
import org.thalweg.ui.parts.Views;

/** Gives each test a window with no model, and fails it if anything reaches the error log. */
public final class CleanDesk implements BeforeEachCallback, AfterEachCallback {
    @Override
    public void beforeEach(ExtensionContext test) {
        test.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(Running.class);
        Ui.run(() -> {
            Stream.of(Views.PALETTE, Views.PROBLEMS).forEach(Views::bringUp);
            Ui.window().forceActive();
        });
        Ui.backInWindow();
    }

    @Override
    public void afterEach(ExtensionContext test) throws IOException {
        Ui.run(() ->
                Arrays.stream(Ui.window().getShells()).filter(Shell::isVisible).forEach(Shell::close));
        Ui.run(() -> Views.page().orElseThrow().closeAllEditors(false));
        Ui.settle();
        Path log = Platform.getLogFileLocation().toPath();
        String entries = Files.exists(log) ? Files.readString(log) : "";
        Files.deleteIfExists(log);
        assertEquals("", entries);
    }

    /** One workbench for all tests. Tycho's own harness for that would bring the whole IDE into the product under test. */
    static final class Running implements ExtensionContext.Store.CloseableResource {
        private final Thread thread = new Thread(() -> Application.run(List.of()), "Workbench");

        Running() throws IOException {
            // The harness has left a note of its own there.
            Files.deleteIfExists(Platform.getLogFileLocation().toPath());
            thread.start();
            while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
                assertTrue(thread.isAlive(), "the workbench did not start");
                Ui.pause(50);
            }
        }

        @Override
        public void close() throws InterruptedException {
            Ui.display().asyncExec(PlatformUI.getWorkbench()::close);
            thread.join();
        }
    }
}

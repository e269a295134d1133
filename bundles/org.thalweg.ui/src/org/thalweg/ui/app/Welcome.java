package org.thalweg.ui.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.edition.Edition;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.parts.Commands;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.Views;
import org.thalweg.ui.parts.Widgets;

/** The first page: ways to start, and the recent files. */
public final class Welcome extends EditorPart {
    static final String ID = "org.thalweg.welcome";

    private @Nullable Composite page;

    static void show() {
        Views.page().ifPresent(window -> {
            try {
                window.openEditor(
                        new org.eclipse.ui.part.MultiEditorInput(new String[0], new IEditorInput[0]) {
                            @Override
                            public String getToolTipText() {
                                return "Welcome";
                            }
                        },
                        ID,
                        true,
                        IWorkbenchPage.MATCH_ID);
            } catch (PartInitException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setTitleImage(Icons.logo(16));
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite sheet = new Composite(parent, SWT.NONE);
        page = sheet;
        sheet.setBackground(Looks.colour(Looks.theme().paper()));
        sheet.setBackgroundMode(SWT.INHERIT_FORCE);
        sheet.setLayout(new GridLayout());
        Composite centre = new Composite(sheet, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(centre);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(48, 20).applyTo(centre);
        heading(centre);
        Map<String, Runnable> start = new LinkedHashMap<>();
        start.put("New basin…", () -> Commands.perform("new"));
        start.put("Open file…", () -> Commands.perform("open"));
        start.putAll(new Lists.Imports().entries());
        start.put("Ten-minute tutorial", () -> Commands.perform("tutorial"));
        if (Edition.current().viewer()) {
            start.keySet().retainAll(List.of("Open file…"));
        }
        start.put("Manual", () -> Commands.perform("manual"));
        section(centre, "Start", start);
        section(centre, "Open example", new Lists.Examples().entries());
        Map<String, Runnable> recent = new LinkedHashMap<>();
        Models.recent().stream()
                .limit(5)
                .forEach(file ->
                        recent.put(Dialog.shortenText(file.toString(), sized(centre)), () -> Models.open(file)));
        if (!recent.isEmpty()) {
            GridDataFactory.fillDefaults().span(2, 1).applyTo(section(centre, "Recent", recent));
        }
    }

    static String tagline() {
        return Edition.current().viewer()
                ? "Open a model, change its inputs, and find the best use of its water."
                : "Draw a river basin and its power grid, and find the best use of its water.";
    }

    private static Control sized(Composite centre) {
        centre.setSize(520, 300);
        return centre;
    }

    private static void heading(Composite parent) {
        Composite heading = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(heading);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(heading);
        Label logo = new Label(heading, SWT.NONE);
        logo.setImage(Icons.logo(64));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Label name = Widgets.label(heading, Edition.current().name());
        name.setFont(JFaceResources.managerFor(name)
                .create(FontDescriptor.createFrom(name.getFont()).setHeight(24).setStyle(SWT.BOLD)));
        Widgets.label(heading, tagline()).setForeground(Looks.faint());
    }

    private static Composite section(Composite parent, String title, Map<String, Runnable> entries) {
        Composite section = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(section);
        GridLayoutFactory.fillDefaults().spacing(0, 7).applyTo(section);
        Widgets.label(section, title).setFont(Looks.bold());
        entries.forEach((text, action) -> {
            Link link = new Link(section, SWT.NONE);
            link.setText(Widgets.link("", text));
            link.addListener(SWT.Selection, event -> action.run());
        });
        return section;
    }

    @Override
    public void setFocus() {
        if (page != null) {
            page.forceFocus();
        }
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // The page is never dirty.
    }

    @Override
    public void doSaveAs() {
        // Nor is it a file.
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }
}

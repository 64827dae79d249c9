package org.sojourn.application;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.sojourn.ui.Messages;
import org.sojourn.ui.SojournPerspective;
import org.sojourn.ui.Ui;
import org.sojourn.ui.files.Locations;
import org.sojourn.ui.open.Opener;
import org.sojourn.ui.open.Recovery;

/** Opens straight into the Sojourn perspective, and never onto an empty window. */
final class Advisor extends WorkbenchAdvisor {
    private final List<String> files;

    Advisor(List<String> files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return SojournPerspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                org.eclipse.swt.graphics.Rectangle screen =
                        Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new org.eclipse.swt.graphics.Point(
                        Math.min(1600, screen.width), Math.min(1000, screen.height)));
                window.setTitle("Sojourn");
                window.setShowCoolBar(false);
                window.setShowPerspectiveBar(false);
                window.setShowProgressIndicator(true);
            }

            @Override
            public void postWindowOpen() {
                IPartListener2 retitle = new IPartListener2() {
                    @Override
                    public void partActivated(IWorkbenchPartReference part) {
                        retitle(window);
                    }

                    @Override
                    public void partClosed(IWorkbenchPartReference part) {
                        Ui.later(() -> retitle(window));
                    }
                };
                window.getWindow().getPartService().addPartListener(retitle);
                retitle(window);
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new Menus(bars);
            }
        };
    }

    private static void retitle(IWorkbenchWindowConfigurer window) {
        window.setTitle(Optional.ofNullable(window.getWindow().getActivePage())
                        .map(IWorkbenchPage::getActiveEditor)
                        .map(editor -> editor.getTitle() + " – ")
                        .orElse("")
                + "Sojourn");
    }

    @Override
    public void postStartup() {
        Messages.guarded(() -> Locations.refresh(ResourcesPlugin.getWorkspace().getRoot()));
        Recovery.offerOnce();
        files.forEach(file -> Messages.guarded(() -> Opener.open(Path.of(file))));
        if (files.isEmpty() && Ui.page().getEditorReferences().length == 0) {
            Messages.guarded(Opener::openFirstExample);
        }
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            Ui.log(e);
        }
    }
}

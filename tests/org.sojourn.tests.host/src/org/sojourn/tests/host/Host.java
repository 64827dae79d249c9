package org.sojourn.tests.host;

import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.ide.IDE;

/** A workbench that knows nothing of Sojourn. It opens the file that host.file names, prints the editor's class and exits. */
public final class Host implements IApplication {
    private static final int MILLISECONDS_TO_PAINT = 4000;

    @Override
    public Object start(IApplicationContext context) {
        PlatformUI.createAndRunWorkbench(PlatformUI.createDisplay(), new WorkbenchAdvisor() {
            @Override
            public String getInitialWindowPerspectiveId() {
                return "org.sojourn.ui.perspective";
            }

            @Override
            public void postStartup() {
                IWorkbench workbench = PlatformUI.getWorkbench();
                Display.getCurrent().timerExec(MILLISECONDS_TO_PAINT, workbench::close);
                try {
                    IEditorPart editor = IDE.openEditorOnFileStore(
                            workbench.getWorkbenchWindows()[0].getActivePage(),
                            EFS.getLocalFileSystem()
                                    .getStore(Path.of(System.getProperty("host.file"))
                                            .toUri()));
                    System.out.println("opened in " + editor.getClass().getName());
                } catch (PartInitException e) {
                    throw new IllegalStateException(e);
                }
            }
        });
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // It closes by itself.
    }
}

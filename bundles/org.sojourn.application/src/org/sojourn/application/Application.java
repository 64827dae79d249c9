package org.sojourn.application;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.sojourn.ui.Ui;

/** Starts the workbench. Each {@code --open FILE} among the arguments is opened. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        Display.setAppName("Sojourn");
        Display display = PlatformUI.createDisplay();
        try {
            String refusal = lockWorkspace();
            if (!refusal.isEmpty()) {
                context.applicationRunning();
                MessageDialog.openError(null, "Sojourn", refusal);
                return EXIT_OK;
            }
            String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
            List<String> files = IntStream.range(1, arguments.length)
                    .filter(i -> arguments[i - 1].equals("--open"))
                    .mapToObj(i -> arguments[i])
                    .toList();
            if (PlatformUI.createAndRunWorkbench(display, new Advisor(files)) == PlatformUI.RETURN_RESTART) {
                // Only Eclipse's native launcher can restart it.
                MessageDialog.openInformation(null, "Sojourn", "Start Sojourn again to finish the change.");
            }
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        Ui.later(() -> PlatformUI.getWorkbench().close());
    }

    /** Two programs in one workspace would overwrite each other's state. Returns why not, or nothing. */
    private static String lockWorkspace() {
        String folder = Platform.getInstanceLocation().getURL().getPath();
        try {
            return Platform.getInstanceLocation().lock()
                    ? ""
                    : "Sojourn is already running with the workspace " + folder
                            + ". Open the file there, or set SOJOURN_WORKSPACE to another folder.";
        } catch (IOException e) {
            return "The workspace " + folder + " cannot be written. Set SOJOURN_WORKSPACE to another folder.";
        }
    }
}

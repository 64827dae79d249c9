package org.sojourn.tests.host;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.keys.IBindingService;

/**
 * Uses Sojourn in an IDE through the platform's interfaces alone, prints a line for each check, and closes the IDE. The
 * property host.file names a sound model that has a parameter theta.
 */
public final class GuestChecks implements IStartup {
    private static final String EDITOR = "org.sojourn.ui.editor";
    private static final int PATIENCE_MILLISECONDS = 30_000;

    private final IWorkbench workbench = PlatformUI.getWorkbench();
    private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Plant");

    @Override
    public void earlyStartup() {
        workbench.getDisplay().asyncExec(() -> {
            try {
                project.create(null);
                project.open(null);
                String model = Files.readString(Path.of(System.getProperty("host.file")));
                checkWizard();
                checkFiles(model);
                checkNeighbour(IDE.openEditor(page(), file("sound.sojourn", model)));
                checkPerspective();
                check("no project is added", () -> List.of(
                                project.getWorkspace().getRoot().getProjects())
                        .equals(List.of(project)));
                System.out.println("all checks ran");
            } catch (Exception e) {
                Platform.getLog(getClass()).error("the checks stopped", e);
            } finally {
                page().closeAllEditors(false);
                workbench.close();
            }
        });
    }

    private void checkWizard() throws Exception {
        newModelWizard(StructuredSelection.EMPTY).close();
        WizardDialog dialog = newModelWizard(new StructuredSelection(project));
        dialog.getCurrentPage().getWizard().performFinish();
        dialog.close();
        check("the wizard makes a model in the selected project", () -> project.getFile("model.sojourn")
                .equals(editedFile()));
    }

    private WizardDialog newModelWizard(StructuredSelection selection) throws CoreException {
        IWorkbenchWizard wizard = workbench
                .getNewWizardRegistry()
                .findWizard("org.sojourn.ui.newModel")
                .createWizard();
        wizard.init(workbench, selection);
        WizardDialog dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return dialog;
    }

    private void checkFiles(String model) throws Exception {
        IFile faulty = file("faulty.sojourn", model.replace("name=\"theta\"", "name=\"renamed\""));
        check(
                "a model has its content type",
                () -> IDE.getContentType(faulty).getId().equals("org.sojourn.ui.model"));
        IFile xml = file("other.xml", "<?xml version=\"1.0\"?><other/>");
        check("other XML is left alone", () -> Arrays.stream(
                        workbench.getEditorRegistry().getEditors(xml.getName(), IDE.getContentType(xml)))
                .noneMatch(editor -> editor.getId().equals(EDITOR)));
        IEditorPart editor = IDE.openEditor(page(), faulty);
        check("the editor opens", () -> editor.getSite().getId().equals(EDITOR));
        check("a fault is a marker", () -> isMarked(faulty));
        IFile moved = project.getFile("moved.sojourn");
        faulty.move(moved.getFullPath(), true, null);
        check(
                "the editor follows a renamed file",
                () -> moved.equals(editedFile()) && isMarked(moved) && !editor.isDirty());
        moved.delete(true, null);
        check("the model of a deleted file can still be saved", editor::isDirty);
        editor.doSave(new org.eclipse.core.runtime.NullProgressMonitor());
        check("saving brings the file back", moved::exists);
        page().closeEditor(editor, false);
        check("markers go with the editor", () -> !isMarked(moved));
    }

    private void checkNeighbour(IEditorPart guest) throws Exception {
        check(
                "F5 solves, and the menus are there",
                () -> commandOfF5().equals("org.sojourn.ui.solve") && menus().contains("&Analysis"));
        OtherEditor other = (OtherEditor) IDE.openEditor(page(), file("a.other", ""));
        check(
                "another GEF editor has the IDE's keys and menus",
                () -> commandOfF5().equals(IWorkbenchCommandConstants.FILE_REFRESH) && !menus().contains("&Analysis"));
        other.edit();
        workbench.getService(IHandlerService.class).executeCommand(IWorkbenchCommandConstants.EDIT_UNDO, null);
        check("undo goes to that editor", () -> other.edits() == 0 && !guest.isDirty());
        page().activate(guest);
        workbench.getService(IHandlerService.class).executeCommand("org.sojourn.ui.solve", null);
        check("solving shows the results in any perspective", () -> page().findView("org.sojourn.ui.results") != null);
    }

    private void checkPerspective() throws Exception {
        workbench.showPerspective("org.sojourn.ui.perspective", page().getWorkbenchWindow());
        for (String view :
                List.of("models", "outline", "studies", "properties", "parameters", "results", "equations", "chart")) {
            check("the view " + view + " opens", () -> page().findViewReference("org.sojourn.ui." + view)
                    .getView(true)
                    .getClass()
                    .getName()
                    .startsWith("org.sojourn."));
        }
    }

    private IFile file(String name, String content) throws CoreException {
        IFile file = project.getFile(name);
        file.create(content.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        return file;
    }

    private static boolean isMarked(IFile file) throws CoreException {
        return file.findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_ZERO) == IMarker.SEVERITY_ERROR;
    }

    private IFile editedFile() {
        return ResourceUtil.getFile(page().getActiveEditor().getEditorInput());
    }

    private String commandOfF5() throws Exception {
        return workbench
                .getService(IBindingService.class)
                .getPerfectMatch(KeySequence.getInstance("F5"))
                .getParameterizedCommand()
                .getId();
    }

    private List<String> menus() {
        return Arrays.stream(page().getWorkbenchWindow().getShell().getMenuBar().getItems())
                .map(MenuItem::getText)
                .toList();
    }

    private IWorkbenchPage page() {
        return workbench.getWorkbenchWindows()[0].getActivePage();
    }

    /** Lets the workbench run until the condition holds. */
    private static void check(String what, Callable<Boolean> condition) throws Exception {
        long end = System.currentTimeMillis() + PATIENCE_MILLISECONDS;
        do {
            while (Display.getCurrent().readAndDispatch() && System.currentTimeMillis() < end) {
                Thread.onSpinWait();
            }
            Thread.sleep(50);
        } while (!condition.call() && System.currentTimeMillis() < end);
        System.out.println((condition.call() ? "passed: " : "FAILED: ") + what);
    }
}

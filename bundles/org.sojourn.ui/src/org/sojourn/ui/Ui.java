package org.sojourn.ui;

import java.util.Collection;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.diagram.Ink;

/** Icons, messages and the UI thread. */
public final class Ui {
    public static final String PLUGIN_ID = "org.sojourn.ui";

    private Ui() {}

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Ui.class).getEntry("icons/" + name + ".svg"));
    }

    /** An icon that lives as long as the workbench. */
    public static Image image(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(PLUGIN_ID + name) == null) {
            registry.put(PLUGIN_ID + name, icon(name));
        }
        return registry.get(PLUGIN_ID + name);
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
    }

    /** Keeps a control white in the dark theme too, since it shows a picture on white paper. */
    public static <T extends Control> T paper(T control) {
        unstyled(control).setBackground(colour(Ink.PAPER));
        control.setForeground(colour(Ink.QUIET));
        return control;
    }

    /** Leaves a control's colours to the system. On GTK, the workbench's theme would paint over a check box's tick. */
    public static <T extends Control> T unstyled(T control) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        return control;
    }

    public static Action action(String text, Runnable body) {
        return new Action(text) {
            @Override
            public void run() {
                guarded(body);
            }
        };
    }

    public static Action action(String text, String icon, Runnable body) {
        Action action = action(text, body);
        action.setImageDescriptor(icon(icon));
        return action;
    }

    /** Gives a control a context menu that is filled each time it opens. */
    public static void contextMenu(Control control, IMenuListener filler) {
        control.setMenu(menu("", filler).createContextMenu(control));
    }

    public static MenuManager menu(String title, IMenuListener filler) {
        MenuManager menu = new MenuManager(title);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        return menu;
    }

    /** Runs something that the user asked for, and shows its message if it is refused. */
    public static void guarded(Runnable body) {
        try {
            body.run();
        } catch (SojournException e) {
            complain(e.getMessage());
        }
    }

    public static void complain(String message) {
        MessageDialog.openError(shell(), "Sojourn", literal(sentence(message)));
    }

    /** Shows the warnings of something that has succeeded, if there are any. */
    public static void remark(String title, Collection<String> warnings) {
        if (!warnings.isEmpty()) {
            MessageDialog.openWarning(
                    shell(), title, literal(warnings.stream().map(Ui::sentence).collect(Collectors.joining("\n\n"))));
        }
    }

    /** A message as a sentence; one that starts with a file's name keeps its case. */
    public static String sentence(String message) {
        return (message.matches("(?s)\\p{Ll}+[ ,].*") ? Texts.capitalised(message) : message)
                + (message.endsWith(".") ? "" : ".");
    }

    /** For a label or a menu, which would take an ampersand for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    public static IWorkbenchPage page() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return (window == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : window).getActivePage();
    }

    /** Brings a view to the front without taking the focus. */
    public static void show(String viewId) {
        try {
            page().showView(viewId, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            log(e);
        }
    }

    public static void later(Runnable body) {
        if (PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(body);
        }
    }

    public static void log(Throwable fault) {
        Platform.getLog(Ui.class).error(String.valueOf(fault.getMessage()), fault);
    }

    public static void copy(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text.isEmpty() ? " " : text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    public static String clipboardText() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return content instanceof String text ? text : "";
    }
}

package org.sojourn.ui.files;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Control;
import org.sojourn.ui.Ui;

/** Tells an editor when the workspace moves, changes or deletes its file. */
public final class FileWatch {
    private FileWatch() {}

    /** The callbacks run on the UI thread, for as long as the owner lives. */
    public static void start(Control owner, Supplier<IResource> file, Consumer<IFile> moved, Runnable changed) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IResourceChangeListener listener = event -> {
            IResourceDelta delta = event.getDelta().findMember(file.get().getFullPath());
            if (delta == null
                    || delta.getResource().getType() != IResource.FILE
                    || delta.getKind() == IResourceDelta.CHANGED && delta.getFlags() == IResourceDelta.MARKERS) {
                return;
            }
            IPath target = delta.getMovedToPath();
            Ui.later(() -> {
                if (owner.isDisposed()) {
                    return;
                }
                if (target == null) {
                    changed.run();
                } else {
                    moved.accept(workspace.getRoot().getFile(target));
                }
            });
        };
        workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        owner.addDisposeListener(event -> workspace.removeResourceChangeListener(listener));
    }
}

package org.sojourn.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.model.support.StudyFiles;
import org.sojourn.ui.Ui;

/** Gives every model file a place in the workspace. A file from elsewhere is linked, and so lists as a recent file. */
public final class Locations {
    public static final String MODELS = "My models";
    public static final String EXAMPLES = "Examples";
    public static final String RECENT = "Recent files";

    private Locations() {}

    public static Path pathOf(IResource resource) {
        return resource.getLocation().toPath();
    }

    /** The folder of one of Sojourn's projects, which is created if need be. */
    public static Path folder(String project) {
        return pathOf(project(project));
    }

    /** Where {@link #folder} is, or would be. */
    public static Path place(String project) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        return root.getProject(project).exists()
                ? pathOf(root.getProject(project))
                : pathOf(root).resolve(project);
    }

    /** A file in the folder whose name is the given one, or the nearest that is free. */
    public static Path freeFile(Path folder, String stem) {
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> folder.resolve(stem + (i == 1 ? "" : "-" + i) + "." + StudyFiles.EXTENSION))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    /** Tells the workspace of changes made directly on the disk. */
    public static void refresh(IResource resource) {
        try {
            resource.refreshLocal(IResource.DEPTH_INFINITE, null);
        } catch (CoreException e) {
            Ui.log(e);
        }
    }

    public static IFile fileFor(Path path) {
        try {
            Path absolute = path.toAbsolutePath().normalize();
            for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(absolute.toUri())) {
                if (known.getProject().isOpen()) {
                    known.refreshLocal(IResource.DEPTH_ZERO, null);
                    if (known.exists()) {
                        return known;
                    }
                }
            }
            IProject recent = project(RECENT);
            IFile link = recent.getFile(String.valueOf(absolute.getFileName()));
            for (int i = 2; link.exists(); i++) {
                link = recent.getFile(Texts.stem(absolute) + " (" + i + ")." + Texts.extension(absolute));
            }
            link.createLink(absolute.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
            return link;
        } catch (CoreException e) {
            throw new SojournException(path + ": " + e.getStatus().getMessage(), e);
        }
    }

    private static IProject project(String name) {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        try {
            if (!project.exists()) {
                project.create(null);
            }
            if (!project.isOpen()) {
                project.open(null);
            }
            return project;
        } catch (CoreException e) {
            throw new SojournException(
                    "the folder '" + name + "' cannot be made in the workspace: "
                            + e.getStatus().getMessage(),
                    e);
        }
    }
}

package org.sojourn.ui.files;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.sojourn.core.AtomicFiles;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.model.Study;
import org.sojourn.model.support.StudyFiles;
import org.sojourn.ui.Ui;

/** The copies of unsaved models that outlast a crash. Beside each lies a note of the file that it belongs to. */
public final class RecoveryCopies {
    private RecoveryCopies() {}

    /** Every copy that can be read. */
    public static List<Path> all() {
        return Arrays.stream(Objects.requireNonNullElse(folder().toFile().listFiles(), new File[0]))
                .map(File::toPath)
                .filter(copy -> Texts.extension(copy).equals(StudyFiles.EXTENSION)
                        && read(copy).isPresent())
                .sorted()
                .toList();
    }

    /** The model that a copy belongs to. A copy that has no note is looked for among the workspace's files. */
    public static Optional<Path> modelOf(Path copy) {
        List<Path> candidates = new ArrayList<>();
        try {
            if (Files.exists(noteOf(copy))) {
                return Optional.of(Path.of(Files.readString(noteOf(copy))));
            }
            ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .accept(resource -> resource.getLocation() == null || candidates.add(Locations.pathOf(resource)));
        } catch (IOException | CoreException | InvalidPathException e) {
            Ui.log(e);
        }
        return candidates.stream().filter(model -> copyOf(model).equals(copy)).findFirst();
    }

    /** Whatever its size: a model that has grown too large to save must still come back. */
    public static Optional<Study> read(Path copy) {
        try {
            return Optional.of(StudyFiles.load(AtomicFiles.read(copy), copy.toString()));
        } catch (SojournException e) {
            return Optional.empty();
        }
    }

    public static void drop(Path copy) {
        copy.toFile().delete();
        noteOf(copy).toFile().delete();
    }

    static Path copyOf(Path model) {
        return folder().resolve(UUID.nameUUIDFromBytes(model.toString().getBytes(StandardCharsets.UTF_8)) + "."
                + StudyFiles.EXTENSION);
    }

    static void write(Path model, byte[] content) {
        if (!Files.exists(noteOf(copyOf(model)))) {
            AtomicFiles.write(noteOf(copyOf(model)), model.toString().getBytes(StandardCharsets.UTF_8));
        }
        AtomicFiles.write(copyOf(model), content);
    }

    private static Path noteOf(Path copy) {
        return copy.resolveSibling(Texts.stem(copy) + ".path");
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(RecoveryCopies.class))
                .toPath();
    }
}

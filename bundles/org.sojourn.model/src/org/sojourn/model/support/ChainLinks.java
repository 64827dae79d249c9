package org.sojourn.model.support;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import org.sojourn.model.Diagram;
import org.sojourn.model.Study;

/** The paths of chains that stay in their own files. They are saved relative to the model, so that both can move together. */
final class ChainLinks {
    private ChainLinks() {}

    static void makeAbsolute(Study study, Path model) {
        change(study, file -> folderOf(model).resolve(file).normalize().toString());
    }

    /** A chain on another drive keeps its whole path. The separator is a slash on every system. */
    static void makeRelative(Study study, Path model) {
        Path folder = folderOf(model);
        change(study, file -> {
            Path chain = file.isAbsolute() && file.getParent() != null
                    ? real(file.getParent()).resolve(file.getFileName())
                    : file;
            Path saved = folder.getRoot().equals(chain.getRoot()) ? folder.relativize(chain) : chain;
            return saved.toString().replace(File.separatorChar, '/');
        });
    }

    /** A path that means nothing on this system stays as it is; solving will say that there is no such file. */
    static void change(Study study, Function<Path, String> change) {
        for (Diagram diagram : study.getDiagrams()) {
            Role.FILE
                    .attributesOf(diagram)
                    .forEach(file -> diagram.eSet(file, changed((String) diagram.eGet(file), change)));
        }
    }

    private static String changed(String path, Function<Path, String> change) {
        try {
            return path.isBlank() ? path : change.apply(Path.of(path));
        } catch (InvalidPathException e) {
            return path;
        }
    }

    /** Where the model really is: ".." out of a linked folder does not lead back to the link's. */
    private static Path folderOf(Path model) {
        Path file = real(model);
        return file.getParent() == null ? file : real(file.getParent());
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }
}

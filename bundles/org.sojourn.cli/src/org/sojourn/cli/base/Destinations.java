package org.sojourn.cli.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sojourn.core.FileException;

/** Keeps the outputs of one run apart from its inputs and from one another. */
final class Destinations {
    private final BaseCommand command;
    private final Map<Path, String> inputs = new LinkedHashMap<>();
    private final Map<String, Path> outputs = new LinkedHashMap<>();

    Destinations(BaseCommand command) {
        this.command = command;
    }

    /** @param updatedBy the option that may save this input again, as what it is; empty if none may */
    void read(Path input, String updatedBy) {
        inputs.put(input, updatedBy);
        outputs.forEach(this::requireApart);
    }

    /** @param option what names the output; a companion file stands for itself */
    void reserve(String option, Path file) {
        requireApart(option, file);
        outputs.forEach((other, taken) -> {
            if (!other.equals(option) && isSame(file, taken)) {
                throw command.misuse(
                        other + " and " + option + " name the same file, so one would overwrite the other");
            }
        });
        outputs.put(option, file);
    }

    private void requireApart(String option, Path file) {
        inputs.forEach((input, updatedBy) -> {
            if (!updatedBy.equals(option) && Files.isRegularFile(input) && isSame(file, input)) {
                throw command.misuse("the output would overwrite the input " + input);
            }
        });
    }

    /** A device, such as /dev/null, can take any number of outputs. */
    private static boolean isSame(Path file, Path other) {
        try {
            return Files.exists(file) && Files.exists(other)
                    ? Files.isRegularFile(file) && Files.isSameFile(file, other)
                    : place(file).equals(place(other));
        } catch (IOException e) {
            throw new FileException(file, "cannot be written: it could not be told apart from " + other, e);
        }
    }

    /** Where a file that does not exist yet would be. */
    private static Path place(Path file) throws IOException {
        Path whole = file.toAbsolutePath();
        if (Files.isSymbolicLink(whole)) {
            whole = whole.resolveSibling(Files.readSymbolicLink(whole));
        }
        Path folder = whole.getParent();
        return folder != null && Files.isDirectory(folder)
                ? folder.toRealPath().resolve(whole.getFileName())
                : whole.normalize();
    }
}

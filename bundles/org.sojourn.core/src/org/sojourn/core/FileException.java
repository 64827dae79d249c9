package org.sojourn.core;

import java.nio.file.Path;

/** A file could not be read or written. The message starts with the file's name. */
public final class FileException extends SojournException {
    public FileException(Path file, String fault) {
        super(file + ": " + fault);
    }

    public FileException(Path file, String fault, Throwable cause) {
        super(file + ": " + fault, cause);
    }
}

package org.sojourn.core;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.UUID;

/** Writes files so that a reader, or a crash, finds either the old content or the new. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Replaces or creates the file. A symbolic link is followed, and an existing file keeps its permissions. */
    public static void write(Path file, byte[] content) {
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && !Files.isRegularFile(target)) {
                // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
                Files.write(file, content);
            } else if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString());
            } else {
                replace(target, content, exists);
            }
        } catch (IOException e) {
            throw new SojournException(file + ": cannot be written: " + reason(e), e);
        }
    }

    /** The whole file, or an error that names it. */
    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static SojournException unreadable(Path file, IOException cause) {
        return new SojournException(file + ": cannot be read: " + reason(cause), cause);
    }

    private static void replace(Path target, byte[] content, boolean exists) throws IOException {
        Path draft = target.resolveSibling(".sojourn-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (exists
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                ByteBuffer bytes = ByteBuffer.wrap(content);
                while (bytes.hasRemaining()) {
                    channel.write(bytes);
                }
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            // Windows reports a file that another program holds open in the same way.
            return File.separatorChar == '\\'
                    ? "permission denied, or another program has it open"
                    : "permission denied";
        }
        String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
        return reason == null ? "the file system refused" : reason.toLowerCase(Locale.ROOT);
    }
}

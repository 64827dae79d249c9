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

/**
 * Writes files so that a reader, or a crash, finds either the old content or the new. The exception is a file that can keep
 * its hard links or its owner only by being overwritten in place; a crash then leaves the new content beside it.
 */
public final class AtomicFiles {
    private static final int MOST_LINKS = 40;

    private AtomicFiles() {}

    /**
     * Replaces or creates the file. A symbolic link is followed, even one that leads nowhere yet. An existing file keeps its
     * permissions, owner, group and hard links.
     */
    public static void write(Path file, byte[] content) {
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isRegularFile(file)) {
                // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
                Files.write(file, content);
            } else if (exists && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            } else {
                replace(destination(file), content, exists);
            }
        } catch (IOException e) {
            throw new FileException(file, "cannot be written: " + reason(e), e);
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
        return new FileException(file, "cannot be read: " + reason(cause), cause);
    }

    private static Path destination(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its links go round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void replace(Path target, byte[] content, boolean exists) throws IOException {
        Path draft = target.resolveSibling(".sojourn-" + UUID.randomUUID() + ".tmp");
        try {
            if (exists) {
                // A copy takes along what the system lets it: the owner, the group and the extended attributes.
                Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
            }
            overwrite(draft, content);
            if (exists && !canStandIn(draft, target)) {
                // The draft is a whole copy of the new content for as long as the file is in between.
                overwrite(target, content);
            } else {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** False if renaming the draft over the file would part it from its other names, or give it to someone else. */
    private static boolean canStandIn(Path draft, Path target) throws IOException {
        String identity = "unix:nlink,uid,gid,mode";
        return !target.getFileSystem().supportedFileAttributeViews().contains("unix")
                || Files.readAttributes(draft, identity).equals(Files.readAttributes(target, identity));
    }

    /** The file grows before anything in it changes, so a full disk leaves it as it was. */
    private static void overwrite(Path file, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            long before = channel.size();
            int shared = (int) Math.min(before, content.length);
            try {
                put(channel, ByteBuffer.wrap(content, shared, content.length - shared));
                channel.force(true);
            } catch (IOException e) {
                channel.truncate(before);
                throw e;
            }
            put(channel, ByteBuffer.wrap(content, 0, shared));
            channel.truncate(content.length).force(true);
        }
    }

    private static void put(FileChannel channel, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, bytes.position());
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

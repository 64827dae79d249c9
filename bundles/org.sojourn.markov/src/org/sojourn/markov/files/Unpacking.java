package org.sojourn.markov.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.sojourn.core.AtomicFiles;
import org.sojourn.core.Texts;
import org.tukaani.xz.XZInputStream;

/** Opens a chain's file that may be packed. Storm packs its own as a tar archive of one file, and then compresses that. */
final class Unpacking {
    private static final int TAR_HEADER = 512;

    private Unpacking() {}

    static InputStream open(Path file) {
        try {
            InputStream raw = new BufferedInputStream(Files.newInputStream(file));
            try {
                return switch (Texts.extension(file)) {
                    case "gz" -> content(new GZIPInputStream(raw, 1 << 16));
                    case "xz" -> content(new XZInputStream(raw, 300_000));
                    default -> raw;
                };
            } catch (IOException e) {
                raw.close();
                throw e;
            }
        } catch (IOException e) {
            throw AtomicFiles.unreadable(file, e);
        }
    }

    private static InputStream content(InputStream unpacked) throws IOException {
        InputStream stream = new BufferedInputStream(unpacked);
        stream.mark(TAR_HEADER);
        byte[] header = stream.readNBytes(TAR_HEADER);
        stream.reset();
        return TarArchiveInputStream.matches(header, header.length)
                ? firstFile(new TarArchiveInputStream(stream))
                : stream;
    }

    /** macOS puts a file's attributes before it, under a name that starts with "._". */
    private static InputStream firstFile(TarArchiveInputStream archive) throws IOException {
        for (TarArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
            if (!entry.isDirectory() && !("/" + entry.getName()).contains("/._")) {
                return archive;
            }
        }
        throw new IOException("the archive holds no file");
    }
}

package org.sojourn.exchange.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.sojourn.core.FileException;
import org.sojourn.core.Release;
import org.sojourn.core.Texts;

/**
 * What a report was made from.
 *
 * @param changes how the model differs from its file; empty if it does not
 */
public record Provenance(Path file, String changes) {
    String title() {
        return Texts.stem(file);
    }

    String sentence() {
        return "Made with Sojourn " + Release.VERSION + " from " + file.getFileName()
                + (Files.isReadable(file) ? ", whose SHA-256 is " + digest() : "")
                + (changes.isEmpty() ? "." : ", with " + changes + ".");
    }

    private String digest() {
        try (DigestInputStream stream =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            stream.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(stream.getMessageDigest().digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new FileException(file, "cannot be read for its digest", e);
        }
    }
}

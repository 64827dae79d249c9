package org.sojourn.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Standard output or error, which falls silent once the reader of its pipe has gone, as {@code head} does. */
final class StandardStream extends OutputStream {
    private final FileOutputStream target;
    private boolean abandoned;

    StandardStream(FileDescriptor descriptor) {
        target = new FileOutputStream(descriptor);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    @NonNullByDefault({})
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            if (!abandoned) {
                target.write(bytes, offset, length);
            }
        } catch (IOException e) {
            // The message may be in any language, but only a pipe has no position.
            abandoned = String.valueOf(e.getMessage()).contains("pipe") || !hasPosition();
            if (!abandoned) {
                throw e;
            }
        }
    }

    private boolean hasPosition() {
        try {
            return target.getChannel().position() >= 0;
        } catch (IOException e) {
            return false;
        }
    }
}

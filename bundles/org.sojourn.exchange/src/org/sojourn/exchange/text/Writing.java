package org.sojourn.exchange.text;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Something that is written as text, bit by bit. */
@FunctionalInterface
interface Writing {
    void to(Writer out) throws IOException;

    /** All of it at once. */
    static String text(Writing writing) {
        StringWriter text = new StringWriter();
        try {
            writing.to(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}

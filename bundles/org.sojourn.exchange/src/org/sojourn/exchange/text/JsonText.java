package org.sojourn.exchange.text;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.sojourn.analysis.result.Data;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.core.Numbers;

/** JSON with full double precision. A figure that is infinite or undefined is null. */
public final class JsonText {
    private JsonText() {}

    public static String of(Outcome outcome) {
        return Writing.text(out -> write(outcome, out));
    }

    public static String of(Data data) {
        return Writing.text(out -> writeWhole(data, out));
    }

    static void write(Outcome outcome, Writer out) throws IOException {
        writeWhole(
                new Data()
                        .putAll(outcome.data().entries())
                        .put("method", outcome.method())
                        .put("warnings", outcome.warnings())
                        .put("notes", outcome.remarks()),
                out);
    }

    private static void writeWhole(Data data, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        write(data, json);
        out.write('\n');
    }

    private static void write(Object value, JsonWriter json) throws IOException {
        if (value instanceof Data data) {
            json.beginObject();
            for (Map.Entry<String, Object> entry : data.entries().entrySet()) {
                write(entry.getValue(), json.name(entry.getKey()));
            }
            json.endObject();
        } else if (value instanceof Collection<?> list) {
            json.beginArray();
            for (Object element : list) {
                write(Objects.requireNonNull(element), json);
            }
            json.endArray();
        } else if (value instanceof Double number) {
            json.jsonValue(Double.isFinite(number) ? Numbers.exact(number) : "null");
        } else if (value instanceof Number || value instanceof Boolean) {
            json.jsonValue(value.toString());
        } else {
            json.value(value.toString());
        }
    }
}

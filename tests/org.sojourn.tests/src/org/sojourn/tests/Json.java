package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonElement;
import java.util.List;

/** Reads JSON by paths such as {@code times.0.availability}. */
public record Json(JsonElement root) {
    public Json at(String path) {
        JsonElement element = root;
        for (String step : path.split("\\.")) {
            element = element.isJsonArray()
                    ? element.getAsJsonArray().get(Integer.parseInt(step))
                    : element.getAsJsonObject().get(step);
            assertNotNull(element, () -> path + " is not in " + root);
        }
        return new Json(element);
    }

    public double number(String path) {
        return at(path).root.getAsDouble();
    }

    public String text(String path) {
        return at(path).root.getAsString();
    }

    public boolean isNull(String path) {
        return at(path).root.isJsonNull();
    }

    public boolean has(String key) {
        return root.getAsJsonObject().has(key);
    }

    public List<Json> list(String path) {
        return at(path).root.getAsJsonArray().asList().stream().map(Json::new).toList();
    }

    /** One key of each object in a list. */
    public double[] numbers(String path, String key) {
        return list(path).stream().mapToDouble(each -> each.number(key)).toArray();
    }

    public String notes() {
        return at("notes").root.toString();
    }
}

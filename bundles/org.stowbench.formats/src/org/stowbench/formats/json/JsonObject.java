package org.stowbench.formats.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Value;

/** A JSON object being written, either on one line or with a line for each field. */
final class JsonObject {
  private final StringJoiner fields;

  private JsonObject(StringJoiner fields) {
    this.fields = fields.setEmptyValue("{}");
  }

  static JsonObject inline() {
    return new JsonObject(new StringJoiner(", ", "{ ", " }"));
  }

  static JsonObject block() {
    return new JsonObject(new StringJoiner(",\n  ", "{\n  ", "\n}"));
  }

  /** Adds a field whose value is JSON already. */
  JsonObject raw(String name, String json) {
    fields.add(quoted(name) + ": " + json);
    return this;
  }

  JsonObject put(String name, String text) {
    return raw(name, quoted(text));
  }

  JsonObject put(String name, BigDecimal number) {
    return raw(name, Decimals.exact(number));
  }

  JsonObject put(String name, long number) {
    return raw(name, Long.toString(number));
  }

  JsonObject put(String name, Value value) {
    return raw(name, json(value));
  }

  /** Adds a list to a block, with a line for each element. */
  JsonObject lines(String name, Stream<JsonObject> elements) {
    StringJoiner list = new StringJoiner(",\n    ", "[\n    ", "\n  ]").setEmptyValue("[]");
    elements.forEach(element -> list.add(element.toString()));
    return raw(name, list.toString());
  }

  static String json(Value value) {
    if (value instanceof Value.Series series) {
      return series.values().stream()
          .map(JsonObject::json)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Value.Group group) {
      JsonObject object = inline();
      group.values().forEach(object::put);
      return object.toString();
    }
    return value instanceof Value.Text ? quoted(value.text()) : value.text();
  }

  static String quoted(String text) {
    StringBuilder quoted = new StringBuilder().append('"');
    JsonStringEncoder.getInstance().quoteAsString(text, quoted);
    return quoted.append('"').toString();
  }

  @Override
  public String toString() {
    return fields.toString();
  }
}

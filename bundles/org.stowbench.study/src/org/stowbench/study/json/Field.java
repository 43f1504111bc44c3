package org.stowbench.study.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import org.stowbench.core.model.Value;

/**
 * A place in a JSON document. Asking it for what it does not hold gives an {@link InputException}
 * that names the place, the value and the remedy.
 *
 * @param path such as {@code solvers[1].set}; empty for the whole document
 */
public record Field(String path, JsonNode node) {
  private static final int LONGEST_SHOWN = 60;

  public Field get(String name) {
    return new Field(path.isEmpty() ? name : path + "." + name, node.path(name));
  }

  public boolean isPresent() {
    return !node.isMissingNode() && !node.isNull();
  }

  public <T> Optional<T> optional(Function<Field, T> reader) {
    return isPresent() ? Optional.of(reader.apply(this)) : Optional.empty();
  }

  /** Checks that this is an object with none but these fields. */
  public Field allow(List<String> names) {
    for (String name : fields().keySet()) {
      if (!names.contains(name)) {
        String unknown = get(name).path();
        throw InputException.inField(
            unknown, "there is no field \"" + unknown + "\". " + Spelling.remedy(name, names));
      }
    }
    return this;
  }

  /** Checks the document's {@code format}. */
  public Field inFormat(String format) {
    if (!node.path("format").asText().equals(format)) {
      throw get("format").refusal("\"" + format + "\", which is what this version reads here");
    }
    return this;
  }

  /** The fields of an object; none if it is absent. */
  public Map<String, Field> fields() {
    if (isPresent() && !node.isObject()) {
      throw refusal("an object in { }");
    }
    Map<String, Field> fields = new LinkedHashMap<>();
    node.properties().forEach(entry -> fields.put(entry.getKey(), get(entry.getKey())));
    return fields;
  }

  public <T> Map<String, T> map(Function<Field, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    fields().forEach((name, field) -> values.put(name, reader.apply(field)));
    return Collections.unmodifiableMap(values);
  }

  /** The elements of a list; none if it is absent. */
  public <T> List<T> list(Function<Field, T> reader) {
    if (isPresent() && !node.isArray()) {
      throw refusal("a list in [ ]");
    }
    List<T> values = new ArrayList<>();
    for (int i = 0; i < node.size(); i++) {
      values.add(reader.apply(new Field(path + "[" + i + "]", node.get(i))));
    }
    return List.copyOf(values);
  }

  public String text() {
    if (!node.isTextual() && !node.isIntegralNumber()) {
      throw refusal("text in quotes");
    }
    return node.asText();
  }

  /** The text, which is empty if it is absent. */
  public String textOrEmpty() {
    return isPresent() ? text() : "";
  }

  public boolean flag() {
    if (!node.isBoolean()) {
      throw refusal("true or false");
    }
    return node.booleanValue();
  }

  public BigDecimal decimal() {
    if (!node.isNumber()) {
      throw refusal("a number");
    }
    try {
      return new Value.Number(node.decimalValue()).value();
    } catch (InputException tooLong) {
      throw tooLong.at(path);
    }
  }

  public long whole() {
    if (!node.canConvertToExactIntegral() || !node.canConvertToLong()) {
      throw refusal("a whole number");
    }
    return node.longValue();
  }

  public Value value() {
    if (node.isBoolean()) {
      return Value.of(flag());
    } else if (node.isNumber()) {
      return Value.of(decimal());
    } else if (node.isArray()) {
      return new Value.Series(list(Field::value));
    } else if (node.isObject()) {
      return new Value.Group(map(Field::value));
    }
    return Value.of(text());
  }

  /** Makes a value from this field's parts, and puts this place before its complaint. */
  public <T> T making(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (InputException fault) {
      throw String.valueOf(fault.getMessage()).contains(path) ? fault : fault.at(path);
    }
  }

  public InputException refusal(String wanted) {
    String shown = node.isMissingNode() ? "missing" : node.toString();
    return InputException.inField(
        path,
        (path.isEmpty() ? "the file" : path)
            + " is "
            + (shown.length() > LONGEST_SHOWN ? shown.substring(0, LONGEST_SHOWN) + "..." : shown)
            + ". Give "
            + wanted
            + ".");
  }
}

package org.stowbench.formats.json;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Value;

/** The fields of one JSON object, by type. Each fault names its field. */
public record Fields(Map<String, Value> values) {
  private static final int MOST_SHOWN = 60;

  /** Refuses any field but these. */
  Fields only(List<String> known) {
    for (String name : values.keySet()) {
      if (!known.contains(name)) {
        throw unknown(name, known);
      }
    }
    return this;
  }

  /**
   * Lets other programs' fields pass, but not one that looks like a slip for one that is absent.
   */
  Fields besides(List<String> known) {
    for (String name : values.keySet()) {
      if (!known.contains(name)) {
        List<String> absent = known.stream().filter(other -> !values.containsKey(other)).toList();
        if (Spelling.nearest(name, absent).isPresent()) {
          throw unknown(name, absent);
        }
      }
    }
    return this;
  }

  private static InputException unknown(String name, List<String> known) {
    return InputException.inField(
        name, "there is no field \"" + name + "\". " + Spelling.remedy(name, known));
  }

  Optional<Value> value(String name) {
    return Optional.ofNullable(values.get(name));
  }

  Value required(String name) {
    Value value = values.get(name);
    if (value == null) {
      throw InputException.inField(name, name + " is missing. Add it.");
    }
    return value;
  }

  /** The field as one of the other methods reads it, if it is there. */
  public <T> Optional<T> optional(String name, BiFunction<Fields, String, T> type) {
    return values.containsKey(name) ? Optional.of(type.apply(this, name)) : Optional.empty();
  }

  /** A text. A number will do, since ids often are numbers. */
  public String text(String name) {
    return asText(name, required(name));
  }

  private String asText(String name, Value value) {
    if (value instanceof Value.Text || value instanceof Value.Number) {
      return value.text();
    }
    throw wrong(name, "text in quotes");
  }

  public BigDecimal number(String name) {
    if (required(name) instanceof Value.Number number) {
      return number.value();
    }
    throw wrong(name, "a number, without quotes or a unit");
  }

  int whole(String name) {
    try {
      return number(name).intValueExact();
    } catch (ArithmeticException notAnInt) {
      throw wrong(name, "a whole number of at most " + Item.MAX_QUANTITY);
    }
  }

  List<BigDecimal> numbers(String name) {
    if (required(name) instanceof Value.Series series
        && series.values().stream().allMatch(Value.Number.class::isInstance)) {
      return series.values().stream().map(value -> ((Value.Number) value).value()).toList();
    }
    throw wrong(name, "a list of numbers");
  }

  List<BigDecimal> numbers(String name, int count) {
    List<BigDecimal> numbers = numbers(name);
    if (numbers.size() != count) {
      throw wrong(name, "a list of " + count + " numbers");
    }
    return numbers;
  }

  List<String> texts(String name) {
    if (required(name) instanceof Value.Series series) {
      return series.values().stream().map(value -> asText(name, value)).toList();
    }
    throw wrong(name, "a list in [ ]");
  }

  /** What the reader makes of a nested object, if it is there. */
  public <T> Optional<T> nested(String name, Function<Fields, T> reader) {
    if (!values.containsKey(name)) {
      return Optional.empty();
    }
    if (!(required(name) instanceof Value.Group group)) {
      throw wrong(name, "an object in { }");
    }
    try {
      return Optional.of(reader.apply(new Fields(group.values())));
    } catch (InputException fault) {
      throw JsonInput.within(name, fault);
    }
  }

  InputException wrong(String name, String expected) {
    return InputException.inField(
        name, name + " is " + shown(required(name)) + ". Give " + expected + ".");
  }

  static String shown(Value value) {
    String text = value.text();
    String brief = text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text;
    return value instanceof Value.Text ? "\"" + brief + "\"" : brief;
  }
}

package org.stowbench.core.extension;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Value;

/**
 * A typed setting of an extension. Help texts and forms are made from it.
 *
 * @param label the name for a form
 * @param required whether a value must be given; otherwise, with no default, it may stay absent
 * @param min the least allowed number, in a list too
 * @param choices the allowed words of a {@link Type#CHOICE}
 * @param size how many numbers a {@link Type#DECIMALS} has, if that is fixed
 */
public record Parameter(
    String name,
    String label,
    String help,
    Type type,
    boolean required,
    Optional<Value> defaultValue,
    Optional<BigDecimal> min,
    Optional<BigDecimal> max,
    List<String> choices,
    OptionalInt size) {
  public Parameter {
    choices = List.copyOf(choices);
  }

  /** The kinds of value. {@code plugin.xml} names them in lower case. */
  public enum Type {
    BOOLEAN,
    INTEGER,
    DECIMAL,
    /** A list of decimals, typed as {@code [0.25, 0.75]} or {@code 0.25;0.75}. */
    DECIMALS,
    CHOICE,
    TEXT
  }

  /**
   * The value as this parameter's type. Text, as from a command line or a form, is parsed.
   *
   * @throws InputException if it is of another type or out of range
   */
  public Value accept(Value given) {
    return switch (type) {
      case BOOLEAN -> flag(given);
      case INTEGER, DECIMAL -> Value.of(number(given, given));
      case DECIMALS -> numbers(given);
      case CHOICE -> choice(given);
      case TEXT -> Value.of(given.text());
    };
  }

  /** What may be given, such as {@code a number from 0 to 1}. */
  public String expected() {
    return switch (type) {
      case BOOLEAN -> "true or false";
      case INTEGER -> "a whole number" + range();
      case DECIMAL -> "a number" + range();
      case DECIMALS ->
          "a list of " + (size.isPresent() ? size.getAsInt() + " " : "") + "numbers" + range();
      case CHOICE -> "one of " + String.join(", ", choices);
      case TEXT -> "text";
    };
  }

  private String range() {
    if (min.isPresent() && max.isPresent()) {
      return " from " + Decimals.exact(min.get()) + " to " + Decimals.exact(max.get());
    }
    return min.map(least -> " of at least " + Decimals.exact(least))
        .or(() -> max.map(most -> " of at most " + Decimals.exact(most)))
        .orElse("");
  }

  private Value flag(Value given) {
    return switch (given.text().strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> Value.of(true);
      case "false", "no", "off" -> Value.of(false);
      default -> throw refusal(given);
    };
  }

  private Value choice(Value given) {
    if (!choices.contains(given.text())) {
      throw refusal(given);
    }
    return Value.of(given.text());
  }

  private Value numbers(Value given) {
    List<Value> parts =
        given instanceof Value.Series series
            ? series.values()
            : Stream.of(given.text().split("[\\[\\],;\\s]+"))
                .filter(part -> !part.isEmpty())
                .map(Value::of)
                .toList();
    if (parts.size() != size.orElse(parts.size())) {
      throw refusal(given);
    }
    return Value.ofNumbers(parts.stream().map(part -> number(part, given)).toList());
  }

  private BigDecimal number(Value part, Value whole) {
    BigDecimal number;
    try {
      number = new Value.Number(new BigDecimal(part.text().strip())).value();
    } catch (NumberFormatException | InputException unusable) {
      throw refusal(whole);
    }
    boolean fits =
        type != Type.INTEGER
            || number.scale() == 0 && number.toBigInteger().bitLength() < Long.SIZE;
    if (!fits
        || number.compareTo(min.orElse(number)) < 0
        || number.compareTo(max.orElse(number)) > 0) {
      throw refusal(whole);
    }
    return number;
  }

  private InputException refusal(Value given) {
    String shown = given instanceof Value.Text ? "\"" + given.text() + "\"" : given.text();
    return InputException.inField(name, name + " is " + shown + ". Give " + expected() + ".");
  }
}

package org.stowbench.ui.instance.draft;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;

/** Reads one row's cells, and notes the fault of each instead of stopping at the first. */
final class Cells {
  /** Keeps {@code 1e999999999} from being written out. */
  private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)");

  private final List<Column> columns;
  private final Map<String, String> texts;
  private final Map<String, String> faults = new LinkedHashMap<>();

  Cells(List<Column> columns, Map<String, String> texts) {
    this.columns = columns;
    this.texts = texts;
  }

  static Optional<BigDecimal> decimal(String text) {
    return DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty();
  }

  static String of(BigDecimal... numbers) {
    return Stream.of(numbers).map(Decimals::exact).collect(Collectors.joining("; "));
  }

  Map<String, String> faults() {
    return faults;
  }

  /** The cell's text; absent if it is empty or was found faulty. */
  Optional<String> text(String key) {
    return Optional.ofNullable(texts.get(key))
        .filter(text -> !text.isEmpty() && !faults.containsKey(key));
  }

  <V> Optional<V> parsed(String key, Function<String, V> parser) {
    try {
      return text(key).map(parser);
    } catch (InputException fault) {
      refuse(key, String.valueOf(fault.getMessage()));
      return Optional.empty();
    }
  }

  Optional<BigDecimal> number(String key) {
    return parsed(key, Cells::parseNumber);
  }

  Optional<Integer> whole(String key) {
    return parsed(
        key,
        text -> {
          try {
            return parseNumber(text).intValueExact();
          } catch (ArithmeticException notWhole) {
            throw new InputException(
                text + " will not do. Give a whole number of at most a billion.");
          }
        });
  }

  Optional<List<BigDecimal>> numbers(String key, int count) {
    return parsed(
        key,
        text -> {
          String[] parts = text.split(";");
          if (parts.length != count) {
            throw new InputException("Give " + count + " numbers with semicolons between them.");
          }
          return Stream.of(parts).map(String::strip).map(Cells::parseNumber).toList();
        });
  }

  /** The id, or a stand-in, so that the other cells can still be checked. */
  String id() {
    require("id");
    return text("id").orElse("?");
  }

  /** The size, with a stand-in for each side that is faulty. */
  Vector size() {
    return Vector.of(
        axis -> {
          String key = Side.values()[axis.ordinal()].id();
          require(key);
          return number(key).orElse(BigDecimal.TEN.pow(11));
        });
  }

  private void require(String key) {
    if (text(key).isEmpty()) {
      refuse(key, label(key) + " is missing.");
    }
  }

  /** Notes the cell's first fault, and tells whether this is it. */
  boolean refuse(String key, String message) {
    String worded =
        message.startsWith(key + " ") ? label(key) + message.substring(key.length()) : message;
    return faults.putIfAbsent(key, worded) == null;
  }

  private String label(String key) {
    return columns.stream()
        .filter(column -> column.key().equals(key))
        .map(Column::label)
        .findFirst()
        .orElse(key);
  }

  private static BigDecimal parseNumber(String text) {
    Optional<BigDecimal> number = decimal(text);
    if (number.isEmpty()) {
      throw new InputException(
          text.matches("\\d+,\\d{3}")
              ? "%s may be %s or %s. Write it so."
                  .formatted(text, text.replace(",", ""), text.replace(',', '.'))
              : "\"" + text + "\" is not a number. Give one such as 12 or 12.5.");
    }
    return new Value.Number(number.get()).value();
  }
}

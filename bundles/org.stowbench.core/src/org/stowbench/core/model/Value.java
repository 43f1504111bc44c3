package org.stowbench.core.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The value of an attribute or a parameter. */
public sealed interface Value {
  /** The value as a person would type it. */
  String text();

  static Value of(boolean value) {
    return new Flag(value);
  }

  static Value of(long value) {
    return new Number(BigDecimal.valueOf(value));
  }

  static Value of(BigDecimal value) {
    return new Number(value);
  }

  static Value of(String value) {
    return new Text(value);
  }

  static Value ofNumbers(List<BigDecimal> values) {
    return new Series(values.stream().map(Value::of).toList());
  }

  /** Yes or no. */
  record Flag(boolean value) implements Value {
    @Override
    public String text() {
      return Boolean.toString(value);
    }
  }

  /** An exact decimal. */
  record Number(BigDecimal value) implements Value {
    public Number {
      value = Checks.number("the number", value);
    }

    @Override
    public String text() {
      return value.toPlainString();
    }
  }

  /** Any text. */
  record Text(String text) implements Value {}

  /** A list of values. */
  record Series(List<Value> values) implements Value {
    public Series {
      values = List.copyOf(values);
    }

    @Override
    public String text() {
      return values.stream().map(Value::text).collect(Collectors.joining(", ", "[", "]"));
    }
  }

  /** Named values. */
  record Group(Map<String, Value> values) implements Value {
    public Group {
      values = Checks.ordered(values);
    }

    @Override
    public String text() {
      return values.entrySet().stream()
          .map(entry -> entry.getKey() + "=" + entry.getValue().text())
          .collect(Collectors.joining(", ", "{", "}"));
    }
  }
}

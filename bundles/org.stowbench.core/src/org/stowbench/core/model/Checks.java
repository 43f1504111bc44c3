package org.stowbench.core.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;

/** The limits on the model's values. Each check returns its value in canonical form. */
final class Checks {
  private static final int LENGTH_DECIMALS = 6;
  private static final int LENGTH_DIGITS = 12;
  private static final int AMOUNT_DECIMALS = 40;
  private static final int AMOUNT_DIGITS = 36;

  private Checks() {}

  static String id(String id) {
    if (id.isBlank()) {
      throw InputException.inField("id", "id is empty. Give it a name or a number.");
    }
    return id;
  }

  /** A side: above zero. */
  static BigDecimal side(String field, BigDecimal value) {
    BigDecimal side = digits(field, value, LENGTH_DIGITS, LENGTH_DECIMALS);
    if (side.signum() <= 0) {
      throw fault(field, side, "Give a size above 0.");
    }
    return side;
  }

  /** A distance: zero or more. */
  static BigDecimal distance(String field, BigDecimal value) {
    return amount(field, digits(field, value, LENGTH_DIGITS, LENGTH_DECIMALS));
  }

  /** A weight, a value or a cost: zero or more. */
  static BigDecimal amount(String field, BigDecimal value) {
    BigDecimal amount = number(field, value);
    if (amount.signum() < 0) {
      throw fault(field, amount, "Give 0 or more.");
    }
    return amount;
  }

  /** Any number that is small enough to compute with. */
  static BigDecimal number(String field, BigDecimal value) {
    return digits(field, value, AMOUNT_DIGITS, AMOUNT_DECIMALS);
  }

  static int whole(String field, int value, int least, int most) {
    if (value < least || value > most) {
      throw fault(
          field,
          BigDecimal.valueOf(value),
          "Give a whole number from " + least + " to " + most + ".");
    }
    return value;
  }

  /** An unchangeable copy that keeps its order. */
  static Map<String, Value> ordered(Map<String, Value> values) {
    return values.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  private static BigDecimal digits(String field, BigDecimal value, int whole, int decimals) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if ((long) value.precision() - value.scale() > whole) {
      throw fault(field, value, "Give at most " + whole + " digits before the decimal point.");
    }
    BigDecimal canonical = Decimals.canonical(value);
    if (canonical.scale() > decimals) {
      throw fault(field, value, "Round it to at most " + decimals + " decimals.");
    }
    return canonical;
  }

  private static InputException fault(String field, BigDecimal value, String remedy) {
    return InputException.inField(field, field + " is " + value + ". " + remedy);
  }
}

package org.stowbench.ui.study;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.swt.widgets.Text;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Value;
import org.stowbench.study.Budget;

/** Numbers in text fields, where an empty field leaves the number unsaid. */
final class Typed {
  private Typed() {}

  static Optional<BigDecimal> decimal(String name, Text field) {
    String text = field.getText().strip();
    try {
      return text.isEmpty()
          ? Optional.empty()
          : Optional.of(new Value.Number(new BigDecimal(text)).value());
    } catch (NumberFormatException | InputException fault) {
      throw new InputException(name + " is \"" + text + "\". Give a number such as 2 or 0.5.");
    }
  }

  static Optional<Long> whole(String name, Text field, long least, long most) {
    Optional<BigDecimal> number = decimal(name, field);
    if (number
        .filter(
            value ->
                value.scale() > 0
                    || value.compareTo(BigDecimal.valueOf(least)) < 0
                    || value.compareTo(BigDecimal.valueOf(most)) > 0)
        .isPresent()) {
      throw new InputException(
          name
              + " is "
              + field.getText().strip()
              + ". Give a whole number "
              + (most == Long.MAX_VALUE ? "of at least " + least : "from " + least + " to " + most)
              + ".");
    }
    return number.map(BigDecimal::longValueExact);
  }

  static Optional<Integer> count(String name, Text field) {
    return whole(name, field, 1, 4096).map(Long::intValue);
  }

  static Budget budget(Text seconds, Text work, Text threads) {
    return new Budget(
        decimal("seconds", seconds).map(value -> Budget.duration("seconds", value)),
        whole("work", work, 1, Long.MAX_VALUE),
        count("threads", threads));
  }

  static String text(Optional<?> number) {
    return number.isPresent() ? String.valueOf(number.get()) : "";
  }

  static String seconds(Optional<Duration> time) {
    return time.map(Budget::seconds).map(BigDecimal::toPlainString).orElse("");
  }
}

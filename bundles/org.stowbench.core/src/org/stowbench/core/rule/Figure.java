package org.stowbench.core.rule;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A measure of one loaded bin.
 *
 * @param id a stable name such as {@code fill}. A rule's figure replaces a standard one of its id.
 * @param value the number behind the text; absent where the figure is no single number
 * @param text the value for reading, with its unit
 */
public record Figure(String id, String label, Optional<BigDecimal> value, String text) {
  public static Figure of(String id, String label, BigDecimal value, String text) {
    return new Figure(id, label, Optional.of(value), text);
  }
}

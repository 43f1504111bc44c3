package org.stowbench.core.model;

import java.math.BigDecimal;
import org.stowbench.core.Decimals;

/**
 * The names of an instance's units. They are labels, and nothing is converted by them. An empty
 * name means that the instance does not say.
 */
public record Units(String length, String weight) {
  public static final Units UNKNOWN = new Units("", "");

  /** A length for reading, such as {@code 39.5 cm}. */
  public String lengthText(BigDecimal value) {
    return (Decimals.brief(value) + " " + length).strip();
  }

  /** A weight for reading, such as {@code 12.4 kg}. */
  public String weightText(BigDecimal value) {
    return (Decimals.brief(value) + " " + weight).strip();
  }
}

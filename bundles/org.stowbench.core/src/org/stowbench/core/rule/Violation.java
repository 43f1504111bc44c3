package org.stowbench.core.rule;

import java.util.List;

/**
 * One breach of a rule.
 *
 * @param message names the items and gives the numbers, as in {@code eggs at (0, 0, 0) carries 71.5
 *     kg, limit 60 kg}
 * @param boxes those at fault; none if it is the load as a whole
 */
public record Violation(String message, List<Box> boxes) {
  public Violation {
    boxes = List.copyOf(boxes);
  }

  public static Violation of(String message, Box... boxes) {
    return new Violation(message, List.of(boxes));
  }
}

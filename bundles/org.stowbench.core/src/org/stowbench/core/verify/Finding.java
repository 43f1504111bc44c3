package org.stowbench.core.verify;

import java.util.List;
import java.util.OptionalInt;
import org.stowbench.core.rule.Draft;

/**
 * One thing that is wrong with a plan.
 *
 * @param bin the bin's place in the plan, from 0; absent for the plan as a whole
 * @param rule the id of the broken rule, or one of the constants here
 * @param placements the places, from 0, of the placements at fault within their bin
 */
public record Finding(OptionalInt bin, String rule, String message, List<Integer> placements) {
  /** A box outside its bin, in another box, or in a pose that it may not take. */
  public static final String GEOMETRY = Draft.NO_ROOM;

  /** A load over its bin's payload. */
  public static final String WEIGHT = Draft.TOO_HEAVY;

  /** A box listed before one that it rests on. */
  public static final String ORDER = "loading-order";

  /** Names, counts, status, objective or bound that are not as the plan says. */
  public static final String CLAIM = "plan";

  public Finding {
    placements = List.copyOf(placements);
  }

  /** One line, as in {@code bin 2: support: juice at (0, 0, 40) rests on nothing}. */
  @Override
  public String toString() {
    return (bin.isPresent() ? "bin " + (bin.getAsInt() + 1) + ": " : "") + rule + ": " + message;
  }
}

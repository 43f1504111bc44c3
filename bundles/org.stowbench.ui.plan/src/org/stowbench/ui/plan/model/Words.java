package org.stowbench.ui.plan.model;

import java.util.Locale;

/** Counts in words. */
public final class Words {
  private Words() {}

  public static String boxes(long count) {
    return count == 1 ? "1 box" : number(count) + " boxes";
  }

  /** As in {@code 1 bin} and {@code 1,200 bins}. */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** The text with a capital at its start. */
  public static String sentence(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}

package org.stowbench.benchmark;

import java.util.Locale;

/** Numbers as the table shows them. */
final class Figures {
  private Figures() {}

  static String whole(double number) {
    return String.format(Locale.ROOT, "%,d", Math.round(number));
  }

  static String tenths(double number) {
    return String.format(Locale.ROOT, "%,.1f", number);
  }

  static String hundredths(double number) {
    return String.format(Locale.ROOT, "%,.2f", number);
  }

  static String percent(double number) {
    return hundredths(number) + "%";
  }

  static String signed(double number) {
    return String.format(Locale.ROOT, "%+.2f", number);
  }

  static String share(long part, long all) {
    return whole(part) + " of " + whole(all);
  }
}

package org.stowbench.ui;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Objective;

/** Numbers and terms as the workbench shows them. */
public final class Words {
  private Words() {}

  public static String number(long number) {
    return number(BigDecimal.valueOf(number));
  }

  /** For reading: a few significant digits, with the thousands set apart. */
  public static String number(BigDecimal number) {
    NumberFormat format = NumberFormat.getInstance(Locale.US);
    format.setMaximumFractionDigits(12);
    return format.format(new BigDecimal(Decimals.brief(number)));
  }

  /** Such as {@code 1 bin} or {@code 1,200 items}. */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** For a chart's axis: {@code 27.5M}. */
  public static NumberFormat compactNumbers() {
    NumberFormat format =
        NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
    format.setMaximumFractionDigits(3);
    return format;
  }

  /** The objective as a choice in a list. */
  public static String aim(Objective objective) {
    return switch (objective) {
      case MIN_COST -> "Fewest or cheapest bins";
      case MAX_VALUE -> "Most valuable load";
      case MIN_HEIGHT -> "Lowest load in one bin";
      case MIN_WASTE -> "Least wasted space";
    };
  }

  /** What the objective measures. */
  public static String measure(Objective objective) {
    return switch (objective) {
      case MIN_COST -> "Cost";
      case MAX_VALUE -> "Value";
      case MIN_HEIGHT -> "Height";
      case MIN_WASTE -> "Waste";
    };
  }
}

package org.stowbench.study.analysis;

import java.util.List;
import java.util.Optional;

/**
 * A table that any face can show.
 *
 * @param note how to read it. A table with no rows says here why.
 * @param labels how many of the first columns are names and not results
 */
public record Table(
    String title, String note, List<String> headers, int labels, List<List<Entry>> rows) {
  /** How an entry stands out. */
  public enum Mark {
    PLAIN,
    BEST,
    /** Not all of its runs gave a complete plan. */
    FLAWED,
    /** Not a result: pending, or from elsewhere. */
    ASIDE
  }

  /**
   * One place in a table.
   *
   * @param number present if the text is nothing but that number
   */
  public record Entry(String text, Optional<Double> number, Mark mark) {
    static final Entry NONE = of("");

    public static Entry of(String text) {
      return new Entry(text, Optional.empty(), Mark.PLAIN);
    }

    static Entry of(int count) {
      return new Entry(Integer.toString(count), Optional.of((double) count), Mark.PLAIN);
    }

    static Entry of(double number, int decimals) {
      return new Entry(Numbers.fixed(number, decimals), Optional.of(number), Mark.PLAIN);
    }

    Entry marked(Mark changed) {
      return new Entry(text, number, changed);
    }

    Entry remarked(String remark) {
      return remark.isEmpty()
          ? this
          : new Entry(text.isEmpty() ? remark : text + " (" + remark + ")", Optional.empty(), mark);
    }
  }

  static Table statement(String title, String text) {
    return new Table(title, text, List.of(), 0, List.of());
  }
}

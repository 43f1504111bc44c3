package org.stowbench.formats.table;

import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.InputException;

/** Gathers a file's faults, so that the user can mend them all in one go. */
public final class Faults {
  private static final int MOST_LISTED = 1000;

  private final String file;
  private final List<String> listed = new ArrayList<>();
  private int count;

  public Faults(String file) {
    this.file = file;
  }

  public void add(String place, String message) {
    if (count++ < MOST_LISTED) {
      listed.add(place + ": " + message);
    }
  }

  public int count() {
    return count;
  }

  /** Throws one {@link InputException} for all faults, if there are any. */
  public void throwIfAny() {
    if (count == 1) {
      throw new InputException(file + ", " + listed.get(0));
    }
    if (count > 1) {
      throw new InputException(
          file
              + " has "
              + count
              + " faults:\n  "
              + String.join("\n  ", listed)
              + (count > MOST_LISTED ? "\n  and " + (count - MOST_LISTED) + " more" : ""));
    }
  }
}

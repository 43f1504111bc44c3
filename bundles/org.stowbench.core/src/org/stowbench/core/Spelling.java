package org.stowbench.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words for a name that is not one of those known. */
public final class Spelling {
  private static final int MOST_LISTED = 20;

  private Spelling() {}

  /** A remedy: the likely meant name if there is one, else the names to choose from. */
  public static String remedy(String given, Collection<String> known) {
    if (known.isEmpty()) {
      return "There are none to choose from.";
    }
    return nearest(given, known)
        .map(name -> "Did you mean \"" + name + "\"?")
        .orElseGet(() -> "Use one of: " + listed(known) + ".");
  }

  /** The known name that the given one is most likely a slip for, if any is near enough. */
  public static Optional<String> nearest(String given, Collection<String> known) {
    String lower = given.toLowerCase(Locale.ROOT);
    int allowed = lower.length() > 4 ? 2 : 1;
    return known.stream()
        .filter(name -> Math.abs(name.length() - given.length()) <= allowed)
        .filter(name -> distance(lower, name) <= allowed)
        .min(Comparator.comparingInt(name -> distance(lower, name)));
  }

  private static String listed(Collection<String> names) {
    String first = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return names.size() > MOST_LISTED ? first + ", ..." : first;
  }

  /** Levenshtein's distance, without regard to the case of {@code name}. */
  private static int distance(String lower, String name) {
    String other = name.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < lower.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < other.length(); j++) {
        int replaced = diagonal + (lower.charAt(i) == other.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[other.length()];
  }
}

package org.stowbench.benchmark;

import java.util.Optional;

/**
 * A goal in words.
 *
 * @param isMet empty if the runs cannot tell
 */
record Goal(String text, Optional<Boolean> isMet) {
  static final Goal NONE = open("");

  static Goal of(String text, boolean isMet) {
    return new Goal(text, Optional.of(isMet));
  }

  static Goal open(String text) {
    return new Goal(text, Optional.empty());
  }

  /** For a goal that is known only for the whole set, so that a sample says nothing of it. */
  Goal ifWhole(Evidence evidence) {
    return evidence.isWhole() ? this : open(text);
  }

  Goal missed() {
    return text.isEmpty() ? this : of(text, false);
  }
}

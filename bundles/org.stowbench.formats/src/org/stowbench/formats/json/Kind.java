package org.stowbench.formats.json;

import java.util.Optional;
import org.stowbench.core.InputException;

/** The kinds of Stowbench's JSON files, as their {@code format} field names them. */
public enum Kind {
  INSTANCE("stowbench-instance/", "an instance"),
  PLAN("stowbench-plan/", "a plan");

  private final String prefix;
  private final String noun;

  Kind(String prefix, String noun) {
    this.prefix = prefix;
    this.noun = noun;
  }

  /** The format that this release writes, which is the newest that it reads. */
  String current() {
    return prefix + 1;
  }

  void check(Optional<String> format) {
    String remedy = "\"format\": \"" + current() + "\"";
    String given =
        format.orElseThrow(
            () ->
                InputException.inField(
                    "format", "format is missing. If this is " + noun + ", add " + remedy + "."));
    if (given.equals(current())) {
      return;
    }
    String advice = "Write " + remedy + ".";
    if (given.matches(prefix + "[1-9][\\d.]*")) {
      advice = "It is newer than this Stowbench, which reads " + current() + ". Update Stowbench.";
    } else if (!given.startsWith(prefix) && given.matches("stowbench-(instance|plan|study)/.*")) {
      advice = "Name " + noun + " here, not this file.";
    }
    throw InputException.inField("format", "format is \"" + given + "\". " + advice);
  }
}

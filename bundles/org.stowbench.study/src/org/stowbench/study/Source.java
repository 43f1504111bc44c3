package org.stowbench.study;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.stowbench.core.InputException;

/**
 * Where some of a study's instances come from.
 *
 * @param target a path, which may be a glob, or else a generator's id
 * @param settings the parameters of the generator, or of the files' format
 * @param index which instances of each file or generation, such as {@code 1-10}; empty for all
 * @param group the instances' class; empty for the default
 * @param groupPattern a regular expression that finds the class in an instance's name; may be empty
 */
public record Source(
    Kind kind,
    String target,
    Sweep settings,
    String index,
    String group,
    String groupPattern,
    Shape shape) {
  /** The kinds of source. */
  public enum Kind {
    FILES,
    GENERATOR
  }

  public Source {
    if (target.isBlank()) {
      throw new InputException(
          "no file and no generator is named. Give \"files\" or \"generate\".");
    }
    if (!index.isEmpty()) {
      Ranges.parse("index", index);
    }
    try {
      Pattern.compile(groupPattern);
    } catch (PatternSyntaxException fault) {
      throw new InputException(
          "classPattern is \""
              + groupPattern
              + "\", which is no regular expression: "
              + fault.getDescription()
              + ".");
    }
  }

  public static Source files(String pattern) {
    return new Source(Kind.FILES, pattern, Sweep.NONE, "", "", "", Shape.AS_GIVEN);
  }

  public static Source generator(String id, Sweep settings) {
    return new Source(Kind.GENERATOR, id, settings, "", "", "", Shape.AS_GIVEN);
  }
}

package org.stowbench.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Value;

/** The values of options such as {@code --set NAME=VALUE}. */
final class Assignment {
  private Assignment() {}

  /** The values by name, as text for the extension to parse. The last of a name counts. */
  static Map<String, Value> parse(String option, List<String> given) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (String text : given) {
      String[] sides = text.split("=", 2);
      if (sides.length < 2) {
        throw new InputException(option + " is \"" + text + "\". Write NAME=VALUE.");
      }
      values.put(sides[0].strip(), Value.of(sides[1]));
    }
    return values;
  }
}

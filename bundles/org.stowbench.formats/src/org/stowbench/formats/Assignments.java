package org.stowbench.formats;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.stowbench.core.InputException;

/** Settings as they are typed: {@code NAME=VALUE,NAME=VALUE}. */
final class Assignments {
  /** A comma that a name and an equals sign follow, so that a value may be a list. */
  private static final Pattern NEXT = Pattern.compile(",(?=\\s*[\\p{L}_][\\w.-]*\\s*=)");

  private Assignments() {}

  static Map<String, String> parse(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String part : NEXT.split(text)) {
      String[] sides = part.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank()) {
        throw new InputException("\"" + part + "\" sets nothing. Write NAME=VALUE.");
      }
      if (values.put(sides[0].strip(), sides[1].strip()) != null) {
        throw new InputException(sides[0].strip() + " is given twice. Keep one.");
      }
    }
    return values;
  }
}

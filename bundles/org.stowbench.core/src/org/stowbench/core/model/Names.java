package org.stowbench.core.model;

import java.util.List;
import java.util.function.Function;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;

/** Finds one of a few constants by the name that files give it. */
final class Names {
  private Names() {}

  static <T> T parse(String field, String name, List<T> all, Function<T, String> nameOf) {
    List<String> names = all.stream().map(nameOf).toList();
    int index = names.indexOf(name);
    if (index < 0) {
      throw InputException.inField(
          field, field + " is \"" + name + "\". " + Spelling.remedy(name, names));
    }
    return all.get(index);
  }
}

package org.stowbench.core.extension;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.model.Value;

/**
 * One contribution to an extension point.
 *
 * @param name a short name for lists
 * @param help a sentence or two on what it does
 * @param bundle the symbolic name of the bundle that contributes it
 * @param factory loads the class and makes an object of it
 */
public record Extension<T>(
    String id,
    String name,
    String help,
    String bundle,
    List<Parameter> parameters,
    Supplier<T> factory) {
  public Extension {
    parameters = List.copyOf(parameters);
  }

  /** An extension made in code, for a test or a program that uses Stowbench as a library. */
  public static <T> Extension<T> of(String id, T object) {
    return new Extension<>(id, id, "", "", List.of(), () -> object);
  }

  /**
   * An object of the extension's class: a new one, unless the extension was made by {@link #of}.
   *
   * @throws PluginException if it cannot be loaded
   */
  public T create() {
    return factory.get();
  }

  /**
   * The given values, checked and completed with the defaults. Text is read as the parameter's
   * type.
   *
   * @throws InputException for an unknown name, a missing value, or one of the wrong type or range
   */
  public Settings settings(Map<String, Value> given) {
    try {
      return Settings.of(parameters, given);
    } catch (InputException fault) {
      throw fault.at(id);
    }
  }
}

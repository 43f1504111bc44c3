package org.stowbench.core.extension;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.model.Value;

/** Turns declarations into extensions, without loading their classes. */
final class Declarations {
  private Declarations() {}

  /** Throws an {@link IllegalArgumentException} that says what is wrong with the declaration. */
  static <T> Extension<T> read(ExtensionPoint<T> point, Declaration declaration) {
    String id = required(declaration, "id");
    required(declaration, "class");
    return new Extension<>(
        id,
        declaration.attribute("name").orElse(id),
        help(declaration),
        declaration.bundle(),
        declaration.children("parameter").stream().map(Declarations::parameter).toList(),
        () -> instantiate(point, id, declaration));
  }

  private static <T> T instantiate(ExtensionPoint<T> point, String id, Declaration declaration) {
    try {
      return point.type().cast(declaration.instantiate());
    } catch (Exception | LinkageError fault) {
      throw new PluginException(
          "The " + point.noun() + " " + id + " of " + declaration.bundle() + " cannot be loaded",
          fault);
    }
  }

  private static Parameter parameter(Declaration declaration) {
    Parameter bare = parameter(declaration, Optional.empty());
    try {
      return parameter(
          declaration, declaration.attribute("default").map(Value::of).map(bare::accept));
    } catch (InputException fault) {
      throw new IllegalArgumentException("the default of " + fault.getMessage(), fault);
    }
  }

  private static Parameter parameter(Declaration declaration, Optional<Value> defaultValue) {
    String name = required(declaration, "name");
    return new Parameter(
        name,
        declaration.attribute("label").orElse(name),
        help(declaration),
        Parameter.Type.valueOf(required(declaration, "type").toUpperCase(Locale.ROOT)),
        declaration.attribute("required").map(Boolean::parseBoolean).orElse(false),
        defaultValue,
        declaration.attribute("min").map(BigDecimal::new),
        declaration.attribute("max").map(BigDecimal::new),
        declaration
            .attribute("choices")
            .map(list -> List.of(list.strip().split("\\s*,\\s*")))
            .orElse(List.of()),
        declaration.attribute("size").stream().mapToInt(Integer::parseInt).findFirst());
  }

  private static String help(Declaration declaration) {
    return declaration.attribute("help").orElse("").strip().replaceAll("\\s+", " ");
  }

  private static String required(Declaration declaration, String attribute) {
    return declaration
        .attribute(attribute)
        .orElseThrow(
            () -> new IllegalArgumentException("the attribute " + attribute + " is missing"));
  }
}

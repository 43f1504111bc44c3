package org.stowbench.core.registry;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.Spelling;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.extension.Parameter;
import org.stowbench.core.model.Value;

/** Turns declarations into extensions, without loading their classes. */
public final class Declarations {
  private Declarations() {}

  /**
   * The extension that is declared.
   *
   * @throws PluginException that says what is wrong with the declaration
   */
  public static <T> Extension<T> read(ExtensionPoint<T> point, Declaration declaration) {
    try {
      required(declaration.attributes(), "class");
      return new Extension<>(
          required(declaration.attributes(), "id"),
          declaration.name(),
          declaration.help(),
          declaration.bundle(),
          parameters(declaration),
          () -> instantiate(point, declaration));
    } catch (InputException fault) {
      throw new PluginException(
          declaration.subject(point) + " is wrongly declared: " + fault.getMessage());
    }
  }

  private static <T> T instantiate(ExtensionPoint<T> point, Declaration declaration) {
    try {
      return point.type().cast(declaration.factory().make(declaration.className()));
    } catch (Exception | LinkageError fault) {
      throw new PluginException(declaration.subject(point) + " cannot be loaded", rootOf(fault));
    }
  }

  /** Reflection and the framework each wrap what a constructor or an activator throws. */
  private static Throwable rootOf(Throwable fault) {
    Throwable cause = fault.getCause();
    return cause == null ? fault : rootOf(cause);
  }

  private static List<Parameter> parameters(Declaration declaration) {
    Map<String, Parameter> byName = new LinkedHashMap<>();
    for (Map<String, String> element : declaration.parameters()) {
      String name = required(element, "name");
      try {
        Parameter bare = parameter(name, element, Optional.empty());
        Optional<Value> usual = optional(element, "default").map(Value::of).map(bare::accept);
        if (byName.put(name, parameter(name, element, usual)) != null) {
          throw new InputException("it is declared twice. Keep one.");
        }
      } catch (InputException fault) {
        throw fault.at(
            (fault.field().isPresent() ? "the default of the parameter " : "the parameter ")
                + name);
      }
    }
    return List.copyOf(byName.values());
  }

  private static Parameter parameter(
      String name, Map<String, String> element, Optional<Value> defaultValue) {
    Parameter.Type type = type(required(element, "type"));
    return new Parameter(
        name,
        element.getOrDefault("label", name),
        Declaration.helpIn(element),
        type,
        matching(element, "required", "true|false", "true or false").equals(Optional.of("true")),
        defaultValue,
        number(element, "min"),
        number(element, "max"),
        type == Parameter.Type.CHOICE
            ? List.of(required(element, "choices").strip().split("\\s*,\\s*"))
            : List.of(),
        matching(element, "size", "\\d{1,9}", "a whole number").stream()
            .mapToInt(Integer::parseInt)
            .findFirst());
  }

  private static Parameter.Type type(String given) {
    List<String> known =
        Stream.of(Parameter.Type.values())
            .map(type -> type.name().toLowerCase(Locale.ROOT))
            .toList();
    if (!known.contains(given)) {
      throw new InputException("type is \"" + given + "\". " + Spelling.remedy(given, known));
    }
    return Parameter.Type.values()[known.indexOf(given)];
  }

  private static Optional<BigDecimal> number(Map<String, String> element, String attribute) {
    return matching(element, attribute, "[+-]?\\d*\\.?\\d+([eE][+-]?\\d{1,2})?", "a number")
        .map(BigDecimal::new);
  }

  private static Optional<String> matching(
      Map<String, String> element, String attribute, String pattern, String expected) {
    Optional<String> text = optional(element, attribute).map(String::strip);
    if (text.isPresent() && !text.get().matches(pattern)) {
      throw new InputException(attribute + " is \"" + text.get() + "\". Give " + expected + ".");
    }
    return text;
  }

  private static String required(Map<String, String> element, String attribute) {
    return optional(element, attribute)
        .filter(text -> !text.isBlank())
        .orElseThrow(
            () -> new InputException("the attribute " + attribute + " is missing. Add it."));
  }

  private static Optional<String> optional(Map<String, String> element, String attribute) {
    return Optional.ofNullable(element.get(attribute));
  }
}

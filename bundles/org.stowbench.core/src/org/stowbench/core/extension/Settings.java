package org.stowbench.core.extension;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import org.stowbench.core.model.Value;

/**
 * The checked values of an extension's parameters, defaults included. There is a method for each
 * {@link Parameter.Type}. It throws an {@link IllegalArgumentException} if the parameter is of
 * another type, or {@link #has} no value.
 */
public final class Settings {
  private final Map<String, Value> values;

  private Settings(Map<String, Value> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  static Settings of(List<Parameter> parameters, Map<String, Value> given) {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        String remedy = names.isEmpty() ? "It takes none." : Spelling.remedy(name, names);
        throw InputException.inField(name, "there is no parameter \"" + name + "\". " + remedy);
      }
    }
    Map<String, Value> values = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      String name = parameter.name();
      Optional.ofNullable(given.get(name))
          .or(parameter::defaultValue)
          .ifPresent(value -> values.put(name, parameter.accept(value)));
      if (parameter.required() && !values.containsKey(name)) {
        throw InputException.inField(
            name, name + " is missing. Give " + parameter.expected() + ".");
      }
    }
    return new Settings(values);
  }

  /** Every value by its parameter's name, in the order of declaration. */
  public Map<String, Value> values() {
    return values;
  }

  /** Whether the parameter was given or has a default. */
  public boolean has(String name) {
    return values.containsKey(name);
  }

  public boolean flag(String name) {
    return get(name, Value.Flag.class).value();
  }

  public long integer(String name) {
    return decimal(name).longValueExact();
  }

  public BigDecimal decimal(String name) {
    return get(name, Value.Number.class).value();
  }

  public List<BigDecimal> decimals(String name) {
    return get(name, Value.Series.class).values().stream()
        .map(value -> ((Value.Number) value).value())
        .toList();
  }

  /** The value of a text or a choice. */
  public String text(String name) {
    return get(name, Value.Text.class).text();
  }

  private <T extends Value> T get(String name, Class<T> type) {
    Value value = values.get(name);
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "The parameter "
              + name
              + " has no "
              + type.getSimpleName()
              + " value. Declare it so in plugin.xml, or ask has() first.");
    }
    return type.cast(value);
  }
}

package org.stowbench.core.registry;

import java.util.List;
import java.util.Map;
import org.stowbench.core.extension.ExtensionPoint;

/**
 * A copy of an element that extends a point, however its {@code plugin.xml} was found.
 *
 * @param point the full id of the extension point
 * @param bundle the symbolic name of the bundle that it stands in
 * @param parameters the attributes of each of its {@code parameter} elements
 */
public record Declaration(
    String point,
    String bundle,
    Map<String, String> attributes,
    List<Map<String, String>> parameters,
    Factory factory) {
  /** Makes an object of one of the bundle's classes. */
  @FunctionalInterface
  public interface Factory {
    Object make(String className) throws Exception;
  }

  /** Empty if the element lacks it. */
  public String id() {
    return attributes.getOrDefault("id", "");
  }

  public String name() {
    return attributes.getOrDefault("name", id());
  }

  public String help() {
    return helpIn(attributes);
  }

  /** Empty if the element lacks it. */
  public String className() {
    return attributes.getOrDefault("class", "").strip();
  }

  static String helpIn(Map<String, String> element) {
    return element.getOrDefault("help", "").strip().replaceAll("\\s+", " ");
  }

  /** How a sentence about it begins, as in {@code The rule hazard of com.example}. */
  String subject(ExtensionPoint<?> extended) {
    return "The "
        + extended.noun()
        + " "
        + (id().isBlank() ? "without an id" : id())
        + " of "
        + bundle;
  }
}

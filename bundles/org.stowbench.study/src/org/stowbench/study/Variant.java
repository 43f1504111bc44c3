package org.stowbench.study;

/**
 * One form of the problem, laid over every instance.
 *
 * @param name empty to name it after its changes
 */
public record Variant(String name, Shape shape) {
  static final Variant AS_GIVEN = new Variant("", Shape.AS_GIVEN);

  public String label() {
    return !name.isEmpty() ? name : shape.equals(Shape.AS_GIVEN) ? "as given" : shape.text();
  }
}

package org.stowbench.core.extension;

import java.util.List;
import java.util.Optional;

/** An element of a bundle's {@code plugin.xml}, however that file was found. */
public interface Declaration {
  /** The symbolic name of the bundle that it stands in. */
  String bundle();

  Optional<String> attribute(String name);

  List<Declaration> children(String name);

  /** Makes an object of the class that the {@code class} attribute names. */
  Object instantiate() throws Exception;
}

package org.stowbench.platform;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Declaration;

/** The running product, as the command line and the workbench start from it. */
public final class Installation {
  private Installation() {}

  /** The extensions of every installed bundle, the user's own plug-ins included. */
  public static Catalog catalog() {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    return Catalog.over(point -> declarations(registry.getConfigurationElementsFor(point)));
  }

  private static List<Declaration> declarations(IConfigurationElement[] elements) {
    return Stream.of(elements).<Declaration>map(Registered::new).toList();
  }

  private record Registered(IConfigurationElement element) implements Declaration {
    @Override
    public String bundle() {
      return element.getContributor().getName();
    }

    @Override
    public Optional<String> attribute(String name) {
      return Optional.ofNullable(element.getAttribute(name));
    }

    @Override
    public List<Declaration> children(String name) {
      return declarations(element.getChildren(name));
    }

    @Override
    public Object instantiate() throws CoreException {
      return element.createExecutableExtension("class");
    }
  }
}

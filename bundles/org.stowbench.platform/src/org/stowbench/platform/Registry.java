package org.stowbench.platform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.InvalidRegistryObjectException;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.stowbench.core.registry.Declaration;

/**
 * What Equinox's extension registry holds for Stowbench's points. It gives copies, since the
 * registry's own elements throw once their bundle is removed, which any thread may do at any time.
 */
final class Registry {
  private final IExtensionRegistry registry = RegistryFactory.getRegistry();

  /** The ids of Stowbench's extension points. */
  List<String> points() {
    return Stream.of(registry.getExtensionPoints())
        .map(IExtensionPoint::getUniqueIdentifier)
        .filter(id -> id.startsWith(PluginJar.OUR_POINTS))
        .sorted()
        .toList();
  }

  List<Declaration> declarations(Bundle bundle) {
    return points().stream()
        .flatMap(point -> declarations(point).stream())
        .filter(declaration -> declaration.bundle().equals(bundle.getSymbolicName()))
        .toList();
  }

  List<Declaration> declarations(String point) {
    List<Declaration> found = new ArrayList<>();
    for (IConfigurationElement element : registry.getConfigurationElementsFor(point)) {
      try {
        found.add(
            new Declaration(
                point,
                element.getContributor().getName(),
                attributes(element),
                Stream.of(element.getChildren("parameter")).map(Registry::attributes).toList(),
                className -> instantiate(element)));
      } catch (InvalidRegistryObjectException removed) {
        // Its bundle has just gone.
      }
    }
    return found;
  }

  private static Map<String, String> attributes(IConfigurationElement element) {
    Map<String, String> attributes = new HashMap<>();
    for (String name : element.getAttributeNames()) {
      attributes.put(name, element.getAttribute(name));
    }
    return attributes;
  }

  private static Object instantiate(IConfigurationElement element)
      throws CoreException, BundleException {
    if (!element.isValid()) {
      throw new BundleException("its plug-in has been removed or replaced");
    }
    Bundle bundle = ContributorFactoryOSGi.resolve(element.getContributor());
    if (bundle != null && Framework.isUsers(bundle)) {
      // Only now, so that an activator which fails or hangs troubles no one but its own user.
      bundle.start(Bundle.START_TRANSIENT);
    }
    return element.createExecutableExtension("class");
  }
}

package org.stowbench.platform;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.stowbench.core.UserFolder;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Declaration;

/** The running product, as the command line and the workbench start from it. */
public final class Installation {
  private static final PluginFolder FOLDER =
      new PluginFolder(UserFolder.path().toAbsolutePath().resolve("plugins"));

  private static volatile boolean ready;
  private static @Nullable Plugins plugins;

  private Installation() {}

  /** The extensions of every installed bundle, the user's own plug-ins included. */
  public static Catalog catalog() {
    if (!ready) {
      // With no jars in the folder, one look at it is all that plug-ins cost.
      if (!FOLDER.entries().isEmpty()) {
        plugins().refresh();
      }
      ready = true;
    }
    return registered();
  }

  /** The user's own plug-ins. */
  public static synchronized Plugins plugins() {
    Plugins known = plugins;
    if (known == null) {
      known = new Plugins(FOLDER, registered());
      plugins = known;
    }
    return known;
  }

  /** Starts the OSGi services that only the workbench needs. */
  public static void startServices() throws BundleException {
    for (String name : List.of("org.apache.felix.scr", "org.eclipse.equinox.event")) {
      Platform.getBundle(name).start(Bundle.START_TRANSIENT);
    }
  }

  private static Catalog registered() {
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
    public Object instantiate() throws CoreException, BundleException {
      Bundle bundle = ContributorFactoryOSGi.resolve(element.getContributor());
      if (bundle != null && Framework.isUsers(bundle)) {
        // Only now, so that an activator which fails or hangs troubles no one but its own user.
        bundle.start(Bundle.START_TRANSIENT);
      }
      return element.createExecutableExtension("class");
    }
  }
}

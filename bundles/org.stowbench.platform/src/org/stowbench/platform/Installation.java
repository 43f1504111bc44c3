package org.stowbench.platform;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.stowbench.core.UserFolder;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.registry.DeclaredCatalog;

/** The running product, as the command line and the workbench start from it. */
public final class Installation {
  private static final PluginFolder FOLDER =
      new PluginFolder(UserFolder.path().toAbsolutePath().resolve("plugins"));

  private static final Registry REGISTRY = new Registry();
  private static final Catalog CATALOG = new DeclaredCatalog(REGISTRY::declarations);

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
    return CATALOG;
  }

  /** The user's own plug-ins. */
  public static synchronized Plugins plugins() {
    Plugins known = plugins;
    if (known == null) {
      known = new Plugins(FOLDER, REGISTRY);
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
}

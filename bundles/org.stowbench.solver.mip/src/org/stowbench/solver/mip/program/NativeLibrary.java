package org.stowbench.solver.mip.program;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.Platform;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.URIUtil;
import org.stowbench.core.PluginException;

/** Loads the native part of OR-Tools once, and remembers why if that fails. */
public final class NativeLibrary {
  /** What jniortools.dll needs, each after what it needs itself. */
  static final List<String> WINDOWS_SIBLINGS =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private static final String LIBRARY = "jniortools";

  private NativeLibrary() {}

  /** Initialised on first use, so that nothing is loaded until a solver is asked. */
  private static final class Once {
    static final Optional<String> FAULT = attempt(NativeLibrary::load);
  }

  /** Why OR-Tools cannot be used on this computer, if it cannot. */
  public static Optional<String> fault() {
    return Once.FAULT;
  }

  static void require() {
    fault()
        .ifPresent(
            fault -> {
              throw new PluginException(fault);
            });
  }

  static Optional<String> attempt(Callable<?> loading) {
    try {
      loading.call();
      return Optional.empty();
    } catch (Exception | LinkageError fault) {
      return Optional.of(
          "the native library of OR-Tools cannot be loaded on "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + " ("
              + fault
              + "). Use a solver that does without it, such as auto.");
    }
  }

  private static String load() throws IOException, URISyntaxException {
    // Windows does not look beside a library for those that it needs, but takes any already loaded.
    if (Platform.isWindows()) {
      for (String sibling : WINDOWS_SIBLINGS) {
        loadUnpacked(sibling, "bundleresource", "file");
      }
    }
    // The loader knows bundles and jars, but no folder on a class path.
    if (!loadUnpacked(LIBRARY, "file")) {
      Loader.loadNativeLibraries();
    }
    // The loader can fail in silence, so make one native call.
    return OrToolsVersion.getVersionString();
  }

  private static boolean loadUnpacked(String library, String... protocols)
      throws IOException, URISyntaxException {
    URL found =
        Loader.class.getResource(
            "/ortools-" + Platform.RESOURCE_PREFIX + "/" + System.mapLibraryName(library));
    if (found == null || !List.of(protocols).contains(found.getProtocol())) {
      return false;
    }
    URI file =
        found.getProtocol().equals("file")
            ? found.toURI()
            : URIUtil.toURI(FileLocator.toFileURL(found));
    System.load(Path.of(file).toString());
    return true;
  }
}

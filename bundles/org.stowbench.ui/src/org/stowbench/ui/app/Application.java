package org.stowbench.ui.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleException;
import org.stowbench.platform.Installation;
import org.stowbench.ui.Background;

/** The workbench. A second one for the same user hands its files to the first, and ends. */
public final class Application implements IApplication {
  private static final int BAD_USAGE = 2;

  @Override
  public Object start(@Nullable IApplicationContext context) throws IOException, BundleException {
    List<Path> files =
        files(
            (String[])
                Objects.requireNonNull(context)
                    .getArguments()
                    .get(IApplicationContext.APPLICATION_ARGS));
    for (Path file : files) {
      if (!Files.exists(file)) {
        return refuse("there is no file or command \"" + file + "\". See stowbench --help.");
      }
    }
    // Charts are drawn into images, and must not start a second window system.
    System.setProperty("java.awt.headless", "true");
    // The usual disabled icon is light grey, which on a dark ground outshines an enabled one.
    System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
    Location data = Platform.getInstanceLocation();
    Inbox inbox =
        new Inbox(Files.createDirectories(Platform.getLocation().toPath().resolve("inbox")));
    if (!data.lock()) {
      inbox.post(files);
      System.err.println("stowbench: the workbench is already open, and takes over.");
      return EXIT_OK;
    }
    Installation.startServices();
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | UnsatisfiedLinkError fault) {
      return refuse(
          "the workbench needs a display, and found none. For the command line, see stowbench --help.");
    }
    try {
      PlatformUI.createAndRunWorkbench(display, new Advisor(files, inbox));
      return EXIT_OK;
    } finally {
      display.dispose();
      data.release();
    }
  }

  /** The arguments up to the first option, which can only be the runtime's or a test runner's. */
  private static List<Path> files(String @Nullable [] arguments) {
    return arguments == null
        ? List.of()
        : Stream.of(arguments)
            .takeWhile(argument -> !argument.startsWith("-"))
            .map(Path::of)
            .toList();
  }

  private static Integer refuse(String message) {
    System.err.println("stowbench: " + message);
    // Otherwise the launcher adds a message of its own.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return BAD_USAGE;
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      Background.later(() -> PlatformUI.getWorkbench().close());
    }
  }
}

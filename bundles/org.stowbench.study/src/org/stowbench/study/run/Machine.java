package org.stowbench.study.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The machine that this process runs on. */
final class Machine {
  static final String DESCRIPTION =
      host()
          + ", "
          + Runtime.getRuntime().availableProcessors()
          + " cores of "
          + processor()
          + ", "
          + System.getProperty("os.name")
          + " "
          + System.getProperty("os.version")
          + ", Java "
          + Runtime.version();

  private Machine() {}

  /** Asks the system and not the resolver, which may take seconds. */
  private static String host() {
    return line("/proc/sys/kernel/hostname", "")
        .or(() -> variable("COMPUTERNAME"))
        .or(() -> variable("HOSTNAME"))
        .orElse("unnamed host");
  }

  private static String processor() {
    return line("/proc/cpuinfo", "model name")
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .or(() -> variable("PROCESSOR_IDENTIFIER"))
        .orElse(System.getProperty("os.arch"));
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name));
  }

  private static Optional<String> line(String file, String start) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines.filter(line -> line.startsWith(start)).findFirst();
    } catch (IOException | UncheckedIOException notLinux) {
      return Optional.empty();
    }
  }
}

package org.stowbench.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The machine that the benchmark runs on. */
final class Hardware {
  private static final double GIBIBYTE = 1L << 30;

  private Hardware() {}

  static String describe() {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return Runtime.getRuntime().availableProcessors()
        + " cores of "
        + processor()
        + ", "
        + Figures.whole(memory / GIBIBYTE)
        + " GiB, "
        + System.getProperty("os.name")
        + ", Java "
        + Runtime.version();
  }

  private static String processor() {
    String architecture = System.getProperty("os.arch");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    } catch (IOException notLinux) {
      return architecture;
    }
  }
}

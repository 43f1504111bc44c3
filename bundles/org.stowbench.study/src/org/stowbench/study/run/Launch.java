package org.stowbench.study.run;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.UserFolder;

/** Starts this very installation again, as a command line. */
final class Launch {
  private static final String APPLICATION = "org.stowbench.cli.application";

  private Launch() {}

  /** The command for {@code stowbench study SUBCOMMAND}. */
  static List<String> command(String subcommand, Optional<Integer> memory) {
    List<String> command = new ArrayList<>();
    String launcher = System.getenv("STOWBENCH_LAUNCHER");
    if (launcher != null && Files.isRegularFile(Path.of(launcher))) {
      command.add(launcher);
    } else {
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      memory.ifPresent(megabytes -> command.add(heap(megabytes)));
      command.addAll(List.of("-XX:+UseParallelGC", "-Djava.awt.headless=true", "-cp", classPath()));
      command.addAll(
          System.getProperty("osgi.configuration.area") == null
              ? List.of(WorkerMain.class.getName())
              : equinox());
    }
    command.addAll(List.of("study", subcommand));
    return command;
  }

  static ProcessBuilder worker(Path directory, Optional<Integer> memory) {
    ProcessBuilder builder =
        new ProcessBuilder(command("worker", memory)).redirectErrorStream(true);
    if (Files.isDirectory(directory)) {
      builder.directory(directory.toFile());
    }
    Map<String, String> environment = builder.environment();
    environment.put("STOWBENCH_HOME", UserFolder.path().toAbsolutePath().toString());
    memory.ifPresent(
        megabytes ->
            environment.put(
                "STOWBENCH_OPTS",
                environment.getOrDefault("STOWBENCH_OPTS", "") + " " + heap(megabytes)));
    return builder;
  }

  private static String heap(int megabytes) {
    return "-Xmx" + megabytes + "m";
  }

  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** The running framework's own bundles, for when an IDE or a test harness has started it. */
  private static List<String> equinox() {
    List<String> arguments =
        new ArrayList<>(
            List.of("org.eclipse.equinox.launcher.Main", "-nosplash", "-data", "@none"));
    Map.of(
            "-install",
            "osgi.install.area",
            "-configuration",
            "osgi.configuration.area",
            "-dev",
            "osgi.dev")
        .forEach(
            (option, property) ->
                Optional.ofNullable(System.getProperty(property))
                    .filter(value -> !value.isEmpty())
                    .ifPresent(value -> arguments.addAll(List.of(option, value))));
    arguments.addAll(List.of("-application", APPLICATION));
    return arguments;
  }
}

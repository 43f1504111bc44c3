package org.stowbench.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The assembled product, run in a folder of its own that is also its user's folder. */
final class Product {
  static final Path ROOT = Path.of(System.getProperty("stowbench.root"));
  static final Path FOLDER = Path.of(System.getProperty("stowbench.product"));

  private final Path folder;

  record Result(int status, String out, String err) {}

  Product(Path folder) {
    this.folder = folder;
  }

  /** A process that is ready to start, for tests that steer it themselves. */
  ProcessBuilder command(String... arguments) {
    List<String> command = new ArrayList<>(List.of(FOLDER.resolve("stowbench").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("STOWBENCH_HOME", folder.resolve("home").toString());
    builder.environment().remove("DISPLAY");
    return builder;
  }

  Result run(String... arguments) throws IOException, InterruptedException {
    return run(command(arguments));
  }

  Result run(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    if (!process.waitFor(3, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("No end to " + command.command() + ": " + Files.readString(err));
    }
    return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}

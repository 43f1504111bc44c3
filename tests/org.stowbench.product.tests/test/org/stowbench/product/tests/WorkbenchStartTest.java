package org.stowbench.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The window tests run in a harness; this one starts the workbench through the real launcher. */
class WorkbenchStartTest {
  @Test
  void opensAndTakesOverFromSecondLaunch(@TempDir Path folder)
      throws IOException, InterruptedException {
    Product product = new Product(folder);
    ProcessBuilder launch =
        product.command(Product.FOLDER.resolve("examples/parcels.instance.json").toString());
    Optional.ofNullable(System.getenv("DISPLAY"))
        .ifPresent(display -> launch.environment().put("DISPLAY", display));
    Path data = folder.resolve("home/workbench");
    Process first =
        launch
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("first.txt").toFile())
            .start();
    try {
      Patience.await(
          "the workbench to lock its folder",
          () -> Files.exists(data.resolve(".metadata/.lock")) || !first.isAlive());
      assertThat(product.run(launch).out()).contains("already open");
      Patience.await(
          "the window to take the second launch's file",
          () -> data.resolve("inbox").toFile().list().length == 0 || !first.isAlive());
      assertThat(first.isAlive()).isTrue();
      Path log = data.resolve(".metadata/.log");
      assertThat(Files.exists(log) ? Files.readAllLines(log) : List.<String>of())
          .noneMatch(line -> line.matches("!ENTRY \\S+ 4 .*"));
    } finally {
      first.destroyForcibly().waitFor();
    }
  }
}

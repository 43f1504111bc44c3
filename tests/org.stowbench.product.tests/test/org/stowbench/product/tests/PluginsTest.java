package org.stowbench.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  private static final String ONE_BOX =
      """
      run.offer(java.util.List.of(new PackedBin("bin", java.util.List.of(),
          java.util.List.of(new Placement("box", Vector.of(%d, 0, 0), Pose.UNTURNED)))));""";

  private Path folder;
  private Product product;

  @BeforeEach
  void start(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("my files +100%"));
    product = new Product(folder);
    Files.writeString(
        folder.resolve("one.instance.json"),
        """
        {"format": "stowbench-instance/1",
         "bins": [{"id": "bin", "length": 2, "width": 2, "height": 2}],
         "items": [{"id": "box", "length": 1, "width": 1, "height": 1}]}""");
  }

  private Product.Result solveWith(String solver) throws Exception {
    return product.run("solve", "one.instance.json", "--solver", solver, "--time", "20");
  }

  private static void assertDone(Product.Result result, String... words) {
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out()).contains(words);
  }

  private static void assertFails(Product.Result result, int status, String... words) {
    assertThat(result.status()).as(result.out() + result.err()).isEqualTo(status);
    assertThat(result.err().replaceAll("\\s+", " ")).contains(words).doesNotContain("at org.");
  }

  private List<Path> installedJars() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("home/plugins"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).toList();
    }
  }

  @Test
  void aPluginStaysUntilItIsRemovedAndItsFaultsFailOnlyItsOwnRuns() throws Exception {
    String jar =
        new PluginJar("com.example.mixed")
            .solver("good", ONE_BOX.formatted(0))
            .solver("wrong", ONE_BOX.formatted(5))
            .solver("throws", "throw new IllegalStateException(\"out of ideas\");")
            .in(folder);
    assertDone(
        product.run("plugins", "install", jar),
        "com.example.mixed 1.0.0",
        "good, wrong, throws",
        "runs with your rights");
    Files.delete(Path.of(jar));
    assertFails(solveWith("wrong"), 3, "The solver wrong gave a plan that is not valid");
    assertFails(solveWith("throws"), 3, "The solver throws failed", "out of ideas");
    assertDone(solveWith("good"), "optimal");
    assertDone(product.run("plugins", "remove", "com.example.mixed"), "Removed");
    assertFails(solveWith("good"), 2, "no installed bundle provides the solver \"good\"");
    assertThat(installedJars()).isEmpty();
  }

  @Test
  void aLazyActivatorRunsOnlyWhenAnExtensionIsUsed() throws Exception {
    String jar =
        new PluginJar("com.example.lazy")
            .activator("throw new IllegalStateException(\"no licence\");")
            .solver("lazy", "")
            .in(folder);
    assertDone(product.run("plugins", "install", jar), "com.example.lazy");
    Product.Result other = solveWith("auto");
    assertDone(other, "optimal");
    assertThat(other.err()).doesNotContain("no licence");
    assertFails(solveWith("lazy"), 3, "The solver lazy of com.example.lazy", "no licence");
  }

  @Test
  void aCorruptJarIsRefusedWithTheReason() throws Exception {
    byte[] whole = Files.readAllBytes(Path.of(new PluginJar("com.example.cut").in(folder)));
    Files.write(folder.resolve("cut.jar"), Arrays.copyOf(whole, whole.length / 2));
    assertFails(
        product.run("plugins", "install", "cut.jar"),
        2,
        "cut.jar cannot be installed: it is corrupt");
  }

  @Test
  void jarsCopiedInByHandLoadInAnyOrderAndABrokenOneIsOnlyListed() throws Exception {
    Path plugins = Files.createDirectories(folder.resolve("home/plugins"));
    String user =
        new PluginJar("com.example.user")
            .header("Require-Bundle", "org.stowbench.core,com.example.library")
            .solver("mine", "")
            .in(folder);
    Files.move(Path.of(user), plugins.resolve("a.jar"));
    Files.move(Path.of(new PluginJar("com.example.library").in(folder)), plugins.resolve("b.jar"));
    Files.writeString(plugins.resolve("c.jar"), "not a jar");
    Product.Result list = product.run("plugins", "list");
    assertDone(list, "org.stowbench.rules", "load-bearing", "com.example.user", "c.jar");
    assertThat(list.out()).containsOnlyOnce("not in use");
  }

  @Test
  void severalProcessesInstallAtOnceAndOnlyOneGetsAnId() throws Exception {
    List<Process> processes = new ArrayList<>();
    List<String> jars =
        List.of(
            new PluginJar("com.example.a").solver("contested", "").in(folder),
            new PluginJar("com.example.b").solver("contested", "").in(folder),
            new PluginJar("com.example.c").solver("free", "").in(folder));
    for (String jar : jars) {
      processes.add(
          product
              .command("plugins", "install", jar)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start());
    }
    List<Integer> statuses = new ArrayList<>();
    for (Process process : processes) {
      statuses.add(process.onExit().get(3, TimeUnit.MINUTES).exitValue());
    }
    assertThat(statuses).containsExactlyInAnyOrder(0, 0, 2);
    assertThat(product.run("plugins", "list").out())
        .containsOnlyOnce("contested")
        .contains("com.example.c")
        .doesNotContain("not in use");
    assertThat(
            new Product(Files.createDirectory(folder.resolve("other user")))
                .run("list", "solvers")
                .out())
        .contains("wfbf")
        .doesNotContain("contested");
  }
}

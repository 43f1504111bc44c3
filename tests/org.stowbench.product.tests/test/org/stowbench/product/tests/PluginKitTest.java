package org.stowbench.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/plugins.md, from copies of the examples to plans. */
class PluginKitTest {
  @TempDir private Path folder;

  @Test
  void theExamplesBuildAloneAndEverySolverHonoursTheRule() throws Exception {
    Product product = new Product(folder);
    for (String example : List.of("hazard-rule", "simple-solver")) {
      Path project = copy(example);
      Product.Result built =
          product.run(
              new ProcessBuilder(
                      "mvn",
                      "--batch-mode",
                      "--quiet",
                      "package",
                      "-Dstowbench.sdk=" + Product.FOLDER.resolve("sdk").toAbsolutePath())
                  .directory(project.toFile()));
      assertThat(built.status()).as(built.out()).isZero();
      Product.Result installed =
          product.run(
              "plugins", "install", project.resolve("target/" + example + ".jar").toString());
      assertThat(installed.status()).as(installed.err()).isZero();
    }
    String instance = "hazard-rule/chemicals.instance.json";
    for (String solver : List.of("auto", "wfbf", "3bkp-h", "simple")) {
      Product.Result solved =
          product.run(
              "solve",
              instance,
              "--solver",
              solver,
              "--work",
              "20000",
              "--threads",
              "1",
              "--out",
              solver + ".plan.json");
      assertThat(solved.status()).as(solver + ": " + solved.out() + solved.err()).isZero();
      assertThat(heightsOfHazards(solver + ".plan.json")).as(solver).hasSize(8).containsOnly("0");
    }
    product.run(
        "solve", instance, "--solver", "simple", "--rule", "none", "--out", "careless.plan.json");
    Product.Result careless = product.run("verify", instance, "careless.plan.json");
    assertThat(careless.status()).isEqualTo(1);
    assertThat(careless.out()).contains("but not on the floor", "is less than 20 cm from");
  }

  private List<String> heightsOfHazards(String plan) throws IOException {
    return Pattern.compile("\"item\":\\s*\"(?:acid|thinner)\"[^}]*\"z\":\\s*([\\d.]+)")
        .matcher(Files.readString(folder.resolve(plan)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private Path copy(String example) throws IOException {
    Path source = Product.ROOT.resolve("examples").resolve(example);
    Path project = folder.resolve(example);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(path -> !path.startsWith(source.resolve("target"))).toList()) {
        Files.copy(file, project.resolve(source.relativize(file).toString()));
      }
    }
    return project;
  }
}

package org.stowbench.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that users stored with the first version of each format still open whole. */
class StoredFilesTest {
  private static final Path STORED =
      Product.ROOT.resolve("tests/org.stowbench.product.tests/stored/1");

  @TempDir private Path folder;
  private Product product;

  /** Opening results may leave a cache in their folder, so the tests work on a copy. */
  @BeforeEach
  void copy() throws IOException {
    product = new Product(folder);
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(STORED.relativize(file)));
      }
    }
  }

  @Test
  void instanceAndPlan() throws IOException, InterruptedException {
    Product.Result verified = product.run("verify", "all.plan.json");
    assertThat(verified.status()).as(verified.err()).isZero();
    assertThat(verified.out())
        .contains(
            "Placed     5 of 6 items in 1 bin",
            "x 21.73, y 25, z 10.68 cm",
            "Front axle: 32.88 kg",
            "Shelves: 70");
    assertThat(verified.out() + verified.err()).doesNotContain("changed");
    assertThat(product.run("convert", "all.instance.json", "--out", "-").out())
        .contains("Größe 3", "\"cooled\": true", "\"overhang\": [1, 0]", "\"value\": 7");
  }

  @Test
  void studyAndResults() throws IOException, InterruptedException {
    assertThat(product.run("study", "report", "results", "--out", "-").out())
        .contains(
            "every field,as given,quick,1,partial,2.5,2.5,0.976694,",
            "every field,free,quick,1,partial,2.5,2.5,1.097549,");
    assertThat(product.run("study", "run", "small.study.json", "--out", "results").status())
        .isZero();
    try (Stream<Path> files = Files.walk(folder.resolve("results/runs"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".run.json")))
          .as("no run is done again")
          .hasSize(2);
    }
  }
}

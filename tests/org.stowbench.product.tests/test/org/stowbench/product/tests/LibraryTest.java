package org.stowbench.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  @Test
  void plainProgramSolvesAndVerifiesWithTwoJars(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path sdk = Product.FOLDER.resolve("sdk");
    String classPath =
        sdk.resolve("org.stowbench.core.jar")
            + File.pathSeparator
            + sdk.resolve("org.stowbench.solver.auto.jar");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Product.Result result =
        new Product(folder)
            .run(
                new ProcessBuilder(
                    java,
                    "-cp",
                    classPath,
                    Product.ROOT.resolve("examples/library/Pack.java").toString()));
    assertThat(result.out())
        .as(result.err())
        .isEqualToIgnoringNewLines("2 pallets, optimal, valid true");
  }
}

package org.stowbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.extension.Catalog;

class MetricsCommandTest {
  @Test
  void showsMeansVariancesAndHistograms(@TempDir Path folder) throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("list.csv"),
            "id,length,width,height,quantity\ncube,2,2,2,3\nrod,8,6,2,1\n");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(out, true, StandardCharsets.UTF_8);
    Terminal terminal = new Terminal(Catalog.fromClassPath(), stream, stream);
    int status =
        Stowbench.run(terminal, "metrics", list.toString(), "--bin", "10x10x10", "--histograms");
    assertThat(out.toString(StandardCharsets.UTF_8).replaceAll(" +", " "))
        .contains(
            "strongly heterogeneous: 2 sizes",
            "Eccentricity 0.15 0.0675 0 0.6",
            "Relative volume 0.03 0.001452 0.008 0.096",
            "0 to 0.06 " + "#".repeat(40) + " 3");
    assertThat(status).isZero();
  }
}

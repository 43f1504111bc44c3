package org.stowbench.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a whole process shows: wiring, streams, signals, the locale and memory. */
class CommandLineTest {
  @TempDir Path folder;

  private static String example(String name) {
    return Product.ROOT.resolve("examples").resolve(name).toString();
  }

  @Test
  void aWorkbookBecomesLoadingInstructions() throws Exception {
    Product product = new Product(folder);
    Product.Result solved =
        product.run(
            "solve",
            example("order.xlsx"),
            "--bin",
            "euro-pallet",
            "--work",
            "5000",
            "--out",
            "order.plan.json");
    assertThat(solved.status()).as(solved.err()).isZero();
    assertThat(solved.out()).contains("44 of 44 items", "load-bearing");
    Product.Result reported =
        product.run("report", example("order.xlsx"), "order.plan.json", "--out", "order.pdf");
    assertThat(reported.status()).as(reported.err()).isZero();
    assertThat(Files.readAllBytes(folder.resolve("order.pdf")))
        .startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
  }

  @Test
  void standardOutputHoldsOnlyTheFileInUtf8() throws Exception {
    Product product = new Product(folder);
    ProcessBuilder command =
        product.command(
            "solve",
            example("bestellung.csv"),
            "--bin",
            "euro-pallet",
            "--work",
            "2000",
            "--out",
            "-");
    command.environment().put("LC_ALL", "C");
    Product.Result result = product.run(command);
    assertThat(result.out()).startsWith("{\n").endsWith("}\n").contains("Olivenöl");
    assertThat(result.err()).contains("Status");
  }

  @Test
  void anInterruptWritesTheBestPlanSoFar() throws Exception {
    Files.writeString(
        folder.resolve("many.csv"),
        IntStream.range(0, 60)
            .mapToObj(
                row -> (23 + row) + "," + (19 + row * 7 % 31) + "," + (17 + row * 11 % 29) + ",3")
            .collect(Collectors.joining("\n", "l,w,h,qty\n", "")));
    Product product = new Product(folder);
    Process process =
        product
            .command(
                "solve",
                "many.csv",
                "--bin",
                "euro-pallet",
                "--objective",
                "max-value",
                "--time",
                "600",
                "--threads",
                "1",
                "--out",
                "many.plan.json")
            .redirectOutput(folder.resolve("summary.txt").toFile())
            .start();
    try {
      assertThat(process.errorReader().lines().anyMatch(line -> line.contains("objective")))
          .isTrue();
      // A build in the background ignores SIGINT and hands that on; SIGTERM takes the same path.
      process.toHandle().destroy();
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).isZero();
    } finally {
      process.destroyForcibly();
    }
    assertThat(folder.resolve("summary.txt")).content().contains("feasible");
    assertThat(product.run("verify", "many.plan.json").status()).isZero();
  }

  @Test
  void aWorkbookOfGigabytesIsRefusedInLittleMemory() throws Exception {
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("huge.xlsx")))) {
      out.setLevel(Deflater.BEST_SPEED);
      out.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int written = 0; written < 1100; written++) {
        out.write(megabyte);
      }
    }
    Product product = new Product(folder);
    ProcessBuilder command = product.command("solve", "huge.xlsx", "--bin", "euro-pallet");
    command.environment().put("STOWBENCH_OPTS", "-Xmx96m");
    Product.Result result = product.run(command);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("unpacks to 1100 MB").hasLineCount(1);
  }

  @Test
  void aMisspeltCommandIsNotTakenForAFileToOpen() throws Exception {
    Product.Result result = new Product(folder).run("slove", "order.csv");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("Did you mean \"solve\"?");
  }

  @Test
  void theVersionIsOneLine() throws Exception {
    assertThat(new Product(folder).run("--version").out())
        .matches("Stowbench \\d+\\.\\d+\\.\\d+\\R");
  }
}

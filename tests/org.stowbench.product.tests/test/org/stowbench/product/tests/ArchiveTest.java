package org.stowbench.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archive, unpacked as an administrator would: for users who cannot write to it. */
class ArchiveTest {
  private static final Path ARCHIVE =
      Product.ROOT.resolve(
          "releng/org.stowbench.product/target/products/stowbench-linux.gtk.x86_64.tar.gz");
  private static final String NOBODY = "65534";

  @TempDir private Path folder;
  private Path installation;
  private Path work;
  private Product product;

  @BeforeEach
  void unpack() throws Exception {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    Path programs = Files.createDirectory(folder.resolve("Shared Programs"));
    installation = programs.resolve("stowbench");
    work = Files.createDirectory(folder.resolve("my work"));
    product = new Product(work);
    succeed(new ProcessBuilder("tar", "-xzf", ARCHIVE.toString(), "-C", programs.toString()));
    succeed(new ProcessBuilder("chmod", "-R", "a-w", installation.toString()));
    Path mine = Files.createDirectories(work.resolve(".stowbench/programs")).resolve("mine");
    Files.writeString(mine, "#!/bin/sh\ncp '" + work.resolve("auto.plan.json") + "' \"$2\"\n");
    Files.writeString(
        work.resolve("crates.instance.json"),
        """
        {"format": "stowbench-instance/1",
         "bins": [{"id": "bin", "length": 4, "width": 2, "height": 2}],
         "items": [{"id": "crate", "length": 2, "width": 2, "height": 1, "quantity": 3, "weight": 1}]}""");
    succeed(new ProcessBuilder("chmod", "-R", "a+rwx", work.toString()));
  }

  @AfterEach
  void allowRemoval() throws Exception {
    succeed(new ProcessBuilder("chmod", "-R", "u+w", installation.toString()));
  }

  @Test
  void everySolverSolvesFromAReadOnlyFolderWithSpacesInItsPath() throws Exception {
    assertThat(
            product
                .run(asPlainUser("touch", installation.resolve("configuration/probe").toString()))
                .status())
        .isNotZero();
    List<String> solvers =
        Pattern.compile("(?m)^  (\\S+)")
            .matcher(stowbench("list", "solvers"))
            .results()
            .map(line -> line.group(1))
            .toList();
    assertThat(solvers)
        .contains(
            "auto", "mip", "wfbf", "3bkp-h", "layered", "sections", "locked-position", "external");
    // The external program hands in the plan of auto, so that comes first.
    for (String solver : Stream.concat(Stream.of("auto"), solvers.stream()).distinct().toList()) {
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  "solve",
                  "crates.instance.json",
                  "--solver",
                  solver,
                  "--work",
                  "20000",
                  "--out",
                  solver + ".plan.json"));
      arguments.addAll(
          switch (solver) {
            case "external" -> List.of("--set", "program=mine");
            case "sections" -> List.of("--rule", "shelves");
            default -> List.<String>of();
          });
      assertThat(stowbench(arguments.toArray(String[]::new)))
          .as(solver)
          .contains("3 of 3 items in 1 bin");
    }
    assertThat(work.resolve(".stowbench/cache")).isNotEmptyDirectory();
  }

  private String stowbench(String... arguments) throws Exception {
    ProcessBuilder command = asPlainUser(installation.resolve("stowbench").toString());
    command.command().addAll(List.of(arguments));
    return succeed(command);
  }

  /** Root may write to anything, so it hands over to a user who may not. */
  private ProcessBuilder asPlainUser(String... words) throws IOException {
    List<String> command = new ArrayList<>();
    if (Files.getAttribute(folder, "unix:uid").equals(0)) {
      command.addAll(List.of("setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups"));
    }
    command.addAll(List.of(words));
    ProcessBuilder process = product.command().command(command);
    process.environment().remove("STOWBENCH_HOME");
    process.environment().put("HOME", work.toString());
    return process;
  }

  private String succeed(ProcessBuilder command) throws Exception {
    Product.Result result = product.run(command);
    assertThat(result.status()).as("%s: %s", command.command(), result).isZero();
    return result.out();
  }
}

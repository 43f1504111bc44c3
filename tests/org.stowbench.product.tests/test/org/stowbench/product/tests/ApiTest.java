package org.stowbench.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the product to the promises in {@code api.txt}; see "What stays" in docs/plugins.md. */
class ApiTest {
  private static final Path MODULE = Product.ROOT.resolve("tests/org.stowbench.product.tests");
  private static final Path PROMISED = MODULE.resolve("api.txt");
  private static final Path BUILT = MODULE.resolve("target/api.txt");
  private static final Pattern OUR_TYPE = Pattern.compile("(org\\.stowbench[a-z.]*)\\.[A-Z]");

  private static Api api;
  private static List<String> promised;

  @BeforeAll
  static void read() throws IOException, ReflectiveOperationException {
    api = Api.of(Product.FOLDER);
    Files.createDirectories(BUILT.getParent());
    Files.writeString(BUILT, String.join("\n", api.lines()) + "\n");
    promised = Files.readAllLines(PROMISED);
  }

  private static List<String> added() {
    return api.lines().stream().filter(line -> !promised.contains(line)).toList();
  }

  @Test
  void nothingThatWasPromisedHasGoneOrChanged() {
    assertThat(promised.stream().filter(line -> !api.lines().contains(line)))
        .as("Existing plug-ins may use these, so bring them back")
        .isEmpty();
  }

  @Test
  void noExistingTypeAsksMoreOfThoseWhoImplementIt() {
    Set<String> types =
        promised.stream().map(line -> line.split(" ")[0]).collect(Collectors.toSet());
    assertThat(
            added().stream()
                .filter(line -> line.endsWith(" abstract") && types.contains(line.split(" ")[0])))
        .as("Existing plug-ins lack these methods, so give them a default")
        .isEmpty();
  }

  @Test
  void everyAdditionIsMeant() {
    assertThat(added())
        .as("Hide these, or promise them for good: cp %s %s", BUILT, PROMISED)
        .isEmpty();
  }

  @Test
  void noSignatureNamesAnInternalType() {
    assertThat(
            api.lines().stream()
                .filter(
                    line ->
                        OUR_TYPE
                            .matcher(line)
                            .results()
                            .anyMatch(type -> !api.packages().contains(type.group(1)))))
        .isEmpty();
  }
}

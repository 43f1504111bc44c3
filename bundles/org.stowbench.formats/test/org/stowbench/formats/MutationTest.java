package org.stowbench.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.InputException;
import org.stowbench.core.rule.Problem;
import org.stowbench.formats.table.CartonSheet;

/** Whatever is done to a file, reading it gives an instance or a message, and ends. */
@Timeout(300)
class MutationTest {
  private static final List<String> SPLICES =
      List.of(
          "",
          "-",
          "0",
          "\"",
          ",",
          ";",
          "\n",
          "\t",
          " ",
          ".",
          "x",
          "{",
          "]",
          "null",
          "1e99",
          "1e-99",
          "99999999999",
          "1,200",
          "\0",
          "ü",
          " kg",
          " in",
          "Total",
          "1/2",
          "=",
          "9".repeat(70));

  @TempDir Path folder;

  static Stream<String> instances() throws IOException {
    return Stream.of(
        Samples.INSTANCE,
        Samples.OR_LIBRARY,
        Samples.MPV,
        Samples.EP3D,
        Samples.MIXED_PALLETS,
        Samples.ELHEDHLI,
        Samples.BED_BPP,
        Files.readString(Samples.project("examples/order.csv")),
        Files.readString(Samples.project("examples/bestellung.csv")),
        Files.readString(Samples.project("examples/web-orders.csv")));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("instances")
  void ofAnInstance(String text) {
    InputOptions options =
        text.contains("stowbench")
            ? InputOptions.NONE
            : InputOptions.NONE.withIndex(1).withBin("euro-pallet");
    survives(random -> mutated(text, random), file -> Samples.INPUTS.open(file, options));
  }

  @ParameterizedTest(name = "{index}")
  @ValueSource(
      strings = {
        Samples.PLAN,
        "bin,bin type,step,item,x,y,z,orientation,reversed,length,width,height,shelves\n1,euro,1,juice,0,0,0,wlh,x,29.5,39.5,22.3,60|120\n2,euro,,,,,,,,,,,\n"
      })
  void ofAPlan(String text) {
    Problem problem = Problem.of(Samples.instance(), Samples.CATALOG);
    survives(random -> mutated(text, random), file -> Inputs.verify(problem, file));
  }

  @Test
  void ofASheetOfCartons() throws IOException {
    String text = Files.readString(Samples.project("examples/cartons.csv"));
    survives(random -> mutated(text, random), file -> CartonSheet.read(Input.of(file), ""));
  }

  @Test
  void ofAWorkbooksParts() throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipInputStream in =
        new ZipInputStream(Files.newInputStream(Samples.project("examples/order.xlsx")))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    parts.keySet().removeIf(name -> name.contains("theme"));
    survives(
        random -> zipped(parts, random),
        file -> Samples.INPUTS.open(file, InputOptions.NONE.withBin("euro-pallet")));
  }

  private static byte[] zipped(Map<String, String> parts, Random random) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(
            random.nextInt(8) == 0
                ? mutated(part.getValue(), random)
                : part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    byte[] archive = bytes.toByteArray();
    if (random.nextInt(3) == 0) {
      archive[random.nextInt(archive.length)] = (byte) random.nextInt();
    }
    return archive;
  }

  private static byte[] mutated(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(random.nextInt(6) == 0 ? 200 : 4));
      if (random.nextInt(5) == 0) {
        text.insert(random.nextInt(text.length()), text.substring(from, to));
      } else {
        text.replace(from, to, SPLICES.get(random.nextInt(SPLICES.size())));
      }
    }
    return text.toString()
        .getBytes(random.nextInt(10) == 0 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
  }

  private void survives(Function<Random, byte[]> mutant, Consumer<Path> reader) {
    int rounds = Integer.getInteger("stowbench.mutations", 250);
    int refused = 0;
    for (int seed = 0; seed < rounds; seed++) {
      Path file =
          Samples.file(folder, mutant.apply(new Random(new SplittableRandom(seed).nextLong())));
      try {
        reader.accept(file);
      } catch (InputException explained) {
        assertThat(explained).as("seed %d", seed).hasMessageNotContaining("Exception");
        refused++;
      } catch (RuntimeException fault) {
        throw new AssertionError("seed " + seed, fault);
      }
    }
    assertThat(refused).isStrictlyBetween(0, rounds);
  }
}
